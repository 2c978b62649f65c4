package org.cauce.internal.backwater;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.profile.Regime;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;

/** A step down in a canal's bed, with the water on each side of it. */
record Drop(CanalProfile profile, StationFlow above, StationFlow below) {
    static List<Drop> in(NetworkFlow flow) {
        return flow.canals().stream()
                .flatMap(profile -> IntStream.range(1, profile.stations().size())
                        .mapToObj(i -> new Drop(
                                profile,
                                profile.stations().get(i - 1),
                                profile.stations().get(i))))
                .filter(drop -> drop.below.chainage() == drop.above.chainage()
                        && drop.height() > 1e-6
                        && drop.above.discharge() > 0)
                .toList();
    }

    String canal() {
        return profile.canal().id();
    }

    double height() {
        return above.station().bed() - below.station().bed();
    }

    /** To the micrometre, so that the solver's residue is not shown as a loss. */
    double headLoss() {
        return Math.rint(1e6 * (above.head() - below.head())) / 1e6;
    }

    /** The one that ends the jet, if the tailwater does not reach the foot. */
    Optional<Jump> jump() {
        return profile.jumps().stream()
                .filter(jump -> isJet() && jump.toe() >= below.chainage())
                .findFirst();
    }

    /**
     * At the floor. A pool there is taken to slow the jet not at all, which is safe for a lining. There is no jet if that
     * pool covers the brink.
     */
    OptionalDouble jetSpeed() {
        if (isJet()) {
            return OptionalDouble.of(below.velocity());
        }
        if (below.level() >= above.level() || below.discharge() <= 0) {
            return OptionalDouble.empty();
        }
        return below.curve().depth(above.head() - below.station().bed(), Regime.SUPERCRITICAL, 0).stream()
                .map(depth ->
                        below.discharge() / below.station().section().at(depth).area())
                .findFirst();
    }

    private boolean isJet() {
        return below.kind() == StationFlow.Kind.SUPERCRITICAL;
    }
}
