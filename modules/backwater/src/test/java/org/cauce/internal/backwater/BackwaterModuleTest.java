package org.cauce.internal.backwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BackwaterModuleTest {
    private static final Bench BENCH = Bench.beside(BackwaterModuleTest.class);

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, BackwaterModule.class);
    }

    /** The depth of least energy is from a scan of the curve; at the shelf the water would run at 25 m/s. */
    @Test
    void aShelfIsNoControl() {
        assertThat(BENCH.run("steep").value("upstreamLevel")).isCloseTo(11.6843, within(1e-4));
    }

    /** The level is from an independent integration. All the head is lost in friction and one jump. */
    @Test
    void stationsFarApartInAPrismGiveItsTrueLevelAndLossesThatAddUp() {
        Finding found = BENCH.run("drop");

        assertThat(found.value("upstreamLevel")).isCloseTo(101.0029, within(1e-4));
        assertThat(found.column("flows", "frictionLoss")[0] + found.column("jumps", "headLoss")[0])
                .isCloseTo(found.value("headLoss"), within(1e-6));
        assertThat(found.column("flows", "localLoss")).containsExactly(0);
        assertThat(found.value("stepError")).isZero();
    }

    /** One step gives 3.1356 m for 1.0029 m. */
    @Test
    void differentSectionsKeepTheStepStateItsErrorAndOfferToInterpolate() {
        Finding stepped = BENCH.run("drop", "station[1].section=twin");
        Finding interpolated = stepped.accept("Interpolate every");

        assertThat(stepped.value("upstreamLevel") - stepped.value("stepError")).isCloseTo(101.0029, within(0.002));
        assertThat(stepped.warning("stationsFarApart")).contains("At 0+000", "2.1 m too high");
        assertThat(interpolated.value("upstreamLevel")).isCloseTo(101.0029, within(0.002));
        assertThat(interpolated.warnings()).doesNotContain("stationsFarApart");
    }

    /** The toe is that of an independent integration of the same chute. */
    @Test
    void aPrismHasATransitionLossOnlyIfOneIsGiven() {
        assertThat(BENCH.run("prism").column("jumps", "toe")[0]).isCloseTo(63.3168, within(0.002));
        assertThat(BENCH.run("prism", "station[1].contraction=0.1").column("profiles", "localLoss")[0])
                .isGreaterThan(0.2);
        assertThat(BENCH.run("prism", "contraction=0.1").column("flows", "localLoss")[0])
                .isGreaterThan(0.2);
    }

    /** Past the jump the water is near its normal depth of 1.0617 m, though no station has more than critical depth. */
    @Test
    void freeboardIsTakenBetweenStationsToo() {
        Finding found = BENCH.with("lined.height=1")
                .run("drop", "station[1].x=1999", "station[1].bed=99.1", "downstream.type=critical");

        assertThat(Arrays.stream(found.column("profiles", "freeboard"))).allMatch(freeboard -> freeboard > 0.3);
        assertThat(found.value("leastFreeboard")).isBetween(1 - 1.0617, -0.04);
        assertThat(found.warnings()).startsWith("overtops");
    }

    @Test
    void theDrawingHasTheLevelsAndHeadsOfTheTable() {
        Finding found = BENCH.run("drop");

        Map.of("Water", "level", "Energy", "head")
                .forEach((line, column) -> assertThat(found.line(line))
                        .containsAll(IntStream.range(0, 4)
                                .mapToObj(i -> new Point(
                                        found.column("profiles", "x")[i], found.column("profiles", column)[i]))
                                .toList()));
    }

    /** The channel alone has a normal depth of 1.88 m, by Manning's formula. */
    @Test
    void settingTheBanksLowersTheWater() {
        Finding undivided = BENCH.run("river");

        assertThat(undivided.value("upstreamLevel")).isGreaterThan(4.2);
        assertThat(undivided.accept("Set the banks").value("upstreamLevel")).isCloseTo(3.88, within(0.01));
    }

    /** Both measurements are 1.2 m deep, which is normal with n = A·R^(2/3)·√S/Q. */
    @Test
    void aFitGivesTheResultsAndTheRatingThatOthersUse() {
        double area = 1.2 * (1.75 + 1.8);
        Finding fitted = BENCH.run("measured");

        assertThat(fitted.value("n"))
                .isCloseTo(area * Math.pow(area / (1.75 + 2.4 * Math.sqrt(3.25)), 2.0 / 3) * 0.02 / 3.5, within(1e-8));
        assertThat(fitted.column("rating", "level")[0]).isCloseTo(101.2, within(1e-6));
        assertThat(BENCH.run("above").column("profiles", "level")[1]).isCloseTo(101.2, within(1e-6));
        assertThat(fitted.accept("Copy").bench().attribute("measured.n")).startsWith("0.019");
    }

    @Test
    void anAssumedNIsToldOnlyWhileItIsInUse() {
        Bench assumed = BENCH.with("measured.omitted[1].kind=assumed", "measured.omitted[1].name=n = 0.015");

        assertThat(assumed.run("measured", "calibrate=").warnings()).containsExactly("assumed");
        assertThat(assumed.run("measured").warnings()).isEmpty();
        assertThat(assumed.run("measured", "calibrate=", "n=0.019").warnings()).isEmpty();
        assertThat(assumed.with("lined.n=0.016").run("measured", "calibrate=").warnings())
                .isEmpty();
    }

    @Test
    void aResultThatCannotBeTrueNamesItsPlace() {
        assertThat(BENCH.run("canal", "downstream.type=level", "downstream.level=1101")
                        .errorMessage())
                .contains("at 1+000, with 3.5 m³/s", "1001.4 m", "2 m high");
    }

    /** The depths are from a standard step of 0.1 m with the same coefficients, computed apart. */
    @Test
    void anExpansionCoefficientDoesNotHoldAChuteAtCriticalDepth() {
        Bench chutes = BENCH.with("project.gravity=9.81");
        assertThat(chutes.run("widening").column("profiles", "depth")[40]).isCloseTo(0.204, within(0.001));
        Finding prism =
                chutes.run("widening", "spacing=", "station[2].section=narrow", "contraction=0.1", "expansion=0.3");
        assertThat(prism.column("profiles", "depth")[1]).isCloseTo(0.2942, within(0.0005));
        assertThat(prism.column("profiles", "otherLoss")[0]).isCloseTo(0, within(1e-6));
    }
}
