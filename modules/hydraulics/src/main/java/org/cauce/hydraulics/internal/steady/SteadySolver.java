package org.cauce.hydraulics.internal.steady;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cauce.hydraulics.internal.canal.Network;

/** The steady flow of a network, in mixed regime. Each solution starts from the last, so use it from one thread. */
public final class SteadySolver {
    /**
     * How to step.
     *
     * @param integratesAll whether to integrate between given stations of different sections too, through blends of them
     * @param inletDepth the depth of supercritical flow that enters the first canal, if any, from its discharge
     * @param subcritical whether critical depth is held wherever the flow would be faster
     */
    public record Method(
            Friction friction, boolean integratesAll, DoubleFunction<OptionalDouble> inletDepth, boolean subcritical) {
        public static final Method USUAL = new Method(Friction.SLOPE, false, discharge -> OptionalDouble.empty());

        /** With both regimes. */
        public Method(Friction friction, boolean integratesAll, DoubleFunction<OptionalDouble> inletDepth) {
            this(friction, integratesAll, inletDepth, false);
        }
    }

    private static final int MOST_RAISES = 14;

    private final Network network;
    private final Network listed;
    private final Method method;
    private final NetworkSearch usual;

    public SteadySolver(Network network, Method method) {
        this(network, network, method);
    }

    /** @param listed the same network with more stations in its prisms, at which the flow is given too */
    public SteadySolver(Network network, Network listed, Method method) {
        this.network = network;
        this.listed = listed;
        this.method = method;
        this.usual = new NetworkSearch(network, listed, method, false);
    }

    /**
     * With a discharge at the head of the first canal.
     *
     * @throws NoSteadyFlow with the reason and the place
     */
    public NetworkFlow fed(double inflow) {
        return solve(search -> search.fed(inflow));
    }

    /** With whatever inflow meets the demands and leaves a discharge at the open outlet of a canal; none, if other water does that. */
    public NetworkFlow delivering(String canal, double discharge) {
        try {
            NetworkFlow flow = solve(search -> search.delivering(canal, discharge));
            return flow.inflow() >= 0 ? flow : fed(0);
        } catch (NoSteadyFlow none) {
            if (none.reason() == NoSteadyFlow.Cause.NO_NORMAL_DEPTH) {
                throw none;
            }
            return Optional.of(fed(0))
                    .filter(flow -> flow.canal(canal).outlet().discharge() >= discharge)
                    .orElseThrow(() -> none);
        }
    }

    /** A turnout that is fed from both sides has to be a node. */
    private NetworkFlow solve(Function<NetworkSearch, NetworkFlow> question) {
        try {
            return question.apply(usual);
        } catch (NoSteadyFlow none) {
            if (none.reason() != NoSteadyFlow.Cause.REVERSE_FALL && none.reason() != NoSteadyFlow.Cause.UNSETTLED) {
                throw none;
            }
            return question.apply(new NetworkSearch(network, listed, method, true));
        }
    }

    /**
     * With the least inflow that gives every turnout its demand, since some may need more depth than the demands alone make. If
     * none does within the banks, it is the sum of the demands.
     */
    public NetworkFlow serving(String canal) {
        NetworkFlow bare = delivering(canal, 0);
        if (bare.shortage() == 0) {
            return bare;
        }
        double low = bare.inflow();
        double enough = low + bare.shortage();
        NetworkFlow served = fed(enough);
        NetworkFlow summed = served;
        try {
            for (int i = 0; served.shortage() > 0; i++) {
                if (i == MOST_RAISES || served.overtops()) {
                    return summed;
                }
                low = served.inflow();
                served = fed(1.5 * low);
            }
            while (served.inflow() - low > 1e-4 * served.inflow()) {
                NetworkFlow trial = fed((low + served.inflow()) / 2);
                if (trial.shortage() > 0) {
                    low = trial.inflow();
                } else {
                    served = trial;
                }
            }
            return served.overtops() ? summed : served;
        } catch (NoSteadyFlow none) {
            return summed;
        }
    }
}
