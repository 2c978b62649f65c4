package org.cauce.internal.backwater;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.structure.CulvertInlet;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** A conduit that is typed as stations or reaches is solved from its outlet. This finds one whose inlet would need more. */
final class ConduitInlets {
    /** The share of the conduit's height by which the inlet must need more, since its shape is not known. */
    private static final double MARGIN = 0.1;

    private record Lack(CanalProfile profile, StationFlow inside, double head) {}

    private ConduitInlets() {}

    static void warn(Report.Builder report, SolvedFlows solved) {
        solved.profiles()
                .flatMap(profile -> IntStream.range(1, profile.stations().size())
                        .mapToObj(i -> lack(profile, profile.stations().get(i - 1), i))
                        .flatMap(Optional::stream))
                .max(Comparator.comparingDouble(Lack::head))
                .ifPresent(lack -> report.warn(
                        Warning.Severity.GRAVE,
                        "inletControls",
                        solved.district()
                                .place(
                                        lack.profile().canal().id(),
                                        lack.inside().chainage()),
                        Quantity.DISCHARGE.of(lack.inside().discharge()),
                        Quantity.DEPTH.of(Starters.round(lack.head()))));
    }

    private static Optional<Lack> lack(CanalProfile profile, StationFlow outside, int index) {
        StationFlow inside = profile.stations().get(index);
        Section barrel = inside.station().section();
        if (outside.station().section().closed()
                || !barrel.closed()
                || inside.discharge() <= 0
                || outside.kind() == StationFlow.Kind.SUPERCRITICAL) {
            return Optional.empty();
        }
        double slope = index + 1 < profile.stations().size()
                ? inside.station().slopeTo(profile.stations().get(index + 1).station())
                : 0;
        double head = inside.station().bed()
                + CulvertInlet.squareFor(barrel)
                        .energy(
                                barrel,
                                inside.discharge(),
                                slope,
                                inside.station().curves().gravity())
                - outside.head();
        return head > MARGIN * barrel.height() ? Optional.of(new Lack(profile, inside, head)) : Optional.empty();
    }
}
