package org.cauce.hydraulics.internal.volumes;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * Holds the depth upstream of a gate. Every control step T it changes the discharge that it wants by Kp·(Δe + e·T/Ti), and
 * finds the opening from the gate's own law. The pool is taken as a storage As with a delay τ, for which Kp = 0.47·As/τ and
 * Ti = 6τ (after Litrico and Fromion 2009).
 */
public final class Regulator {
    private static final double GAIN = 0.47;
    private static final double RESET = 6;

    /** In metres: a smaller change is not listed for the operator. */
    private static final double LISTED = 0.01;

    /** A gate that is lifted clear stops this far over the water, as a multiple of the head on its sill. */
    private static final double CLEAR = 1.15;

    /** An order for the gate. */
    public record Move(double time, double opening, double depth, double discharge) {}

    /** Kp, in m²/s, and Ti. */
    public record Tuning(double gain, double resetTime) {}

    private final Check check;
    private final Regulation regulation;
    private final List<Move> moves = new ArrayList<>();
    private Tuning tuning = new Tuning(0, 0);
    private double wanted;
    private double lastExcess;
    private double opening;
    private double aim;
    private double time;
    private long decisions;

    Regulator(Check check, Regulation regulation) {
        this.check = check;
        this.regulation = regulation;
    }

    /** The first opening, and each that differs by a centimetre from the one listed before it. */
    public List<Move> moves() { return moves; }

    /** At the end of the run. */
    public Tuning tuning() { return tuning; }

    double opening() { return opening; }

    double openingAt(double later) {
        double travel = regulation.speed() * (later - time);
        return Math.max(opening - travel, Math.min(opening + travel, aim));
    }

    double nextDecision() { return (decisions + 1) * regulation.step(); }

    /** From the flow as it stands. */
    void start(double gravity) {
        wanted = Math.max(0, check.flow);
        lastExcess = excess();
        aim = lastExcess > 1e-4 ? clear() : openingFor(wanted);
        opening = aim;
        tune(gravity);
        moves.add(new Move(0, aim, check.left.depth, wanted));
    }

    void reach(double now) {
        opening = openingAt(now);
        time = now;
        if (now >= nextDecision() * (1 - 1e-12)) {
            decisions++;
            decide();
        }
    }

    private void decide() {
        tune(check.placed.conditions(0, 0, 0).gravity());
        double excess = excess();
        // A gate that has not reached its last order, or is at an end of its travel, must not go on integrating.
        double from = opening == aim && opening < 0.99 * check.left.depth - check.placed.law().sill() ? wanted : check.flow;
        wanted = Math.max(0, from + tuning.gain() * (excess - lastExcess + excess * regulation.step() / tuning.resetTime()));
        lastExcess = excess;
        aim = openingFor(wanted);
        if (aim >= clear()) {
            wanted = Math.min(wanted, Math.max(0, check.placed.pass(check.left.depth, check.tailwater(), aim).discharge()));
        }
        double listed = moves.get(moves.size() - 1).opening();
        if (Math.abs(aim - listed) >= LISTED * Math.min(1, check.left.table.height) || (aim == 0 && listed > 0)) {
            moves.add(new Move(time, aim, check.left.depth, wanted));
        }
    }

    private double excess() { return check.left.depth - check.setting().targetDepth().orElseThrow(); }

    private double openingFor(double discharge) {
        return discharge <= 0 ? 0 : Math.min(clear(), check.placed.opening(discharge, check.left.depth, check.tailwater()).orElse(clear()));
    }

    private double clear() {
        StructureLaw law = check.placed.law();
        return Math.min(Math.min(check.setting().greatestOpening(), law.greatestOpening().orElse(0)), CLEAR * Math.max(0, check.left.depth - law.sill()));
    }

    /** The pool is level at the target, as far as it is half as deep. The delay is a wave's way there and back, and a step. */
    private void tune(double gravity) {
        double target = check.setting().targetDepth().orElseThrow();
        SectionTable.Wet wet = new SectionTable.Wet();
        double storage = 0;
        double delay = regulation.step();
        for (Node node = check.left; node.index != Node.OUTSIDE && node.bed < check.left.bed + target / 2; ) {
            node.table.read(Math.min(check.left.bed + target - node.bed, node.table.closed ? 0.9 * node.table.height : Double.POSITIVE_INFINITY), wet);
            storage += node.length * wet.width;
            delay += 2 * node.length / Math.sqrt(gravity * wet.area / wet.width);
            Edge before = node.before;
            if (before == null || before instanceof Check) {
                break;
            }
            node = before.left;
        }
        // Within a step the gate's own law steadies the level, as more storage would.
        double fall = Math.min(target - check.placed.law().sill(), target - check.tailwater());
        storage += regulation.step() * Math.max(0, check.flow) / (2 * Math.max(fall, 0.05 * target));
        tuning = new Tuning(GAIN * storage / delay, RESET * delay);
    }
}
