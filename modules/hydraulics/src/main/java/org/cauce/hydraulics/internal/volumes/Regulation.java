package org.cauce.hydraulics.internal.volumes;

/**
 * How the gates that hold a depth may move.
 *
 * @param step the time between two decisions
 * @param speed the greatest, in m/s
 */
public record Regulation(double step, double speed) {
    /** Every five minutes, and a foot in a minute. */
    public static final Regulation USUAL = new Regulation(300, 0.005);
}
