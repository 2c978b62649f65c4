package org.cauce.hydraulics.internal.steady;

/** Why a network has no steady flow, and where. */
public final class NoSteadyFlow extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reasons. */
    public enum Cause {
        /** More water arrives than can leave, at any level. */
        NO_WAY_OUT,
        /** Reverse flow would fall freely. */
        REVERSE_FALL,
        /** A conduit's outlet asks for uniform flow over its capacity. */
        NO_NORMAL_DEPTH,
        /** A jump moves to and fro past a turnout or a junction. */
        SITE_IN_JUMP,
        UNSETTLED
    }

    private final Cause reason;
    private final String canal;
    private final double at;

    NoSteadyFlow(Cause reason, String canal, double at) {
        super(reason + " in " + canal + " at " + at, null, false, false);
        this.reason = reason;
        this.canal = canal;
        this.at = at;
    }

    public Cause reason() {
        return reason;
    }

    public String canal() {
        return canal;
    }

    public double at() {
        return at;
    }
}
