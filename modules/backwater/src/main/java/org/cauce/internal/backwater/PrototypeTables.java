package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** A model's results at the size of its prototype, by Froude's similarity. */
record PrototypeTables(SolvedFlows solved, SteadyOptions.Prototype prototype) {
    /** The columns that are elevations, and so start from the prototype's own bed. */
    private static final Set<String> ELEVATIONS = Set.of("level", "bed", "head", "upstreamLevel", "downstreamLevel");

    /** From the tables that the report already has. */
    void addTo(Report.Builder report) {
        Report model = report.build();
        report.value(
                        "prototypeDischarge",
                        Quantity.DISCHARGE,
                        scaled(solved.flows().get(solved.greatest()).inflow(), Quantity.DISCHARGE))
                .value("prototypeN", Quantity.MANNING, scaled(solved.canal().n(), Quantity.MANNING))
                .keyTable(scaled(model.table("flows").orElseThrow(), "prototypeFlows"))
                .detailTable(scaled(model.table("profiles").orElseThrow(), "prototypeProfiles"));
    }

    private Table scaled(Table model, String name) {
        double bed = solved.canal().canal().first().bed();
        double raised = requireNonNullElse(prototype.bed(), prototype.scale() * bed) - prototype.scale() * bed;
        Table.Builder<Integer> table = Table.of(
                TEXTS, name, IntStream.range(0, model.rowCount()).boxed().toList());
        for (Table.Column column : model.columns()) {
            table.column(
                    column.name(),
                    column.label(),
                    column.quantity(),
                    row -> column.cells().get(row) instanceof Datum.Amount amount
                            ? Datum.of(
                                    scaled(amount.measure().value(), column.quantity())
                                            + (ELEVATIONS.contains(column.name()) ? raised : 0),
                                    column.quantity())
                            : column.cells().get(row));
        }
        return table.build();
    }

    private double scaled(double value, Quantity quantity) {
        return value
                * Math.pow(
                        prototype.scale(),
                        switch (quantity) {
                            case LENGTH, DEPTH, DISTANCE, CHAINAGE -> 1;
                            case DISCHARGE -> 2.5;
                            case VELOCITY -> 0.5;
                            case MANNING -> 1.0 / 6;
                            default -> 0;
                        });
    }
}
