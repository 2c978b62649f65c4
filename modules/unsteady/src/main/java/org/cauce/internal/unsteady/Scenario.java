package org.cauce.internal.unsteady;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.volumes.Operation;
import org.cauce.platform.internal.canal.District;

/**
 * What a study asks to be followed, whether it has reaches of its own or names a canal.
 *
 * @param named the canal whose head and tail are reported
 * @param box the same for Preissmann's scheme, if that can describe it
 * @param taps the turnouts or offtakes, in the order in which they are reported
 */
record Scenario(
        District district,
        String named,
        Operation operation,
        Optional<Box> box,
        boolean dry,
        double duration,
        Numerics numerics,
        Schedules schedules,
        List<Places.Spot> gauges,
        List<Places.Spot> taps,
        List<String> tapNames) {

    record Box(BoxCanal canal, Simulation.Origin origin) {}

    Canal canal() {
        return district.network().canal(named).orElseThrow();
    }

    /** Of all its canals. */
    double length() {
        return district.network().canals().stream().mapToDouble(Canal::length).sum();
    }

    /** The head, the tail, the gauges and then the taps. */
    List<Places.Spot> spots() {
        return Stream.of(
                        List.of(
                                new Places.Spot(named, canal().first().x()),
                                new Places.Spot(named, canal().last().x())),
                        gauges,
                        taps)
                .flatMap(List::stream)
                .toList();
    }
}
