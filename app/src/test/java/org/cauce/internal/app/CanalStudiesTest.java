package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cauce.internal.app.Fixtures.json;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The backwater, radial gate and unsteady studies, through their samples. */
class CanalStudiesTest {
    private static final String TUNNEL = "tunel-alcantarilla";
    private static final String SURVEYED = "canal-levantado";
    private static final String MAIN = "canal-16-km";

    /** Hernández López (2019), table 2.3, computed there with HEC-RAS. */
    @Test
    void theCulvertsRatingIsThePublishedOne() {
        Fixtures.Ran ran = json(TUNNEL);
        assertThat(ran.column("alcantarilla", "rating", "level"))
                .containsExactly(
                        new double[] {
                            70.167, 70.1678, 70.169, 70.1708, 70.1731, 70.1761, 70.1796, 70.1838, 70.1883, 70.1934
                        },
                        within(0.0012));
        assertThat(ran.words("alcantarilla", "profiles", "regime").subList(0, 6))
                .containsExactly("subcritical", "subcritical", "subcritical", "full", "full", "subcritical");
    }

    @Test
    void theGatesFollowTheCulvertsRoughnessAndScaleToThePrototype() {
        double discharge = json(TUNNEL).value("prototipo", "discharge");
        assertThat(json(TUNNEL, "conductos.n=0.014").value("prototipo", "discharge"))
                .isLessThan(0.985 * discharge);
        assertThat(json(TUNNEL, "prototipo.prototype.show=model").value("prototipo", "discharge") * Math.pow(30, 2.5))
                .isCloseTo(discharge, within(1e-9));
        assertThat(json(TUNNEL).value("prototipo", "upstreamLevel")).isCloseTo(2106.3, within(1e-6));
    }

    /** Recomputed independently from the thesis's measurements and its tailwater polynomial. */
    @ParameterizedTest
    @CsvSource({"alpha, 3.359036, 3.237998", "alpha b2, 1.116478, 2.12695"})
    void calibratesAsAnIndependentFitDoes(String parameters, double alpha, double error) {
        Fixtures.Ran ran = json(
                TUNNEL,
                "calibracion.tailwater.type=polynomial",
                "calibracion.tailwater.c0=70.167",
                "calibracion.tailwater.c1=-0.1386",
                "calibracion.tailwater.c2=279.55",
                "calibracion.calibrate.parameters=" + parameters);
        assertThat(ran.column("calibracion", "calibration", "value")[0]).isCloseTo(alpha, withinPercentage(0.05));
        assertThat(ran.value("calibracion", "meanAbsolutePercentError")).isCloseTo(error, within(0.002));
        assertThat(ran.value("calibracion", "errorBeforeFit")).isCloseTo(10.2, within(0.05));
        assertThat(ran.value("calibracion", "leaveOneOutError")).isBetween(error + 0.1, error + 0.6);
        assertThat(ran.warnings("calibracion")).doesNotContain("fitIndistinct");
    }

