package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.StandardStep;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;

/** Turns what is known at the two ends into depths, and solves a flow between them. */
final class Boundaries {
    private final BackwaterInputs inputs;
    private final List<Station> given;
    private final BackwaterInputs.Downstream downstream;
    private final BackwaterInputs.Upstream upstream;
    private final Report.Builder report;
    private final Optional<Curve> rating;

    private OptionalDouble extendedTo = OptionalDouble.empty();

    Boundaries(BackwaterInputs inputs, Canal canal, StudyContext context, Report.Builder report) {
        this.given = canal.stations().stream().filter(Station::isGiven).toList();
        this.inputs = inputs;
        this.report = report;
        downstream = Objects.requireNonNullElse(
                inputs.downstream(),
                new BackwaterInputs.Downstream(BackwaterInputs.Outlet.CRITICAL, null, null, null, List.of()));
        upstream = Objects.requireNonNullElse(
                inputs.upstream(), new BackwaterInputs.Upstream(BackwaterInputs.Inlet.CRITICAL, null, null));
        List<Point> typed = downstream.points().stream()
                .map(point -> new Point(point.discharge(), point.level()))
                .toList();
        rating = downstream.study() != null
                ? Optional.of(Curve.smooth(Ratings.of(context.report(downstream.study()), "downstream.study")))
                : typed.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Curve.straight(
                                Ratings.rising(typed, "downstream.point", "discharge", Quantity.DISCHARGE)));
    }

    /** Normal depth at an end only says that the canal goes on, which is no mistake in either regime. */
    boolean givesUpstreamLevel(BackwaterInputs.Flow flow) {
        return flow.upstreamLevel() != null || upstream.type() == BackwaterInputs.Inlet.LEVEL;
    }

    boolean givesDownstreamLevel(BackwaterInputs.Flow flow) {
        return flow.downstreamLevel() != null
                || (downstream.type() != BackwaterInputs.Outlet.CRITICAL
                        && downstream.type() != BackwaterInputs.Outlet.NORMAL);
    }

    BackwaterProfile solve(Canal canal, BackwaterInputs.Flow flow) {
        return StandardStep.solve(canal.stations(), canal.friction(), flow.discharge(), ends(canal, flow));
    }

    /** As if stations were interpolated without limit. */
    BackwaterProfile integrate(Canal canal, BackwaterInputs.Flow flow) {
        return StandardStep.integrate(canal.stations(), canal.friction(), flow.discharge(), ends(canal, flow));
    }

    private synchronized StandardStep.Ends ends(Canal canal, BackwaterInputs.Flow flow) {
        return new StandardStep.Ends(upstreamDepth(canal, flow), downstreamDepth(canal, flow));
    }

    void warnIfExtended() {
        extendedTo.ifPresent(discharge -> report.warn(
                "beyondRating",
                Quantity.DISCHARGE.of(rating.orElseThrow().first()),
                Quantity.DISCHARGE.of(rating.orElseThrow().last()),
                Quantity.DISCHARGE.of(discharge)));
    }

    private OptionalDouble upstreamDepth(Canal canal, BackwaterInputs.Flow flow) {
        if (flow.upstreamLevel() != null) {
            return depth(flow.upstreamLevel(), canal.first(), field(flow, "upstreamLevel"));
        }
        return switch (upstream.type()) {
            case CRITICAL -> OptionalDouble.empty();
            case LEVEL -> depth(requireNonNull(upstream.level()), canal.first(), "upstream.level");
            case NORMAL ->
                normal(canal.first(), Objects.requireNonNullElse(upstream.slope(), slope(1)), flow, "upstream.slope");
        };
    }

    private OptionalDouble downstreamDepth(Canal canal, BackwaterInputs.Flow flow) {
        if (flow.downstreamLevel() != null) {
            return depth(flow.downstreamLevel(), canal.last(), field(flow, "downstreamLevel"));
        }
        if (rating.filter(curve -> !curve.covers(flow.discharge())).isPresent()) {
            extendedTo = OptionalDouble.of(Math.max(flow.discharge(), extendedTo.orElse(0)));
        }
        return switch (downstream.type()) {
            case CRITICAL -> OptionalDouble.empty();
            case LEVEL -> depth(requireNonNull(downstream.level()), canal.last(), "downstream.level");
            case NORMAL ->
                normal(
                        canal.last(),
                        Objects.requireNonNullElse(
                                downstream.slope(), slope(inputs.stations().size() - 1)),
                        flow,
                        "downstream.slope");
            case RATING, STUDY -> depth(rating.orElseThrow().at(flow.discharge()), canal.last(), "downstream.type");
        };
    }

    private String field(BackwaterInputs.Flow flow, String name) {
        return "flow[" + (inputs.flows().indexOf(flow) + 1) + "]." + name;
    }

    private double slope(int into) {
        Station from = given.get(into - 1);
        Station to = given.get(into);
        return (from.bed() - to.bed()) / (to.x() - from.x());
    }

    private OptionalDouble normal(Station station, double slope, BackwaterInputs.Flow flow, String field) {
        if (slope <= 0) {
            throw StudyException.of(TEXTS, "bedNotFalling", field);
        }
        List<Double> depths = station.curves().uniform().depths(flow.discharge(), slope);
        if (depths.isEmpty()) {
            throw StudyException.of(TEXTS, "noNormalDepth", field, Quantity.DISCHARGE.of(flow.discharge()));
        }
        return OptionalDouble.of(depths.get(0));
    }

    private static OptionalDouble depth(double level, Station station, String field) {
        if (level <= station.bed()) {
            throw StudyException.of(
                    TEXTS, "underBed", field, Quantity.DEPTH.of(level), Quantity.DEPTH.of(station.bed()));
        }
        return OptionalDouble.of(level - station.bed());
    }
}
