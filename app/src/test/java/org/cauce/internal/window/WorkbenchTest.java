package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.event.InputEvent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cauce.internal.app.Fixtures;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Critical depths are those of Sotelo-Ávila and Cafaggi-Félix (2006), table 2. */
class WorkbenchTest extends WindowDriver {
    @Test
    void openEditUndoSaveReopenAndExport() throws Exception {
        open(Optional.empty());
        click("sample.canales-compuestos.cauce");
        awaitText("headline.0", "1.58");
        type("discharge", "100000 L/s");
        awaitText("headline.0", "1.261 m");
        hands.press("ctrl+Z");
        awaitText("headline.0", "1.58");
        assertThat(Screen.text("discharge")).isEqualTo("141.58");
        hands.press("ctrl+Y ctrl+S");
        chooseFile(folder.resolve("mine"));
        awaitText("status", "mine.cauce");
        menu("menu.close");
        click("recent.0");
        awaitText("headline.0", "1.261 m");
        menu("menu.exportProject");
        chooseFile(folder.resolve("mine.xlsx"));
        awaitText("status", "Exported");
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("mine.xlsx"))))) {
            assertThat(book.getSheetAt(0))
                    .anySatisfy(row -> assertThat(row)
                            .anySatisfy(cell -> assertThat(cell.toString()).startsWith("1.260")));
        }
    }

    @Test
    void anImpossibleValueIsMarkedAndNoNumberStaysOnScreen() throws IOException {
        openCopyOf("canales-compuestos");
        select("canal-1");
        goTo("berm");
        hands.press("END");
        hands.type("0\n");
        awaitText("remark.berm", "greater than zero");
        select("critico-1");
        awaitText("problem.outOfRange", "greater than zero");
        assertThat(Screen.text("headline.0")).isEmpty();
    }

    @Test
    void anAmbiguousEntryIsQuestioned() throws IOException {
        openCopyOf("canales-compuestos");
        type("discharge", "1,250");
        awaitText("problem.unreadEntry", "1,250");
        assertThat(Screen.text("headline.0")).isEmpty();
        click("answer.1");
        awaitAttribute("critico-1", "discharge", "1250");
    }

    @Test
    void theTreeAddsRenamesDuplicatesAndWarnsBeforeDeleting() throws IOException {
        openCopyOf("tres-niveles");
        Project original = project();
        menu("add.normalFlow");
        hands.type("<html><b>x");
        hands.press("ctrl+D");
        awaitAttribute("normalFlow-2", "name", "<html><b>x (copy)");
        select("herradura");
        hands.press("DELETE");
        assertThat(answer("Delete anyway")).contains("Three critical depths", "<html><b>x (copy)");
        await("the section", () -> project().item("herradura"), Optional::isEmpty);
        hands.press("ctrl+Z ctrl+Z ctrl+Z ctrl+Z");
        await("the undo", this::project, original::equals);
    }

    @Test
    void unsavedWorkIsNotLostWithoutAQuestion() throws Exception {
        openCopyOf("tres-niveles");
        type("discharge", "12");
        menu("menu.exit");
        answer("Cancel");
        assertThat(exited).isFalse();
        menu("menu.exit");
        answer("Save");
        await("the exit", exited::get, done -> done);
        assertThat(Files.readString(folder.resolve("copy.cauce"))).contains("discharge=\"12\"");
    }

    @Test
    void languageUnitsAndThemeChangeWithoutTouchingTheProject() throws Exception {
        openCopyOf("canales-compuestos");
        Project original = project();
        Stream.of("language.es", "units.us", "separator.comma", "theme.dark").forEach(this::menu);
        awaitText("headline.0", "5,18");
        goTo("discharge");
        hands.press("ENTER TAB");
        assertThat(project()).isEqualTo(original);
        hands.click(
                Screen.get("table.comparison", JTable.class),
                cell("table.comparison", 0, 1),
                InputEvent.BUTTON1_DOWN_MASK);
        hands.press("ctrl+C");
        assertThat(Double.parseDouble(Clipboard.text().replace(',', '.')) * 0.3048)
                .isCloseTo(1.5815, within(1.5e-4));
        assertThat(Clipboard.text()).matches("5,\\d{10,}\n");
    }

    static Stream<Path> samples() {
        return Fixtures.samples().stream().filter(file -> !file.getParent().endsWith("en"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyTabOfEveryStudyOpens(Path sample) throws IOException {
        open(Optional.of(Files.copy(sample, folder.resolve("copy.cauce"))));
        for (Node study : project().items(Project.Group.STUDIES)) {
            select(study.id());
            await("a result", () -> Screen.text("headline.0"), figure -> !figure.isEmpty());
            JTabbedPane tabs = Screen.get("tabs", JTabbedPane.class);
            hands.press("ctrl+3");
            Set<Integer> seen = new HashSet<>();
            while (seen.add(Screen.read(tabs::getSelectedIndex))) {
                hands.press("RIGHT");
            }
            assertThat(seen).hasSize(tabs.getTabCount());
        }
    }

    @Test
    void aLiningIsChosenFromItsField() throws IOException {
        openCopyOf("rugosidad");
        select("tubo");
        goTo("n");
        hands.press("F4");
        click("aid.search");
        hands.type("rubble mortar");
        hands.click(Screen.get("table.lining", JTable.class), cell("table.lining", 0, 3), InputEvent.BUTTON1_DOWN_MASK);
        click("aid.use");
        awaitAttribute("tubo", "n", "0.03");
    }

    @Test
    void keysThatFollowTabAtOnceGoToTheNextField() {
        startWith("trapezoid");
        for (int round = 1; round <= 25; round++) {
            type("bottomWidth", round + "\t2\n3");
            awaitAttribute("trapezoid-1", "height", "3");
            assertThat(List.of(attribute("trapezoid-1", "bottomWidth"), attribute("trapezoid-1", "sideSlope")))
                    .containsExactly("" + round, "2");
        }
    }

    @Test
    void aNewRowHasNoNumbersThatWereNotTyped() {
        startWith("compound");
        retype("berm", "left\t4\n");
        assertThat(rows("berm")).containsExactly("left 4");
    }
}
