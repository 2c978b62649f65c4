package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsTest {
    /** The examples of Microsoft's "Parsing C command-line arguments", and a path. */
    @Test
    void aCommandLineIsSplitAsWindowsSplitsIt() {
        assertThat(WindowsArguments.split("\"a b c\" d e")).containsExactly("a b c", "d", "e");
        assertThat(WindowsArguments.split("\"ab\\\"c\" \"\\\\\" d")).containsExactly("ab\"c", "\\", "d");
        assertThat(WindowsArguments.split("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(WindowsArguments.split("a\\\\\\\"b c d")).containsExactly("a\\\"b", "c", "d");
        assertThat(WindowsArguments.split("  run  \"C:\\Río α\\p.cauce\" \"\" "))
                .containsExactly("run", "C:\\Río α\\p.cauce", "");
    }

    /** In code page 850, í is A1 and ³ is FC. */
    @Test
    void aConsoleGetsItsOwnCodePage() throws IOException {
        assertThat(written("í³", false, "sun.stdout.encoding", "cp850"))
                .isEqualTo(HexFormat.of().parseHex("a1fc"));
        assertThat(written("α Δy ≥ 2 – 3…", false, "stdout.encoding", "cp850"))
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("alpha Deltay >= 2 - 3...");
        assertThat(written("í", true, "stdout.encoding", "Cp1252"))
                .isEqualTo(HexFormat.of().parseHex("ed"));
    }

    @Test
    void aFileGetsUtf8() throws IOException {
        assertThat(written("íα", false, "stdout.encoding", "Cp1252"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("íα");
        assertThat(written("íα", false, "sun.stderr.encoding", "cp850"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("íα");
    }

    @Test
    void aBackupThatFailsDoesNotStopTheSave(@TempDir Path folder) throws IOException, FileException {
        Path file = Files.copy(Fixtures.sample("tres-niveles"), folder.resolve("p.cauce"));
        Files.createDirectory(folder.resolve("p.cauce.bak"));
        var other = ProjectFile.read(Fixtures.sample("rugosidad"));
        assertThat(ProjectFile.save(other, file)).isFalse();
        assertThat(ProjectFile.read(file)).isEqualTo(other);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("p.cauce", "p.cauce.bak");
    }

    @Test
    void aNameThatNoFileCanHaveIsExplained() {
        Fixtures.Ran ran = Fixtures.cauce("run", "canal\0.cauce", "--lang=en");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("is not a name that this system takes");
    }

    private static byte[] written(String text, boolean interactive, String property, String value) throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", "Windows 11");
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = ConsoleWriter.of(bytes, "stdout", system, interactive)) {
            out.write(text);
        }
        return bytes.toByteArray();
    }
}
