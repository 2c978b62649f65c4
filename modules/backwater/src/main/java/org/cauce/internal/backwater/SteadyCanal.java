package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.NoSteadyFlow;
import org.cauce.hydraulics.internal.steady.SteadySolver;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.internal.canal.StationInputs;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A study's canals as they are computed: interpolated, and with its own n and coefficients.
 *
 * @param named the canal that the study names
 * @param n the mean n of that canal's main channel
 * @param outletGiven false where critical depth is only assumed at the tail
 */
record SteadyCanal(
        District district, String named, SteadyOptions options, Network network, double n, boolean outletGiven) {
    /** Stations times flows. */
    static final int MOST_LEVELS = 120_000;
    /** With no spacing, a canal's prisms are listed at about so many places. */
    private static final int LISTED = 12;

    static SteadyCanal of(District district, String named, SteadyOptions options, boolean outletGiven) {
        Double spacing = options.spacing();
        Network given = district.network();
        if (spacing != null
                && given.canals().stream().mapToDouble(Canal::length).sum() / spacing > StationInputs.MOST) {
            throw StudyException.of(TEXTS, "spacingTooFine", "spacing", StationInputs.MOST);
        }
        Network network = spacing == null
                ? given
                : given.map(canal -> canal.with(Station.interpolate(canal.stations(), spacing)));
        return new SteadyCanal(
                        district,
                        named,
                        options,
                        network,
                        given.canal(named).orElseThrow().meanN(),
                        outletGiven)
                .with(options.n(), options.contraction(), options.expansion());
    }

    /** With another mean n, to which every lining is scaled, and other coefficients at every station. */
    SteadyCanal with(@Nullable Double meanN, @Nullable Double contraction, @Nullable Double expansion) {
        double wanted = requireNonNullElse(meanN, n);
        return new SteadyCanal(
                district, named, options, network.with(wanted / n, contraction, expansion), wanted, outletGiven);
    }

    Canal canal() {
        return network.canal(named).orElseThrow();
    }

    /** The canal by whose outlet the named one drains. */
    Canal last() {
        Canal canal = canal();
        while (canal.to().isPresent()) {
            canal = network.canal(canal.to().get().canal()).orElseThrow();
        }
        return canal;
    }

    int stationCount() {
        return network.canals().stream()
                .mapToInt(canal -> canal.stations().size())
                .sum();
    }

    /** Normal depth at the head only says that the canal goes on, which is no mistake in either regime. */
    boolean givesUpstreamLevel(FlowCase flow) {
        return flow.upstreamLevel() != null || inlet().type() == SteadyOptions.Inlet.LEVEL;
    }

    NetworkFlow solve(FlowCase flow) {
        return solve(solver(flow, false), flow);
    }

    NetworkFlow solve(SteadySolver solver, FlowCase flow) {
        if (flow.atTail() && flow.downstreamLevel() == null && last().outlet() instanceof Outlet.Closed) {
            throw StudyException.of(TEXTS, "closedTail", flow.row() + "tailDischarge", district.name(last().id()));
        }
        try {
            return switch (flow.given()) {
                case INFLOW -> solver.fed(flow.discharge());
                case TAIL -> solver.delivering(last().id(), flow.discharge());
                case DEMANDS -> solver.serving(last().id());
            };
        } catch (NoSteadyFlow none) {
            if (district.isOwn() && none.reason() == NoSteadyFlow.Cause.NO_NORMAL_DEPTH) {
                throw StudyException.of(
                        TEXTS, "noNormalDepth", "downstream.slope", Quantity.DISCHARGE.of(flow.discharge()));
            }
            throw CanalWarnings.refusal(
                    district,
                    none,
                    flow.row().isEmpty() ? "" : flow.row() + (flow.atTail() ? "tailDischarge" : "discharge"));
        }
    }

    /** @param integrated whether to solve as if stations were interpolated without limit */
    SteadySolver solver(FlowCase flow, boolean integrated) {
        Network set = network.change(last().id(), canal -> canal.with(outlet(canal, flow)))
                .map(canal -> {
                    Setting own = canal.from().isEmpty() && !district.sites().containsKey(canal.id())
                            ? flow.settings().get(canal.id())
                            : null;
                    return (own == null
                                    ? canal
                                    : canal.withInflow(own.discharge().orElseThrow()))
                            .with(flow.settings());
                });
        Network listed = district.isOwn() || options.spacing() != null
                ? set
                : set.map(canal -> canal.listedEvery(Starters.step(canal.length(), LISTED)));
        return new SteadySolver(
                set,
                listed,
                new SteadySolver.Method(
                        options.friction(),
                        integrated,
                        discharge -> inletDepth(flow, discharge),
                        options.regimes() == SteadyOptions.Regimes.SUBCRITICAL));
    }

    /** A study's own boundary is checked only for the flows that use it. */
    private Outlet outlet(Canal canal, FlowCase flow) {
        if (flow.downstreamLevel() != null) {
            depth(flow.downstreamLevel(), canal.last(), flow.row() + "downstreamLevel");
            return new Outlet.Level(flow.downstreamLevel());
        }
        if (canal.outlet() instanceof Outlet.Normal normal && normal.slope() <= 0) {
            throw StudyException.of(TEXTS, "bedNotFalling", "downstream.slope");
        }
        if (canal.outlet() instanceof Outlet.Level fixed) {
            depth(fixed.level(), canal.last(), "downstream.level");
        }
        if (district.isOwn() && canal.outlet() instanceof Outlet.Rating rating) {
            depth(rating.level().applyAsDouble(flow.discharge()), canal.last(), "downstream.type");
        }
        return canal.outlet();
    }

    private SteadyOptions.Upstream inlet() {
        return requireNonNullElse(
                options.upstream(), new SteadyOptions.Upstream(SteadyOptions.Inlet.CRITICAL, null, null));
    }

    private OptionalDouble inletDepth(FlowCase flow, double discharge) {
        Station first = network.main().first();
        if (flow.upstreamLevel() != null) {
            return OptionalDouble.of(depth(flow.upstreamLevel(), first, flow.row() + "upstreamLevel"));
        }
        return switch (inlet().type()) {
            case CRITICAL -> OptionalDouble.empty();
            case LEVEL -> OptionalDouble.of(depth(requireNonNull(inlet().level()), first, "upstream.level"));
            case NORMAL -> {
                Canal given = district.network().main();
                Station start = given.after(first.x());
                double slope = requireNonNullElse(
                        inlet().slope(),
                        start.slopeTo(given.stations().get(given.stations().indexOf(start) + 1)));
                if (slope <= 0) {
                    throw StudyException.of(TEXTS, "bedNotFalling", "upstream.slope");
                }
                yield OptionalDouble.of(first.curves().uniform().depths(discharge, slope).stream()
                        .findFirst()
                        .orElseThrow(() -> StudyException.of(
                                TEXTS, "noNormalDepth", "upstream.slope", Quantity.DISCHARGE.of(discharge))));
            }
        };
    }

    static double depth(double level, Station station, String field) {
        if (level <= station.bed()) {
            throw StudyException.of(
                    TEXTS, "underBed", field, Quantity.DEPTH.of(level), Quantity.DEPTH.of(station.bed()));
        }
        return level - station.bed();
    }
}
