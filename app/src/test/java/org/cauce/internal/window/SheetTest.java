package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.event.InputEvent;
import java.io.IOException;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTable;
import org.cauce.internal.window.ui.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table of inputs does what the same keys do in a spreadsheet. */
class SheetTest extends WindowDriver {
    private static final List<String> REACHES = List.of("10 0.001", "20 0.002", "30 0.003");

    @BeforeEach
    void openFlume() throws IOException {
        openProject("<trapezoid id='s' bottomWidth='0.6' sideSlope='0' height='0.6' n='0.013'/>", """
                <flume id="f" section="s" discharge="0.1">
                  <reach length="10" slope="0.001"/><reach length="20" slope="0.002"/><reach length="30" slope="0.003"/>
                  <upstream type="critical"/><downstream type="overfall"/>
                </flume>""");
        goTo("reach");
    }

    @Test
    void tabAndEnterPartNumbersAndEachCellIsOneUndoStep() {
        hands.type("70\t0.01\n71\t0.02\t\n72\n73\t0.04\n");
        assertThat(rows("reach")).containsExactly("70 0.01", "71 0.02", "72 0.003", "73 0.04");
        hands.press("ctrl+Z");
        assertThat(rows("reach")).endsWith("73");
        hands.press("ctrl+Z ctrl+Z ctrl+Z ctrl+Z ctrl+Z ctrl+Z");
        assertThat(rows("reach")).isEqualTo(REACHES);
    }

    @Test
    void theArrowsLeaveATypedCellAndMoveInAnEditedOne() {
        hands.type("5");
        hands.press("RIGHT DOWN shift+TAB F2 LEFT");
        hands.type("7\n");
        assertThat(rows("reach")).containsExactly("5 0.001", "270 0.002", "30 0.003");
    }

    @Test
    void escapeAndUndoTakeBackWhatIsBeingTyped() {
        hands.type("99");
        awaitText("value.length", "149.00 m");
        hands.press("ESCAPE ctrl+DOWN DOWN");
        hands.type("4");
        assertThat(rows("reach")).hasSize(4);
        hands.press("ESCAPE UP");
        hands.type("8");
        hands.press("ctrl+Z");
        assertThat(rows("reach")).isEqualTo(REACHES);
        hands.type("6\n");
        assertThat(rows("reach")).endsWith("6 0.003");
    }

    @Test
    void deleteClearsCellsAndKeepsTheirRows() {
        hands.press("DOWN DELETE");
        assertThat(rows("reach")).containsExactly("10 0.001", "0.002", "30 0.003");
        awaitText("remark.reach", "Row 2, Length");
        hands.press("ctrl+Z UP RIGHT shift+DOWN DELETE");
        assertThat(rows("reach")).containsExactly("10", "20", "30 0.003");
    }

    @Test
    void cellsAreCopiedPastedAndFilled() {
        hands.press("shift+RIGHT shift+DOWN ctrl+C ctrl+END HOME ctrl+V");
        assertThat(Clipboard.text()).isEqualTo("10\t0.001\n20\t0.002\n");
        assertThat(rows("reach")).containsExactly("10 0.001", "20 0.002", "10 0.001", "20 0.002");
        hands.press("ctrl+Z ctrl+HOME RIGHT ctrl+shift+DOWN ctrl+D");
        assertThat(rows("reach")).containsExactly("10 0.001", "20 0.001", "30 0.001");
        hands.type("0.5 %");
        hands.press("ctrl+ENTER");
        assertThat(rows("reach")).containsExactly("10 0.005", "20 0.005", "30 0.005");
        paste("0,004\r\n");
        assertThat(rows("reach")).containsExactly("10 0.004", "20 0.004", "30 0.004");
        hands.press("ctrl+Z ctrl+Z ctrl+Z");
        assertThat(rows("reach")).isEqualTo(REACHES);
    }

    @Test
    void anEmptyPastedCellKeepsItsPlaceAndAWholeTableIsReplaced() {
        paste("1\r\n\r\n3\r\n");
        assertThat(rows("reach")).containsExactly("1 0.001", "0.002", "3 0.003");
        hands.press("ctrl+A");
        paste("40\t0.01\r\n50\t0.02\r\n");
        assertThat(rows("reach")).containsExactly("40 0.01", "50 0.02");
    }

    @Test
    void thePointerSelectsAndItsMenuInsertsAndDeletesRows() {
        JTable table = Screen.get("reach", JTable.class);
        hands.click(table, cell("reach", 1, 0), InputEvent.BUTTON3_DOWN_MASK);
        click("sheet.insert");
        hands.type("15\t0.0015\n");
        assertThat(rows("reach")).containsExactly("10 0.001", "15 0.0015", "20 0.002", "30 0.003");
        hands.drag(table, cell("reach", 2, 0), cell("reach", 3, 1));
        hands.click(table, cell("reach", 3, 0), InputEvent.BUTTON3_DOWN_MASK);
        click("sheet.remove");
        assertThat(rows("reach")).containsExactly("10 0.001", "15 0.0015");
    }

    @Test
    void theWheelOverATableScrollsTheForm() {
        JTable table = Screen.get("reach", JTable.class);
        int top = Screen.read(table::getLocationOnScreen).y;
        hands.wheel(table, 1);
        await("the table to rise", table::getLocationOnScreen, place -> place.y < top);
    }

    @Test
    void aWideTableGoesOnAtTheSameCellWithTheDrawingInView() {
        hands.press("DOWN RIGHT F11");
        hands.type("0.02\n");
        assertThat(Screen.get("wide/reach", JTable.class).getWidth())
                .isGreaterThan(Screen.get("reach", JTable.class).getWidth());
        await(
                "the drawing",
                () -> Screen.get("drawing", JComponent.class).getVisibleRect().height,
                height -> height > 120);
        hands.press("F11");
        hands.type("0.03\n");
        assertThat(rows("reach")).containsExactly("10 0.001", "20 0.02", "30 0.03");
        assertThat(Screen.find("wide/reach")).isEmpty();
    }

    @Test
    void aQuickClickElsewhereTakesTheKeysAwayFromTheTable() {
        goTo("gauge");
        hands.type("5\n");
        hands.wheel(Screen.get("name", JComponent.class).getParent().getParent(), 30);
        click("choose.construction");
        hands.type("\t0.2");
        awaitAttribute("f", "construction.thickness", "0.2");
        assertThat(rows("gauge")).containsExactly("5");
    }

    @Test
    void aChangeOfUnitsLeavesTheCursorInItsCell() {
        hands.press("DOWN");
        menu("units.us");
        await("the table", () -> Screen.focused().getName(), "reach"::equals);
        hands.type("100\n");
        assertThat(rows("reach")).containsExactly("10 0.001", "30.48 0.002", "30 0.003");
    }

    @Test
    void aRequestFollowsItsReachWhenThatIsCutAndPasted() {
        goTo("more.");
        hands.press("SPACE");
        retype("span", "2\t0.3\t0.4\n");
        goTo("reach");
        hands.press("ctrl+HOME DOWN shift+SPACE ctrl+X ctrl+DOWN DOWN ctrl+V UP UP ctrl+MINUS");
        assertThat(rows("reach")).containsExactly("10 0.001", "30 0.003", "20 0.002");
        assertThat(rows("span")).containsExactly("3 0.3 0.4");
    }
}
