package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.awaitText;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cauce.internal.app.Fixtures;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.ModuleRegistry;
import org.junit.jupiter.api.Test;

/** Builds the tutorial's weir as its page says, drops it in the user's folder, and uses it. */
class ThirdPartyModuleTest extends WindowDriver {
    @Test
    void aModuleBuiltOnItsOwnGetsItsFormUndoSweepWorkbookAndReport() throws Exception {
        // Under target, since an open class loader keeps its jar locked on Windows.
        Path user = Files.createTempDirectory(Path.of("target"), "user");
        Fixtures.buildExample(user, "weir");
        Files.writeString(user.resolve("modules/broken.jar"), "x");
        ModuleRegistry registry = ModuleRegistry.load(List.of(user.resolve("modules")));
        open(new Installation(Fixtures.ROOT, folder, () -> registry), Optional.empty());

        menu("menu.new");
        menu("add.weir");
        // (0.602 + 0.083 × 0.5) × 2/3 × √19.62 × 0.6 × 0.2012^1.5 = 0.1029
        awaitText("headline.0", "0.103 m³/s");
        type("width", "120 cm");
        awaitText("headline.0", "0.206 m³/s");
        hands.press("ctrl+Z");
        awaitText("headline.0", "0.103 m³/s");
        menu("add.vary");
        awaitText("headline.0", "11");
        for (String export : List.of("exportProject", "reportProject")) {
            Path file = folder.resolve(export.startsWith("report") ? "weir.pdf" : "weir.xlsx");
            menu("menu." + export);
            if (export.startsWith("report")) {
                click("report.accept");
            }
            chooseFile(file);
            awaitText("status", file.toString());
            assertThat(file).isNotEmptyFile();
        }
        click("modulesFailed");
        assertThat(answer("Close")).contains("Thin-plate weir", "weir.jar", "broken.jar: it could not be loaded");
    }
}