    /** The thesis's example: a zero of 0.2628 m and a reading of 0.125 m give 0.00959 m³/s. */
    @Test
    void reducesReadingsAndRefusesTooFewOfThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lab.cauce"), """
        <project format="1" gravity="9.79"><studies>
          <radialGate id="g" count="3" width="0.1" radius="0.12" pinHeight="0.105" sill="70">
            <bijankhan set="G-8"/><tailwater type="level" level="70.1"/><calibrate parameters="alpha"/>
            <laboratory notchZero="0.2628" bedReading="0.4" gaugeScale="down">
              <reading opening="0.04" notch="0.125" gauge="0.25"/>
            </laboratory>
          </radialGate>
        </studies></project>""");
        Fixtures.Ran ran = Fixtures.cauce("run", file, "--json");
        assertThat(ran.column("g", "readings", "discharge")[0]).isCloseTo(0.00959, within(1e-5));
        assertThat(ran.column("g", "readings", "upstreamLevel")[0]).isCloseTo(70.15, within(1e-12));
        assertThat(ran.warnings("g")).contains("fitExact");
        assertThat(Fixtures.cauce("run", file, "--json", "--set=g.calibrate.parameters=alpha,b2")
                        .error("g", "code"))
                .isEqualTo("tooFewMeasurements");
    }

    @Test
    void findsTheRoughnessAndTheLossThatMadeTheLevels() {
        Fixtures.Ran truth = json(SURVEYED, "niveles.n=0.019", "niveles.contraction=0.4");
        List<String> sets = new ArrayList<>(List.of("niveles.calibrate.contraction=true"));
        double[] levels = truth.column("niveles", "measurements", "computed");
        IntStream.range(0, 3).forEach(i -> sets.add("niveles.measurement[" + (i + 1) + "].level=" + levels[i]));
        assertThat(json(SURVEYED, sets.toArray(String[]::new)).column("niveles", "calibration", "value"))
                .containsExactly(new double[] {0.019, 0.4}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        SURVEYED + ", niveles.station[3].x=100, outOfOrder",
        TUNNEL + ", alcantarilla.flow[2].downstreamLevel=70, underBed",
        SURVEYED + ", niveles.ratingAt=2000, outsideCanal",
        TUNNEL + ", prototipo.operation[1].opening=0.3, openingOutOfReach",
        TUNNEL + ", calibracion.measurement[1].opening=0.2, lipOutOfWater",
        TUNNEL + ", calibracion.measurement[1].upstreamLevel=70.1, tailwaterAbove",
        TUNNEL + ", calibracion.calibrate.parameters=gamma, unknownChoice",
        MAIN + ", tomas.offtake[7].length=3000, outsideCanal",
        MAIN + ", tomas.inflow.point[3].time=5, outOfOrder",
        MAIN + ", tomas.timeStep=0.0001, tooMuchWork",
        MAIN + ", represa.gate[1].at=0, gateAtEnd"
    })
    void refusesByName(String sample, String assignment, String code) {
        String id = assignment.substring(0, assignment.indexOf('.'));
        Fixtures.Ran ran = json(sample, assignment);
        assertThat(ran.error(id, "code")).isEqualTo(code);
        assertThat(ran.error(id, "field")).isEqualTo(assignment.replaceFirst("=.*", ""));
    }

    @ParameterizedTest
    @CsvSource({
        SURVEYED + ", niveles.range.to=60, overtops",
        TUNNEL + ", prototipo.operation[1].upstreamLevel=70.1, tailwaterAbove",
        TUNNEL + ", prototipo.operation[1].opening=0.15, lipOutOfWater",
        TUNNEL + ", prototipo.operation[1].opening=0.06, outsideCalibration",
        TUNNEL + ", prototipo.operation[2].discharge=0.0002, beyondRating",
        TUNNEL + ", calibracion.calibrate.parameters=a0 alpha, fitIndistinct",
        MAIN + ", represa.gate[1].point[2].opening=6, gateClear",
        MAIN + ", tomas.inflow.point[2].discharge=1500, overtops"
    })
    void warns(String sample, String assignment, String code) {
        assertThat(json(sample, assignment).warnings(assignment.substring(0, assignment.indexOf('.'))))
                .contains(code);
    }

    @Test
    void anOperationWithNoAnswerHasNoNumber() {
        assertThat(json(TUNNEL, "prototipo.operation[1].upstreamLevel=70.1")
                        .rows("prototipo", "operations")
                        .get(0)
                        .get("discharge")
                        .isJsonNull())
                .isTrue();
    }

    /** The starting depths were integrated independently. */
    @Test
    void aDurationOfZeroGivesTheSteadyStart() {
        Fixtures.Ran ran = json(MAIN, "tomas.duration=0");
        assertThat(ran.column("tomas", "gauges", "initialDepth"))
                .containsExactly(new double[] {5.106082, 5.041516, 5.349764, 5.905219}, within(3e-4));
        assertThat(ran.column("tomas", "gauges", "initialDischarge"))
                .containsExactly(new double[] {375, 200, 100, 70}, within(1e-9));
    }

    @Test
    void aRunThatStopsKeepsItsResultsAndSaysSo() {
        Fixtures.Ran ran = json(
                MAIN,
                "tomas.inflow.point[3].discharge=0",
                "tomas.duration=40000",
                "tomas.downstream.type=normal",
                "tomas.scheme=preissmann");
        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.study("tomas").get("partial").getAsBoolean()).isTrue();
        assertThat(ran.err()).contains("Stopped");
        assertThat(ran.value("tomas", "reached")).isBetween(1800.0, 39_000.0);
        assertThat(ran.value("tomas", "relativeVolumeError")).isCloseTo(0, within(1e-8));
    }

    @Test
    void theCheckPassesAFineGridAndFailsACoarseOne() {
        assertThat(json(MAIN, "tomas.check=true").warnings("tomas")).containsExactly("tooFast");
        assertThat(json(MAIN, "tomas.check=true", "tomas.timeStep=300").warnings("tomas"))
                .contains("gridTooCoarse");
    }

    @Test
    void onlyALongRunShowsItsProgress() {
        StringWriter err = new StringWriter();
        long[] now = {0};
        ProgressLine line = new ProgressLine(new PrintWriter(err), () -> now[0]);
        line.start("wave");
        line.accept(0.1);
        now[0] = 3_000_000_000L;
        line.accept(0.42);
        assertThat(err).hasToString("\rcauce: wave  42 %");
    }
}
