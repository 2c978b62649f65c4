package org.cauce.hydraulics.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.Subsection;

/**
 * A fall of a section's conveyance as the water rises. It is no property of the flow: flat ground adds its whole width to
 * the perimeter of a subsection, and next to nothing to its area.
 *
 * @param depth at which it starts
 * @param share of the conveyance there that is lost
 * @param subsection the one that loses the most
 */
public record ConveyanceFall(double depth, double share, Subsection subsection) {
    /** The greatest that starts under a depth, in an open section. */
    public static Optional<ConveyanceFall> under(Section section, double waterDepth) {
        double[] corners = section.corners().toArray();
        Optional<ConveyanceFall> greatest = Optional.empty();
        SectionState peak = null;
        for (int i = 0; i < corners.length && corners[i] < waterDepth; i++) {
            SectionState under = section.at(corners[i]);
            peak = peak == null || under.conveyance() > peak.conveyance() ? under : peak;
            SectionState trough = section.at(Math.nextUp(corners[i]));
            if (trough.conveyanceRate() < 0 && i + 1 < corners.length) {
                double middle = (corners[i] + corners[i + 1]) / 2;
                trough = section.at(Roots.extreme(
                        depth -> section.at(depth).conveyance(), trough.depth(), middle, corners[i + 1], false));
            }
            double share = 1 - trough.conveyance() / peak.conveyance();
            if (share > greatest.map(ConveyanceFall::share).orElse(1e-6)) {
                greatest = Optional.of(new ConveyanceFall(peak.depth(), share, loser(peak, trough)));
            }
        }
        return greatest;
    }

    private static Subsection loser(SectionState peak, SectionState trough) {
        Map<Subsection, Double> after = new HashMap<>();
        trough.subsections().forEach(wet -> after.put(wet.subsection(), wet.conveyance()));
        return Collections.max(
                        peak.subsections(),
                        Comparator.comparingDouble(wet -> wet.conveyance() - after.getOrDefault(wet.subsection(), 0.0)))
                .subsection();
    }
}
