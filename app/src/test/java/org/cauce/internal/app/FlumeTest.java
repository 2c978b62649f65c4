package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.app.Fixtures.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlumeTest {
    private static final String JARDIN = "jardin-hidraulico";

    /** Depths and mesh from the UAAAN design; the toes were recomputed independently. */
    @Test
    void reproducesThePublishedFlume() {
        Fixtures.Ran ran = json(JARDIN);
        assertThat(ran.column("publicado", "gates", "upstreamDepth"))
                .containsExactly(new double[] {0.657, 0.292}, within(0.001));
        assertThat(ran.column("publicado", "reaches", "criticalSlope")[0]).isCloseTo(0.006466, within(2e-6));
        assertThat(ran.column("publicado", "jumps", "toe"))
                .containsExactly(new double[] {6.2724, 54.2503, 79.5805}, within(0.002));
        assertThat(ran.value("publicado", "meshArea")).isCloseTo(333.5, within(1e-9));
        assertThat(ran.warnings("publicado")).containsExactly("designFallsShort");
        assertThat(json(JARDIN, "publicado.gate[2].contraction=0.9").warnings("publicado"))
                .contains("gateDrowned");
    }

    @Test
    void theRevisedDesignWorksOverItsRangeAndNoFurther() {
        Fixtures.Ran ran = json(JARDIN);
        assertThat(ran.warnings("revisado")).isEmpty();
        assertThat(ran.value("revisado", "worksTo")).isGreaterThan(0.1);
        double least = ran.value("revisado", "worksFrom");
        assertThat(least).isLessThan(0.06);
        assertThat(json(JARDIN, "revisado.discharge=" + least * 1.001).warnings("revisado"))
                .isEmpty();
        assertThat(json(JARDIN, "revisado.discharge=" + least * 0.999).warnings("revisado"))
                .contains("designFallsShort");
        assertThat(json(JARDIN, "revisado.discharge=0.12").warnings("revisado")).contains("overtops");
    }

    @Test
    void findsTheRoughnessThatMadeTheMeasurements() {
        double[] depths = json(JARDIN, "canal.n=0.0132").column("revisado", "gauges", "depth");
        Fixtures.Ran ran = json(
                JARDIN,
                IntStream.range(0, depths.length)
                        .mapToObj(i -> "revisado.gauge[" + (i + 1) + "].measured=" + depths[i])
                        .toArray(String[]::new));
        assertThat(ran.value("revisado", "fittedN")).isCloseTo(0.0132, within(1e-7));
        assertThat(json(JARDIN, "revisado.n=0.0132").column("revisado", "gauges", "depth"))
                .containsExactly(depths, within(1e-8));
        assertThat(json(JARDIN, "revisado.gauge[1].measured=0.9").warnings("revisado"))
                .contains("nNotFitted");
    }

    @ParameterizedTest
    @CsvSource({
        "gate[2].at=116, outsideFlume",
        "gate[2].at=60, gatesCoincide",
        "reach[2].length=0, outOfRange",
        "gauge[1].at=-1, outsideFlume",
        "construction.cement=20, mixNotWhole",
        "range.to=0.01, emptyRange"
    })
    void refusesByName(String assignment, String code) {
        Fixtures.Ran ran = json(JARDIN, "revisado." + assignment);
        assertThat(ran.error("revisado", "code")).isEqualTo(code);
        assertThat(ran.error("revisado", "field")).isEqualTo("revisado." + assignment.replaceFirst("=.*", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "upstream.type=depth upstream.depth=0.5, upstreamIgnored",
        "downstream.type=depth downstream.depth=0.05, downstreamIgnored",
        "gate[2].dischargeCoefficient=0.8, gateCreatesEnergy",
        "gate[2].opening=0.5, gateClear",
        "reach[3].length=2 gauge[8].at=1 gauge[9].at=1, jumpSweptOut",
        "reach[1].slope=0.2, steepBed",
        "span[1].toDepth=0.3, noSpan"
    })
    void warns(String assignments, String code) {
        assertThat(json(
                                JARDIN,
                                Stream.of(assignments.split(" "))
                                        .map(one -> "revisado." + one)
                                        .toArray(String[]::new))
                        .warnings("revisado"))
                .contains(code);
    }

    @Test
    void theWorkbookGoesOnCalculating(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("flume.xlsx");
        Fixtures.cauce(
                "run",
                Fixtures.sample(JARDIN),
                "--study=revisado",
                "--set=revisado.construction.rollPrice=900",
                "--xlsx",
                file);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            Sheet quantities = book.getSheet("1.6 Quantities");
            FormulaEvaluator excel = book.getCreationHelper().createFormulaEvaluator();
            quantities.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
                    assertThat(excel.evaluate(cell).getNumberValue())
                            .isCloseTo(cell.getNumericCellValue(), within(1e-9));
                }
            }));
            quantities.getRow(7).getCell(1).setCellValue(200);
            Cell reading = book.getSheet("1.5 Practice sheet").getRow(7).getCell(3);
            assertThat(reading.getCellType()).isEqualTo(CellType.BLANK);
            reading.setCellValue(0.1);
            excel.clearAllCachedResultValues();
            assertThat(excel.evaluate(quantities
                                    .getRow(quantities.getLastRowNum())
                                    .getCell(4))
                            .getNumberValue())
                    .isEqualTo(6 * 900);
            assertThat(excel.evaluate(reading.getRow().getCell(4)).getNumberValue())
                    .isCloseTo(reading.getRow().getCell(2).getNumericCellValue() - 0.1, within(1e-12));
        }
    }
}
