package org.cauce.internal.hecras;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The reaches that drain by one outlet. They make one study.
 *
 * @param joins where each reach but the last one ends
 */
record RasBasin(List<RasReach> reaches, Map<RasReach, Join> joins) {
    /** The length is in metres. */
    record Join(RasReach into, double length) {}

    /** Where a river divides, the flow file gives each arm its discharge. The level upstream is taken from the greater arm, and the other starts anew. */
    static List<RasBasin> of(List<RasReach> reaches, RasRun run, List<Omitted> omitted) {
        Map<RasReach, Join> joins = new HashMap<>();
        Function<String, Optional<RasReach>> named = name -> reaches.stream()
                .filter(reach -> reach.name.equalsIgnoreCase(name))
                .findFirst();
        for (RasGeometry.Junction junction : run.geometry().junctions()) {
            Optional<RasReach> into = junction.downstream().stream()
                    .map(named)
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(
                            reach -> IntStream.range(0, run.flows().count())
                                    .mapToDouble(reach::inflow)
                                    .sum()));
            if (into.isPresent() && junction.downstream().size() > 1) {
                omitted.add(Omitted.approximated("", "split", junction.name()));
            }
            for (int i = 0; i < junction.upstream().size() && into.isPresent(); i++) {
                int index = junction.downstream().size() > 1
                        ? junction.downstream().stream().map(named).toList().indexOf(into)
                        : i;
                Join join = new Join(
                        into.get(),
                        index < junction.lengths().size()
                                ? RasNode.metres(junction.lengths().get(index), run.unit())
                                : 0);
                named.apply(junction.upstream().get(i))
                        .filter(reach -> !last(join.into(), joins).equals(reach))
                        .ifPresent(reach -> joins.putIfAbsent(reach, join));
            }
        }
        return reaches.stream()
                .collect(Collectors.groupingBy(reach -> last(reach, joins), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(some -> new RasBasin(some, joins))
                .toList();
    }

    RasReach last() {
        return last(reaches.get(0), joins);
    }

    /** The head with the greatest discharge, which the study's flows are those of. */
    RasReach main() {
        return reaches.stream()
                .filter(reach -> feeders(reach).isEmpty())
                .max(Comparator.comparingDouble(reach -> reach.inflow(0)))
                .orElseThrow();
    }

    List<RasReach> feeders(RasReach reach) {
        return reaches.stream()
                .filter(other ->
                        joins.containsKey(other) && joins.get(other).into().equals(reach))
                .toList();
    }

    private static RasReach last(RasReach reach, Map<RasReach, Join> joins) {
        RasReach last = reach;
        for (Join join = joins.get(last); join != null; join = joins.get(last)) {
            last = join.into();
        }
        return last;
    }
}
