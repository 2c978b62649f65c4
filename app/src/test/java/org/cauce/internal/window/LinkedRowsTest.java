package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTable;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What belongs to a row, or to a survey, stays with it. */
class LinkedRowsTest extends WindowDriver {
    private static final String CANAL = """
            <unsteady id="u" duration="0">
              <inflow><point time="0" discharge="5"/></inflow><downstream type="normal"/>
              <reach section="s" length="3000" slope="0.0004"/>
              <offtake at="500" length="5" discharge="0.1"/><offtake at="1500" length="5" discharge="0.2"/>
              <offtake at="2500" length="5" discharge="0.3"/>
              <change offtake="1" time="600" discharge="1"/><change offtake="2" time="600" discharge="2"/>
            </unsteady>
            <solve id="t" study="u" result="offtakes[2].initialDepth" target="1" input="u.offtake[2].discharge"/>""";

    private static final String SURVEY =
            "Chainage\tOffset\tElevation\n0+000\t0\t103\n\t4\t100.2\n\t8\t103\n0+200\t0\t102.8\n\t4\t90\n\t8\t102.8\n";

    @Test
    void aScheduleAndAToolStayWithTheirOfftake() throws IOException {
        openProject("<trapezoid id='s' bottomWidth='3' sideSlope='1' height='2' n='0.015'/>", CANAL);
        Project original = project();
        goTo("offtake");
        hands.press("ctrl+MINUS");
        assertThat(rows("change")).containsExactly("1 600 2");
        assertThat(attribute("t", "input")).isEqualTo("u.offtake[1].discharge");
        assertThat(attribute("t", "result")).isEqualTo("offtakes[1].initialDepth");
        hands.press("ctrl+Z");
        assertThat(project()).isEqualTo(original);
        hands.press("alt+PAGE_DOWN");
        assertThat(rows("change")).containsExactly("2 600 1", "1 600 2");
        hands.press("ctrl+Z ctrl+HOME");
        paste("2500\t5\t0.3\n500\t5\t0.1\n1500\t5\t0.2\n");
        assertThat(rows("change")).containsExactly("2 600 1", "3 600 2");
        hands.press("ctrl+Z ctrl+HOME shift+SPACE ctrl+X ctrl+DOWN DOWN ctrl+V ctrl+HOME ctrl+MINUS");
        assertThat(rows("offtake")).containsExactly("1500 5 0.2", "2500 5 0.3", "500 5 0.1");
        assertThat(rows("change")).containsExactly("3 600 1", "1 600 2");
    }

    @Test
    void aPastedSurveyIsCorrectedRelinedAndSeenInSection() {
        open(Optional.empty());
        Clipboard.set(SURVEY);
        hands.press("ctrl+shift+V");
        awaitText("preview.message", "Sections: 2");
        click("preview.accept0");
        retype("flow", "4\n");
        String study = selection();
        select("canal-1");
        goTo("station");
        hands.press("DOWN");
        goTo("section/point");
        hands.press("DOWN RIGHT");
        hands.type("100\n");
        select(study);
        awaitText("warning.assumed", "0.025");
        menu("menu.relining");
        hands.type("0.02\n");
        awaitAttribute("section-1", "zone[1].n", "0.02");
        awaitAttribute("section-2", "zone[1].n", "0.02");
        await("the assumed n to go", () -> Screen.find("warning.assumed"), Optional::isEmpty);
        JComponent profile = Screen.get("drawing", JComponent.class);
        hands.click(profile, new Point(profile.getWidth() - 60, profile.getHeight() / 2), InputEvent.BUTTON1_DOWN_MASK);
        // Critical depth in a triangle is (2Q²/(g·m²))^(1/5), with m = 4/2.8. The banks are 2.8 m over the corrected
        // bed.
        awaitText("cut.caption", "0+200 · Q = 4 m³/s · depth 1.098 m · freeboard 1.702 m");
        hands.press("LEFT");
        awaitText("cut.caption", "0+000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"level", "depth"})
    void aChoiceIsTypedOnThoughItsFirstLetterChangesTheForm(String type) throws IOException {
        openProject(
                "<trapezoid id='s' bottomWidth='3' sideSlope='1' height='2' n='0.015'/>",
                "<canals><canal id='c' bed='9'><reach length='500' slope='0.001' section='s'/><outlet type='normal'/></canal></canals>",
                "");
        select("c");
        goTo("outlet.type");
        hands.type("given " + type.charAt(0));
        awaitAttribute("c", "outlet.type", type);
    }

    @Test
    void aBedThatRepeatsItsSurveyFollowsItAndOnePlacedOnPurposeStays() throws IOException {
        openProject(
                "<surveyed id='s'><point station='0' elevation='103'/><point station='4' elevation='90'/><point station='8' elevation='103'/><zone from='0' n='0.02'/></surveyed>",
                "<backwater id='copied'><station x='0' bed='90' section='s'/></backwater>"
                        + "<backwater id='placed'><station x='0' bed='90' section='s'/><station x='50' bed='89.9' section='s'/></backwater>");
        select("s");
        goTo("point");
        hands.press("DOWN RIGHT");
        hands.type("100\n");
        assertThat(attribute("copied", "station[1].bed")).isEmpty();
        assertThat(attribute("placed", "station[1].bed")).isEqualTo("90");
        select("copied");
        assertThat(Screen.read(() -> Screen.get("station", JTable.class).getValueAt(0, 2)))
                .isEqualTo("100");
    }
}
