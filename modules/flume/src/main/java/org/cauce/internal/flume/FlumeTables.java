package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.flume.ReachFlow;
import org.cauce.hydraulics.internal.flume.Sill;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The values and tables of the flow at the design discharge. */
final class FlumeTables {
    /** At a free fall, in critical depths: the depth at the brink, and how far upstream critical depth is really seen. */
    private static final double BRINK = 0.72;

    private static final double DRAWDOWN = 3.5;
    private static final int MOST_ROWS = 100_000;

    private final SolvedFlume solved;
    private final FlumeProfile profile;

    FlumeTables(SolvedFlume solved) {
        this.solved = solved;
        this.profile = solved.profile();
    }

    void addTo(Report.Builder report) {
        List<FlumeProfile.Stretch> stretches = profile.stretches();
        addValues(report, stretches);
        if (!solved.flume().sills().isEmpty()) {
            report.keyTable(sills());
        }
        report.keyTable(jumps()).keyTable(gates());
        report.keyTable(reaches()).keyTable(stretches(stretches));
        if (!solved.inputs().spans().isEmpty()) {
            addSpans(report);
        }
        report.detailTable(readings());
    }

    private void addValues(Report.Builder report, List<FlumeProfile.Stretch> stretches) {
        FlumeProfile.Reading deepest = profile.deepest();
        List<String> classes = new ArrayList<>();
        stretches.stream()
                .map(stretch -> stretch.profile().toString())
                .filter(code -> code.length() == 2)
                .forEach(code -> {
                    if (classes.isEmpty() || !classes.get(classes.size() - 1).equals(code)) {
                        classes.add(code);
                    }
                });
        String sequence = String.join(" ", classes);
        double outlet = profile.at(solved.length()).depth();
        boolean falls = profile.features().outlet() == FlumeProfile.End.CRITICAL
                && solved.inputs().downstream().type() == FlumeInputs.Outlet.OVERFALL;
        report.value(
                        "profiles",
                        classes.isEmpty()
                                ? SolvedFlume.name(ProfileClass.UNIFORM)
                                : new Datum.Word(sequence, Text.literal(sequence)))
                .value("jumpCount", Quantity.COUNT, profile.features().jumps().size())
                .value("leastFreeboard", Quantity.LENGTH, solved.freeboard(deepest.depth()))
                .value("leastFreeboardAt", Quantity.CHAINAGE, deepest.x())
                .value("greatestDepth", Quantity.DEPTH, deepest.depth())
                .value("length", Quantity.DISTANCE, solved.length())
                .value(
                        "fall",
                        Quantity.LENGTH,
                        profile.bed().level(0) - profile.bed().level(solved.length()))
                .value("inlet", Datum.of(TEXTS, "end", profile.features().inlet()))
                .value("outlet", Datum.of(TEXTS, "end", profile.features().outlet()))
                .value("brinkDepth", Quantity.DEPTH, falls ? OptionalDouble.of(BRINK * outlet) : OptionalDouble.empty())
                .value(
                        "criticalDistance",
                        Quantity.DISTANCE,
                        falls ? OptionalDouble.of(DRAWDOWN * outlet) : OptionalDouble.empty())
                .headline("profiles", "jumpCount", "leastFreeboard");
    }

    private Table jumps() {
        return Table.of(TEXTS, "jumps", profile.features().jumps())
                .number("toe", Quantity.CHAINAGE, row -> row.jump().toe())
                .number("depthBefore", Quantity.DEPTH, row -> row.jump().depthBefore())
                .number("depthAfter", Quantity.DEPTH, row -> row.jump().depthAfter())
                .number("length", Quantity.DISTANCE, row -> row.jump().length())
                .number("froude", Quantity.NUMBER, row -> row.jump().froude())
                .word("type", row -> Datum.of(TEXTS, "jumpType", row.jump().type()))
                .number("headLoss", Quantity.DEPTH, row -> row.jump().headLoss())
                .choice("placement", FlumeProfile.Placed::placement)
                .build();
    }

    private Table gates() {
        return Table.of(TEXTS, "gates", profile.features().gates())
                .number("at", Quantity.CHAINAGE, row -> row.gate().at())
                .number("opening", Quantity.LENGTH, row -> row.gate().law().opening())
                .choice("state", FlumeProfile.GateFlow::state)
                .number("upstreamDepth", Quantity.DEPTH, FlumeProfile.GateFlow::upstreamDepth)
                .optional(
                        "jetDepth",
                        Quantity.DEPTH,
                        row -> row.state() == GateState.CLEAR
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(row.gate().law().jetDepth()))
                .optional(
                        "cover",
                        Quantity.DEPTH,
                        row -> row.state() == GateState.DROWNED
                                ? OptionalDouble.of(row.cover())
                                : OptionalDouble.empty())
                .build();
    }

    private Table sills() {
        return Table.of(TEXTS, "sills", profile.features().sills())
                .number("at", Quantity.CHAINAGE, row -> row.sill().at())
                .number("height", Quantity.LENGTH, row -> row.sill().height())
                .choice("effect", Sill.Flow::effect)
                .number("upstreamDepth", Quantity.DEPTH, Sill.Flow::upstreamDepth)
                .number("crestDepth", Quantity.DEPTH, Sill.Flow::crestDepth)
                .number("controlHeight", Quantity.LENGTH, Sill.Flow::controlHeight)
                .build();
    }

