package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

/** Nothing that the user must see is cut short or hidden. */
class ResultsViewTest extends WindowDriver {
    private static final String SECTION = "<trapezoid id='s' bottomWidth='3' sideSlope='1' height='2' n='0.015'/>";

    @Test
    void manyWarningsAreCountedAndNoHeadlineIsCutInANarrowPane() throws IOException {
        String omitted = Stream.of(
                        "bridge",
                        "culvert",
                        "structure",
                        "levee",
                        "lid",
                        "ice",
                        "reach",
                        "storage",
                        "boundary",
                        "other")
                .map(kind -> "<omitted kind='" + kind + "' name='River station 1234.5'/>")
                .collect(Collectors.joining());
        openProject(
                SECTION,
                "<backwater id='b'><station x='0' bed='2240' section='s'/><station x='900' bed='2239.5' section='s'/>"
                        + "<flow discharge='7'/><downstream type='normal'/>" + omitted + "</backwater>");
        awaitText("headline.0", "7.000");
        JSplitPane split =
                (JSplitPane) SwingUtilities.getAncestorOfClass(JSplitPane.class, Screen.get("name", Component.class));
        int divider = Screen.read(split::getDividerLocation) + 2;
        hands.drag(split, new Point(divider, 300), new Point(divider + 400, 300));
        await(
                "the pane to narrow",
                () -> Screen.get("warnings", JComponent.class).getWidth(),
                width -> width < 400);
        for (String name : List.of("headline.0", "headline.1", "headline.2", "headline.3", "warnings.all")) {
            await(
                    name + " to be whole",
                    () -> {
                        JComponent part = Screen.get(name, JComponent.class);
                        return part.getVisibleRect().width >= part.getPreferredSize().width
                                && part.getVisibleRect().height >= part.getPreferredSize().height;
                    },
                    Boolean::booleanValue);
        }
        awaitText("warnings.all", "10 warnings");
        click("warnings.all");
        await(
                "the warnings",
                () -> Screen.within(KeyboardFocusManager.getCurrentKeyboardFocusManager()
                                .getActiveWindow())
                        .filter(part -> "warning.notImported".equals(part.getName()))
                        .count(),
                count -> count == 10);
    }

    @Test
    void anExportNamesTheStudiesThatFailed() throws IOException {
        openProject(SECTION, "<normalFlow id='n' name='Uphill' section='s' discharge='5' slope='-0.001'/>");
        hands.press("ctrl+E");
        chooseFile(folder.resolve("out.xlsx"));
        assertThat(answer("Close")).contains("out.xlsx", "Uphill");
        awaitText("status", "Studies with no full result: 1");
    }

    @Test
    void helpOpensThePageOfTheStudyInTheLanguageOfTheWindow() throws IOException {
        openProject(SECTION, "<normalFlow id='n' section='s' discharge='5' slope='0.001'/>");
        hands.press("F1");
        awaitText("manual", "Uniform flow by Manning");
        hands.press("ESCAPE");
        menu("language.es");
        hands.press("F1");
        awaitText("manual", "Flujo uniforme");
    }
}
