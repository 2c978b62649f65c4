package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.volumes.Operation;
import org.cauce.hydraulics.internal.volumes.Regulation;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks a study's schedules and gauges against its canals, and turns them into a scenario. */
final class OperationLayout {
    private final OperationInputs inputs;
    private final District district;
    private final Report.Builder report;
    private final Schedules schedules;
    private final List<Text> late = new ArrayList<>();

    OperationLayout(OperationInputs inputs, District district, Report.Builder report) {
        this.inputs = inputs;
        this.district = district;
        this.report = report;
        this.schedules = new Schedules(inputs.duration());
    }

    /** Canal by canal, and from the head down. */
    static List<Map.Entry<Canal, TurnoutSite>> turnouts(District district) {
        return district.network().canals().stream()
                .flatMap(canal -> canal.turnouts().stream()
                        .sorted(Comparator.comparingDouble(TurnoutSite::at))
                        .map(site -> Map.entry(canal, site)))
                .toList();
    }

    Scenario scenario() {
        Operation operation = new Operation(
                district.network(),
                schedules.inflow(inputs.inflow()),
                orders(),
                Optional.empty(),
                Map.of(),
                new Regulation(
                        requireNonNullElse(inputs.controlStep(), Regulation.USUAL.step()),
                        inputs.controlStep() == null,
                        inputs.gateTravel() / 60));
        if (district.network().main().inflow() > 0) {
            report.warn("inflowIgnored", district.name(district.network().main().id()));
        }
        List<Places.Spot> gauges = IntStream.range(0, inputs.gauges().size())
                .mapToObj(i -> {
                    OperationInputs.Gauge gauge = inputs.gauges().get(i);
                    String row = "gauge[" + (i + 1) + "].";
                    Canal canal = district.locate(gauge.canal(), inputs.canal().id(), gauge.at(), row, "at");
                    District.requireOpen(canal, gauge.at(), row + "at");
                    return new Places.Spot(canal.id(), gauge.at());
                })
                .toList();
        boolean dry = inputs.start() == UnsteadyInputs.Beginning.DRY;
        return new Scenario(
                district,
                inputs.canal().id(),
                operation,
                dry ? Optional.empty() : new PlainCanal(operation, schedules.landings()).box(),
                dry,
                inputs.duration(),
                inputs.numerics(),
                schedules,
                gauges,
                turnouts(district).stream()
                        .map(entry -> new Places.Spot(
                                entry.getKey().id(), entry.getValue().at()))
                        .toList(),
                turnouts(district).stream().map(entry -> entry.getValue().id()).toList());
    }

    private Map<String, DoubleFunction<Setting>> orders() {
        Map<String, Map<OperationInputs.Order, DoubleUnaryOperator>> bySite = new HashMap<>();
        for (int i = 0; i < inputs.schedules().size(); i++) {
            OperationInputs.Schedule schedule = inputs.schedules().get(i);
            String row = "schedule[" + (i + 1) + "].";
            Map<OperationInputs.Order, DoubleUnaryOperator> own =
                    bySite.computeIfAbsent(schedule.site().id(), site -> new EnumMap<>(OperationInputs.Order.class));
            if (own.put(schedule.of(), schedules.through(List.of(), schedule.points(), row + "point")) != null) {
                throw StudyException.of(
                        TEXTS, "repeatedSchedule", row + "site", schedule.site().id());
            }
            schedule.points().forEach(point -> requireSettable(schedule.site(), setting(own, point.x()), row));
            noteLateStart(schedule);
        }
        if (!late.isEmpty()) {
            report.warn("startsOtherwise", UnsteadyWarnings.some(late));
        }
        Map<String, DoubleFunction<Setting>> orders = new HashMap<>();
        bySite.forEach((site, own) -> orders.put(site, time -> setting(own, time)));
        return orders;
    }

    /** A schedule has no field of its own for each kind of order. */
    private void requireSettable(SiteRef site, Setting setting, String row) {
        try {
            district.requireSettable(site, setting, row);
        } catch (StudyException refused) {
            throw new StudyException(
                    refused.code(), refused.field().endsWith(".site") ? refused.field() : row + "of", refused.reason());
        }
    }

    /** Whoever types one point at 2:00 may expect the canal's own setting until then. */
    private void noteLateStart(OperationInputs.Schedule schedule) {
        Point first = schedule.points().get(0);
        Quantity quantity = schedule.of() == OperationInputs.Order.DISCHARGE ? Quantity.DISCHARGE : Quantity.LENGTH;
        district.network().canals().stream()
                .flatMap(canal -> Stream.concat(
                        canal.structures().stream()
                                .filter(site -> site.id().equals(schedule.site().id()))
                                .map(StructureSite::setting),
                        canal.turnouts().stream()
                                .filter(site -> site.id().equals(schedule.site().id()))
                                .map(TurnoutSite::setting)))
                .map(own -> switch (schedule.of()) {
                    case OPENING -> own.opening();
                    case DISCHARGE -> own.discharge();
                    case TARGET_DEPTH -> own.targetDepth();
                })
                .filter(own -> first.x() > 0 && !own.equals(OptionalDouble.of(first.y())))
                .forEach(own -> late.add(TEXTS.get(
                        "fault.late", schedule.site().id(), quantity.of(first.y()), Quantity.CLOCK.of(first.x()))));
    }

    private static Setting setting(Map<OperationInputs.Order, DoubleUnaryOperator> orders, double time) {
        return new Setting(
                at(orders.get(OperationInputs.Order.DISCHARGE), time),
                at(orders.get(OperationInputs.Order.OPENING), time),
                at(orders.get(OperationInputs.Order.TARGET_DEPTH), time));
    }

    private static OptionalDouble at(@Nullable DoubleUnaryOperator schedule, double time) {
        return schedule == null ? OptionalDouble.empty() : OptionalDouble.of(schedule.applyAsDouble(time));
    }
}
