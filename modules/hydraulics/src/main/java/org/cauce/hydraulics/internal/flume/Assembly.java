package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.profile.MixedRegime;
import org.cauce.hydraulics.internal.profile.Regime;

/** Puts the pools together as one profile, and gives each jump its roller. */
final class Assembly {
    private final Channel channel;
    private final EnergyCurve curve;
    private final Bed bed;
    private final Flume flume;
    private final Pools pools;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<FlumeProfile.Placed> jumps = new ArrayList<>();
    private final List<FlumeProfile.Swept> swept = new ArrayList<>();

    Assembly(Channel channel, Flume flume, Pools pools) {
        this.channel = channel;
        this.curve = channel.curve();
        this.bed = channel.bed();
        this.flume = flume;
        this.pools = pools;
    }

    /** @param unheld the depth that each acting gate or sill met before it was brought in */
    FlumeProfile profile(Map<Flume.Obstacle, Double> unheld) {
        pools.all().forEach(this::add);
        requireFallingHead();
        List<FlumeProfile.GateFlow> gates =
                flume.gates().stream().map(this::gateFlow).toList();
        double length = bed.length();
        OptionalDouble inflow = pools.given(flume.upstream(), channel.reachAt(0, true), Regime.SUPERCRITICAL);
        OptionalDouble tailwater = pools.given(flume.downstream(), channel.reachAt(length, false), Regime.SUBCRITICAL);
        return new FlumeProfile(
                channel,
                pieces,
                new FlumeProfile.Features(
                        jumps,
                        gates,
                        flume.sills().stream()
                                .map(sill -> sillFlow(sill, unheld))
                                .toList(),
                        swept,
                        end(inflow, pieces.get(0).depthAt(0), Regime.SUPERCRITICAL),
                        end(tailwater, pieces.get(pieces.size() - 1).depthAt(length), Regime.SUBCRITICAL)));
    }

    /** Among several critical depths two traces can meet with no way from one to the other. */
    private void requireFallingHead() {
        for (int i = 1; i < pieces.size(); i++) {
            Piece after = pieces.get(i);
            if (after.profile() != ProfileClass.GATE
                    && after.energyAt(after.from())
                            > (1 + 1e-6) * pieces.get(i - 1).energyAt(after.from())) {
                throw new NoProfileException(after.from());
            }
        }
    }

    private FlumeProfile.End end(OptionalDouble given, double depth, Regime held) {
        if (given.isPresent() && Math.abs(depth / given.getAsDouble() - 1) < 1e-6) {
            return FlumeProfile.End.HOLDS;
        }
        if (curve.controls().stream().anyMatch(control -> Math.abs(depth / control - 1) < 1e-5)) {
            return FlumeProfile.End.CRITICAL;
        }
        return given.isPresent() && curve.regime(depth) != held ? FlumeProfile.End.OVERRUN : FlumeProfile.End.IDLE;
    }

    private FlumeProfile.GateFlow gateFlow(Flume.Gate gate) {
        return pools.all().stream()
                .flatMap(pool -> pool.gate().stream())
                .filter(acting -> acting.gate().equals(gate))
                .findFirst()
                .map(acting -> new FlumeProfile.GateFlow(
                        gate,
                        acting.passage().state(),
                        acting.upstreamDepth(),
                        acting.passage().cover(),
                        acting.jetAt(),
                        acting.passage().createsEnergy()))
                .orElseGet(() -> {
                    double depth = Piece.at(pieces, gate.at()).depthAt(gate.at());
                    return new FlumeProfile.GateFlow(gate, GateState.CLEAR, depth, depth, gate.at(), false);
                });
    }

    private Sill.Flow sillFlow(Sill sill, Map<Flume.Obstacle, Double> unheld) {
        double upstream = pools.all().stream()
                .flatMap(pool -> pool.gate().stream())
                .filter(acting -> acting.gate().equals(sill))
                .mapToDouble(Pools.Acting::upstreamDepth)
                .findFirst()
                .orElseGet(() -> Piece.at(pieces, sill.at()).depthAt(sill.at()));
        // The jet of an earlier sill, which this one has since drowned, never reaches it.
        boolean sheltered = pools.all().stream()
                .filter(pool -> pool.to() == sill.at())
                .flatMap(pool -> pool.gate().stream())
                .anyMatch(before ->
                        before.gate() instanceof Sill && before.passage().state() == GateState.DROWNED);
        return sill.flow(
                curve,
                upstream,
                Stream.ofNullable(unheld.get(sill))
                        .filter(depth -> !sheltered)
                        .mapToDouble(depth -> depth)
                        .findFirst());
    }

    private void add(Pools.Pool pool) {
        List<MixedRegime.Part<Track>> parts = pool.flow().parts();
        pool.gate().ifPresent(gate -> addGate(gate, parts.get(0).trace()));
        double x = pool.from();
        for (int i = 0; i < parts.size(); i++) {
            MixedRegime.Part<Track> part = parts.get(i);
            if (part.from() > x + 1e-9
                    && (i == 0 || part.from() > parts.get(i - 1).to() + 1e-9)) {
                throw new NoProfileException(x);
            }
            boolean jumpsHere = part.regime() == Regime.SUPERCRITICAL && i + 1 < parts.size();
            x = jumpsHere ? addJump(pool, part, parts.get(i + 1).trace()) : addPieces(part.trace(), x, part.to());
        }
        if (x < pool.to()) {
            throw new NoProfileException(x);
        }
        for (Track track : pool.flow().swept()) {
            if (pool.endsAtGate() && track.to() == pool.to()) {
                addPoint(parts.get(parts.size() - 1).trace(), track, pool.to(), FlumeProfile.Placement.AGAINST_GATE);
            } else if (track.to() > Math.max(pool.from(), track.from())) {
                swept.add(new FlumeProfile.Swept(Math.max(pool.from(), track.from()), track.to()));
            }
        }
    }

