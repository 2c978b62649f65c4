package org.cauce.internal.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalFlowModuleTest {
    private static final Bench BENCH = Bench.beside(NormalFlowModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, NormalFlowModule.class);
    }

    /** From Manning's formula, solved apart from this code. */
    @Test
    void theDepthIsManningsAndIsTheOneDrawn() {
        Finding found = BENCH.run("u");

        assertThat(found.value("depth")).isCloseTo(1.06167903, within(1e-8));
        assertThat(found.report().drawings().get(0).marks())
                .filteredOn(mark -> mark instanceof Mark.Level level && level.ink() == Ink.WATER)
                .singleElement()
                .satisfies(level -> assertThat(((Mark.Level) level).y()).isEqualTo(found.value("depth")));
    }

    /** From Colebrook and White's equation, solved apart from this code. The offered n has three digits. */
    @ParameterizedTest
    @CsvSource({"discharge, 0.0214500237", "depth, 0.1439864817", "slope, 0.00088137666"})
    void glassIsGivenItsValueWithViscosityAndAnNThatReproducesIt(String unknown, double expected) {
        Finding rough = BENCH.run("smooth", "solveFor=" + unknown);
        Finding adopted = rough.accept("Use n = ");

        assertThat(rough.value("withViscosity")).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(adopted.value(unknown)).isCloseTo(expected, withinPercentage(0.11));
        assertThat(adopted.warnings()).isEmpty();
        assertThat(adopted.bench().attribute("glass.ks")).isEmpty();
    }

    @Test
    void theWarningStatesTheExcessAndTheRightDischarge() {
        assertThat(BENCH.run("smooth").warning("notFullyRough"))
                .contains("46.6 % too much", "0.0215 m³/s instead of 0.0315 m³/s");
    }

    /** The channel alone, with A = 16 m² and P = 5 + 2√13 m at its banks, carries 20.2 m³/s. */
    @Test
    void settingTheBanksLeavesOneNormalDepth() {
        Finding divided =
                BENCH.run("u", "section=flat", "discharge=18", "slope=0.001").accept("Set the banks");

        assertThat(Stream.of("leftBank", "rightBank")
                        .map(bank -> divided.bench().attribute("flat." + bank)))
                .containsExactly("50", "61");
        assertThat(divided.column("normalDepths", "depth")).hasSize(1);
        assertThat(divided.warnings()).isEmpty();
    }

    @Test
    void aSectionThatHasItsBanksIsGivenZonesInstead() {
        Finding divided = BENCH.with(
                        "flat.leftBank=0", "flat.rightBank=111", "flat.zone[2].from=110.5", "flat.zone[2].ks=0.2")
                .run("u", "section=flat", "discharge=18", "slope=0.001")
                .accept("Set the banks");

        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToObj(row -> Stream.of("from", "n", "ks")
                                .map(name -> divided.bench().attribute("flat.zone[" + row + "]." + name))
                                .collect(Collectors.joining("/"))))
                .containsExactly("0/0.03/", "50/0.03/", "61/0.03/", "110.5//0.2");
        assertThat(divided.warnings()).isEmpty();
    }

    @Test
    void theGravestWarningComesFirst() {
        assertThat(BENCH.with("canal.n=0.26").run("u").warnings()).containsExactly("overtops", "unusualValue");
        assertThat(BENCH.run("u", "section=flat", "discharge=18", "slope=0.001").warnings())
                .startsWith("conveyanceFalls");
    }

    /** The best trapezoid has b/y = 2(√(1 + z²) − z) (Chow 1959, 7-6). */
    @Test
    void theBestSectionHasTheTextbookProportion() {
        Finding found = BENCH.run("u", "solveFor=best");

        assertThat(found.value("width") / found.value("depth")).isCloseTo(2 * (Math.hypot(1, 1.5) - 1.5), within(1e-5));
    }

    @Test
    void theWidthThatIsFoundCarriesTheDischargeByManningsFormula() {
        Finding found = BENCH.run("u", "solveFor=width", "depth=0.9");
        double area = (found.value("width") + 1.5 * 0.9) * 0.9;

        assertThat(area * Math.pow(area / (found.value("width") + 0.9 * Math.sqrt(13)), 2.0 / 3) * 0.02 / 0.015)
                .isCloseTo(3.5, within(1e-8));
        assertThat(found.accept("Give the section")
                        .bench()
                        .run("u", "solveFor=depth")
                        .value("depth"))
                .isCloseTo(0.9, within(1e-3));
    }
}
