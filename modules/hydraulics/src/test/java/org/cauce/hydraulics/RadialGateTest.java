package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.gate.AbdelhaleemSite;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialGateTest {
    private static final RadialGate MODEL = new RadialGate(0.12, 0.105);
    private static final GateBank.Setting THREE = new GateBank.Setting(List.of(), 3, 0.016);

    /** Hernández López (2019), tables 3.3 and 3.4. */
    @ParameterizedTest
    @CsvSource({"5.528, 0.15, 0.00359991", "3.3, 0.105, 0.001535394", "3.3, 0.15, 0.004003355", "3.3, 0.19, 0.0054073"})
    void reproducesThePublishedRatings(double alpha, double depth, double discharge) {
        GateBank bank = new GateBank(
                MODEL,
                0.1,
                new RadialLaw.Bijankhan(0.785, 0.429, alpha, 0.819, 0.2153),
                flow -> 70.167 - 0.1386 * flow + 279.55 * flow * flow - 70.06666667,
                9.79);
        assertThat(bank.discharge(THREE, depth).discharge()).isCloseTo(discharge, withinPercentage(0.001));
    }

    /** The mean is that of Hernández López; a parabola passes through the three gates that define it. */
    @Test
    void aLipHasAMeanAndATrend() {
        assertThat(BijankhanSet.SHARP_MEAN.law(MODEL).parameters().stream()
                        .mapToDouble(value -> value)
                        .toArray())
                .containsExactly(new double[] {0.785, 0.429, 5.528, 0.819, 0.2153}, within(4e-4));
        assertThat(BijankhanSet.NOTE_TREND.law(new RadialGate(1.5228, 1)).alpha())
                .isCloseTo(7.9079, within(1e-9));
        assertThat(BijankhanSet.RUBBER_MEAN.law(MODEL).a0()).isCloseTo((0.81 + 0.8069 + 0.7936) / 3, within(1e-12));
    }

    /** Bijankhan, Ferro and Kouchakzadeh (2013), as Hernández López (2019) tabulates them. */
    @ParameterizedTest
    @CsvSource({
        "G_1, 0.8100, 0.4340, 3.0569, 0.8171, 0.2958",
        "G_2, 0.8069, 0.4160, 2.3252, 0.8237, 0.3092",
        "G_3, 0.7936, 0.4200, 2.8600, 0.8163, 0.2949",
        "G_4, 0.7793, 0.4186, 5.8204, 0.8177, 0.2097",
        "G_5, 0.7804, 0.4220, 7.9079, 0.8168, 0.1804",
        "G_6, 0.7904, 0.4265, 9.9990, 0.8155, 0.1691",
        "G_7, 0.7838, 0.4212, 5.2643, 0.8151, 0.2204",
        "G_8, 0.7851, 0.4277, 5.1240, 0.8070, 0.2211",
        "G_9, 0.7860, 0.4371, 6.1956, 0.8350, 0.2043"
    })
    void eachSetIsThePublishedOne(BijankhanSet set, double a0, double b1, double alpha, double beta, double b2) {
        assertThat(set.law(MODEL)).isEqualTo(new RadialLaw.Bijankhan(a0, b1, alpha, beta, b2));
    }

    /** The parabola for α passes through each of a lip's gates, at that gate's published r/h. */
    @ParameterizedTest
    @CsvSource({
        "RUBBER_TREND, 1.5228, 3.0569", "RUBBER_TREND, 1.3738, 2.3252", "RUBBER_TREND, 1.7164, 2.8600",
        "NOTE_TREND, 1.7164, 5.8204", "NOTE_TREND, 1.3738, 9.9990", "SHARP_TREND, 1.7164, 5.2643",
        "SHARP_TREND, 1.5228, 5.1240", "SHARP_TREND, 1.3738, 6.1956"
    })
    void eachGateHasItsPublishedRatio(BijankhanSet trend, double ratio, double alpha) {
        assertThat(trend.law(new RadialGate(2 * ratio, 2)).alpha()).isCloseTo(alpha, within(1e-9));
    }

    /** Abdelhaleem (2016), as Hernández López (2019) gives his law and its sets. */
    @ParameterizedTest
    @CsvSource({
        "TAWFIKI, 0.816, 0.217, 1.153, 0.551, 0.784",
        "MENOUFI, 0.291, 0.579, 4.387, 0.182, 0.628",
        "ABASI, 0.873, 0.270, 1.046, 0.391, 1.335"
    })
    void eachSiteHasThePublishedLaw(AbdelhaleemSite site, double a3, double b3, double c3, double d3, double lambda) {
        // A jet of 0.4 m under 3 m drowns over 0.2·(√(1 + 16/(η(1 + η))) − 1), with η = 0.4/3.
        double limit = 0.2 * (Math.sqrt(1 + 16 / (0.4 / 3 * (1 + 0.4 / 3))) - 1);
        double expected = a3 * Math.pow(6, b3) * Math.pow(0.75, c3) * Math.pow(0.5 / (lambda * (3 - limit) + 0.5), d3);

        assertThat(site.law(8).relativeDischarge(new RadialLaw.Depths(0.5, 0.4, 3, 2.5, 6)))
                .isCloseTo(expected, within(1e-12));
        assertThat(site.law(4).widened(2)).isEqualTo(site.law(8));
    }

    @Test
    void dischargeIsContinuousAtTheDrowningLimitAndFallsToZero() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed * 7919L);
            RadialGate gate = new RadialGate(3 * TestSections.between(random, 1.37, 1.72), 3);
            RadialLaw law = law(random, gate);
            double depth = TestSections.between(random, 0.5, 5);
            double opening = depth * TestSections.between(random, 0.02, 0.95);
            double limit = law.drowningDepth(gate.depths(opening, depth, 0, 6));
            DoubleUnaryOperator flow = tail -> law.unitDischarge(gate.depths(opening, depth, tail, 6), 9.81);
            assertThat(limit).isBetween(0.0, depth);
            assertThat(flow.applyAsDouble(limit + 1e-12))
                    .isCloseTo(flow.applyAsDouble(limit / 2), withinPercentage(1e-3));
            assertThat(IntStream.rangeClosed(0, 50)
                            .mapToObj(i -> flow.applyAsDouble(depth - (depth - limit) * i / 50))
                            .toList())
                    .isSorted()
                    .startsWith(0.0);
            assertThat(flow.applyAsDouble(depth - 1e-13)).isLessThan(0.03 * flow.applyAsDouble(limit));
        }
    }

    @Test
    void eachOfTheThreeUnknownsGivesTheOthersBack() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            RadialGate gate = new RadialGate(4.5, 3);
            double still = 2.5 * random.nextDouble();
            GateBank bank = new GateBank(gate, 2, law(random, gate), flow -> still + 0.001 * flow * flow, 9.81);
            GateBank.Setting setting =
                    new GateBank.Setting(List.of(0.0, 0.2), 2, TestSections.between(random, 0.05, 1.2));
            double discharge = bank.discharge(setting, 3).discharge();
            assertThat(bank.upstreamDepth(setting, discharge).upstreamDepth()).isCloseTo(3, within(1e-9));
            assertThat(bank.opening(setting.at(0), 3, discharge).setting().opening())
                    .isCloseTo(setting.opening(), within(1e-9));
        }
    }

    @Test
    void unequalOpeningsAddUp() {
        GateBank bank = new GateBank(MODEL, 0.1, BijankhanSet.G_8.law(MODEL), flow -> 0.1, 9.79);
        assertThat(bank.discharge(new GateBank.Setting(List.of(0.03, 0.0), 1, 0.016), 0.15)
                        .discharge())
                .isCloseTo(
                        (bank.discharge(THREE, 0.15).discharge()
                                        + bank.discharge(THREE.at(0.03), 0.15).discharge())
                                / 3,
                        within(1e-14));
    }

    private static RadialLaw law(Random random, RadialGate gate) {
        return random.nextInt(4) == 0
                ? AbdelhaleemSite.values()[random.nextInt(3)].law(9)
                : BijankhanSet.values()[random.nextInt(15)].law(gate);
    }
}
