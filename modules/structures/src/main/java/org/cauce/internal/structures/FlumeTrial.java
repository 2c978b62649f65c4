package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.Starters;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/**
 * One flume at a place, with its water in each flow.
 *
 * @param operations by rising discharge
 */
record FlumeTrial(Overflow flume, List<CanalWater.Flow> flows, List<StructureSketch> operations) {
    private static final double STEEPEST_SILL = 3;

    static FlumeTrial of(Overflow flume, List<CanalWater.Flow> flows, double gravity) {
        return new FlumeTrial(
                flume,
                flows,
                flows.stream()
                        .map(flow -> {
                            PlacedStructure placed = placed(flume, flow, gravity);
                            double depth =
                                    placed.upstreamLevel(flow.discharge(), tailwater(flow), Double.POSITIVE_INFINITY);
                            return new StructureSketch(
                                    flume,
                                    placed.conditions(depth, tailwater(flow), 0),
                                    placed.pass(depth, tailwater(flow), 0).with(flow.discharge()));
                        })
                        .toList());
    }

    /** The one with the lowest sill that suits, in round steps; absent if none does under three heights of the bank. */
    static Optional<FlumeTrial> lowest(
            DoubleFunction<Overflow> withSill,
            List<CanalWater.Flow> flows,
            double gravity,
            Predicate<FlumeTrial> suits) {
        double height = flows.get(0).upstream().section().bankFullDepth();
        double step = Starters.step(height, 200);
        IntFunction<FlumeTrial> trial = steps -> of(withSill.apply(Starters.round(steps * step, 10)), flows, gravity);
        int low = -1;
        int high = (int) (STEEPEST_SILL * height / step);
        if (!suits.test(trial.apply(high))) {
            return Optional.empty();
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (suits.test(trial.apply(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(trial.apply(high));
    }

    static PlacedStructure placed(Overflow flume, CanalWater.Flow flow, double gravity) {
        return PlacedStructure.across(
                flume,
                flow.upstream().section(),
                flow.downstream().section(),
                flow.upstream().bed() - flow.downstream().bed(),
                gravity);
    }

    /** Over the bed upstream. */
    static double tailwater(CanalWater.Flow flow) {
        return flow.downstream().bed()
                + flow.downstream().depth()
                - flow.upstream().bed();
    }

    /** Whether a tailwater that is higher by some margin would still leave its rating as it is. */
    boolean isFree(double margin) {
        return operations.stream()
                .map(StructureSketch::conditions)
                .map(at -> at.between(at.upstream().level(), at.downstream().level() + margin))
                .allMatch(at -> at.fall() > 0 && flume.passing(at, flume.head(at), flume.submergence(at)) == 1);
    }

    StructureSketch greatest() {
        return operations.get(operations.size() - 1);
    }

    double depth() {
        return greatest().conditions().upstream().depth();
    }

    double head() {
        return depth() - flume.sill();
    }

    double freeboard() {
        return flows.get(0).upstream().section().height() - depth();
    }

    /** Bos's fifth of the head, if the project asks for less. */
    double neededFreeboard(DesignCriteria criteria) {
        return Math.max(
                0.2 * head(), criteria.freeboard(depth(), greatest().passage().discharge()));
    }

    double froude() {
        return operations.stream()
                .mapToDouble(one -> one.passage().discharge()
                        / one.conditions()
                                .upstream()
                                .criticalDischarge(one.conditions().gravity()))
                .max()
                .orElseThrow();
    }

    /** How much it raises the water at the greatest flow: over the tailwater, or at a drop over critical depth. */
    double backwater() {
        CanalWater.Flow flow = flows.get(flows.size() - 1);
        return depth()
                - Pool.in(flow.upstream().section(), 0, tailwater(flow))
                        .carrying(flow.discharge(), greatest().conditions().gravity())
                        .level();
    }

    /** The first of each kind. */
    List<Warning> warnings() {
        Map<String, Warning> first = new LinkedHashMap<>();
        operations.forEach(one -> one.warnings(TEXTS.get(
                        "flowCaption", Quantity.DISCHARGE.of(one.passage().discharge())))
                .forEach(warning -> first.putIfAbsent(warning.code(), warning)));
        return List.copyOf(first.values());
    }
}
