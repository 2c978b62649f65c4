package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.unsteady.Envelope;
import org.cauce.hydraulics.internal.volumes.NetworkRun;
import org.cauce.hydraulics.internal.volumes.PoolLog;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Each length of canal between two structures: its excursions from its target, its fastest drawdown, and its time to fill. */
final class Pools {
    /** In metres: a target is held if the water ends this near it. */
    private static final double HELD = 0.03;

    private record Row(int first, int last, Optional<PoolLog> log, int fastest) {
        OptionalDouble of(Function<PoolLog, OptionalDouble> value) {
            return log.map(value).orElse(OptionalDouble.empty());
        }
    }

    private final UnsteadyRun run;
    private final List<Row> rows;

    Pools(UnsteadyRun run) {
        this.run = run;
        this.rows = run.network()
                .map(network -> network.pools().stream()
                        .filter(log -> run.place(log.last()).x()
                                        > run.place(log.first()).x()
                                || log.target().isPresent())
                        .map(log -> row(log.first(), log.last(), Optional.of(log)))
                        .toList())
                .orElseGet(() -> List.of(row(0, run.recording().places().size() - 1, Optional.empty())));
    }

    /** @param limit on the fall of the level in an hour; 0 for none */
    void addTo(Report.Builder report, double limit) {
        Envelope envelope = run.envelope();
        Row fastest = rows.stream()
                .max(Comparator.comparingDouble(row -> envelope.drawdown(row.fastest())))
                .orElseThrow();
        OptionalDouble fillTime = fillTime(run.network().map(NetworkRun::pools));
        report.value("fillTime", Quantity.CLOCK, fillTime)
                .value("fastestDrawdown", Quantity.DEPTH, envelope.drawdown(fastest.fastest()));
        if (!run.isSteady()) {
            report.headline(fillTime.isPresent() ? "fillTime" : "fastestDrawdown");
        }
        report.keyTable(UnsteadyTables.listed(report, run.district(), table(), "drawdownAt"));
        if (limit > 0 && envelope.drawdown(fastest.fastest()) > limit) {
            report.warn(
                    "fastDrawdown",
                    Quantity.DEPTH.of(envelope.drawdown(fastest.fastest())),
                    run.where(fastest.fastest()),
                    Quantity.CLOCK.of(envelope.drawdownAt(fastest.fastest())),
                    Quantity.LENGTH.of(limit));
        }
        List<Text> missed = rows.stream()
                .filter(row -> Math.abs(lastExcess(row))
                        > HELD * Math.min(1, row.of(PoolLog::target).orElse(1)))
                .map(row -> TEXTS.get(
                        lastExcess(row) > 0 ? "fault.over" : "fault.under",
                        row.log().flatMap(PoolLog::check).orElseThrow(),
                        Quantity.DEPTH.of(Math.abs(lastExcess(row)))))
                .toList();
        if (!missed.isEmpty()) {
            report.warn("offTarget", UnsteadyWarnings.some(missed));
        }
        if (run.scenario().dry() && fillTime.isEmpty() && run.run().balance().stored() > 0) {
            report.warn(Warning.Severity.NOTE, "stillFilling");
        }
    }

    private OptionalDouble fillTime(Optional<List<PoolLog>> logs) {
        return logs.filter(some -> run.scenario().dry()).stream()
                .flatMapToDouble(pools -> PoolLog.fillTime(pools).stream())
                .map(time -> time < 3600 ? time : 60 * Math.rint(time / 60))
                .findFirst();
    }

    private double lastExcess(Row row) {
        double depth = run.recording().finalDepth(row.last());
        return depth - row.of(PoolLog::target).orElse(depth);
    }

    private Table table() {
        return UnsteadyTables.inCanals(
                        run.district(),
                        Table.of(TEXTS, "pools", rows),
                        row -> run.place(row.first()).canal())
                .number("from", Quantity.CHAINAGE, row -> run.place(row.first()).x())
                .number("to", Quantity.CHAINAGE, row -> run.place(row.last()).x())
                .word(
                        "site",
                        row -> row.log()
                                .flatMap(PoolLog::check)
                                .<Datum>map(Structures::name)
                                .orElse(Datum.none()))
                .optional("targetDepth", Quantity.DEPTH, row -> row.of(PoolLog::target))
                .optional("overTarget", Quantity.DEPTH, row -> row.of(PoolLog::over))
                .optional("underTarget", Quantity.DEPTH, row -> row.of(PoolLog::under))
                .number("drawdown", Quantity.DEPTH, row -> run.envelope().drawdown(row.fastest()))
                .number(
                        "drawdownAt",
                        Quantity.CHAINAGE,
                        row -> run.place(row.fastest()).x())
                .optional("fillTime", Quantity.CLOCK, row -> fillTime(row.log().map(List::of)))
                .optional(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        row -> run.tightest(row.first(), row.last()).stream()
                                .mapToDouble(run::freeboard)
                                .findFirst())
                .build();
    }

    private Row row(int first, int last, Optional<PoolLog> log) {
        return new Row(
                first,
                last,
                log,
                IntStream.rangeClosed(first, last)
                        .boxed()
                        .max(Comparator.comparingDouble(run.envelope()::drawdown))
                        .orElseThrow());
    }
}
