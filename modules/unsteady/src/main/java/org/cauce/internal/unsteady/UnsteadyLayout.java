package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.Sections;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.BoxNetwork;
import org.cauce.hydraulics.internal.unsteady.CheckLaw;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.volumes.Operation;
import org.cauce.hydraulics.internal.volumes.Regulation;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Ratings;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Checks that a study's parts fit together, and turns them into a canal. */
final class UnsteadyLayout {
    private static final double WIDEST_GATE = 1.5;

    private final UnsteadyInputs inputs;
    private final StudyContext context;
    private final Report.Builder report;
    private final double length;
    private final Schedules schedules;
    private final BoxCanal canal;

    UnsteadyLayout(UnsteadyInputs inputs, StudyContext context, Report.Builder report) {
        this.inputs = inputs;
        this.context = context;
        this.report = report;
        this.schedules = new Schedules(inputs.duration());
        List<BoxCanal.Reach> reaches = inputs.reaches().stream()
                .map(reach -> new BoxCanal.Reach(
                        context.section(reach.section()),
                        reach.length(),
                        reach.slope(),
                        reach.seepage(),
                        reach.drop(),
                        reach.contraction(),
                        reach.expansion()))
                .toList();
        length = Math.rint(1e8
                        * reaches.stream().mapToDouble(BoxCanal.Reach::length).sum())
                / 1e8;
        for (int i = 0; i < reaches.size(); i++) {
            if (reaches.get(i).section().hasIneffectiveArea()
                    && inputs.numerics().scheme() == Numerics.Scheme.PREISSMANN) {
                throw StudyException.of(TEXTS, "ineffectiveArea", "reach[" + (i + 1) + "].section");
            }
        }
        for (int i = 0; i < inputs.gauges().size(); i++) {
            requireInside(inputs.gauges().get(i).at(), "gauge[" + (i + 1) + "].at");
        }
        canal = new BoxCanal(
                reaches,
                offtakes(),
                IntStream.range(0, inputs.gates().size())
                        .mapToObj(i -> check(i, reaches))
                        .toList(),
                schedules.inflow(inputs.inflow()),
                outlet(),
                context.gravity());
    }

    BoxCanal canal() {
        return canal;
    }

    /** An offtake is a turnout for each hundredth of the canal that it lies along. */
    BoxNetwork network() {
        return new BoxNetwork(canal, offtake -> (int) Math.ceil(100 * offtake.length() / length));
    }

    Scenario scenario() {
        BoxNetwork network = network();
        Map<String, Double> velocities = new HashMap<>();
        for (BoxNetwork.Slice slice : network.turnouts()) {
            BoxCanal.Offtake offtake = canal.offtakes().get(slice.offtake());
            if (offtake.velocity().isPresent()
                    || offtake.discharge().applyAsDouble(0) < 0
                    || offtake.discharge().applyAsDouble(inputs.duration()) < 0) {
                velocities.put(slice.id(), offtake.velocity().orElse(0));
            }
        }
        Operation operation = new Operation(
                network.network(),
                canal.inflow(),
                network.schedules(),
                canal.outlet() instanceof BoxCanal.Outlet.Depth held ? Optional.of(held.depth()) : Optional.empty(),
                velocities,
                Regulation.USUAL);
        boolean dry = inputs.start() == UnsteadyInputs.Beginning.DRY;
        return new Scenario(
                District.own(operation.network().main()),
                "",
                operation,
                Optional.of(new Scenario.Box(canal, Simulation.Origin.OWN))
                        .filter(box -> !dry
                                && canal.reaches().stream()
                                        .noneMatch(reach -> reach.section().hasIneffectiveArea())),
                dry,
                inputs.duration(),
                inputs.numerics(),
                schedules,
                inputs.gauges().stream()
                        .map(gauge -> new Places.Spot("", gauge.at()))
                        .toList(),
                inputs.offtakes().stream()
                        .map(offtake -> new Places.Spot("", offtake.at() + offtake.length() / 2))
                        .toList(),
                IntStream.range(0, inputs.offtakes().size())
                        .mapToObj(
                                i -> requireNonNullElse(inputs.offtakes().get(i).name(), Integer.toString(i + 1)))
                        .toList());
    }

    private BoxCanal.Outlet outlet() {
        UnsteadyInputs.Downstream downstream = inputs.downstream();
        boolean uniform = downstream.type() == UnsteadyInputs.Outlet.NORMAL
                || downstream.type() == UnsteadyInputs.Outlet.EXTRAPOLATED;
        if (uniform && inputs.reaches().get(inputs.reaches().size() - 1).slope() <= 0) {
            throw StudyException.of(TEXTS, "noNormalDepth", "downstream.type");
        }
        return switch (downstream.type()) {
            case DEPTH ->
                new BoxCanal.Outlet.Depth(
                        Curve.straight(List.of(new Point(0, requireNonNull(downstream.depth()))))::held);
            case SCHEDULE ->
                new BoxCanal.Outlet.Depth(schedules.through(
                        List.of(),
                        downstream.points().stream()
                                .map(point -> new Point(point.time(), point.depth()))
                                .toList(),
                        "downstream.point"));
            case NORMAL -> new BoxCanal.Outlet.Normal();
            case RATING -> {
                Ratings.rising(
                        downstream.rating().stream()
                                .map(point -> new Point(point.depth(), 0))
                                .toList(),
                        "downstream.rating",
                        "depth",
                        Quantity.DEPTH);
                yield new BoxCanal.Outlet.Rating(Curve.straight(Ratings.rising(
                        downstream.rating().stream()
                                .map(point -> new Point(point.discharge(), point.depth()))
                                .toList(),
                        "downstream.rating",
                        "discharge",
                        Quantity.DISCHARGE))::at);
            }
            case EXTRAPOLATED -> new BoxCanal.Outlet.Extrapolated();
        };
    }

