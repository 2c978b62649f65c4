package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cauce.internal.engine.Project;
import org.junit.jupiter.api.Test;

/** Schedules start from their site, and can be drawn. */
class SchedulesWindowTest extends WindowDriver {
    private static final String SECTION = "<trapezoid id='s' bottomWidth='3' sideSlope='1' height='2' n='0.015'/>";
    private static final String CANAL = """
            <canals><canal id="c" bed="100"><reach section="s" length="1000" slope="0.0004"/>
            <turnout id="A" at="300" discharge="0.1"/><turnout id="B" at="600" discharge="0.2"/><outlet type="normal"/></canal></canals>""";
    private static final String STUDY =
            "<unsteady id='u' canal='c' duration='36000'><inflow><point time='0' discharge='2'/></inflow></unsteady>";

    @Test
    void aNewScheduleHasItsSitesOwnSetting() throws IOException {
        openProject(SECTION, CANAL, STUDY);
        select("u");
        click("add.schedules");
        awaitAttribute("u", "schedule[1].point[1].value", "0.1");
        click("add.schedules");
        awaitAttribute("u", "schedule[2].site", "B");
        assertThat(attribute("u", "schedule[2].point[1].value")).isEqualTo("0.2");
    }

    /** The middle of the sketch is a little before the middle of the ten hours, and near the middle of 0 to 2.5 m³/s. */
    @Test
    void aClickOnTheSketchAddsAPointThatOneUndoRemoves() throws IOException {
        openProject(SECTION, CANAL, STUDY);
        select("u");
        Project original = project();
        click("sketch.inflow.point");
        Screen.await("a second point", () -> attribute("u", "inflow.point[2].time"), time -> !time.isEmpty());
        assertThat(Double.parseDouble(attribute("u", "inflow.point[2].time"))).isBetween(12_000.0, 18_000.0);
        assertThat(Double.parseDouble(attribute("u", "inflow.point[2].discharge")))
                .isBetween(0.9, 1.4);
        menu("menu.undo");
        Screen.await("the first project", this::project, original::equals);
    }
}
