package org.cauce.hydraulics.internal.steady;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;

/** Looks for a network's steady flow, from a first guess or from the last flow that it found. */
final class NetworkSearch {
    private static final int MOST_SWEEPS = 2;
    private static final int MOST_PASSES = 25;
    /** In heights of its section: water this deep has no way out. */
    private static final double FLOODED = 4;

    private final Network network;
    private final SteadySolver.Method method;
    private final Topology listed;
    private final NetworkEquations equations;
    private boolean started;

    NetworkSearch(Network network, Network listed, SteadySolver.Method method, boolean fine) {
        this.network = network;
        this.method = method;
        Topology topology = Topology.of(network, fine);
        this.listed = listed.equals(network) ? topology : Topology.of(listed, fine);
        this.equations = new NetworkEquations(topology, new Stepper(method.friction(), method.integratesAll(), false));
    }

    NetworkFlow fed(double inflow) {
        if (inflow > 0
                && equations.size() == 1
                && equations.marched(0).isPlain()
                && !(network.main().outlet() instanceof Outlet.Closed)) {
            equations.unknowns()[0] = inflow;
            return profiles(FastFlowSites.NONE).flow(inflow);
        }
        equations.aim(new NetworkEquations.Aim(Segment.NONE, inflow));
        return solve(inflow).flow(inflow);
    }

    NetworkFlow delivering(String canal, double discharge) {
        List<Segment> segments = equations.topology().segments();
        int tail = IntStream.range(0, segments.size())
                .filter(i ->
                        segments.get(i).last() && segments.get(i).canal().id().equals(canal))
                .findFirst()
                .orElseThrow();
        started = false;
        equations.aim(new NetworkEquations.Aim(tail, discharge));
        NetworkProfiles profiles = solve(2 * discharge + equations.topology().demand());
        return profiles.flow(profiles.inflow());
    }

    private NetworkProfiles solve(double likelyInflow) {
        FastFlowSites fast = FastFlowSites.NONE;
        for (int pass = 0; ; pass++) {
            equations.know(fast);
            settleAfresh(likelyInflow);
            NetworkProfiles profiles = profiles(fast);
            FastFlowSites found = profiles.fastSites();
            Optional<Junction> change = found.changeFrom(fast);
            if (change.isEmpty() && found.hasFroudesOf(fast)) {
                return profiles;
            }
            if (pass == MOST_PASSES) {
                Junction place = change.orElse(
                        new Junction(network.main().id(), network.main().first().x()));
                throw new NoSteadyFlow(NoSteadyFlow.Cause.SITE_IN_JUMP, place.canal(), place.at());
            }
            fast = found;
        }
    }

    /** From the last flow; then from a guess with no reverse flow until some is needed; and then with any. */
    private void settleAfresh(double likelyInflow) {
        if (started) {
            equations.marchAll();
            started = settle();
        }
        for (int attempt = 0; !started; attempt++) {
            if (attempt == 2) {
                throw failure();
            }
            equations.reset(attempt == 1);
            FirstGuess.make(equations, likelyInflow);
            started = settle();
        }
    }

    private boolean settle() {
        NetworkNewton newton = new NetworkNewton(equations);
        int sweeps = 0;
        do {
            while (!newton.settle() && !newton.wander()) {
                if (sweeps++ == MOST_SWEEPS || fullness(deepest()) > 10 * FLOODED) {
                    return false;
                }
                new NetworkRelaxation(equations).sweep();
            }
        } while (equations.release());
        return true;
    }

    private NetworkProfiles profiles(FastFlowSites fast) {
        NetworkProfiles profiles = new NetworkProfiles(network, method, fast);
        for (int index = 0; index < listed.segments().size(); index++) {
            Segment segment = listed.segments().get(index);
            Stepper stepper = new Stepper(method.friction(), method.integratesAll(), true);
            Segment marched = equations.isMirrored(index) ? segment.mirrored() : segment;
            SegmentFlow flow = equations.march(marched, index, stepper);
            if (flow.reverseFall().isPresent()) {
                throw new NoSteadyFlow(
                        NoSteadyFlow.Cause.REVERSE_FALL,
                        segment.canal().id(),
                        Math.abs(flow.reverseFall().get().x()));
            }
            if (Tailwater.lacksNormalDepth(marched, flow.tail().discharge())) {
                throw new NoSteadyFlow(
                        NoSteadyFlow.Cause.NO_NORMAL_DEPTH,
                        segment.canal().id(),
                        flow.tail().chainage());
            }
            profiles.add(
                    segment,
                    marched,
                    flow,
                    stepper,
                    segment.last()
                            ? Optional.empty()
                            : Optional.of(listed.nodes().get(segment.tail()).link()));
        }
        return profiles;
    }

    private NoSteadyFlow failure() {
        boolean flooded = fullness(deepest()) > FLOODED;
        double[] residuals = equations.residuals();
        Segment segment = equations.ownerOf(
                flooded
                        ? deepest()
                        : IntStream.range(0, residuals.length)
                                .boxed()
                                .max(Comparator.comparingDouble(i -> Math.abs(residuals[i])))
                                .orElseThrow());
        return new NoSteadyFlow(
                flooded ? NoSteadyFlow.Cause.NO_WAY_OUT : NoSteadyFlow.Cause.UNSETTLED,
                segment.canal().id(),
                segment.tailStation().chainage());
    }

    private int deepest() {
        return IntStream.range(0, equations.flows().length)
                .boxed()
                .max(Comparator.comparingDouble(this::fullness))
                .orElseThrow();
    }

    private double fullness(int segment) {
        return equations.flows()[segment].flows().stream()
                .mapToDouble(flow -> flow.depth() / flow.station().section().height())
                .max()
                .orElseThrow();
    }
}
