package org.cauce.internal.backwater;

import java.util.List;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.internal.canal.OnCanal;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A steady scenario on a canal of the project, and on all that are joined to it. */
@Element("backwater")
@OnCanal("canalFlow")
record CanalFlowInputs(
        CanalRef canal,
        @Field(max = SteadyOptions.MOST_FLOWS) List<Flow> flows,
        @Field(max = 20_000) List<SettingRow> settings,
        @Field(max = 2000) List<Gauge> gauges,
        SteadyOptions.@Nullable Range range,
        @Field(fallback = "true") boolean capacity,

        @Field(value = Quantity.LENGTH, min = 0, when = "capacity=true") @Nullable
        Double freeboard,

        SteadyOptions options) {

    /** With neither discharge, the inflow is the least that meets the demands. */
    @Element("flow")
    record Flow(
            @Field(value = Quantity.DISCHARGE, min = 0) @Nullable
            Double discharge,

            @Field(value = Quantity.DISCHARGE, min = 0) @Nullable
            Double tailDischarge,

            @Field(advanced = true) @Nullable String name,

            @Field(value = Quantity.DEPTH, advanced = true) @Nullable
            Double downstreamLevel,

            @Field(value = Quantity.DEPTH, advanced = true) @Nullable
            Double upstreamLevel) {}

    /** It replaces all that the canal's own row asks of that site. */
    @Element("setting")
    record SettingRow(
            SiteRef site,
            @Field(Quantity.DISCHARGE) @Nullable Double discharge,

            @Field(value = Quantity.LENGTH, min = 0) @Nullable
            Double opening,

            @Field(value = Quantity.DEPTH, min = 1e-3) @Nullable
            Double targetDepth,

            @Field(min = 1, rowOf = "flow", advanced = true) @Nullable
            Integer flow) {}

    @Element("gauge")
    record Gauge(
            @Field(value = Quantity.CHAINAGE, initial = "0") double at,
            @Nullable CanalRef canal) {}
}
