package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.NoProfileException;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** How the flume behaves across the pump's discharges. Each change is found between samples by bisection. */
final class OperatingRange {
    private static final int STEPS = 32;
    private static final double PRECISION = 5e-4;

    /** One thing that is watched, such as a gate's state. */
    private record Watch(
            Datum.Word subject, Function<FlumeProfile, Datum.Word> state, Predicate<FlumeProfile> satisfied) {}

    private record Sample(double discharge, Optional<FlumeProfile> profile, List<Datum.Word> states, boolean works) {
        List<String> codes() {
            return states.stream().map(Datum.Word::code).toList();
        }
    }

    private record Change(double discharge, Datum.Word subject, Datum.Word under, Datum.Word over) {}

    private record Toe(double discharge, int pool, int order, Jump jump) {}

    private final SolvedFlume solved;
    private final FlumeInputs.Range range;
    private final List<Watch> watches = new ArrayList<>();
    private final List<Sample> grid = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Chart.Span> working = new ArrayList<>();

    OperatingRange(SolvedFlume solved, FlumeInputs.Range range, StudyContext context) {
        if (range.to() <= range.from()) {
            throw StudyException.of(TEXTS, "emptyRange", "range.to", Quantity.DISCHARGE.of(range.from()));
        }
        this.solved = solved;
        this.range = range;
        addWatches();
        double step = Starters.step(range.to() - range.from(), STEPS * 1.5);
        DoubleStream inside = LongStream.range(
                        (long) Math.floor(range.from() / step + 1e-6) + 1, (long) Math.ceil(range.to() / step - 1e-6))
                .mapToDouble(i -> i * step);
        grid.addAll(
                DoubleStream.concat(DoubleStream.of(range.from(), range.to()), inside)
                        .sorted()
                        .boxed()
                        .toList()
                        .parallelStream()
                        .map(this::sample)
                        .toList());
        for (int i = 1; i < grid.size(); i++) {
            context.progress((double) i / grid.size());
            bisect(grid.get(i - 1), grid.get(i));
        }
    }

    void addTo(Report.Builder report) {
        double design = solved.inputs().discharge();
        Optional<Chart.Span> best = working.stream()
                .filter(span -> span.from() <= design && design <= span.to())
                .findFirst()
                .or(() -> working.stream().max(Comparator.comparingDouble(span -> span.to() - span.from())));
        report.value(
                        "worksFrom",
                        Quantity.DISCHARGE,
                        best.stream().mapToDouble(Chart.Span::from).findFirst())
                .value(
                        "worksTo",
                        Quantity.DISCHARGE,
                        best.stream().mapToDouble(Chart.Span::to).findFirst());
        Sample atDesign = sample(design);
        List<Text> failing = IntStream.range(0, watches.size())
                .filter(i -> !watches.get(i).satisfied().test(solved.profile()))
                .mapToObj(i -> TEXTS.get(
                        "labelled", watches.get(i).subject(), atDesign.states().get(i)))
                .toList();
        if (!failing.isEmpty()) {
            report.warn("designFallsShort", Text.join("; ", failing));
        }
        if (grid.stream().anyMatch(sample -> sample.profile().isEmpty())) {
            report.warn("rangeHasGaps");
        }
        report.keyTable(Table.of(TEXTS, "changes", changes)
                .number("discharge", Quantity.DISCHARGE, Change::discharge)
                .word("subject", Change::subject)
                .word("under", Change::under)
                .word("over", Change::over)
                .build());
        Table.Builder<Sample> states = Table.of(TEXTS, "operation", grid)
                .number("discharge", Quantity.DISCHARGE, Sample::discharge)
                .optional(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        row -> row.profile().stream()
                                .mapToDouble(profile ->
                                        solved.freeboard(profile.deepest().depth()))
                                .findFirst());
        for (int i = 0; i < watches.size(); i++) {
            int index = i;
            states.column(
                    watches.get(i).subject().code(),
                    watches.get(i).subject(),
                    Quantity.NUMBER,
                    row -> row.states().get(index));
        }
        Table operation = states.build();
        List<Toe> toes = toes();
        report.detailTable(operation)
                .detailTable(Table.of(TEXTS, "rangeJumps", toes)
                        .number("discharge", Quantity.DISCHARGE, Toe::discharge)
                        .number("toe", Quantity.CHAINAGE, row -> row.jump().toe())
                        .number("depthBefore", Quantity.DEPTH, row -> row.jump().depthBefore())
                        .number("depthAfter", Quantity.DEPTH, row -> row.jump().depthAfter())
                        .build())
                .charts(() -> List.of(
                        jumpChart(toes),
                        chart("leastFreeboard", Chart.Axis.of(TEXTS.get("leastFreeboard"), Quantity.LENGTH))
                                .series(
                                        TEXTS.get("leastFreeboard"),
                                        Ink.WATER,
                                        Chart.Style.LINE,
                                        operation.column("discharge"),
                                        operation.column("leastFreeboard"))
                                .build()));
    }

