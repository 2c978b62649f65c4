package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cauce.internal.app.Fixtures.cauce;
import static org.cauce.internal.app.Fixtures.json;
import static org.cauce.internal.app.Fixtures.sample;

import org.cauce.internal.app.Fixtures.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    /** Sotelo-Ávila and Cafaggi-Félix (2006), table 3; ka from Rangel Torres's thesis, figure 2.6. */
    @Test
    void aSampleGivesItsPublishedFiguresInTheFixedNames() {
        Ran ran = cauce("run", sample("canales-compuestos"), "--study", "critico-2", "--json");
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).isEmpty();
        assertThat(ran.studies().keySet()).containsExactly("critico-2");
        assertThat(ran.study("critico-2").keySet()).containsExactly("type", "seconds", "values", "tables", "warnings");
        assertThat(ran.value("critico-2", "ka")).isCloseTo(1.57, within(0.005));
        assertThat(ran.words("critico-2", "criticalDepths", "kind"))
                .containsExactly("minimum", "maximum", "minimum", "minimum", "maximum", "minimum");
        double[] depths = ran.column("critico-2", "criticalDepths", "depth");
        assertThat(new double[] {depths[0], depths[2], depths[5]})
                .containsExactly(new double[] {0.8605, 1.1271, 1.1128}, within(1.5e-4));
        assertThat(ran.words("critico-2", "dischargeRanges", "criterion")).containsExactly("energy", "momentum");
        assertThat(ran.column("critico-2", "comparison", "difference")[2])
                .isCloseTo(100 * (1 - 1.1128 / 1.1271), within(0.02));
    }

    @Test
    void cMaxIsWhereTheMomentumRangeBegins() {
        Ran ran = json("canales-compuestos", "critico-1.discharge=130.801");
        assertThat(ran.value("critico-1", "cMax")).isCloseTo(ran.value("critico-1", "ka"), withinPercentage(0.01));
    }

    @Test
    void aSlopeReducesGravity() {
        Ran ran = json("canales-compuestos", "critico-2.discharge=1", "critico-2.slope=0.75", "critico-2.rows=10000");
        assertThat(ran.value("critico-2", "lowestDepth")).isCloseTo(Math.cbrt(1 / (9.81 * 0.8)), within(1e-10));
        assertThat(ran.rows("critico-2", "byDepth")).hasSize(10_000);
    }

    @Test
    void depthDischargeAndSlopeAreEachOthersInverses() {
        double depth = json("rugosidad").value("horton", "depth");
        assertThat(json("rugosidad", "horton.solveFor=discharge", "horton.depth=" + depth)
                        .value("horton", "discharge"))
                .isCloseTo(24.5, within(1e-9));
        assertThat(json("rugosidad", "horton.solveFor=slope", "horton.depth=" + depth)
                        .value("horton", "slope"))
                .isCloseTo(0.0005, within(1e-13));
    }

    /** A half-full pipe has R = D/4, so every result has a closed form. */
    @Test
    void aHalfFullPipe() {
        Ran ran = json("rugosidad", "casi-lleno.solveFor=discharge", "casi-lleno.depth=50 cm", "project.gravity=9.8");
        double velocity = Math.pow(0.25, 2.0 / 3) * Math.sqrt(0.001) / 0.013;
        assertThat(ran.value("casi-lleno", "velocity")).isCloseTo(velocity, within(1e-12));
        assertThat(ran.value("casi-lleno", "froude")).isCloseTo(velocity / Math.sqrt(9.8 * Math.PI / 8), within(1e-12));
        assertThat(ran.value("casi-lleno", "reynolds")).isCloseTo(velocity * 0.25e6, within(1e-6));
        assertThat(ran.value("casi-lleno", "shear")).isCloseTo(2.45, within(1e-12));
        assertThat(ran.value("casi-lleno", "freeboard")).isEqualTo(0.5);
        assertThat(ran.warnings("casi-lleno")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "horton.discharge=200, horton, overtops",
        "horton.discharge=12, horton, severalDepths",
        "horton.slope=0.4, horton, steepSlope",
        "casi-lleno.discharge=0.79, casi-lleno, overFullFlow",
        "casi-lleno.discharge=0.00001, casi-lleno, notTurbulent",
        "casi-lleno.slope=0.004, casi-lleno, nearCritical",
        "critico-ks.discharge=300, critico-ks, overtops"
    })
    void aDoubtfulResultIsWarnedOf(String assignment, String study, String code) {
        assertThat(json("rugosidad", assignment).warnings(study)).contains(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tubo.n=0|tubo.n|Manning's n: it must be greater than zero",
                "tubo.diameter=-1|tubo.diameter|Diameter: it must be greater than zero",
                "casi-lleno.discharge=0.9|casi-lleno.discharge|over the conduit's capacity of 0.816 m³/s",
                "casi-lleno.slope=-0.001|casi-lleno.slope|adverse slope",
                "casi-lleno.slope=0|casi-lleno.slope|level bed"
            })
    void anImpossibleInputIsNamedAndTheOtherStudiesStillCompute(String assignment, String field, String cause) {
        Ran ran = json("rugosidad", assignment);
        assertThat(ran.status()).isOne();
        assertThat(ran.study("casi-lleno").keySet()).containsExactly("type", "error");
        assertThat(ran.error("casi-lleno", "field")).isEqualTo(field);
        assertThat(ran.error("casi-lleno", "message")).contains(cause);
        assertThat(ran.value("horton", "depth")).isCloseTo(2.27, within(0.005));
    }

    @Test
    void setReachesInsideASectionAndSwitchesItsRoughness() {
        Ran ran = json(
                "rugosidad",
                "horton.section=arena",
                "arena.overbankFactor=1",
                "arena.trapezoid.n=0.013",
                "arena.berm[1].n=0.0215",
                "arena.berm[2].n=0.0215");
        assertThat(ran.value("horton", "depth")).isCloseTo(2.271845, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set=nadie.n=1|nothing with the id “nadie”",
                "--set=bermas.n=1|trapezoid.…, berm[1].…",
                "--set=arena.berm.width=1|numbered from 1",
                "--set=tubo.n|ID.attribute=value",
                "--set=horton.discharge=1,250|1.25 or 1250",
                "--set=horton.discharge=2 ft|not a unit",
                "--study=tubo|no study “tubo”",
                "--frobnicate|not understood",
                "--xlsx|needs a value",
                "--lang=fr|es, en",
                "--xlsx=no/such/folder.xlsx|folder does not exist",
                "--xlsx=copy.cauce|never replaces a project"
            })
    void wrongUsageExitsWithTwoAndPrintsNoResult(String option, String cause) {
        Ran ran = cauce("run", sample("rugosidad"), option);
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void theSummaryFollowsTheLanguageAndUnitsButJsonDoesNot() {
        assertThat(cauce("run", sample("rugosidad"), "--lang", "es", "--units", "us")
                        .out())
                .containsPattern("Tirante normal +7.454 ft");
        Ran ran = cauce("--lang", "es", "run", sample("rugosidad"), "--units", "us", "--json");
        assertThat(ran.words("horton", "methods", "method"))
                .containsExactly("divided", "horton", "muhlhofer", "lotter");
        assertThat(ran.value("horton", "depth")).isCloseTo(2.271845, within(1e-5));
        assertThat(cauce("run", "absent.cauce", "--lang=es").err()).contains("absent.cauce: el archivo no existe");
    }

    @Test
    void modulesAreListed() {
        assertThat(cauce("modules").out()).contains("criticalDepth", "normalFlow");
    }
}
