package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.officeDocument.x2006.extendedProperties.PropertiesDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.SstDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** Excel refuses what the Office schemas do. This runs in a JVM of its own, with all of those schemas in place of the few that Cauce ships. */
class WorkbookSchemaTest {
    private static final Map<String, DocumentFactory<? extends XmlObject>> PARTS = Map.of(
            "xl/workbook",
            WorkbookDocument.Factory,
            "xl/worksheets/sheet",
            WorksheetDocument.Factory,
            "xl/styles",
            StyleSheetDocument.Factory,
            "xl/sharedStrings",
            SstDocument.Factory,
            "xl/charts/chart",
            ChartSpaceDocument.Factory,
            "xl/drawings/drawing",
            WsDrDocument.Factory,
            "docProps/app",
            PropertiesDocument.Factory);

    @TempDir
    Path folder;

    static List<Path> samples() {
        return Fixtures.samples();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyPartOfEverySampleIsValid(Path sample) throws Exception {
        assertThat(validCharts(sample, sample.getParent().endsWith("en") ? "--lang=en" : "--lang=es"))
                .isNotEmpty();
    }

    @Test
    void aSteppedSurveyKeepsWithinExcelsLimits() throws Exception {
        String steps = IntStream.rangeClosed(-150, 150)
                .mapToObj(i -> "<point station='%d' elevation='%d'/><point station='%d.9' elevation='%d'/>"
                        .formatted(i + 150, Math.abs(i), i + 150, Math.abs(i)))
                .collect(Collectors.joining());
        Path project = Files.writeString(
                folder.resolve("p.cauce"),
                "<project format='2' name='_x0041_'><sections><surveyed id='s'>" + steps
                        + "<zone from='0' n='0.03'/></surveyed></sections><studies>"
                        + "<criticalDepth id='c' name='_x0041_" + " long".repeat(80)
                        + "' section='s' discharge='900000'/><criticalDepth id='d' section='s' discharge='800000'/><compare id='both'><with study='c'/><with study='d'/></compare></studies></project>");
        assertThat(validCharts(project, "--lang=en")).isNotEmpty();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("b.xlsx")))) {
            assertThat(book.getSheetAt(0).getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo("_x0041_");
        }
    }

    private List<CTScatterChart> validCharts(Path project, String language) throws IOException, XmlException {
        Fixtures.Ran ran = Fixtures.cauce("run", project, language, "--xlsx", folder.resolve("b.xlsx"));
        assertThat(ran.status()).as(ran.err()).isZero();
        List<CTScatterChart> charts = new ArrayList<>();
        try (ZipFile zip = new ZipFile(folder.resolve("b.xlsx").toFile())) {
            // The package's own parts belong to no Office schema.
            for (String name : zip.stream()
                    .map(entry -> entry.getName())
                    .filter(one -> !one.matches(".*\\.rels|\\[Content_Types].xml|docProps/core.xml"))
                    .toList()) {
                assertThat(PARTS).containsKey(name.replaceFirst("\\d*\\.xml$", ""));
                XmlObject part =
                        PARTS.get(name.replaceFirst("\\d*\\.xml$", "")).parse(zip.getInputStream(zip.getEntry(name)));
                List<XmlError> errors = new ArrayList<>();
                part.validate(new XmlOptions().setErrorListener(errors));
                assertThat(errors.stream().map(XmlError::getMessage).distinct())
                        .as(name)
                        .isEmpty();
                if (part instanceof ChartSpaceDocument chart) {
                    assertThat(chart.getChartSpace().getChart().getPlotArea().getValAxList())
                            .hasSize(2)
                            .allMatch(axis ->
                                    axis.isSetCrosses() && !axis.getNumFmt().getSourceLinked());
                    charts.addAll(chart.getChartSpace().getChart().getPlotArea().getScatterChartList());
                }
            }
        }
        assertThat(charts)
                .allSatisfy(chart -> assertThat(chart.getSerList())
                        .hasSizeBetween(1, 255)
                        .allMatch(series -> series.getTx().getV().length() <= 255));
        return charts;
    }
}
