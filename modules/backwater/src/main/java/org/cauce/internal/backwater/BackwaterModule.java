package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.CanalContext;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.internal.canal.StationInputs;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** Water levels through any sections, by the standard step. */
public final class BackwaterModule implements StudyModule<BackwaterInputs> {
    static final Texts TEXTS = Texts.of(BackwaterInputs.class);

    @Override
    public Class<BackwaterInputs> inputs() {
        return BackwaterInputs.class;
    }

    @Override
    public int rank() {
        return 40;
    }

    /** A mild kilometre, backed up from its end. */
    @Override
    public BackwaterInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double discharge = Starters.round(section.at(0.5 * section.height()).conveyance() * Math.sqrt(0.0005));
        double head = context.datum(context.suggestedSection()).orElse(100);
        double level = head - 0.5 + Starters.round(0.8 * section.height());
        return new BackwaterInputs(
                IntStream.rangeClosed(0, 5)
                        .mapToObj(i -> new StationInputs(
                                200 * i,
                                Math.rint(1000 * head - 100 * i) / 1000,
                                context.suggestedSection(),
                                null,
                                null,
                                null,
                                null,
                                null,
                                0))
                        .toList(),
                Stream.of(0.5, 0.75, 1.0)
                        .map(share -> new BackwaterInputs.Flow(Starters.round(share * discharge), null, null))
                        .toList(),
                null,
                new BackwaterInputs.Downstream(
                        BackwaterInputs.End.LEVEL, Math.rint(1000 * level) / 1000, null, null, List.of()),
                SteadyOptions.USUAL);
    }

    @Override
    public Report compute(BackwaterInputs inputs, StudyContext context) {
        Report.Builder report = Report.of(TEXTS);
        List<Station> stations = StationInputs.stations(inputs.stations(), (CanalContext) context, report);
        District district = District.own(Canal.of("", stations, 0, outlet(inputs.downstream(), stations, context)));
        Stream<FlowCase> rows = IntStream.range(0, inputs.flows().size()).mapToObj(i -> {
            BackwaterInputs.Flow flow = inputs.flows().get(i);
            return new FlowCase(
                    "flow[" + (i + 1) + "].",
                    Optional.empty(),
                    flow.discharge(),
                    FlowCase.Given.INFLOW,
                    flow.downstreamLevel(),
                    flow.upstreamLevel(),
                    Map.of(),
                    Map.of());
        });
        return SteadyStudy.compute(
                SteadyCanal.of(district, "", inputs.options(), inputs.downstream() != null),
                Stream.concat(rows, FlowCase.PLAIN.over(inputs.range())).toList(),
                FlowCase.PLAIN,
                context,
                report,
                solved -> report.headline("discharge", "upstreamLevel", "headLoss", "leastFreeboard"));
    }

    private static Outlet outlet(
            BackwaterInputs.@Nullable Downstream given, List<Station> stations, StudyContext context) {
        return given == null
                ? new Outlet.Overfall()
                : switch (given.type()) {
                    case CRITICAL -> new Outlet.Overfall();
                    case LEVEL -> new Outlet.Level(requireNonNull(given.level()));
                    case NORMAL ->
                        new Outlet.Normal(requireNonNullElse(
                                given.slope(),
                                stations.get(stations.size() - 1).slopeTo(stations.get(stations.size() - 2))));
                    case RATING ->
                        new Outlet.Rating(Curve.straight(Ratings.rising(
                                given.points().stream()
                                        .map(point -> new Point(point.discharge(), point.level()))
                                        .toList(),
                                "downstream.point",
                                "discharge",
                                Quantity.DISCHARGE)));
                    case STUDY ->
                        new Outlet.Rating(Curve.smooth(
                                Ratings.of(context.report(requireNonNull(given.study())), "downstream.study")));
                };
    }
}
