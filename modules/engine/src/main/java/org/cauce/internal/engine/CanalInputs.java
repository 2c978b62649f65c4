package org.cauce.internal.engine;

import java.util.List;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StructureRef;
import org.cauce.platform.internal.canal.ReachInputs;
import org.cauce.platform.internal.canal.StationInputs;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A canal as the user gives it: by its reaches, or by its stations. */
@Element("canal")
record CanalInputs(
        @Field(Quantity.LENGTH) @Nullable Double bed,
        @Nullable CanalRef from,

        @Field(value = Quantity.CHAINAGE, when = "from", required = true) @Nullable
        Double fromAt,

        @Nullable CanalRef to,

        @Field(value = Quantity.CHAINAGE, when = "to", required = true) @Nullable
        Double toAt,

        @Field(value = Quantity.DISTANCE, min = 1e-3, when = "to", advanced = true) @Nullable
        Double toLength,

        @Field(value = Quantity.CHAINAGE, fallback = "0", advanced = true)
        double start,

        @Field(value = Quantity.DISCHARGE, min = 0, when = "!from", advanced = true) @Nullable
        Double inflow,

        @Field(max = 5000) List<ReachInputs> reaches,
        @Field(max = 2000) List<StructureRow> structures,
        @Field(max = 5000) List<TurnoutRow> turnouts,
        @Field(max = StationInputs.MOST) List<StationInputs> stations,
        @Field(when = "!to") @Nullable OutletInputs outlet) {

    @Element("structure")
    record StructureRow(
            String id,
            @Field(Quantity.CHAINAGE) double at,
            StructureRef use,

            @Field(value = Quantity.LENGTH, min = 0) @Nullable
            Double opening,

            @Field(value = Quantity.DEPTH, min = 1e-3) @Nullable
            Double targetDepth,

            @Field(value = Quantity.DISCHARGE, min = 0) @Nullable
            Double discharge) {}

    @Element("turnout")
    record TurnoutRow(
            String id,
            @Field(Quantity.CHAINAGE) double at,
            @Field(Quantity.DISCHARGE) @Nullable Double discharge,
            @Nullable StructureRef use,

            @Field(value = Quantity.LENGTH, min = 0) @Nullable
            Double opening,

            @Field(Quantity.DEPTH) @Nullable Double outletLevel,

            @Field(value = Quantity.DISTANCE, min = 1e-3, when = "!use", advanced = true) @Nullable
            Double length) {}
}
