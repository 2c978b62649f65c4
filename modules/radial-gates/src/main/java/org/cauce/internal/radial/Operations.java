package org.cauce.internal.radial;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Solves each operation for whichever of its opening, level and discharge is missing. */
final class Operations {
    private record Row(RadialGateInputs.Operation asked, GateBank.Flow flow) {
        /** A number that was given, or else the one found, if there is one. */
        OptionalDouble of(@Nullable Double given, double value) {
            return given != null || flow.outcome().isAnswer() ? OptionalDouble.of(value) : OptionalDouble.empty();
        }

        OptionalDouble ifOpen(DoubleSupplier value) {
            return flow.outcome().isAnswer() && flow.setting().widest() > 0
                    ? OptionalDouble.of(value.getAsDouble())
                    : OptionalDouble.empty();
        }
    }

    private final Site site;
    private final List<Row> rows = new ArrayList<>();

    Operations(Site site, Report.Builder report) {
        this.site = site;
        for (RadialGateInputs.Operation asked : site.inputs().operations()) {
            GateBank.Flow flow = site.noted(solve(asked, "operation[" + (rows.size() + 1) + "]"));
            rows.add(new Row(asked, flow));
            switch (flow.outcome()) {
                case REVERSED ->
                    report.warn(
                            "tailwaterAbove",
                            rows.size(),
                            Quantity.DEPTH.of(site.scale().level(flow.tailwaterDepth())));
                case CLEAR -> report.warn("lipOutOfWater", rows.size());
                case UNREACHABLE -> report.warn("noOpening", rows.size());
                case FREE, DROWNED, CLOSED -> {}
            }
        }
        new OperationChecks(site, flows()).addTo(report);
        Table table = table();
        report.keyTable(table);
        if (!rows.isEmpty()) {
            Stream.of("discharge", "upstreamLevel", "opening", "state")
                    .forEach(name -> report.value(
                                    name, table.column(name).cells().get(0))
                            .headline(name));
        }
    }

    List<GateBank.Flow> flows() {
        return rows.stream().map(Row::flow).toList();
    }

    private GateBank.Flow solve(RadialGateInputs.Operation asked, String row) {
        Double opening = asked.opening();
        Double level = asked.upstreamLevel();
        Double discharge = asked.discharge();
        if (Stream.of(opening, level, discharge).filter(Objects::nonNull).count() != 2) {
            throw StudyException.of(TEXTS, "giveTwo", row + (opening == null ? ".opening" : ".discharge"));
        }
        GateBank.Setting setting = site.setting(Objects.requireNonNullElse(opening, 0.0), asked.open(), row);
        if (level == null) {
            return site.bank().upstreamDepth(setting, requireNonNull(discharge));
        }
        double depth = site.upstreamDepth(level, row + ".upstreamLevel");
        return discharge == null
                ? site.bank().discharge(setting, depth)
                : site.bank().opening(setting, depth, discharge);
    }

    private Table table() {
        Scale scale = site.scale();
        RadialGate gate = site.bank().gate();
        return Table.of(TEXTS, "operations", rows)
                .optional(
                        "opening",
                        Quantity.LENGTH,
                        row -> row.of(
                                row.asked().opening(),
                                scale.length(row.flow().setting().opening())))
                .optional(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        row -> row.of(
                                row.asked().upstreamLevel(),
                                scale.level(row.flow().upstreamDepth())))
                .optional(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> row.of(
                                row.asked().discharge(),
                                scale.discharge(row.flow().discharge())))
                .choice("state", row -> row.flow().outcome())
                .optional(
                        "tailwaterLevel",
                        Quantity.DEPTH,
                        row -> row.of(
                                row.asked().discharge(), scale.level(row.flow().tailwaterDepth())))
                .optional(
                        "drowningLevel",
                        Quantity.DEPTH,
                        row -> row.ifOpen(() -> scale.level(site.bank()
                                .drowningDepth(row.flow().setting(), row.flow().upstreamDepth()))))
                .optional(
                        "contraction",
                        Quantity.NUMBER,
                        row -> row.ifOpen(
                                () -> gate.contraction(row.flow().setting().widest())))
                .build();
    }
}