    private Table reaches() {
        List<ReachFlow> reaches = profile.reaches();
        return Table.of(
                        TEXTS,
                        "reaches",
                        IntStream.range(0, reaches.size()).boxed().toList())
                .number("from", Quantity.CHAINAGE, profile.bed()::start)
                .number("to", Quantity.CHAINAGE, profile.bed()::end)
                .number("slope", Quantity.SLOPE, i -> reaches.get(i).slope())
                .choice("kind", i -> reaches.get(i).kind())
                .optional("normalDepth", Quantity.DEPTH, i -> reaches.get(i).normalDepth())
                .number("criticalDepth", Quantity.DEPTH, i -> reaches.get(i).criticalDepth())
                .number("criticalSlope", Quantity.SLOPE, i -> reaches.get(i).criticalSlope())
                .build();
    }

    private static Table stretches(List<FlumeProfile.Stretch> stretches) {
        return Table.of(
                        TEXTS,
                        "stretches",
                        stretches.stream()
                                .filter(stretch -> stretch.profile() != ProfileClass.GATE)
                                .toList())
                .word("profile", row -> SolvedFlume.name(row.profile()))
                .number("reach", Quantity.COUNT, row -> row.reach() + 1)
                .number("from", Quantity.CHAINAGE, FlumeProfile.Stretch::from)
                .number("to", Quantity.CHAINAGE, FlumeProfile.Stretch::to)
                .number("length", Quantity.DISTANCE, FlumeProfile.Stretch::length)
                .number("fromDepth", Quantity.DEPTH, FlumeProfile.Stretch::depthFrom)
                .number("toDepth", Quantity.DEPTH, FlumeProfile.Stretch::depthTo)
                .build();
    }

    private void addSpans(Report.Builder report) {
        record Row(FlumeInputs.Span asked, Optional<FlumeSolver.Span> found) {}
        List<Row> rows = new ArrayList<>();
        for (FlumeInputs.Span span : solved.inputs().spans()) {
            Row row = new Row(
                    span,
                    solved.solver()
                            .span(
                                    solved.inputs().discharge(),
                                    solved.flume()
                                            .reaches()
                                            .get(span.reach() - 1)
                                            .slope(),
                                    span.fromDepth(),
                                    span.toDepth()));
            rows.add(row);
            row.found().ifPresent(found -> new StepTable(solved, span, rows.size()).addTo(report));
            if (row.found().isEmpty()) {
                report.warn(
                        "noSpan",
                        rows.size(),
                        Quantity.DEPTH.of(span.fromDepth()),
                        Quantity.DEPTH.of(span.toDepth()),
                        span.reach());
            }
        }
        report.keyTable(Table.of(TEXTS, "spans", rows)
                .number("reach", Quantity.COUNT, row -> row.asked().reach())
                .number("fromDepth", Quantity.DEPTH, row -> row.asked().fromDepth())
                .number("toDepth", Quantity.DEPTH, row -> row.asked().toDepth())
                .word(
                        "profile",
                        row -> row.found()
                                .<Datum>map(span -> SolvedFlume.name(span.profile()))
                                .orElse(Datum.none()))
                .optional(
                        "length",
                        Quantity.DISTANCE,
                        row -> row.found().stream()
                                .mapToDouble(FlumeSolver.Span::length)
                                .findFirst())
                .optional(
                        "oneStep",
                        Quantity.DISTANCE,
                        row -> row.found().stream()
                                .mapToDouble(FlumeSolver.Span::oneStep)
                                .findFirst())
                .build());
    }

    private Table readings() {
        double length = solved.length();
        Double chosen = solved.inputs().spacing();
        double spacing = chosen != null ? chosen : Starters.step(length, 60);
        if (length / spacing > MOST_ROWS) {
            throw StudyException.of(TEXTS, "spacingTooFine", "spacing", MOST_ROWS);
        }
        int steps = (int) Math.ceil(length / spacing - 1e-9);
        return Table.of(
                        TEXTS,
                        "profile",
                        IntStream.rangeClosed(0, steps)
                                .mapToObj(i -> profile.at(Math.min(length, Math.rint(i * spacing * 1e8) / 1e8)))
                                .toList())
                .number("x", Quantity.CHAINAGE, FlumeProfile.Reading::x)
                .number("bed", Quantity.DEPTH, FlumeProfile.Reading::bed)
                .number("depth", Quantity.DEPTH, FlumeProfile.Reading::depth)
                .number("level", Quantity.DEPTH, FlumeProfile.Reading::level)
                .number("head", Quantity.DEPTH, FlumeProfile.Reading::head)
                .optional(
                        "velocity",
                        Quantity.VELOCITY,
                        row -> row.profile().isGradual()
                                ? OptionalDouble.of(solved.velocity(row.depth()))
                                : OptionalDouble.empty())
                .optional(
                        "froude",
                        Quantity.NUMBER,
                        row -> row.profile().isGradual() ? solved.froude(row.depth()) : OptionalDouble.empty())
                .number("freeboard", Quantity.LENGTH, row -> solved.freeboard(row.depth()))
                .word("profile", row -> SolvedFlume.name(row.profile()))
                .build();
    }
}
