package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;

/** The bed level of each station: the one that is given, or else that of its survey. */
final class Beds {
    /** In metres: more than the rounding of a copied level. */
    private static final double MOVED = 0.005;

    private Beds() {}

    static double[] of(List<BackwaterInputs.StationRow> rows, StudyContext context, Report.Builder report) {
        Map<SectionRef, OptionalDouble> datums = new HashMap<>();
        Map<SectionRef, Integer> uses = new HashMap<>();
        rows.forEach(row -> uses.merge(row.section(), 1, Integer::sum));
        double[] beds = new double[rows.size()];
        List<Integer> moved = new ArrayList<>();
        int standing = 0;
        for (int i = 0; i < beds.length; i++) {
            BackwaterInputs.StationRow row = rows.get(i);
            OptionalDouble datum = datums.computeIfAbsent(row.section(), context::datum);
            if (row.bed() == null && datum.isEmpty()) {
                throw StudyException.of(TEXTS, "bedNeeded", "station[" + (i + 1) + "].bed");
            }
            beds[i] = row.bed() != null ? row.bed() : datum.getAsDouble();
            if (datum.isPresent() && Math.abs(beds[i] - datum.getAsDouble()) <= MOVED) {
                standing++;
            } else if (datum.isPresent() && uses.getOrDefault(row.section(), 0) == 1) {
                moved.add(i);
            }
        }
        // Where most surveys are moved, their elevations are local ones, and they were placed on purpose.
        if (!moved.isEmpty() && standing >= moved.size()) {
            BackwaterInputs.StationRow first = rows.get(moved.get(0));
            Edit follow = Edit.of(TEXTS.get("offer.follow"));
            for (int i : moved) {
                follow = follow.set("station[" + (i + 1) + "].bed", "");
            }
            report.warn(
                            "surveyMoved",
                            Quantity.CHAINAGE.of(first.x()),
                            Quantity.LENGTH.of(beds[moved.get(0)]),
                            Quantity.LENGTH.of(context.datum(first.section()).orElseThrow()),
                            moved.size())
                    .offer(follow);
        }
        return beds;
    }
}
