package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.unsteady.BoxNetwork;
import org.cauce.hydraulics.internal.unsteady.Delivery;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Tap;
import org.cauce.hydraulics.internal.volumes.SiteLog;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** What the offtakes of a study with its own reaches took. Finite volumes have each as several turnouts. */
record Offtakes(UnsteadyInputs inputs, BoxNetwork network, UnsteadyRun run) {
    void addTo(Report.Builder report) {
        List<Hydrograph> places = run.taps();
        List<Integer> rows = IntStream.range(0, places.size()).boxed().toList();
        double[] volumes = sums(Delivery::delivered);
        double[] ordered = sums(delivery -> delivery.ordered().orElse(0));
        Table.Builder<Integer> table = Table.of(TEXTS, "offtakes", rows);
        List<String> names = inputs.offtakes().stream()
                .map(offtake -> Objects.toString(offtake.name(), ""))
                .toList();
        if (names.stream().anyMatch(name -> !name.isEmpty())) {
            table.column(
                    "name",
                    TEXTS.get("offtake"),
                    Quantity.NUMBER,
                    i -> new Datum.Word(names.get(i), Text.literal(names.get(i))));
        }
        report.keyTable(table.number(
                        "at", Quantity.CHAINAGE, i -> inputs.offtakes().get(i).at())
                .number("volume", Quantity.VOLUME, i -> volumes[i])
                .optional("arrivalTime", Quantity.CLOCK, i -> places.get(i).arrival())
                .number("initialDepth", Quantity.DEPTH, i -> places.get(i).depth(0))
                .number("leastDepth", Quantity.DEPTH, i -> places.get(i).leastDepth())
                .number(
                        "peakDepth",
                        Quantity.DEPTH,
                        i -> places.get(i).peakDepth().value())
                .build());
        Deliveries.warnOfShortage(
                report,
                rows.stream()
                        .map(i ->
                                new Deliveries.Supply(run.scenario().tapNames().get(i), ordered[i], volumes[i], 0))
                        .toList());
    }

    private double[] sums(ToDoubleFunction<Delivery> volume) {
        Map<String, Integer> owners =
                network.turnouts().stream().collect(Collectors.toMap(BoxNetwork.Slice::id, BoxNetwork.Slice::offtake));
        double[] sums = new double[inputs.offtakes().size()];
        for (int i = 0; i < run.run().turnouts().size(); i++) {
            Tap tap = run.run().turnouts().get(i);
            sums[tap instanceof SiteLog log ? requireNonNull(owners.get(log.id())) : i] +=
                    volume.applyAsDouble(tap.delivery());
        }
        return sums;
    }
}
