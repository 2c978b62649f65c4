package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.MixedRegime;
import org.cauce.hydraulics.internal.profile.Regime;

/** The flow in each length between the gates that act, with point jumps. Each gate's head depends on the pool below. */
final class Pools {
    /** A gate or a sill that holds the water back, with the place and the depth of its jet. */
    record Acting(
            Flume.Obstacle gate, SluiceGate.Passage passage, double jetAt, double jetDepth, double upstreamDepth) {}

    /** The flow from a gate's jet, or the inlet, to the next gate or the outlet. */
    record Pool(Optional<Acting> gate, MixedRegime<Track> flow, double from, double to, boolean endsAtGate) {}

    private final Channel channel;
    private final List<Pool> pools = new ArrayList<>();

    Pools(Channel channel, Flume flume, List<Flume.Obstacle> acting) {
        this.channel = channel;
        double end = channel.bed().length();
        OptionalDouble tailwater = given(flume.downstream(), channel.reachAt(end, false), Regime.SUBCRITICAL);
        for (int i = acting.size() - 1; i >= -1; i--) {
            boolean endsAtGate = i < acting.size() - 1;
            List<Track> slow = channel.subcritical(i < 0 ? 0 : acting.get(i).at(), end, tailwater, endsAtGate);
            Optional<Acting> gate = i < 0
                    ? Optional.empty()
                    : Optional.of(
                            acting.get(i) instanceof Sill sill
                                    ? act(sill, slow)
                                    : act((Flume.Gate) acting.get(i), slow, end));
            pools.add(0, pool(flume, gate, slow, end, endsAtGate));
            if (gate.isPresent()) {
                end = gate.get().gate().at();
                tailwater = OptionalDouble.of(gate.get().upstreamDepth());
            }
        }
    }

    List<Pool> all() {
        return pools;
    }

    /** The depth that a further gate would meet at a place. */
    double depth(double x) {
        Pool pool = pools.stream()
                .filter(candidate -> x <= candidate.to())
                .findFirst()
                .orElseThrow();
        if (x < pool.from()) {
            return pool.gate().orElseThrow().passage().cover();
        }
        List<MixedRegime.Part<Track>> parts = pool.flow().parts();
        return parts.stream()
                .filter(part -> x <= part.to())
                .findFirst()
                .orElseThrow(() -> new NoProfileException(x))
                .trace()
                .depth(x);
    }

    /** A boundary's depth, if it has one and it is of the regime that can be held from that end. */
    OptionalDouble given(Flume.Boundary boundary, ReachFlow reach, Regime regime) {
        OptionalDouble depth = boundary instanceof Flume.Boundary.Depth fixed
                ? OptionalDouble.of(fixed.depth())
                : boundary instanceof Flume.Boundary.Normal ? reach.normalDepth() : OptionalDouble.empty();
        return depth.isPresent() && channel.curve().regime(depth.getAsDouble()) == regime
                ? depth
                : OptionalDouble.empty();
    }

    private Pool pool(Flume flume, Optional<Acting> gate, List<Track> slow, double end, boolean endsAtGate) {
        double start = gate.map(Acting::jetAt).orElse(0.0);
        List<Track> held = slow.stream().filter(track -> track.to() >= start).toList();
        boolean covered = !held.isEmpty() && held.get(0).from() <= start;
        ReachFlow first = channel.reachAt(start, true);
        OptionalDouble inflow = gate.isEmpty()
                ? given(flume.upstream(), first, Regime.SUPERCRITICAL)
                : gate.get().passage().state() == GateState.FREE
                        ? OptionalDouble.of(running(gate.get().jetDepth()))
                        : OptionalDouble.empty();
        if (inflow.isEmpty() && !covered) {
            inflow = OptionalDouble.of(first.criticalDepth());
        }
        Optional<Track> fast = inflow.stream()
                .mapToObj(depth -> channel.supercritical(start, depth, end))
                .findFirst();
        return new Pool(
                gate,
                new MixedRegime<>(
                        fast,
                        held,
                        track -> Optional.of(channel.supercritical(track.to(), track.exitDepth(), end)),
                        end),
                start,
                end,
                endsAtGate);
    }

    /** A jet too deep to be supercritical draws down to its control. */
    private double running(double jet) {
        return channel.curve().regime(jet) == Regime.SUPERCRITICAL
                ? jet
                : channel.curve().controlFor(jet);
    }

    private Acting act(Flume.Gate gate, List<Track> slow, double end) {
        EnergyCurve curve = channel.curve();
        double jetAt = Math.min(end, gate.at() + gate.law().opening());
        OptionalDouble tailwater = depthOf(slow, jetAt);
        if (curve.regime(gate.law().jetDepth()) == Regime.SUBCRITICAL
                && tailwater.orElse(0) <= gate.law().jetDepth()) {
            // A jet this deep cannot run free, and the water draws down past it: the water at the gate covers it.
            tailwater = depthOf(slow, gate.at());
        }
        double berms = channel.reachAt(jetAt, true).criticalDepth();
        if (tailwater.isEmpty()
                && berms > curve.controlFor(gate.law().jetDepth())
                && curve.energy(berms) > curve.energy(gate.law().jetDepth())) {
            // The jet lacks the energy to reach the berms, over which the flow must leave.
            tailwater = OptionalDouble.of(berms);
        }
        SluiceGate.Passage passage = gate.law().pass(curve.section(), curve.discharge(), curve.gravity(), tailwater);
        if (passage.state() == GateState.FREE
                && tailwater.isPresent()
                && curve.energy(tailwater.getAsDouble())
                        > curve.energy(running(gate.law().jetDepth()))) {
            // Over berms, a tailwater can have less momentum than the jet and yet more energy.
            passage = new SluiceGate.Passage(
                    GateState.DROWNED, passage.cover(), passage.energy(), passage.createsEnergy());
        }
        double below = passage.state() == GateState.DROWNED
                ? curve.energy(tailwater.orElseThrow())
                : curve.energy(running(gate.law().jetDepth()));
        double energy = Math.max(passage.energy(), passage.createsEnergy() ? 0 : below)
                + Math.max(0, channel.bed().level(jetAt) - channel.bed().level(gate.at()));
        double depth =
                curve.depth(energy, Regime.SUBCRITICAL, energy).orElseThrow(() -> new NoProfileException(gate.at()));
        return new Acting(gate, passage, jetAt, gate.law().jetDepth(), depth);
    }

    /** The water leaves its foot with the energy that it had on the crest, unless the tailwater covers that jet. */
    private Acting act(Sill sill, List<Track> slow) {
        EnergyCurve curve = channel.curve();
        double least = sill.leastEnergy(curve);
        double jet = curve.depth(least, Regime.SUPERCRITICAL, 0).orElseThrow(() -> new NoProfileException(sill.at()));
        OptionalDouble cover = depthOf(slow, sill.at()).stream()
                .filter(tail -> curve.momentum(tail) > curve.momentum(jet))
                .findFirst();
        double energy =
                Math.max(least, cover.stream().map(curve::energy).findFirst().orElse(0));
        return new Acting(
                sill,
                new SluiceGate.Passage(
                        cover.isPresent() ? GateState.DROWNED : GateState.FREE, cover.orElse(jet), energy, false),
                sill.at(),
                jet,
                curve.depth(energy, Regime.SUBCRITICAL, energy).orElseThrow(() -> new NoProfileException(sill.at())));
    }

    private static OptionalDouble depthOf(List<Track> tracks, double x) {
        return tracks.stream()
                .filter(track -> track.from() <= x && x <= track.to())
                .mapToDouble(track -> track.depth(x))
                .findFirst();
    }
}
