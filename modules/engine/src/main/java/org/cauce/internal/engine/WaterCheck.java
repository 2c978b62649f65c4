package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cauce.hydraulics.Subsection;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The checks that the water of every study gets, in one place. */
final class WaterCheck {
    private WaterCheck() {}

    /**
     * The report, with the warnings and offers that its water calls for.
     *
     * @param sections those that the study asked for
     * @throws StudyException if the water cannot be true
     */
    static Report.Builder of(
            Report report, Collection<BuiltSection> sections, DesignCriteria criteria, double gravity) {
        CriteriaCheck design = new CriteriaCheck(criteria, gravity);
        Map<Subsection, BuiltSection> byFirstPart = new HashMap<>();
        sections.forEach(built -> byFirstPart.put(built.section().subsections().get(0), built));
        Plausibility plausibility = new Plausibility(gravity);
        FallingConveyance falling = new FallingConveyance(gravity);
        SmoothLining smooth = new SmoothLining();
        HighPressure pressure = new HighPressure();
        report.water().forEach(flow -> {
            plausibility.require(flow);
            pressure.meet(flow);
            design.meet(flow);
            Map<Subsection, List<Water>> bySection = new LinkedHashMap<>();
            for (Water water : flow) {
                Subsection first = water.section().subsections().get(0);
                BuiltSection built = byFirstPart.get(first);
                if (built != null && built.hasShapeOf(water.section())) {
                    bySection
                            .computeIfAbsent(first, absent -> new ArrayList<>())
                            .add(water);
                }
            }
            bySection.forEach((first, places) -> {
                falling.meet(requireNonNull(byFirstPart.get(first)), places);
                smooth.meet(requireNonNull(byFirstPart.get(first)), places);
            });
        });
        Report.Builder checked = report.extend(Texts.COMMON);
        pressure.addTo(checked);
        falling.addTo(checked);
        smooth.addTo(checked);
        design.addTo(checked, report.warnings().stream().map(Warning::code).collect(Collectors.toSet()));
        return checked;
    }

    /** The first of some sections by name, and how many more there are. */
    static Text names(BuiltSection first, int count) {
        return Texts.COMMON.get(
                count == 1 ? "quoted" : "sectionNames", first.node().title(), count - 1);
    }
}