    private List<BoxCanal.Offtake> offtakes() {
        List<List<Point>> turns = inputs.offtakes().stream()
                .<List<Point>>map(offtake -> new ArrayList<>(List.of(new Point(0, offtake.discharge()))))
                .toList();
        for (int i = 0; i < inputs.changes().size(); i++) {
            UnsteadyInputs.Change change = inputs.changes().get(i);
            if (change.offtake() > turns.size()) {
                throw StudyException.of(TEXTS, "noSuchOfftake", "change[" + (i + 1) + "].offtake", turns.size());
            }
            List<Point> points = turns.get(change.offtake() - 1);
            if (change.time() <= points.get(points.size() - 1).x()) {
                throw StudyException.of(
                        TEXTS,
                        "changeOutOfOrder",
                        "change[" + (i + 1) + "].time",
                        Quantity.CLOCK.of(points.get(points.size() - 1).x()));
            }
            points.add(new Point(change.time(), change.discharge()));
        }
        return IntStream.range(0, turns.size())
                .mapToObj(i -> {
                    UnsteadyInputs.Offtake offtake = inputs.offtakes().get(i);
                    requireInside(offtake.at(), "offtake[" + (i + 1) + "].at");
                    requireInside(offtake.at() + offtake.length(), "offtake[" + (i + 1) + "].length");
                    return new BoxCanal.Offtake(
                            offtake.at(),
                            offtake.length(),
                            schedules.through(turns.get(i), List.of(), ""),
                            optional(offtake.velocity()));
                })
                .toList();
    }

    private BoxCanal.Check check(int index, List<BoxCanal.Reach> reaches) {
        UnsteadyInputs.Gate gate = inputs.gates().get(index);
        String field = "gate[" + (index + 1) + "]";
        if (gate.at() <= 0 || gate.at() >= length) {
            throw StudyException.of(TEXTS, "gateAtEnd", field + ".at", Quantity.CHAINAGE.of(length));
        }
        if (inputs.gates().subList(0, index).stream().anyMatch(other -> Math.abs(other.at() - gate.at()) < 1e-6)) {
            throw StudyException.of(TEXTS, "gatesCoincide", field + ".at");
        }
        DoubleUnaryOperator opening = schedules.through(
                List.of(new Point(0, gate.opening())),
                gate.points().stream()
                        .map(point -> new Point(point.time(), point.opening()))
                        .toList(),
                field + ".point");
        warnIfWide(gate, reaches);
        if (gate.type() == UnsteadyInputs.Kind.RADIAL) {
            return new BoxCanal.Check(
                    gate.at(),
                    opening,
                    RadialChecks.law(gate, field, sectionAt(reaches, gate.at(), true), context, report));
        }

        Section section = gate.width() == null
                ? sectionAt(reaches, gate.at(), false)
                : Sections.of(MainChannel.Trapezoid.of(gate.width(), 0, 1, Lining.manning(1)));
        return new BoxCanal.Check(
                gate.at(),
                opening,
                new CheckLaw.Sluice(
                        section,
                        optional(gate.width()),
                        requireNonNull(gate.contraction()),
                        optional(gate.dischargeCoefficient()),
                        context.gravity()));
    }

    /** A check may be somewhat wider than its canal. */
    private void warnIfWide(UnsteadyInputs.Gate gate, List<BoxCanal.Reach> reaches) {
        double canalWidth = Stream.of(sectionAt(reaches, gate.at(), false), sectionAt(reaches, gate.at(), true))
                .flatMap(section -> Stream.of(section.at(section.height() / 2), section.at(section.height())))
                .mapToDouble(SectionState::topWidth)
                .max()
                .orElseThrow();
        if (gate.width() != null && gate.width() > WIDEST_GATE * canalWidth) {
            report.warn(
                    Warning.Severity.GRAVE,
                    "gateTooWide",
                    Quantity.CHAINAGE.of(gate.at()),
                    Quantity.LENGTH.of(gate.width()),
                    Quantity.LENGTH.of(canalWidth));
        }
    }

    /** At a change of section, the one upstream of it, or the one downstream. */
    private static Section sectionAt(List<BoxCanal.Reach> reaches, double at, boolean downstream) {
        int reach = 0;
        for (double end = reaches.get(0).length();
                end < at + (downstream ? 1e-8 : -1e-8);
                end += reaches.get(reach).length()) {
            reach++;
        }
        return reaches.get(reach).section();
    }

    private void requireInside(double at, String field) {
        if (at < 0 || at > length + 1e-9) {
            throw StudyException.of(
                    TEXTS, "outsideCanal", field, Quantity.CHAINAGE.of(at), Quantity.CHAINAGE.of(length));
        }
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
