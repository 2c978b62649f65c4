package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cauce.internal.app.Fixtures;
import org.junit.jupiter.api.Test;

class UsersFilesTest extends WindowDriver {
    @Test
    void aPastedTableWithAHeaderIsPreviewedAndItsDoubtsAreAsked() throws IOException {
        openCopyOf("rugosidad");
        select("arroyo");
        goTo("point");
        paste("Altura\tDistancia (cm)\tn\r\n3\t-100\t0.04\r\n1\t250\t0.02\r\n3\t600\t\r\n");
        awaitText("preview.message", "No column was recognised as: Elevation");
        click("preview.column0");
        hands.type("elev\t");
        awaitText("preview.message", "Rows read: 3");
        click("preview.accept0");
        assertThat(rows("point")).containsExactly("-1 3", "2.5 1", "6 3");
        assertThat(rows("zone")).containsExactly("-1 0.04", "2.5 0.02");
    }

    @Test
    void aSurveyIsImportedFromTheWelcomePage() {
        open(Optional.empty());
        menu("menu.importSurvey");
        chooseFile(Fixtures.ROOT.resolve("sample-projects/tables/levantamiento.csv"));
        awaitText("preview.message", "Sections: 5");
        click("preview.accept0");
        awaitText("warning.assumed", "n = 0.025");
    }

    @Test
    void savingKeepsABackupAndNoticesSomeoneElsesChange() throws IOException {
        openCopyOf("tres-niveles");
        Path file = folder.resolve("copy.cauce");
        String theirs = Files.readString(file).replace("0.0012", "0.002");
        Files.writeString(file, theirs);
        type("discharge", "9");
        hands.press("ctrl+S");
        assertThat(answer("Replace")).contains("someone else");
        await("the file", () -> Files.readString(file), text -> text.contains("discharge=\"9\""));
        assertThat(folder.resolve("copy.cauce.bak")).hasContent(theirs);
    }

    @Test
    void unsavedEditsAreRecoveredAfterACrashButNotFromALiveWindow() throws IOException {
        openCopyOf("tres-niveles");
        type("discharge", "9");
        Path recovery = folder.resolve("recovery");
        await(
                "the copy",
                () -> Files.isDirectory(recovery)
                        && !Fixtures.files(recovery, ".cauce").isEmpty()
                        && Files.readString(Fixtures.files(recovery, ".cauce").get(0))
                                .contains("discharge=\"9\""),
                Boolean::booleanValue);
        assertThat(new Recovery(folder, () -> {}).orphans()).isEmpty();
        workbench.recovery().close(false);
        crash();
        open(Optional.empty());
        answer("Recover");
        await(
                "the project",
                () -> workbench
                        .session()
                        .map(session -> session.isModified() && session.file().isPresent())
                        .orElse(false),
                Boolean::booleanValue);
        assertThat(attribute("critico", "discharge")).isEqualTo("9");
    }
}
