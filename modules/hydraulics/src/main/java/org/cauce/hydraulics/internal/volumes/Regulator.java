package org.cauce.hydraulics.internal.volumes;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * Holds the depth upstream of a gate, by a proportional and integral change of its discharge. The pool is taken as a storage As with
 * a delay τ. Litrico and Fromion's (2009) cautious rule is Kp = 0.47·As/τ and Ti = 6τ. A gate that reads the level beside it can be
 * quicker than that, but quick gates in a row magnify each other's swings, so Ti grows with their number.
 */
public final class Regulator {
    private static final double GAIN = 0.7;

    /** Ti/τ: for one gate, for each further gate in its canal, and the most. */
    private static final double RESET = 1.5;

    private static final double RESET_PER_GATE = 0.3;
    private static final double MOST_RESET = 6;

    /** A change is listed for the operator from this many metres; for an alert gate, also from this share of its opening. */
    private static final double LISTED = 0.001;

    private static final double LISTED_SHARE = 0.01;

    /** In metres: an alert gate decides as soon as the level has moved so far. */
    private static final double ALERT = 0.03;

    /** In seconds: an alert gate's moves within this time are listed as one. */
    private static final double SOON = 240;

    /** A gate that is lifted clear stops this far over the water, as a multiple of the head on its sill. */
    private static final double CLEAR = 1.15;

    /** A shut gate stays shut under this share of its target: the front that fills a pool rises fast, but not far. */
    private static final double NEARLY_FULL = 0.75;

    /** An order for the gate. */
    public record Move(double time, double opening, double depth, double discharge) {}

    /** Kp, in m²/s, and Ti. */
    public record Tuning(double gain, double resetTime) {}

    private final Check check;
    private final Regulation regulation;
    private final List<Move> moves = new ArrayList<>();
    private Tuning tuning = new Tuning(0, 0);

    private double reset = RESET;
    private double lastExcess;
    private double opening;
    private double aim;
    private double time;
    private double decided;
    private long decisions;

    Regulator(Check check, Regulation regulation) {
        this.check = check;
        this.regulation = regulation;
    }

    /** The first opening, and each that differs enough from the one listed before it. */
    public List<Move> moves() {
        return moves;
    }

    /** At the end of the run. */
    public Tuning tuning() {
        return tuning;
    }

    boolean isStarted() {
        return !moves.isEmpty();
    }

    double opening() {
        return opening;
    }

    double openingAt(double later) {
        double travel = regulation.speed() * (later - time);
        return Math.max(opening - travel, Math.min(opening + travel, aim));
    }

    double nextDecision() {
        return (decisions + 1) * regulation.step();
    }

    /** From the flow as it stands, as one of so many in its canal. */
    void start(long inCanal) {
        reset = Math.min(MOST_RESET, RESET + RESET_PER_GATE * (inCanal - 1));
        double wanted = Math.max(0, check.flow);
        lastExcess = excess();
        aim = lastExcess > 1e-4 ? clear() : openingFor(wanted);
        opening = aim;
        tune(regulation.step());
        moves.add(new Move(0, aim, check.left.depth, wanted));
    }

    void reach(double now) {
        opening = openingAt(now);
        time = now;
        if (now >= nextDecision() * (1 - 1e-12)) {
            decisions++;
            decide();
        } else if (regulation.alert()
                && opening == aim
                && Math.abs(excess() - lastExcess) > ALERT * Math.min(1, check.left.table.height)) {
            decide();
        }
    }

    private void decide() {
        double interval = time - decided;
        decided = time;
        tune(interval);
        double excess = excess();
        // The gate's own law has answered part of the change of level. Starting from what it passes, nothing can wind
        // up.
        double change = tuning.gain() * (excess - lastExcess)
                + (tuning.gain() + ownGain()) * excess * interval / tuning.resetTime();
        boolean filling = aim == 0 && check.left.depth < NEARLY_FULL * (check.left.depth - excess);
        double wanted = filling ? 0 : Math.max(0, check.flow + change);
        lastExcess = excess;
        aim = excess > 0 && isDrowned() ? clear() : openingFor(wanted);
        if (aim >= clear()) {
            wanted = Math.min(
                    wanted,
                    Math.max(
                            0,
                            check.placed
                                    .pass(check.left.depth, check.tailwater(), aim)
                                    .discharge()));
        }
        double listed = moves.get(moves.size() - 1).opening();
        if (Math.abs(aim - listed) >= Math.max(LISTED, regulation.alert() ? LISTED_SHARE * listed : 0)
                || (aim == 0 && listed > 0)) {
            Move last = moves.get(moves.size() - 1);
            boolean soon = regulation.alert() && last.time() > 0 && time - last.time() < SOON;
            if (soon) {
                moves.remove(moves.size() - 1);
            }
            moves.add(new Move(soon ? last.time() : time, aim, check.left.depth, wanted));
        }
    }

    /** How much more the gate passes for each metre that the level rises, as an orifice. */
    private double ownGain() {
        double depth = Math.max(check.left.depth, check.setting().targetDepth().orElseThrow());
        double fall = Math.min(depth - check.placed.law().sill(), depth - check.tailwater());
        return Math.max(0, check.flow) / (2 * Math.max(fall, 0.05 * depth));
    }

    /** Whether the water past it is over the target, so that it cannot hold that. */
    private boolean isDrowned() {
        return check.tailwater() > check.setting().targetDepth().orElseThrow();
    }

    private double excess() {
        return check.left.depth - check.setting().targetDepth().orElseThrow();
    }

    private double openingFor(double discharge) {
        return discharge <= 0
                ? 0
                : Math.min(
                        clear(),
                        check.placed
                                .opening(discharge, check.left.depth, check.tailwater())
                                .orElse(clear()));
    }

    private double clear() {
        StructureLaw law = check.placed.law();
        return Math.min(
                Math.min(
                        check.setting().greatestOpening(), law.greatestOpening().orElse(0)),
                CLEAR * Math.max(0, check.left.depth - law.sill()));
    }

    /** The pool is level at the target, as far as it is half as deep. The delay is a wave's way along it, and a step. */
    private void tune(double interval) {
        double gravity = check.placed.conditions(0, 0, 0).gravity();
        double target = check.setting().targetDepth().orElseThrow();
        double storage = 0;
        double delay = interval;
        for (Node node = check.left; node.index != Node.OUTSIDE && node.bed < check.left.bed + target / 2; ) {
            SectionTable.Wet wet = new SectionTable.Wet();
            node.table.read(
                    Math.min(
                            check.left.bed + target - node.bed,
                            node.table.closed ? 0.9 * node.table.height : Double.POSITIVE_INFINITY),
                    wet);
            storage += node.length * wet.width;
            delay += node.length / Math.sqrt(gravity * wet.area / wet.width);
            Edge before = node.before;
            if (before == null || before instanceof Check) {
                break;
            }
            node = before.left;
        }

        tuning = new Tuning(GAIN * storage / delay, reset * delay);
    }
}
