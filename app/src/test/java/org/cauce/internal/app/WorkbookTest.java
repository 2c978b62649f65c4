package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.app.Fixtures.cauce;
import static org.cauce.internal.app.Fixtures.sample;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void resultsAreNumbersInTheChosenUnitsUnderFrozenHeaders() throws IOException {
        try (XSSFWorkbook book = export("rugosidad", "--study=horton", "--units=us")) {
            assertThat(book.getSheetName(0)).isEqualTo("Summary");
            Row depth = row(book.getSheetAt(1), "Normal depth");
            assertThat(depth.getCell(1).getNumericCellValue()).isCloseTo(2.271845 / 0.3048, within(1e-4));
            assertThat(depth.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("0.000");
            assertThat(depth.getCell(2).getStringCellValue()).isEqualTo("ft");
            assertThat(row(book.getSheetAt(1), "Trapezoid › Bottom width")
                            .getCell(1)
                            .getNumericCellValue())
                    .isCloseTo(3 / 0.3048, within(1e-9));
            Sheet rating = book.getSheet("1.2 Rating curve");
            assertThat(row(rating, "Depth (ft)").getRowNum() + 1)
                    .isEqualTo(rating.getPaneInformation().getHorizontalSplitPosition());
        }
    }

    @Test
    void everyChartIsBoundToCellsThatHoldItsNumbers() throws IOException {
        try (XSSFWorkbook book = export("tres-niveles")) {
            List<XSSFChart> charts = book.getSheetAt(1).getDrawingPatriarch().getCharts();
            assertThat(charts).hasSize(7);
            for (XSSFChart chart : charts) {
                for (CTScatterSer series :
                        chart.getCTChart().getPlotArea().getScatterChartArray(0).getSerList()) {
                    assertBound(book, series.getXVal().getNumRef());
                    assertBound(book, series.getYVal().getNumRef());
                }
            }
        }
    }

    @Test
    void aUsersTextStaysTextAndAFailedStudySaysWhy() throws IOException {
        try (XSSFWorkbook book = export(
                "rugosidad",
                "--set=horton.name==1+1",
                "--set=capacidad.name='a/b:c[d]' and a very long name",
                "--set=tubo.n=0")) {
            Cell title = book.getSheet("1 =1+1").getRow(0).getCell(0);
            assertThat(title.getCellType()).isEqualTo(CellType.STRING);
            assertThat(title.getStringCellValue()).isEqualTo("=1+1");
            assertThat(book.getSheet("4 a b c d and a very long name")).isNotNull();
            assertThat(row(
                                    book.getSheet("3 Nearly full pipe"),
                                    "1 m pipe › Manning's n: it must be greater than zero, and is 0")
                            .getRowNum())
                    .isPositive();
        }
    }

    private static void assertBound(XSSFWorkbook book, CTNumRef reference) {
        CellReference[] cells =
                new AreaReference(reference.getF(), book.getSpreadsheetVersion()).getAllReferencedCells();
        assertThat(reference.getNumCache().getPtList()).isNotEmpty().allSatisfy(point -> {
            CellReference cell = cells[(int) point.getIdx()];
            assertThat(book.getSheet(cell.getSheetName())
                            .getRow(cell.getRow())
                            .getCell(cell.getCol())
                            .getNumericCellValue())
                    .isEqualTo(Double.parseDouble(point.getV()));
        });
    }

    private XSSFWorkbook export(String sample, String... options) throws IOException {
        Path file = folder.resolve("out.xlsx");
        assertThat(cauce(Stream.concat(Stream.of("run", sample(sample), "--xlsx", file), Arrays.stream(options))
                                .toArray())
                        .status())
                .isLessThan(2);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static Row row(Sheet sheet, String label) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .filter(row ->
                        row.getCell(0) != null && row.getCell(0).toString().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
