package org.cauce.hydraulics.internal.steady;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Station;

/**
 * What a march upstream cannot know of a site, because it comes from further upstream: the level of supercritical flow at a
 * turnout or a junction, and the Froude number that approaches a side weir. Each is taken from the last whole profile.
 *
 * @param levels by the station just upstream of the site
 * @param froudes by the id of the side weir
 */
record FastFlowSites(Map<Junction, Double> levels, Map<String, Double> froudes) {
    static final FastFlowSites NONE = new FastFlowSites(Map.of(), Map.of());

    OptionalDouble level(Canal canal, Station station) {
        Double level = levels.isEmpty() ? null : levels.get(place(canal, station));
        return level == null ? OptionalDouble.empty() : OptionalDouble.of(level);
    }

    static Junction place(Canal canal, Station station) {
        return new Junction(canal.id(), station.chainage());
    }

    /** The first place that differs from another pass's. */
    Optional<Junction> changeFrom(FastFlowSites other) {
        return Stream.concat(levels.keySet().stream(), other.levels.keySet().stream())
                .filter(place -> !(Math.abs(
                                levels.getOrDefault(place, Double.NaN) - other.levels.getOrDefault(place, Double.NaN))
                        < 1e-6))
                .findFirst();
    }

    boolean hasFroudesOf(FastFlowSites other) {
        return froudes.entrySet().stream()
                .allMatch(entry -> Math.abs(entry.getValue() - other.froudes.getOrDefault(entry.getKey(), 0.0)) < 1e-5);
    }
}
