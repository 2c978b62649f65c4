package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaboratoryTest {
    private static final Path COMPOUND = Fixtures.sample("caida-compuesta");

    @TempDir
    Path folder;

    /** In a rectangle, by Bélanger's equation and the quadratic of the alternate depths. */
    @Test
    void aDepthHasItsAlternateAndItsSequent() {
        Fixtures.Ran ran =
                Fixtures.cauce("run", COMPOUND, "--json", "--set=criticos.discharge=0.5", "--set=criticos.depth=0.15");
        double froudeSquared = 0.25 / (9.81 * Math.pow(0.15, 3));
        assertThat(ran.value("criticos", "sequentDepth"))
                .isCloseTo(0.075 * (Math.sqrt(1 + 8 * froudeSquared) - 1), within(1e-9));
        assertThat(ran.value("criticos", "alternateDepth"))
                .isCloseTo(0.3 / (Math.sqrt(1 + 8 / froudeSquared) - 1), within(1e-9));
    }

    /** Sotelo-Ávila and Cafaggi-Félix (2006), table 3: the upper critical depth is 1.1271 m. */
    @Test
    void waterOverTheBermsFallsAtTheUpperCriticalDepth() {
        double[] depths = Fixtures.cauce("run", COMPOUND, "--json").column("caida", "profile", "depth");
        assertThat(depths[depths.length - 1]).isCloseTo(1.1271, within(1.5e-4));
    }

    /** Manning's equation for each part, at a depth of 1.5 m. The main channel's perimeter is 3 m, or 4 m with its two lines. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void poseysLinesCountInTheMainChannelAlone(boolean lines) throws IOException {
        Path project = Files.writeString(
                folder.resolve("p.cauce"),
                Files.readString(COMPOUND)
                        .replace(
                                "</studies>",
                                "<normalFlow id=\"n\" section=\"compuesta\" solveFor=\"discharge\" depth=\"1.5\" slope=\"0.0001\"/></studies>"));
        double main = 1.5 * Math.pow(1.5 / (lines ? 4 : 3), 2.0 / 3) / (1.19 * 0.013);
        assertThat(Fixtures.cauce("run", project, "--json", "--set=compuesta.dividingLines=" + lines)
                        .value("n", "discharge"))
                .isCloseTo(0.01 * (main + 3 * Math.pow(1.5 / 3.5, 2.0 / 3) / 0.0144), within(1e-9));
    }

    /** The prototype is built at its own size, and computed like any other canal. */
    @Test
    void aModelsResultsScaleToThoseOfItsPrototype() throws IOException {
        Path model = Fixtures.sample("tunel-alcantarilla");
        String large = Pattern.compile(" (bottomWidth|width|height|x|bed|downstreamLevel|discharge|n)=\"([\\d.]+)\"")
                .matcher(Files.readString(model))
                .replaceAll(found -> {
                    double value = Double.parseDouble(found.group(2));
                    return " " + found.group(1) + "=\""
                            + switch (found.group(1)) {
                                case "bed", "downstreamLevel" -> 2102 + 30 * (value - 70.0667);
                                case "discharge" -> value * Math.pow(30, 2.5);
                                case "n" -> value * Math.pow(30, 1.0 / 6);
                                default -> 30 * value;
                            }
                            + "\"";
                });
        Fixtures.Ran built = Fixtures.cauce(
                "run", Files.writeString(folder.resolve("p.cauce"), large), "--json", "--study=alcantarilla");
        Fixtures.Ran scaled = Fixtures.cauce("run", model, "--json", "--study=alcantarilla");
        for (String column : List.of("x", "level", "velocity", "discharge")) {
            assertThat(scaled.column("alcantarilla", "prototypeProfiles", column))
                    .containsExactly(built.column("alcantarilla", "profiles", column), within(1e-4));
        }
    }

    /** POI works the formulas out, first as they were written and then with another discharge. */
    @Test
    void theStepSheetIsLiveAndThePracticeSheetKeepsItsReadings() throws IOException {
        Path jardin = Fixtures.sample("jardin-hidraulico");
        Fixtures.cauce(
                "run",
                jardin,
                "--study=revisado",
                "--set=revisado.gauge[1].measured=0.123",
                "--lang=en",
                "--xlsx",
                folder.resolve("j.xlsx"));
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("j.xlsx")))) {
            Function<String, Sheet> named = name -> IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetAt)
                    .filter(sheet -> sheet.getSheetName().contains(name))
                    .findFirst()
                    .orElseThrow();
            Sheet steps = named.apply("Step table");
            for (double discharge : List.of(0.1, 0.12)) {
                steps.getRow(3).getCell(1).setCellValue(discharge);
                assertThat(book.getCreationHelper()
                                .createFormulaEvaluator()
                                .evaluate(steps.getRow(steps.getLastRowNum()).getCell(11))
                                .getNumberValue())
                        .isCloseTo(
                                Fixtures.cauce(
                                                "run",
                                                jardin,
                                                "--json",
                                                "--study=revisado",
                                                "--set=revisado.discharge=" + discharge)
                                        .column("revisado", "steps1", "sum")[10],
                                within(1e-9));
            }
            Sheet practice = named.apply("ractice");
            assertThat(List.of(
                            practice.getRow(3).getCell(0).toString(),
                            practice.getRow(4).getCell(0).toString(),
                            practice.getRow(7).getCell(3).toString()))
                    .containsExactly("Name", "Date", "0.123");
        }
    }
}
