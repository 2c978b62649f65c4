package org.cauce.internal.engine;

import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.internal.canal.Schematic;
import org.cauce.platform.internal.canal.SiteMarks;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** What is shown for a canal while no study gives it water. */
final class CanalReport {
    private CanalReport() {}

    static Report of(District district, String id) {
        Canal canal = district.network().canal(id).orElseThrow();
        return Report.of(Texts.COMMON)
                .value("length", Quantity.DISTANCE, canal.length())
                .value("headBed", Quantity.LENGTH, canal.first().bed())
                .value("tailBed", Quantity.LENGTH, canal.last().bed())
                .value(
                        "demand",
                        Quantity.DISCHARGE,
                        canal.turnouts().stream()
                                .mapToDouble(site ->
                                        Math.max(0, site.setting().discharge().orElse(0)))
                                .sum())
                .headline("length", "headBed", "tailBed", "demand")
                .drawing(() -> SiteMarks.dry(district, canal))
                .drawing(() -> Schematic.dry(district))
                .build();
    }
}
