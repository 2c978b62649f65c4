package org.cauce.platform.internal.canal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.cauce.hydraulics.internal.Transitions;
import org.cauce.hydraulics.internal.canal.Reach;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.text.Quantity;

/** A prism. The drop and the loss coefficients are those of the transition at its head. */
@Element("reach")
public record ReachInputs(
        @Field(value = Quantity.DISTANCE, min = 0.01, initial = "1000")
        double length,

        @Field(value = Quantity.SLOPE, min = -1, max = 1, usualMax = 0.7, initial = "0.0002")
        double slope,

        SectionRef section,

        @Field(value = Quantity.LENGTH, min = -1000, max = 1000, fallback = "0")
        double drop,

        @Field(value = Quantity.SEEPAGE, min = 0, usualMax = 2e-5, max = 0.01, fallback = "0", advanced = true)
        double seepage,

        @Field(min = 0, max = 1, fallback = "0.1", advanced = true)
        double contraction,

        @Field(min = 0, max = 1, fallback = "0.3", advanced = true)
        double expansion) {

    public static ReachInputs of(double length, double slope, SectionRef section) {
        return new ReachInputs(length, slope, section, 0, 0, Transitions.CONTRACTION, Transitions.EXPANSION);
    }

    public static List<Reach> reaches(List<ReachInputs> rows, CanalContext context) {
        Map<SectionRef, EnergyCurves> curves =
                context.curves(rows.stream().map(ReachInputs::section).toList());
        return rows.stream()
                .map(row -> new Reach(
                        requireNonNull(curves.get(row.section)),
                        context.titleOf(row.section.id()),
                        row.length,
                        row.slope,
                        row.drop,
                        row.seepage,
                        row.contraction,
                        row.expansion))
                .toList();
    }
}
