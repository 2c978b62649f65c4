package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Some places in some flows, named in few words. */
record Places(District district, List<Place> all) {
    private static final int MOST_NAMED = 6;
    private static final int MOST_CANALS = 3;

    /** The water at one place, in the flow that has some inflow. */
    record Place(double inflow, Canal canal, StationFlow flow) {}

    /** What each canal's profile gives, in every flow. */
    static Places of(SolvedFlows solved, Function<CanalProfile, Stream<StationFlow>> chosen) {
        return new Places(
                solved.district(),
                solved.flows().stream()
                        .flatMap(flow -> flow.canals().stream()
                                .flatMap(profile -> chosen.apply(profile)
                                        .map(place -> new Place(flow.inflow(), profile.canal(), place))))
                        .toList());
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    Text chainages() {
        Map<String, List<Place>> byCanal = all.stream()
                .collect(Collectors.groupingBy(place -> place.canal().id(), LinkedHashMap::new, Collectors.toList()));
        return some(
                byCanal.entrySet().stream()
                        .map(entry -> district.in(
                                entry.getKey(),
                                list(
                                        entry.getValue().stream()
                                                .mapToDouble(
                                                        place -> place.flow().chainage()),
                                        Quantity.CHAINAGE,
                                        district.isOwn() ? MOST_NAMED : 2)))
                        .toList(),
                MOST_CANALS);
    }

    Text discharges() {
        return list(all.stream().mapToDouble(Place::inflow), Quantity.DISCHARGE, MOST_NAMED);
    }

    /** The first few, and how many more there are. */
    static Text some(List<Text> texts, int most) {
        Text first = Text.join("; ", texts.subList(0, Math.min(most, texts.size())));
        return texts.size() > most ? TEXTS.get("andMore", first, texts.size() - most) : first;
    }

    private static Text list(DoubleStream numbers, Quantity quantity, int most) {
        List<Measure> values =
                numbers.sorted().distinct().mapToObj(quantity::of).toList();
        Measure last = values.get(values.size() - 1);
        if (values.size() > most) {
            return TEXTS.get(most == MOST_NAMED ? "many" : "scattered", values.get(0), last, values.size());
        }
        List<Text> texts = values.stream()
                .<Text>map(value -> reader -> reader.brief(value))
                .toList();
        return texts.size() == 1
                ? texts.get(0)
                : TEXTS.get("and", Text.join("; ", texts.subList(0, texts.size() - 1)), last);
    }
}
