package org.cauce.internal.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialGateModuleTest {
    private static final Bench BENCH = Bench.beside(RadialGateModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, RadialGateModule.class);
    }

    /** From a scan and bisection of the two balances, written apart from this code. */
    @Test
    void aLawThatPassesTooMuchGivesWayToEnergyAndMomentum() {
        Finding fitted =
                BENCH.run("gate", "operation[1].opening=0.1", "operation[1].upstreamLevel=2.05", "tailwater.level=2");
        Finding balanced = fitted.accept("Use energy and momentum");

        assertThat(fitted.warning("beyondLaw")).contains("0.337 m³/s", "0.226 m³/s");
        assertThat(balanced.value("discharge")).isCloseTo(3 * 0.0752130020 * Math.sqrt(9.80665 / 9.81), within(1e-8));
        assertThat(balanced.warnings()).isEmpty();
    }

    /** With Q = C·x, least squares on the relative errors give C = Σr/Σr², where r = x/Q. */
    @Test
    void aPlainCoefficientIsCalibratedAndGivesTheResults() {
        double[] ideal = {
            6 * 0.6 * Math.sqrt(2 * 9.80665 * 0.8),
            6 * 0.8 * Math.sqrt(2 * 9.80665 * 0.8),
            6 * 0.6 * Math.sqrt(2 * 9.80665 * 1.3)
        };
        double[] ratios = {ideal[0] / 8, ideal[1] / 10.9, ideal[2] / 10.4};
        double coefficient = Arrays.stream(ratios).sum()
                / Arrays.stream(ratios).map(ratio -> ratio * ratio).sum();
        Finding found =
                BENCH.run("gauged", "bijankhan=", "orifice.coefficient=0.7", "calibrate.parameters=coefficient");

        assertThat(found.column("calibration", "value")).containsExactly(new double[] {coefficient}, within(1e-7));
        assertThat(found.value("discharge")).isCloseTo(coefficient * ideal[0], within(1e-6));
    }

    @Test
    void energyAndMomentumFindTheFactorsThatMadeTheMeasurements() {
        Bench balanced = BENCH.with("gauged.bijankhan=", "gauged.energyMomentum.jetFactor=1");
        Finding truth = balanced.run(
                "gauged", "calibrate=", "energyMomentum.jetFactor=0.9", "energyMomentum.velocityFactor=0.95");
        Stream<String> measured = IntStream.range(0, 3)
                .mapToObj(i -> "measurement[" + (i + 1) + "].discharge=" + truth.column("measurements", "computed")[i]);

        assertThat(balanced.run(
                                "gauged",
                                Stream.concat(measured, Stream.of("calibrate.parameters=jetFactor velocityFactor"))
                                        .toArray(String[]::new))
                        .column("calibration", "value"))
                .containsExactly(new double[] {0.9, 0.95}, within(1e-5));
    }

    /** The operation repeats the first measurement, so it misses by that measurement's error under the law in use. */
    @ParameterizedTest
    @CsvSource({"8, true", "0.001, false"})
    void theErrorInTheHeadlineIsThatOfTheLawBesideIt(double measured, boolean fitHolds) {
        Finding found =
                BENCH.run("gauged", "measurement[1].discharge=" + measured, "measurement[3]=", "measurement[2]=");
        List<Value> headline = found.report().headline();

        assertThat(headline.get(headline.size() - 1).datum().number().orElseThrow())
                .isCloseTo(100 * Math.abs(found.value("discharge") / measured - 1), within(1e-6));
        assertThat(found.warnings().contains("fitNotAdopted")).isEqualTo(!fitHolds);
    }

    /** The measured falls are 0.8 to 1.3 m, and a tenth more is allowed. */
    @Test
    void theOperatorsTableMarksWhatWasNotMeasured() {
        Finding found = BENCH.run(
                "gauged",
                "ratings.from=102.8",
                "ratings.to=103.8",
                "ratings.step=0.2",
                "ratings.curve[1].opening=0.6",
                "ratings.curve[2].opening=1");
        Table table = found.report().table("operator").orElseThrow();

        assertThat(IntStream.range(0, 6).mapToObj(table.column("discharge1")::isMarked))
                .containsExactly(true, false, false, false, false, true);
        assertThat(IntStream.range(0, 6)).allMatch(table.column("discharge2")::isMarked);
        assertThat(table.footnote()).isPresent();
    }

    /** From a wide pool the open bays need 1.5·yc, and a tenth of their velocity head to enter. */
    @Test
    void openGatesStillHaveTheirBays() {
        Chart.Series open =
                BENCH
                        .run("gate", "channelWidth=100000", "tailwater.level=0.01")
                        .report()
                        .charts()
                        .get(0)
                        .series()
                        .stream()
                        .filter(series -> series.label()
                                .in(Presentation.plain(Language.EN))
                                .equals("Gates fully open"))
                        .findFirst()
                        .orElseThrow();
        double discharge = open.x().cells().get(20).number().orElseThrow();

        assertThat(open.y().cells().get(20).number().orElseThrow())
                .isCloseTo(1.55 * Math.cbrt(discharge * discharge / 9 / 9.80665), within(1e-6));
    }

    @Test
    void theDrawingHasTheLevelsAndTheOpeningOfTheOperation() {
        assertThat(BENCH.run("gate").report().drawings().get(0).marks())
                .filteredOn(Mark.Level.class::isInstance)
                .extracting(level -> ((Mark.Level) level).y())
                .containsExactly(3.0, 0.6, 2.2);
    }
}
