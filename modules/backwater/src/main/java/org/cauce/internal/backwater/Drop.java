package org.cauce.internal.backwater;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;

/** A step down in a canal's bed, with the water on each side of it. */
record Drop(String canal, StationFlow above, StationFlow below) {
    static List<Drop> in(NetworkFlow flow) {
        return flow.canals().stream()
                .flatMap(profile -> IntStream.range(1, profile.stations().size())
                        .mapToObj(i -> new Drop(
                                profile.canal().id(),
                                profile.stations().get(i - 1),
                                profile.stations().get(i))))
                .filter(drop -> drop.below.chainage() == drop.above.chainage()
                        && drop.height() > 1e-6
                        && drop.above.discharge() > 0)
                .toList();
    }

    double height() {
        return above.station().bed() - below.station().bed();
    }

    /** That of the jet at its foot; or, with no loss, of the nappe where it enters a pool. There is none if that pool covers the brink. */
    OptionalDouble fallSpeed() {
        if (below.kind() == StationFlow.Kind.SUPERCRITICAL) {
            return OptionalDouble.of(below.velocity());
        }
        return below.level() < above.level() && above.velocityHead() > 0
                ? OptionalDouble.of(above.velocity()
                        * Math.sqrt(
                                (above.head() - below.level()) * above.state().alpha() / above.velocityHead()))
                : OptionalDouble.empty();
    }
}
