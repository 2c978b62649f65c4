package org.cauce.hydraulics.internal.flume;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Jump;

/** The steady flow along a flume. */
public final class FlumeProfile {
    /** A step in depth under this share is not worth a word. */
    private static final double SLIGHT = 0.005;

    /** The water at one place. Levels are over the bed's lowest point. */
    public record Reading(double x, double bed, double depth, double energy, ProfileClass profile) {
        public double level() {
            return bed + depth;
        }

        public double head() {
            return bed + energy;
        }
    }

    /** A length of one class in one reach, counted from 0. */
    public record Stretch(ProfileClass profile, int reach, double from, double to, double depthFrom, double depthTo) {
        public double length() {
            return to - from;
        }
    }

    /** A sudden change of depth that is no balanced jump. */
    public record Transition(double x, double depthBefore, double depthAfter) {}

    /** Whether a jump has the room that it needs. Any but a free one is placed as a point. */
    public enum Placement {
        FREE,
        /** Its roller would reach a gate. */
        AGAINST_GATE,
        /** Its roller would pass a control or an end. */
        CRAMPED,
        /** No roller balances, as on a very steep bed. */
        NO_ROLLER
    }

    /** A jump, and whether it has room. */
    public record Placed(Jump jump, Placement placement) {}

    /** A length that would be subcritical, but for supercritical flow that runs right through it. */
    public record Swept(double from, double to) {}

    /** The flow at a gate. The cover is the depth of water at its jet. */
    public record GateFlow(
            Flume.Gate gate,
            GateState state,
            double upstreamDepth,
            double cover,
            double jetAt,
            boolean createsEnergy) {}

    /** What became of a boundary. */
    public enum End {
        /** The flow has the depth that was given. */
        HOLDS,
        /** The flow is critical there. */
        CRITICAL,
        /** It was of the right regime, but the other was stronger. */
        OVERRUN,
        /** The depth there is set from inside the flume. */
        IDLE
    }

    /** What stands along the profile. Gates are in the order of the layout. */
    public record Features(
            List<Placed> jumps,
            List<GateFlow> gates,
            List<Sill.Flow> sills,
            List<Swept> swept,
            End inlet,
            End outlet) {}

    private final Channel channel;
    private final List<Piece> pieces;
    private final Features features;

    FlumeProfile(Channel channel, List<Piece> pieces, Features features) {
        this.channel = channel;
        this.pieces = pieces;
        this.features = features;
    }

    public EnergyCurve curve() {
        return channel.curve();
    }

    public Bed bed() {
        return channel.bed();
    }

    public List<ReachFlow> reaches() {
        return channel.reaches();
    }

    public Features features() {
        return features;
    }

    /** At a gate or a point jump, the water just upstream. */
    public Reading at(double x) {
        return read(Piece.at(pieces, x), x);
    }

    /** Readings that draw the whole surface, with one on each side of every step. */
    public List<Reading> outline() {
        List<Reading> readings = new ArrayList<>();
        for (Piece piece : pieces) {
            double first = piece.depthAt(piece.from());
            double change = Math.abs(piece.depthAt(piece.to()) / first - 1);
            int steps = (int) Math.min(20, 1 + 150 * change);
            Reading last = readings.isEmpty() ? null : readings.get(readings.size() - 1);
            boolean joins = last != null && Math.abs(last.depth() / first - 1) < 1e-6;
            for (int i = joins ? 1 : 0; i <= steps; i++) {
                // Crowded at the ends, where a curve may stand upright at critical depth.
                readings.add(read(
                        piece, piece.from() + (piece.to() - piece.from()) * (1 - Math.cos(Math.PI * i / steps)) / 2));
            }
        }
        return readings;
    }

    public List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        Piece first = null;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            first = first == null ? piece : first;
            int reach = bed().reachAt(first.from(), true);
            Piece next = i + 1 < pieces.size() ? pieces.get(i + 1) : null;
            if (next == null
                    || next.profile() != piece.profile()
                    || isStep(piece, next)
                    || bed().reachAt(next.from(), true) != reach) {
                if (piece.to() > first.from()) {
                    stretches.add(new Stretch(
                            piece.profile(),
                            reach,
                            first.from(),
                            piece.to(),
                            first.depthAt(first.from()),
                            piece.depthAt(piece.to())));
                }
                first = null;
            }
        }
        return stretches;
    }

    public List<Transition> transitions() {
        List<Transition> transitions = new ArrayList<>();
        for (int i = 1; i < pieces.size(); i++) {
            Piece before = pieces.get(i - 1);
            Piece after = pieces.get(i);
            if (after.profile() != ProfileClass.GATE
                    && isStep(before, after)
                    && features.jumps().stream()
                            .noneMatch(placed -> placed.jump().toe() == after.from())) {
                transitions.add(new Transition(after.from(), before.depthAt(before.to()), after.depthAt(after.from())));
            }
        }
        return transitions;
    }

    /** Where the water is deepest; the first such place. */
    public Reading deepest() {
        Reading deepest = at(0);
        for (Piece piece : pieces) {
            for (double x : new double[] {piece.from(), piece.to()}) {
                if (piece.depthAt(x) > deepest.depth() * (1 + 1e-9)) {
                    deepest = read(piece, x);
                }
            }
        }
        for (GateFlow gate : features.gates()) {
            if (gate.upstreamDepth() > deepest.depth() * (1 + 1e-9)) {
                double x = gate.gate().at();
                deepest = new Reading(
                        x,
                        bed().level(x),
                        gate.upstreamDepth(),
                        curve().energy(gate.upstreamDepth()),
                        ProfileClass.GATE);
            }
        }
        return deepest;
    }

    private static boolean isStep(Piece before, Piece after) {
        return Math.abs(after.depthAt(after.from()) / before.depthAt(before.to()) - 1) > SLIGHT;
    }

    private Reading read(Piece piece, double x) {
        double depth = piece.depthAt(x);
        return new Reading(x, bed().level(x), depth, piece.energyAt(x, depth), piece.profile());
    }
}