    private void addGate(Pools.Acting gate, Track below) {
        double at = gate.gate().at();
        boolean free = gate.passage().state() == GateState.FREE;
        double energy = below.energy(gate.jetAt());
        double lip = free && gate.gate() instanceof Flume.Gate leaf
                ? leaf.law().opening()
                : gate.passage().cover();
        double jet = below.depth(gate.jetAt());
        double run = gate.jetAt() - at;
        // The head at the jet holds back to the gate, unless the bed falls.
        Piece line =
                Piece.straight(ProfileClass.GATE, new Point(at, lip), new Point(gate.jetAt(), jet), energy, energy);
        double rise = bed.level(gate.jetAt());
        pieces.add(new Piece(
                at,
                gate.jetAt(),
                ProfileClass.GATE,
                free && run > 0
                        ? x -> jet + (lip - jet) * Math.pow((gate.jetAt() - x) / run, 2)
                        : run > 0 ? line.depth() : x -> jet,
                (x, depth) -> energy + rise - bed.level(x)));
    }

    /** Adds the supercritical part and what ends it, and returns where the subcritical flow takes over. */
    private double addJump(Pools.Pool pool, MixedRegime.Part<Track> part, Track slow) {
        Track fast = part.trace();
        double point = part.to();
        double height = slow.depth(point) - fast.depth(point);
        boolean balanced =
                Math.abs(fast.strength(point).momentum() / slow.strength(point).momentum() - 1) < 1e-6;
        if (!balanced || height < 2 * ReachFlow.SAME * slow.depth(point)) {
            // No jump, or a change that the profile reports as a rapid transition.
            return point > part.from() ? addPieces(fast, part.from(), point) : point;
        }
        FiniteJump roller = new FiniteJump(fast, slow);
        OptionalDouble toe = flume.finiteJumps() ? roller.toe(point) : OptionalDouble.empty();
        double heel = toe.isPresent() ? roller.heel(toe.getAsDouble()) : point + Jump.LENGTH_RATIO * height;
        if (toe.isPresent()
                && heel >= slow.from()
                && heel <= slow.to()
                && jump(fast, slow, toe.getAsDouble(), heel).headLoss() >= 0) {
            addPieces(fast, part.from(), toe.getAsDouble());
            addRoller(
                    jump(fast, slow, toe.getAsDouble(), heel),
                    fast.strength(toe.getAsDouble()).head());
            return heel;
        }
        addPieces(fast, part.from(), point);
        boolean backsUp = flume.finiteJumps() && toe.isEmpty() && roller.surplus(fast.from()) < 0;
        addPoint(
                fast,
                slow,
                point,
                placement(pool, heel > slow.to(), slow.to() == pool.to(), backsUp && fast.from() == pool.from()));
        return point;
    }

    private FlumeProfile.Placement placement(Pools.Pool pool, boolean overruns, boolean atPoolEnd, boolean backsUp) {
        if ((overruns && atPoolEnd && pool.endsAtGate())
                || (backsUp && pool.gate().isPresent())) {
            return FlumeProfile.Placement.AGAINST_GATE;
        }
        if (overruns || backsUp) {
            return FlumeProfile.Placement.CRAMPED;
        }
        return flume.finiteJumps() ? FlumeProfile.Placement.NO_ROLLER : FlumeProfile.Placement.FREE;
    }

    private void addPoint(Track fast, Track slow, double x, FlumeProfile.Placement placement) {
        jumps.add(new FlumeProfile.Placed(jump(fast, slow, x, x), placement));
    }

    private void addRoller(Jump jump, double head) {
        double length = jump.heel() - jump.toe();
        // A parabola holds a little more water than the trapezoid, as the balance supposes.
        pieces.add(new Piece(
                jump.toe(),
                jump.heel(),
                ProfileClass.JUMP,
                x -> jump.depthAfter()
                        - (jump.depthAfter() - jump.depthBefore()) * Math.pow((jump.heel() - x) / length, 2),
                (x, depth) -> head - jump.headLoss() * (x - jump.toe()) / length - bed.level(x)));
        jumps.add(new FlumeProfile.Placed(jump, FlumeProfile.Placement.FREE));
    }

    private Jump jump(Track fast, Track slow, double toe, double heel) {
        double before = fast.depth(toe);
        return new Jump(
                toe,
                heel,
                before,
                slow.depth(heel),
                curve.section()
                        .at(before)
                        .froude(Criterion.ENERGY, curve.discharge(), curve.gravity())
                        .orElse(1),
                fast.strength(toe).head() - slow.strength(heel).head());
    }

    private double addPieces(Track track, double from, double to) {
        int before = pieces.size();
        for (Piece piece : track.pieces()) {
            if (Math.min(to, piece.to()) > Math.max(from, piece.from())) {
                pieces.add(piece.within(from, to));
            }
        }
        if (pieces.size() == before) {
            pieces.add(Piece.at(track.pieces(), to).within(to, to));
        }
        return to;
    }
}
