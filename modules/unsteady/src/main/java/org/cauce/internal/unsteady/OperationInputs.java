package org.cauce.internal.unsteady;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.internal.canal.OnCanal;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** What is done to a canal of the project, and to all that are joined to it, through time. */
@Element("unsteady")
@OnCanal("canalOperation")
record OperationInputs(
        CanalRef canal,
        @Field(value = Quantity.CLOCK, min = 0, max = 1e9) double duration,
        @Field(fallback = "steady") UnsteadyInputs.Beginning start,

        @Field(value = Quantity.CLOCK, min = 0.1, max = 86_400) @Nullable
        Double controlStep,

        UnsteadyInputs.Inflow inflow,
        @Field(max = 2000) List<Schedule> schedules,
        @Field(max = 200) List<Gauge> gauges,

        @Field(value = Quantity.LENGTH, min = 1e-4, max = 100, fallback = "0.3", advanced = true)
        double gateTravel,

        @Field(value = Quantity.LENGTH, min = 0, fallback = "0.15", advanced = true)
        double drawdownLimit,

        Numerics numerics) {

    enum Order {
        OPENING,
        DISCHARGE,
        TARGET_DEPTH
    }

    /** A site's schedules together replace all that the canal's own row asks of it. */
    @Element("schedule")
    record Schedule(
            SiteRef site,
            @Field(initial = "discharge") Order of,

            @Field(min = 1, max = 20_000, when = "of=opening")
            List<Opening> openings,

            @Field(min = 1, max = 20_000, when = "of=discharge")
            List<Discharge> discharges,

            @Field(min = 1, max = 20_000, when = "of=targetDepth")
            List<Target> targets) {

        List<Point> points() {
            return switch (of) {
                case OPENING ->
                    openings.stream()
                            .map(point -> new Point(point.time(), point.value()))
                            .toList();
                case DISCHARGE ->
                    discharges.stream()
                            .map(point -> new Point(point.time(), point.value()))
                            .toList();
                case TARGET_DEPTH ->
                    targets.stream()
                            .map(point -> new Point(point.time(), point.value()))
                            .toList();
            };
        }
    }

    @Element("point")
    record Opening(
            @Field(value = Quantity.CLOCK, max = 1e9, initial = "0")
            double time,

            @Field(value = Quantity.LENGTH, min = 0, initial = "0.5")
            double value) {}

    @Element("point")
    record Discharge(
            @Field(value = Quantity.CLOCK, max = 1e9, initial = "0")
            double time,

            @Field(value = Quantity.DISCHARGE, initial = "0.1")
            double value) {}

    @Element("point")
    record Target(
            @Field(value = Quantity.CLOCK, max = 1e9, initial = "0")
            double time,

            @Field(value = Quantity.DEPTH, min = 1e-3, initial = "1")
            double value) {}

    @Element("gauge")
    record Gauge(
            @Field(value = Quantity.CHAINAGE, initial = "0") double at,
            @Nullable CanalRef canal) {}
}
