package org.cauce.internal.window.form;

import java.util.List;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.RowList;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tables.TableReader;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Keeps a section's zones in step with ground points that replace its own. */
final class SurveyPaste {
    /** A column that may come with the points: the n from each one on. */
    static final ColumnSpec N = ColumnSpec.number("n", Texts.COMMON.get("n"), Quantity.MANNING, false);

    private SurveyPaste() {}

    static boolean suits(Rows rows) {
        return rows.list().holder().element().equals("surveyed")
                && rows.schema().element().equals("point");
    }

    /** With the zones of the pasted n; or else with its own, the first of which then starts at the first point. */
    static Project withZones(Project project, Rows points, List<TableReader.Row> read) {
        if (read.stream()
                .anyMatch(row -> row.values().getOrDefault("station", "").isEmpty())) {
            return project;
        }
        String firstN = read.get(0).values().getOrDefault("n", "");
        Schema section = points.list().holder();
        FieldSpec zones = section.fields().stream()
                .filter(field -> field.name().equals("zones"))
                .findFirst()
                .orElseThrow();
        return new RowList(points.editor().id(), FieldPath.ROOT, section, zones).change(project, list -> {
            if (!firstN.isEmpty()) {
                list.clear();
                SurveyImport.zones(read, firstN).forEach(zone -> list.add(RowList.Row.added(zone)));
            } else if (!list.isEmpty()) {
                list.set(
                        0,
                        list.get(0)
                                .with(list.get(0)
                                        .node()
                                        .with("from", read.get(0).values().getOrDefault("station", ""))));
            }
        });
    }
}
