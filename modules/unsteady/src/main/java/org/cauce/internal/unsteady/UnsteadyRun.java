package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.unsteady.Stop;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** A study's simulation. Its hydrographs are the inlet's, the outlet's, the gauges' and then the offtakes'. */
record UnsteadyRun(UnsteadyInputs inputs, BoxCanal canal, Simulation.Settings settings, Simulation simulation) {
    static UnsteadyRun of(
            UnsteadyInputs inputs, BoxCanal canal, Simulation.Settings settings, DoubleConsumer progress) {
        List<Double> places = Stream.of(
                        Stream.of(0.0, canal.length()),
                        inputs.gauges().stream().map(UnsteadyInputs.Gauge::at),
                        inputs.offtakes().stream().map(offtake -> offtake.at() + offtake.length() / 2))
                .flatMap(some -> some)
                .toList();
        try {
            return new UnsteadyRun(inputs, canal, settings, new Simulation(canal, settings, places, progress));
        } catch (Stop.AtStart none) {
            String code = switch (none.stop().cause()) {
                case RUNS_DRY -> "startsDry";
                case SUPERCRITICAL -> "startsSupercritical";
                case RUNS_FULL -> "startsFull";
                case NO_CONVERGENCE -> "startUnsettled";
            };
            throw StudyException.of(
                    TEXTS, code, "", Quantity.CHAINAGE.of(none.stop().x()));
        }
    }

    boolean isSteady() {
        return inputs.duration() == 0;
    }

    Hydrograph inlet() {
        return simulation.hydrographs().get(0);
    }

    Hydrograph outlet() {
        return simulation.hydrographs().get(1);
    }

    List<Hydrograph> gauges() {
        return simulation.hydrographs().subList(2, 2 + inputs.gauges().size());
    }

    List<Hydrograph> offtakes() {
        return simulation
                .hydrographs()
                .subList(2 + inputs.gauges().size(), simulation.hydrographs().size());
    }

    double freeboard(int node) {
        return simulation.grid().section(node).height() - simulation.extremes().highest(node);
    }

    List<Water> firstWater() {
        return simulation.shownNodes().stream()
                .map(node -> Water.in(
                                simulation.grid().section(node),
                                simulation.firstDepth(node),
                                simulation.firstDischarge(node))
                        .at(simulation.grid().x(node)))
                .toList();
    }

    List<Water> highestWater() {
        return simulation.shownNodes().stream()
                .map(node -> Water.in(
                                simulation.grid().section(node),
                                simulation.extremes().highest(node),
                                0)
                        .at(simulation.grid().x(node)))
                .toList();
    }

    int tightestNode() {
        return IntStream.range(0, simulation.grid().size())
                .boxed()
                .min(Comparator.comparingDouble(this::freeboard))
                .orElseThrow();
    }
}
