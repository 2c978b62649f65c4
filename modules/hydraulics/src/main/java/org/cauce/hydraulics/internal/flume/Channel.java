package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Regime;

/** The reaches of a flume at one discharge, with the traces that its controls send along them. */
final class Channel {
    private final EnergyCurve curve;
    private final Bed bed;
    private final List<ReachFlow> reaches;

    Channel(EnergyCurve curve, Bed bed, List<ReachFlow> reaches) {
        this.curve = curve;
        this.bed = bed;
        this.reaches = reaches;
    }

    EnergyCurve curve() {
        return curve;
    }

    Bed bed() {
        return bed;
    }

    List<ReachFlow> reaches() {
        return reaches;
    }

    ReachFlow reachAt(double x, boolean downstream) {
        return reaches.get(bed.reachAt(x, downstream));
    }

    Track supercritical(double from, double depth, double to) {
        Tracer tracer = new Tracer(curve, Regime.SUPERCRITICAL, from, depth);
        for (int reach = bed.reachAt(from, true);
                reach <= Math.max(bed.reachAt(from, true), bed.reachAt(to, false));
                reach++) {
            tracer.follow(reaches.get(reach), Math.min(to, bed.end(reach)));
        }
        return tracer.track(bed, depth);
    }

    /**
     * Every subcritical trace of a length, in order: the one from its end, and one from each break that is a control.
     *
     * @param tailwater the depth held at the end, if any
     * @param pool whether that depth is a gate's, and so holds whatever flow approaches
     */
    List<Track> subcritical(double from, double to, OptionalDouble tailwater, boolean pool) {
        List<Track> tracks = new ArrayList<>();
        Tracer tracer =
                tailwater.isPresent() ? new Tracer(curve, Regime.SUBCRITICAL, to, tailwater.getAsDouble()) : null;
        double exit = tailwater.orElse(0);
        int last = bed.reachAt(to, false);
        for (int reach = last; reach >= Math.min(last, bed.reachAt(from, true)); reach--) {
            double end = Math.min(to, bed.end(reach));
            OptionalDouble arriving =
                    tracer != null && tracer.isAlive() ? OptionalDouble.of(tracer.depth()) : OptionalDouble.empty();
            OptionalDouble control = pool && reach == last ? OptionalDouble.empty() : takingOver(reach, end, arriving);
            if (control.isPresent()) {
                if (tracer != null && reach != last) {
                    tracks.add(tracer.track(bed, exit));
                }
                exit = reach == last || arriving.isPresent()
                        ? control.getAsDouble()
                        : entry(reaches.get(reach + 1), control.getAsDouble());
                tracer = new Tracer(curve, Regime.SUBCRITICAL, end, feeding(exit, control.getAsDouble()));
            }
            if (tracer != null) {
                tracer.follow(reaches.get(reach), Math.max(from, bed.start(reach)));
            }
        }
        if (tracer != null) {
            tracks.add(tracer.track(bed, exit));
        }
        Collections.reverse(tracks);
        return tracks;
    }

    /** The control at a reach's end, unless the water that arrives from downstream drowns it. */
    private OptionalDouble takingOver(int reach, double end, OptionalDouble arriving) {
        if (!reaches.get(reach).isSlow()) {
            return OptionalDouble.empty();
        }
        double control = control(reach, end);
        boolean drowned =
                arriving.stream().anyMatch(depth -> depth >= control || curve.energy(depth) >= curve.energy(control));
        return drowned ? OptionalDouble.empty() : OptionalDouble.of(control);
    }

    /** The subcritical depth that has the energy with which flow leaves a control. */
    private double feeding(double exit, double control) {
        return exit == control
                ? control
                : curve.depth(curve.energy(exit), Regime.SUBCRITICAL, control).orElse(exit);
    }

    /** A steep reach whose flow is over the berms may need more energy at its head than the control before it has. */
    private double entry(ReachFlow steep, double control) {
        return steep.criticalDepth() > control && curve.energy(steep.criticalDepth()) > curve.energy(control)
                ? steep.criticalDepth()
                : control;
    }

    /**
     * The critical depth that the approaching flow meets first. A reach with no normal depth takes after the nearest one
     * upstream that has it, or else takes the least head, provided that the water can stay under the berms all the way back.
     */
    private double control(int reach, double end) {
        int source = reach;
        while (source >= 0 && reaches.get(source).normalDepths().isEmpty()) {
            source--;
        }
        double own = reaches.get(reach).criticalDepth();
        double lower = source < 0 ? curve.easiestControl() : reaches.get(source).criticalDepth();
        if (lower >= own) {
            return own;
        }
        Tracer trial = new Tracer(curve, Regime.SUBCRITICAL, end, lower);
        for (int i = reach; i > source; i--) {
            trial.follow(reaches.get(i), bed.start(i));
        }
        return trial.isOnBranchOf(lower) ? lower : Math.max(lower, curve.controlFor(trial.depth()));
    }
}
