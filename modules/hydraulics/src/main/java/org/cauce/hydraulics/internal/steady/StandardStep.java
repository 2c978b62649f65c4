package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.MixedRegime;
import org.cauce.hydraulics.internal.profile.Regime;

/** The mixed-regime profile of one discharge. Its cost is linear in the number of stations. */
public final class StandardStep {
    /** The depths at the two ends. One that is absent, or cannot be held from its end, leaves that end critical or free. */
    public record Ends(OptionalDouble upstreamDepth, OptionalDouble downstreamDepth) {
        public static final Ends FREE = new Ends(OptionalDouble.empty(), OptionalDouble.empty());
    }

    private final List<Station> stations;
    private final Friction friction;
    private final double discharge;
    private final Stepper stepper;
    private final ControlChoice controls;

    private StandardStep(List<Station> stations, Friction friction, double discharge, boolean integratesAll) {
        this.stations = stations;
        this.friction = friction;
        this.discharge = discharge;
        this.stepper = new Stepper(friction, discharge, integratesAll);
        this.controls = new ControlChoice(stations, stepper);
    }

    /** Takes one step between given stations of different sections, and integrates everywhere else. */
    public static BackwaterProfile solve(List<Station> stations, Friction friction, double discharge, Ends ends) {
        return new StandardStep(stations, friction, discharge, false).solve(ends);
    }

    /** Integrates between different sections too, through blends of them: the profile that interpolation tends to. */
    public static BackwaterProfile integrate(List<Station> stations, Friction friction, double discharge, Ends ends) {
        return new StandardStep(stations, friction, discharge, true).solve(ends);
    }

    private BackwaterProfile solve(Ends ends) {
        Station outlet = stations.get(stations.size() - 1);
        Optional<StationFlow> inflow = given(stations.get(0), ends.upstreamDepth(), Regime.SUPERCRITICAL);
        Optional<StationFlow> tailwater = given(outlet, ends.downstreamDepth(), Regime.SUBCRITICAL);
        List<StationFlow> slow = subcriticalPass(start(tailwater));
        List<MixedRegime.Part<StationTrace>> parts = new MixedRegime<>(
                        inflow.map(this::supercritical),
                        runs(slow),
                        run -> Optional.of(supercritical(run.last())),
                        outlet.x())
                .parts();
        JoinedPath joined = new JoinedPath(stepper, slow, parts);
        List<StationFlow> path = joined.flows();
        return new BackwaterProfile(
                discharge,
                path.stream().filter(flow -> flow.station().isListed()).toList(),
                path,
                Losses.along(path, joined.jumps(), friction),
                joined.jumps(),
                inflow.filter(path.get(0)::equals).isPresent(),
                tailwater.filter(path.get(path.size() - 1)::equals).isPresent(),
                stepper.hasDoubtfulStep());
    }

    private Optional<StationFlow> given(Station station, OptionalDouble depth, Regime regime) {
        EnergyCurve curve = stepper.curve(station);
        StationFlow.Kind kind =
                regime == Regime.SUBCRITICAL ? StationFlow.Kind.SUBCRITICAL : StationFlow.Kind.SUPERCRITICAL;
        return depth.stream()
                .filter(known -> curve.regime(known) == regime)
                .mapToObj(known -> StationFlow.of(station, curve, known, kind))
                .findFirst();
    }

    /** A level in the main channel cannot hold back overbank flow that has more energy at its own critical depth. */
    private StationFlow start(Optional<StationFlow> tailwater) {
        int last = stations.size() - 1;
        List<Double> all = stepper.curve(stations.get(last)).controls();
        if (tailwater.isPresent() && tailwater.get().depth() >= all.get(all.size() - 1)) {
            return tailwater.get();
        }
        StationFlow control = controls.at(last, all);
        return tailwater
                .filter(flow -> flow.depth() >= control.depth() || flow.head() >= control.head())
                .orElse(control);
    }

    /** From upstream to downstream. */
    private List<StationFlow> subcriticalPass(StationFlow outlet) {
        List<StationFlow> flows = new ArrayList<>(List.of(outlet));
        for (int i = stations.size() - 2; i >= 0; i--) {
            flows.addAll(stepper.across(flows.get(flows.size() - 1), stations.get(i)));
            int last = flows.size() - 1;
            if (flows.get(last).kind() == StationFlow.Kind.CRITICAL) {
                List<Double> possible = stepper.controlsOver(flows.get(last - 1), stations.get(i));
                if (possible.size() > 1) {
                    flows.set(last, controls.at(i, possible));
                }
            }
        }
        Collections.reverse(flows);
        return flows;
    }

    private static List<StationTrace> runs(List<StationFlow> slow) {
        List<StationTrace> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < slow.size(); i++) {
            boolean critical = slow.get(i).kind() == StationFlow.Kind.CRITICAL;
            if (critical || i == slow.size() - 1) {
                boolean assumed = critical && start == i;
                runs.add(new StationTrace(
                        slow.subList(assumed ? i : Math.max(0, start - 1), i + 1), assumed, flow -> List.of()));
                start = i + 1;
            }
        }
        return runs;
    }

    private StationTrace supercritical(StationFlow start) {
        return new StationTrace(List.of(start), false, known -> {
            int found = Collections.binarySearch(stations, known.station(), Comparator.comparingDouble(Station::x));
            int next = found >= 0 ? found + 1 : -found - 1;
            return next < stations.size() ? stepper.across(known, stations.get(next)) : List.of();
        });
    }
}
