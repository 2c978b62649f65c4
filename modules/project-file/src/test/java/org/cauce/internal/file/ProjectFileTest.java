package org.cauce.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cauce.internal.engine.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
    private static final String TIDY = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project format="1" name="Túnel &amp; &quot;canal&quot;">
              <notes>Line 1
              a &lt; b</notes>
              <sections>
                <!-- surveyed in May -->
                <trapezoid id="t" sideSlope="1.50" bottomWidth="3" height="2" n="oops"/>
              </sections>
              <studies>
                <weir id="w" xmlns:x="urn:x" z="1" x:a="2" a="line&#10;break">
                  <crest_level at="1"/>
                  <text><b>mixed</b> content <i>kept</i></text>
                </weir>
              </studies>
            </project>
            """;

    @TempDir
    Path folder;

    @Test
    void whatIsNotUnderstoodIsWrittenBackUnchanged() throws Exception {
        Path file = write(TIDY.getBytes(UTF_8));
        ProjectFile.write(ProjectFile.read(file), file);
        assertThat(file).usingCharset(UTF_8).hasContent(TIDY);
    }

    @Test
    void oneEditChangesOneLine() throws Exception {
        Project project = ProjectFile.read(write(TIDY.getBytes(UTF_8)));
        assertThat(ProjectFile.text(project.edit("t", section -> section.with("n", "0.02"))))
                .isEqualTo(TIDY.replace("oops", "0.02"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void opensInAnyWindowsEncoding(String charset) throws Exception {
        String text = (charset.equals("UTF-8") ? "\uFEFF" : "") + TIDY.replace("\n", "\r\n");
        assertThat(ProjectFile.text(ProjectFile.read(write(text.getBytes(charset)))))
                .isEqualTo(TIDY);
    }

    @Test
    void commentsOutsideTheRootMoveInside() throws Exception {
        Project project =
                ProjectFile.read(write("<!--a--><project format='1'><studies/></project>\n<!--b-->".getBytes(UTF_8)));
        assertThat(ProjectFile.text(project))
                .endsWith("<project format=\"1\">\n  <!--a-->\n  <studies/>\n  <!--b-->\n</project>\n");
    }

    @Test
    void aPastedControlCharacterCannotSpoilTheFile() throws Exception {
        Path file = folder.resolve("p.cauce");
        ProjectFile.write(Project.empty("a\u0000b\tc"), file);
        assertThat(ProjectFile.read(file).name()).isEqualTo("a\uFFFDb\tc");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "` `|is empty",
                "<project format='1'><sections></project>|line 1, column",
                "<project format='1'/><project/>|not well formed",
                "<!DOCTYPE project [<!ENTITY a 'b'>]><project format='1' name='&a;'/>|DOCTYPE",
                "<java.lang.ProcessBuilder/>|not a Cauce project",
                "<project/>|lacks the attribute format",
                "<project format='3'/>|newer Cauce",
                "<project format='1'><studys/></project>|<studys> does not belong",
            })
    void aFileInDoubtIsRefusedWithItsCause(String text, String cause) throws IOException {
        Path file = write(text.getBytes(UTF_8));
        assertThatThrownBy(() -> ProjectFile.read(file))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll("p.cauce", cause);
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        Path file = write(("<project format='1'>" + "<a>".repeat(100_000)).getBytes(UTF_8));
        assertThatThrownBy(() -> ProjectFile.read(file)).hasMessageContaining("nested more than 32");
    }

    @Test
    void aWriteThatFailsPartWayLeavesTheOldFileWhole() throws IOException {
        Path file = write(TIDY.getBytes(UTF_8));
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).usingCharset(UTF_8).hasContent(TIDY);
        assertThat(folder.toFile().list()).containsExactly("p.cauce");
    }

    @Test
    void aTargetThatCannotBeWrittenIsExplained() {
        assertThatThrownBy(() -> ProjectFile.write(Project.empty("p"), folder.resolve("no/p.cauce")))
                .hasMessageContaining("its folder does not exist");
        assertThatThrownBy(() -> ProjectFile.write(Project.empty("p"), folder)).hasMessageContaining("it is a folder");
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("p.cauce"), bytes);
    }
}
