package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.EnergyCurves;

/** Solves flumes of one section. What depends on the section alone is found once. */
public final class FlumeSolver {
    private final EnergyCurves curves;

    public FlumeSolver(Section section, double gravity) {
        this(new EnergyCurves(section, gravity));
    }

    private FlumeSolver(EnergyCurves curves) {
        this.curves = curves;
    }

    public Section section() {
        return curves.section();
    }

    public FlumeSolver withRoughnessTimes(double factor) {
        return new FlumeSolver(curves.withRoughnessTimes(factor));
    }

    /**
     * The steady flow, true to about eight digits in depth. Gates and sills start clear, and the first that holds the water back is
     * brought in, until none is left.
     *
     * @throws NoProfileException where neither regime can carry the flow
     */
    public FlumeProfile solve(Flume flume, double discharge) {
        EnergyCurve curve = curves.at(discharge);
        Channel channel = new Channel(
                curve,
                new Bed(flume.reaches()),
                flume.reaches().stream()
                        .map(reach -> ReachFlow.of(curve, curves.uniform(), reach.slope()))
                        .toList());
        List<Flume.Obstacle> clear = new ArrayList<>(flume.gates());
        clear.addAll(flume.sills());
        clear.sort(Comparator.comparingDouble(Flume.Obstacle::at));
        Map<Flume.Obstacle, Double> unheld = new TreeMap<>(Comparator.comparingDouble(Flume.Obstacle::at));
        while (true) {
            Pools pools = new Pools(channel, flume, List.copyOf(unheld.keySet()));
            Optional<Flume.Obstacle> touched = clear.stream()
                    .filter(one -> one instanceof Sill sill
                            ? sill.holds(curve, pools.depth(one.at()))
                            : pools.depth(one.at()) > ((Flume.Gate) one).law().opening())
                    .findFirst();
            if (touched.isEmpty()) {
                return new Assembly(channel, flume, pools).profile(unheld);
            }
            clear.remove(touched.get());
            unheld.put(touched.get(), pools.depth(touched.get().at()));
        }
    }

    /** The profile between two depths on one slope; absent if a normal or a critical depth lies between them. */
    public Optional<Span> span(double discharge, double slope, double fromDepth, double toDepth) {
        EnergyCurve curve = curves.at(discharge);
        ReachFlow reach = ReachFlow.of(curve, curves.uniform(), slope);
        double low = Math.min(fromDepth, toDepth);
        double high = Math.max(fromDepth, toDepth);
        double middle = (low + high) / 2;
        EnergyCurve.Branch branch = curve.branchAt(middle);
        // A critical depth typed to three digits is still meant as the critical depth.
        if (low < branch.low() * (1 - 5 * ReachFlow.SAME)
                || high > branch.high() * (1 + 5 * ReachFlow.SAME)
                || reach.normalDepths().stream()
                        .anyMatch(normal -> normal >= low * (1 - 1e-9) && normal <= high * (1 + 1e-9))
                || (curve.frictionSlope(low) > slope) != (curve.frictionSlope(high) > slope)) {
            return Optional.empty();
        }
        double[] depths = DoubleStream.concat(
                        DoubleStream.of(low, high), section().corners().filter(corner -> corner > low && corner < high))
                .sorted()
                .toArray();
        double length = 0;
        for (int i = 1; i < depths.length; i++) {
            for (ChebyshevSegment panel : ChebyshevSegment.between(
                    curve, slope, ChebyshevSegment.Axis.DEPTH, depths[i - 1], depths[i], 0, Double.POSITIVE_INFINITY)) {
                length += panel.end() - panel.start();
            }
        }
        double oneStep = (curve.energy(toDepth) - curve.energy(fromDepth))
                / (slope - (curve.frictionSlope(low) + curve.frictionSlope(high)) / 2);
        return Optional.of(new Span(
                toDepth > fromDepth ? length : -length,
                oneStep,
                reach.classOf(middle, branch.regime(), curve.frictionSlope(middle) < slope)));
    }

    /**
     * The distance from one depth to another, positive downstream.
     *
     * @param oneStep the same by a single direct step, with the mean friction slope
     */
    public record Span(double length, double oneStep, ProfileClass profile) {}
}