    private void addWatches() {
        for (int i = 0; i < solved.flume().gates().size(); i++) {
            int gate = i;
            watches.add(new Watch(
                    new Datum.Word("gate" + (i + 1), TEXTS.get("gateNumber", i + 1)),
                    profile -> Datum.of(
                            TEXTS, "state", profile.features().gates().get(gate).state()),
                    profile -> true));
        }
        watches.add(new Watch(
                word("jumpsWithRoom"),
                profile -> new Datum.Word("" + jumpsWithRoom(profile), Text.literal("" + jumpsWithRoom(profile))),
                profile -> jumpsWithRoom(profile) >= range.jumps()));
        for (FlumeInputs.Profile wanted : range.profiles()) {
            String code = wanted.profile().toString();
            if (watches.stream().anyMatch(watch -> watch.subject().code().equals(code))) {
                throw StudyException.of(TEXTS, "wantedTwice", "range.wanted", code);
            }
            ToDoubleFunction<FlumeProfile> longest = profile -> longest(profile, ProfileClass.valueOf(code));
            Predicate<FlumeProfile> shown = profile -> longest.applyAsDouble(profile) > wanted.length();
            watches.add(new Watch(
                    new Datum.Word(code, Text.literal(code)),
                    profile -> word(
                            shown.test(profile) ? "shown" : longest.applyAsDouble(profile) > 0 ? "tooShort" : "absent"),
                    shown));
        }
        Predicate<FlumeProfile> contained =
                profile -> solved.freeboard(profile.deepest().depth()) >= 0;
        watches.add(new Watch(
                word("wall"), profile -> word(contained.test(profile) ? "contains" : "overtopped"), contained));
    }

    private Sample sample(double discharge) {
        try {
            FlumeProfile profile = solved.solver().solve(solved.flume(), discharge);
            return new Sample(
                    discharge,
                    Optional.of(profile),
                    watches.stream().map(watch -> watch.state().apply(profile)).toList(),
                    watches.stream().allMatch(watch -> watch.satisfied().test(profile)));
        } catch (NoProfileException none) {
            return new Sample(
                    discharge, Optional.empty(), Collections.nCopies(watches.size(), word("noProfile")), false);
        }
    }

    private void bisect(Sample low, Sample high) {
        double middle = (low.discharge() + high.discharge()) / 2;
        if (!low.codes().equals(high.codes()) && high.discharge() - low.discharge() > PRECISION * middle) {
            Sample between = sample(middle);
            bisect(low, between);
            bisect(between, high);
            return;
        }
        for (int i = 0; i < watches.size(); i++) {
            if (!low.codes().get(i).equals(high.codes().get(i))) {
                changes.add(new Change(
                        middle,
                        watches.get(i).subject(),
                        low.states().get(i),
                        high.states().get(i)));
            }
        }
        if (low.works() && high.works()) {
            boolean goesOn =
                    !working.isEmpty() && working.get(working.size() - 1).to() == low.discharge();
            working.add(new Chart.Span(
                    goesOn ? working.remove(working.size() - 1).from() : low.discharge(), high.discharge()));
        }
    }

    /** A jump is followed from one discharge to the next by the gates upstream of it, and its order among its neighbours. */
    private List<Toe> toes() {
        List<Toe> toes = new ArrayList<>();
        for (Sample sample : grid) {
            Map<Integer, Integer> seen = new HashMap<>();
            sample.profile().stream()
                    .flatMap(profile -> profile.features().jumps().stream())
                    .map(FlumeProfile.Placed::jump)
                    .forEach(jump -> {
                        int pool = (int) solved.flume().gates().stream()
                                .filter(gate -> gate.at() < jump.toe())
                                .count();
                        toes.add(new Toe(sample.discharge(), pool, seen.merge(pool, 1, Integer::sum), jump));
                    });
        }
        return toes;
    }

    private Chart jumpChart(List<Toe> toes) {
        Chart.Builder chart = chart(
                "rangeJumps", Chart.Axis.of(TEXTS.get("x"), Quantity.CHAINAGE).between(0, solved.length()));
        Map<List<Integer>, Map<Double, Double>> lines = new LinkedHashMap<>();
        toes.forEach(toe -> lines.computeIfAbsent(List.of(toe.pool(), toe.order()), key -> new HashMap<>())
                .put(toe.discharge(), toe.jump().toe()));
        for (Map<Double, Double> line : lines.values()) {
            Table table = Table.of(TEXTS, "rangeJumps", grid)
                    .number("discharge", Quantity.DISCHARGE, Sample::discharge)
                    .optional(
                            "toe",
                            Quantity.CHAINAGE,
                            row -> Stream.ofNullable(line.get(row.discharge()))
                                    .mapToDouble(x -> x)
                                    .findFirst())
                    .build();
            chart.series(
                    TEXTS.get("profile.jump"),
                    Ink.WATER,
                    line.size() > 2 ? Chart.Style.LINE : Chart.Style.POINTS,
                    table.column("discharge"),
                    table.column("toe"));
        }
        solved.flume()
                .gates()
                .forEach(gate -> chart.guide(
                        TEXTS.get("gates"),
                        Ink.STRUCTURE,
                        new Point(range.from(), gate.at()),
                        new Point(range.to(), gate.at())));
        return chart.build();
    }

    private Chart.Builder chart(String title, Chart.Axis y) {
        Chart.Builder chart = Chart.of(
                TEXTS.get(title),
                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE).between(range.from(), range.to()),
                y);
        working.forEach(span -> chart.band(TEXTS.get("works"), Ink.NORMAL, span.from(), span.to()));
        return chart;
    }

    private static int jumpsWithRoom(FlumeProfile profile) {
        return (int) profile.features().jumps().stream()
                .filter(placed -> placed.placement() == FlumeProfile.Placement.FREE)
                .count();
    }

    private static double longest(FlumeProfile profile, ProfileClass wanted) {
        double longest = 0;
        double run = 0;
        for (FlumeProfile.Stretch stretch : profile.stretches()) {
            run = stretch.profile() == wanted ? run + stretch.length() : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    private static Datum.Word word(String code) {
        return new Datum.Word(code, TEXTS.get("range." + code));
    }
}
