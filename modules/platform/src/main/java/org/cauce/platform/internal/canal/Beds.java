package org.cauce.platform.internal.canal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** The bed level of each station: the one that is given, or else that of its survey. */
final class Beds {
    /** In metres: more than the rounding of a copied level. */
    private static final double MOVED = 0.005;

    private Beds() {}

    static double[] of(List<StationInputs> rows, StudyContext context, Report.Builder report) {
        Map<SectionRef, OptionalDouble> datums = new HashMap<>();
        Map<SectionRef, Integer> uses = new HashMap<>();
        rows.forEach(row -> uses.merge(row.section(), 1, Integer::sum));
        double[] beds = new double[rows.size()];
        List<Integer> moved = new ArrayList<>();
        int standing = 0;
        for (int i = 0; i < beds.length; i++) {
            StationInputs row = rows.get(i);
            OptionalDouble datum = datums.computeIfAbsent(row.section(), context::datum);
            if (row.bed() == null && datum.isEmpty()) {
                throw StudyException.of(Texts.COMMON, "bedNeeded", "station[" + (i + 1) + "].bed");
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
            StationInputs first = rows.get(moved.get(0));
            Edit follow = Edit.of(Texts.COMMON.get("offer.follow"));
            for (int i : moved) {
                follow = follow.set("station[" + (i + 1) + "].bed", "");
            }
            report.warn(
                            Warning.Severity.GRAVE,
                            "surveyMoved",
                            Quantity.CHAINAGE.of(first.x()),
                            Quantity.LENGTH.of(beds[moved.get(0)]),
                            Quantity.LENGTH.of(context.datum(first.section()).orElseThrow()),
                            moved.size())
                    .offer(follow);
        }
        warnOfPit(rows, beds, context, report);
        return beds;
    }

    /** A mistyped point makes a section far deeper than those beside it, and its bed far lower. */
    private static void warnOfPit(
            List<StationInputs> rows, double[] beds, StudyContext context, Report.Builder report) {
        IntToDoubleFunction height = i -> context.section(rows.get(i).section()).height();
        IntFunction<IntStream> beside =
                i -> IntStream.of(i - 1, i + 1).filter(other -> other >= 0 && other < beds.length);
        IntStream.range(0, beds.length)
                .filter(i -> beside.apply(i)
                        .allMatch(other -> beds[other] - beds[i] > height.applyAsDouble(other)
                                && height.applyAsDouble(i) > 2 * height.applyAsDouble(other)))
                .filter(i -> context.datum(rows.get(i).section()).isPresent())
                .findFirst()
                .ifPresent(i -> report.warn(
                        Warning.Severity.GRAVE,
                        "bedInPit",
                        Quantity.CHAINAGE.of(rows.get(i).x()),
                        Quantity.LENGTH.of(beds[i]),
                        Quantity.LENGTH.of(beside.apply(i)
                                .mapToDouble(other -> beds[other] - beds[i])
                                .min()
                                .orElseThrow())));
    }
}
