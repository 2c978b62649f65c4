package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import org.cauce.platform.CanalRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.CanalWater;
import org.jspecify.annotations.Nullable;

/** Reads the water at a place from a steady study. */
final class CanalPlaces {
    private CanalPlaces() {}

    /** Those that run downstream, by rising discharge. */
    static List<CanalWater.Flow> at(
            StudyContext context, StudyRef study, @Nullable CanalRef canal, double chainage, String field) {
        List<CanalWater.Flow> flows = context
                .report(study)
                .output(CanalWater.class)
                .orElseThrow(() -> StudyException.of(TEXTS, "noCanalWater", "study"))
                .at(canal, chainage, field)
                .stream()
                .filter(flow -> flow.discharge() > 1e-6)
                .sorted(Comparator.comparingDouble(CanalWater.Flow::discharge))
                .toList();
        if (flows.isEmpty()) {
            throw StudyException.of(TEXTS, "noWaterThere", field);
        }
        return flows;
    }
}
