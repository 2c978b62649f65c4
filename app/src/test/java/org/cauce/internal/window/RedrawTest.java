package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.CellRendererPane;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.cauce.internal.engine.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit redraws only what it changes, and nothing of an earlier result may stay on the screen. */
class RedrawTest extends WindowDriver {
    @ParameterizedTest
    @CsvSource({
        "distrito-de-riego, diseno, flow, 5.1, 5.23",
        "distrito-de-riego, diseno, flow, -1 9.0, 8.1",
        "tres-niveles, critico, discharge, xx 0.4 200, 30.5"
    })
    void anEditedPageLooksLikeANewOne(String sample, String study, String input, String earlier, String last)
            throws IOException, AWTException {
        openCopyOf(sample);
        enter(input, last);
        select(Project.SETTINGS);
        select(study);
        awaitEveryItem();
        List<String> afresh = Screen.read(RedrawTest::results);
        for (String entry : (earlier + " " + last).split(" ", -1)) {
            enter(input, entry);
        }
        await("the results", RedrawTest::results, afresh::equals);
        hands.press("ctrl+1");
        Robot camera = new Robot();
        assertThat(Screen.read(() -> stalePixels(camera))).isZero();
    }

    private void enter(String input, String entry) {
        goTo(input);
        hands.press(Screen.read(Screen::focused) instanceof JTable ? "ctrl+HOME" : "ctrl+A");
        // The last key comes alone, since a long wait fades the results and so paints them all.
        hands.type(entry.substring(0, entry.length() - 1));
        awaitEveryItem();
        hands.type(entry.substring(entry.length() - 1) + "\n");
        awaitEveryItem();
    }

    private void awaitEveryItem() {
        await(
                "every item",
                () -> workbench.live().shown().isPresent()
                        && Arrays.stream(Project.Group.values())
                                .flatMap(group -> project().items(group).stream())
                                .noneMatch(item -> workbench.live().status(item.id()) == LiveResults.Status.PENDING),
                Boolean::booleanValue);
    }

    /** Every text and cell beside the form. */
    private static List<String> results() {
        Component form = Screen.get("name", Component.class);
        JSplitPane split = (JSplitPane) SwingUtilities.getAncestorOfClass(JSplitPane.class, form);
        return Screen.within(split.getRightComponent())
                .filter(part ->
                        !(part.getParent() instanceof CellRendererPane) && !"drawing.readout".equals(part.getName()))
                .flatMap(part -> part instanceof JTable table ? cells(table) : Stream.of(Screen.text(part)))
                .filter(text -> text != null && !text.isBlank())
                .toList();
    }

    private static Stream<String> cells(JTable table) {
        int columns = table.getColumnCount();
        return IntStream.range(0, table.getRowCount() * columns)
                .mapToObj(i -> table.getValueAt(i / columns, i % columns).toString());
    }

    /** Those that painting the whole window changes. */
    private long stalePixels(Robot camera) {
        JComponent root = workbench.root();
        RepaintManager.currentManager(root).validateInvalidComponents();
        RepaintManager.currentManager(root).paintDirtyRegions();
        int[] before = pixels(camera, root);
        root.paintImmediately(root.getVisibleRect());
        int[] after = pixels(camera, root);
        return IntStream.range(0, before.length)
                .filter(i -> before[i] != after[i])
                .count();
    }

    private static int[] pixels(Robot camera, JComponent part) {
        Toolkit.getDefaultToolkit().sync();
        Rectangle area = part.getVisibleRect();
        area.translate(part.getLocationOnScreen().x, part.getLocationOnScreen().y);
        return camera.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
    }
}
