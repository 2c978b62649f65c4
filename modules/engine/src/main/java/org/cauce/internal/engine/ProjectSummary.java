package org.cauce.internal.engine;

import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** What is shown for the project itself. */
final class ProjectSummary {
    private ProjectSummary() {}

    static Report of(Project project) {
        Report.Builder report = Report.of(Texts.COMMON);
        if (project.items(Project.Group.STUDIES).isEmpty()) {
            report.headline(Texts.COMMON.get("start"), new Datum.Word("start", Texts.COMMON.get("start.how")));
        }
        for (Project.Group group : Project.Group.values()) {
            report.value(group.element(), Quantity.COUNT, project.items(group).size());
        }
        return report.build();
    }
}
