package org.cauce.hydraulics.internal.steady;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurve;

/** Chooses, of a station's controls, the one that the approaching flow meets first. */
record ControlChoice(List<Station> stations, Stepper stepper, double discharge) {
    /** The critical flow at a station, at one of some of its controls. */
    StationFlow at(int index, List<Double> controls) {
        return critical(index, controls.size() == 1 ? controls.get(0) : depth(index, controls));
    }

    /**
     * A prism that falls brings its normal flow. Anywhere else the water takes the least head, unless that backs it up
     * over a deeper control, which it would then meet first.
     */
    private double depth(int index, List<Double> controls) {
        Station station = stations.get(index);
        Station neighbour = stations.get(index == 0 ? Math.min(1, stations.size() - 1) : index - 1);
        EnergyCurve curve = station.curves().at(discharge);
        double easiest = Collections.min(controls, Comparator.comparingDouble(curve::energy));
        double slope = station.slopeTo(neighbour);
        if (station.sharesSectionWith(neighbour) && slope > 0) {
            return station.curves().uniform().depths(curve.discharge(), slope).stream()
                    .limit(1)
                    .map(curve::controlFor)
                    .filter(controls::contains)
                    .findFirst()
                    .orElse(easiest);
        }
        if (index == 0 || easiest == controls.get(controls.size() - 1)) {
            return easiest;
        }
        DoublePredicate reached = station.sharesSectionWith(neighbour)
                ? reachedInPrism(index, easiest)
                : reachedOverOneStep(index, easiest);
        return controls.stream().filter(reached::test).reduce(easiest, Math::max);
    }

    private DoublePredicate reachedInPrism(int index, double easiest) {
        StationFlow flow = critical(index, easiest);
        double deepest = easiest;
        for (int i = index - 1; i >= 0 && stations.get(i).sharesSectionWith(flow.station()); i--) {
            flow = last(stepper.across(flow, stations.get(i), Leak.NONE));
            if (flow.isAssumed()) {
                break;
            }
            deepest = Math.max(deepest, flow.depth());
        }
        double approach = deepest;
        return control -> control < approach;
    }

    /** The water upstream must stand that high over both beds. */
    private DoublePredicate reachedOverOneStep(int index, double easiest) {
        StationFlow approach = last(stepper.across(critical(index, easiest), stations.get(index - 1), Leak.NONE));
        double bed = Math.max(approach.station().bed(), stations.get(index).bed());
        return control -> !approach.isAssumed()
                && bed + control < approach.level()
                && bed + stations.get(index).curves().at(discharge).energy(control) < approach.head();
    }

    private StationFlow critical(int index, double depth) {
        Station station = stations.get(index);
        return StationFlow.of(station, discharge, depth, StationFlow.Kind.CRITICAL);
    }

    private static StationFlow last(List<StationFlow> flows) {
        return flows.get(flows.size() - 1);
    }
}
