package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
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
                        "(rows: 555)");
    }

    @Test
    void theUsualReportsAreShortAndHaveBookmarks() throws IOException {
        for (Map.Entry<String, Integer> most :
                Map.of("jardin-hidraulico", 6, "distrito-de-riego", 19).entrySet()) {
            report(Fixtures.ROOT.resolve("sample-projects/" + most.getKey() + ".cauce"), "--lang=es");
            try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
                assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(most.getValue());
                assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                        .extracting(item -> item.getTitle())
                        .startsWith("Conclusiones")
                        .endsWith("Fuentes");
                assertThat(new PDFTextStripper().getText(pdf).split("Página 1 de", -1)[0])
                        .contains("Conclusiones", "Revisión de los criterios", "Revisó");
            }
        }
    }

    @Test
    void theUserChoosesThePaperTheLogoAndAnnexesThatHaveEveryRow() throws IOException {
        Path sample = Fixtures.sample("jardin-hidraulico");
        ImageIO.write(
                new BufferedImage(60, 20, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("logo.png").toFile());
        String text = report(
                sample,
                "--lang=en",
                "--paper=a4",
                "--contents=tables",
                "--logo=" + folder.resolve("logo.png"),
                "--set=revisado.spacing=0.5",
                "--set=project.author=Şule Nguye\u0302\u0303n Łoś",
                "--set=project.client=ΔΩ αθ");
        assertThat(text)
                .contains("Şule Nguyễn Łoś", "ΔΩ αθ")
                .doesNotContain("Figure 1.", "Inputs")
                .contains(IntStream.range(0, 115)
                        .mapToObj(x -> String.format(Locale.ROOT, "0+%03d.50", x))
                        .toList());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(842);
        }
        assertThat(Files.readString(folder.resolve("r.pdf"), StandardCharsets.ISO_8859_1))
                .contains("/Subtype/Image");
        assertThat(Fixtures.cauce("run", sample, "--pdf", folder.resolve("r.pdf"), "--logo", sample)
                        .err())
                .contains("cannot be read as a PNG");
    }

    @Test
    void aNoteThatEverySectionHasIsPrintedOnce() throws IOException {
        Fixtures.cauce(
                "import",
                "survey",
                Fixtures.ROOT.resolve("sample-projects/tables/levantamiento.csv"),
                "-o",
                folder.resolve("s.cauce"));
        assertThat(report(folder.resolve("s.cauce"), "--contents=all"))
                .containsOnlyOnce("The survey gives no roughness")
                .contains("Annex B. Surveyed sections");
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
