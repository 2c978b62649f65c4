package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PdfTest {
    @TempDir
    Path folder;

    static List<Path> samples() {
        return Fixtures.samples();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleHasAWholeReportInVectors(Path sample) throws IOException {
        boolean english = sample.getParent().endsWith("en");
        String text = report(sample, english ? "--lang=en" : "--lang=es");
        assertThat(text)
                .contains(
                        english
                                ? List.of(
                                        "Calculation report", "Inputs", "Results", "Figure 1.", "Sources", "Page 2 of")
                                : List.of(
                                        "Memoria de cálculo",
                                        "Datos",
                                        "Resultados",
                                        "Figura 1.",
                                        "Fuentes",
                                        "Página 2 de"))
                .doesNotContain("⟦", "?");
        assertThat(Files.readString(folder.resolve("r.pdf"), StandardCharsets.ISO_8859_1))
                .doesNotContain("/Subtype/Image");
    }

    @Test
    void holdsTheTitleBlockTheWarningsAndUsersTextAsTyped() throws IOException {
        String text = report(
                Fixtures.sample("canal-levantado"),
                "--set=project.client=<b>=1+1</b>",
                "--set=project.author=$\\frac{a}{b}$",
                "--set=project.revision=B",
                "--set=niveles.range.to=60",
                "--set=project.date=3 May");
        assertThat(text)
                .contains(
                        "<b>=1+1</b>",
                        "$\\frac{a}{b}$",
                        "3 May",
                        "Warning. The water is 0.927 m over the bank",
                        "of its 555 rows");
    }

    @Test
    void aStudyThatFailedSaysWhy() throws IOException {
        assertThat(report(Fixtures.sample("herramientas"), "--study=uniforme", "--set=uniforme.slope=0"))
                .contains("No result.")
                .doesNotContain("Jardín, gates");
    }

    private String report(Path project, String... options) throws IOException {
        Fixtures.cauce(
                Stream.concat(Stream.of("run", project, "--pdf", folder.resolve("r.pdf")), Arrays.stream(options))
                        .toArray());
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("r.pdf")))) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(pdf).getTextFromPage(page)).append('\n');
            }
            return text.toString();
        }
    }
}
