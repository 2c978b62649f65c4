package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What to know before trusting the levels. Each is told once for all the flows, with its places. */
record BackwaterWarnings(Solved solved, Report.Builder report) {
    private static final int MOST_NAMED = 6;

    private static final double STEEP = Math.tan(Math.toRadians(7));

    /** @param assumedN whether an n that an import assumed is still in use */
    static void addOmitted(Report.Builder report, List<BackwaterInputs.Omitted> omitted, Predicate<String> assumedN) {
        omitted.stream()
                .filter(row -> row.kind() != BackwaterInputs.Feature.ASSUMED || assumedN.test(row.name()))
                .collect(Collectors.groupingBy(
                        BackwaterInputs.Omitted::kind,
                        TreeMap::new,
                        Collectors.mapping(BackwaterInputs.Omitted::name, Collectors.joining("; "))))
                .forEach((kind, names) -> report.warn(
                        Warning.Severity.GRAVE,
                        kind == BackwaterInputs.Feature.ASSUMED ? "assumed" : "notImported",
                        Datum.of(TEXTS, "kind", kind),
                        names));
    }

    void add() {
        overtopping();
        assumedControls();
        warn("levelAtStep", where(flow -> flow.kind() == StationFlow.Kind.STEP));
        warn(
                "severalCriticalDepths",
                where(flow -> flow.curve().controls().size() > 1
                        && flow.depth()
                                < 1.05
                                        * flow.curve()
                                                .controls()
                                                .get(flow.curve().controls().size() - 1)
                        && flow.depth() > 0.95 * flow.curve().controls().get(0)));

        warn(
                "nearlyFull",
                where(flow -> flow.station().section().closed()
                        && flow.freeboard() > 0
                        && flow.freeboard() < 0.1 * flow.station().section().height()));
        warn(
                "separatePools",
                where(flow ->
                        flow.station().isGiven() && flow.station().section().pools(flow.depth()) > 1));
        warn("thinFilm", where(flow -> flow.state().subsections().stream().anyMatch(SubsectionState::thinFilm)));
        boundaries();
        List<Station> stations = solved.canal().stations();
        for (int i = 1; i < stations.size(); i++) {
            double fall = Math.abs(stations.get(i - 1).bed() - stations.get(i).bed());
            double run = stations.get(i).x() - stations.get(i - 1).x();
            // A short step between two stations is a sill or a drop, not a slope.
            if (fall > STEEP * run && run > stations.get(i).section().height()) {
                report.warn(
                        "steepBed",
                        Quantity.CHAINAGE.of(stations.get(i - 1).x()),
                        Quantity.ANGLE.of(Math.toDegrees(Math.atan(fall / run))));
                break;
            }
        }
    }

    /** Between stations the water is deepest just past a jump. */
    private void overtopping() {
        List<StationFlow> spilling = solved.profiles().stream()
                .flatMap(profile -> profile.path().stream()
                        .filter(flow -> !flow.station().section().closed() && flow.freeboard() < 0)
                        .filter(flow -> flow.station().isListed()
                                || profile.jumps().stream().anyMatch(jump -> jump.toe() == flow.x())))
                .toList();
        spilling.stream()
                .min(Comparator.comparingDouble(StationFlow::freeboard))
                .ifPresent(worst -> report.warn(
                        Warning.Severity.GRAVE,
                        "overtops",
                        places(spilling),
                        discharges(spilling),
                        Quantity.DEPTH.of(-worst.freeboard()),
                        Quantity.CHAINAGE.of(worst.x())));
    }

    /** One assumed control is usual. Where three follow one another, nothing between them was computed. */
    private void assumedControls() {
        List<StationFlow> assumed =
                solved.profiles().stream().flatMap(this::unexpectedControls).toList();
        if (assumed.isEmpty()) {
            return;
        }
        boolean inARow = solved.profiles().stream()
                .map(BackwaterProfile::stations)
                .anyMatch(flows -> IntStream.range(2, flows.size())
                        .anyMatch(i -> flows.subList(i - 2, i + 1).stream()
                                .allMatch(flow -> flow.kind() == StationFlow.Kind.CRITICAL)));
        report.warn(
                inARow ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                "criticalAssumed",
                places(assumed),
                discharges(assumed));
    }

    /** Critical depth is no assumption at an end where it was asked for, or at a break in the slope of a prism. */
    private Stream<StationFlow> unexpectedControls(BackwaterProfile profile) {
        List<StationFlow> flows = profile.stations();
        BackwaterInputs inputs = solved.inputs();
        return IntStream.range(0, flows.size())
                .filter(i -> flows.get(i).kind() == StationFlow.Kind.CRITICAL)
                .filter(i -> {
                    if (i == 0) {
                        return inputs.upstream() == null;
                    }
                    if (i == flows.size() - 1) {
                        return inputs.downstream() == null;
                    }
                    Station station = flows.get(i).station();
                    return !station.sharesSectionWith(flows.get(i - 1).station())
                            || !station.sharesSectionWith(flows.get(i + 1).station());
                })
                .mapToObj(flows::get);
    }

    private void boundaries() {
        List<StationFlow> inlets = new ArrayList<>();
        List<StationFlow> outlets = new ArrayList<>();
        List<StationFlow> swept = new ArrayList<>();
        for (int i = 0; i < solved.flows().size(); i++) {
            BackwaterProfile profile = solved.profiles().get(i);
            StationFlow outlet = profile.outlet();
            if (solved.boundaries().givesUpstreamLevel(solved.flows().get(i)) && !profile.upstreamHolds()) {
                inlets.add(profile.stations().get(0));
            }
            if (solved.boundaries().givesDownstreamLevel(solved.flows().get(i)) && !profile.downstreamHolds()) {
                (outlet.kind() == StationFlow.Kind.SUPERCRITICAL ? swept : outlets).add(outlet);
            }
        }
        warn("upstreamIgnored", inlets);
        warn("downstreamIgnored", outlets);
        warn("jumpSweptOut", swept);
    }

    private void warn(String code, List<StationFlow> flows) {
        if (!flows.isEmpty()) {
            report.warn(code, places(flows), discharges(flows));
        }
    }

    private List<StationFlow> where(Predicate<StationFlow> test) {
        return solved.profiles().stream()
                .flatMap(profile -> profile.stations().stream())
                .filter(test)
                .toList();
    }

    private static Text places(List<StationFlow> flows) {
        return list(flows, StationFlow::x, Quantity.CHAINAGE);
    }

    private static Text discharges(List<StationFlow> flows) {
        return list(flows, flow -> flow.curve().discharge(), Quantity.DISCHARGE);
    }

    private static Text list(List<StationFlow> flows, ToDoubleFunction<StationFlow> property, Quantity quantity) {
        List<Measure> values = flows.stream()
                .mapToDouble(property)
                .sorted()
                .distinct()
                .mapToObj(quantity::of)
                .toList();
        Measure last = values.get(values.size() - 1);
        if (values.size() > MOST_NAMED) {
            return TEXTS.get("many", values.get(0), last, values.size());
        }
        List<Text> texts = values.stream()
                .<Text>map(value -> reader -> reader.brief(value))
                .toList();
        return texts.size() == 1
                ? texts.get(0)
                : TEXTS.get("and", Text.join("; ", texts.subList(0, texts.size() - 1)), last);
    }
}
