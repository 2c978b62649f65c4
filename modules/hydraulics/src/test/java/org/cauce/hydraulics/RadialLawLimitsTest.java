package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cauce.hydraulics.internal.gate.AbdelhaleemSite;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The radial gate's laws at the ends of their ranges, and carried to other parameters and sizes. */
class RadialLawLimitsTest {
    private static final double G = TestSections.G;

    /** Lin et al. (2002), for a jet of 0.4 m under a pool of 3 m. */
    private static final double LIMIT = 0.2 * (Math.sqrt(1 + 16 / (0.4 / 3 * (1 + 0.4 / 3))) - 1);

    /** Both depths are chosen: energy gives the discharge, and the width of the channel follows from momentum. */
    @Test
    void aNarrowJetDrownsAtTheDepthThatHasItsMomentum() {
        RadialLaw law = RadialLaw.EnergyMomentum.ideal(6);
        double limit = law.drowningDepth(depths(0));
        double discharge = Math.sqrt(2 * G * 2.6 / (1 / (1.2 * 1.2) - 1 / (18.0 * 18)));

        assertThat(limit).isGreaterThan(Math.cbrt(discharge * discharge / (36 * G)));
        assertThat(3 * limit * limit + discharge * discharge / (G * 6 * limit))
                .isCloseTo(3 * 0.4 * 0.4 + discharge * discharge / (G * 1.2), within(1e-10));
    }

    /** The square of the discharge goes straight from the free value to the drowned one over the last 1 % of the limit. */
    @ParameterizedTest
    @CsvSource({"0.985, 0", "0.9925, 0.25", "0.9975, 0.75"})
    void theChangeoverLiesJustUnderTheDrowningLimit(double tailwater, double share) {
        double free = 2 * G * 2.6 / (1 / 0.16 - 1 / 9.0);
        double drowned = Math.pow(drowned(LIMIT), 2);

        assertThat(RadialLaw.EnergyMomentum.ideal(3).unitDischarge(depths(tailwater * LIMIT), G))
                .isCloseTo(Math.sqrt(free + share * (drowned - free)), within(1e-6));
    }

    @Test
    void underAMillimetreOfFallTheDischargeIsInProportionToIt() {
        assertThat(RadialLaw.EnergyMomentum.ideal(3).unitDischarge(depths(2.99975), G))
                .isCloseTo(drowned(2.999) / 4, within(1e-9));
        assertThat(new RadialLaw.Orifice(0.7).unitDischarge(depths(2.99975), G))
                .isCloseTo(0.7 * 0.5 * Math.sqrt(2 * G * 0.001) / 4, within(1e-9));
    }

    /** Abdelhaleem's (2016) share of the fall is 1/(λ + 1) at the limit. */
    @Test
    void aLawForDrownedGatesKeepsItsValueUnderTheLimit() {
        assertThat(new RadialLaw.Abdelhaleem(0.8, 0.2, 1.1, 0.5, 3, 6).relativeDischarge(depths(1)))
                .isCloseTo(0.8 * Math.pow(6, 0.2) * Math.pow(0.5, 1.1) / 2, within(1e-12));
    }

    @Test
    void aLawTakesBackItsParametersInTheirOrder() {
        List<Double> values = List.of(0.1, 0.2, 0.3, 0.4, 0.5);
        RadialLaw bijankhan = new RadialLaw.Bijankhan(0.1, 0.2, 0.3, 0.4, 0.5);
        RadialLaw abdelhaleem = new RadialLaw.Abdelhaleem(0.1, 0.2, 0.3, 0.4, 0.5, 7);

        assertThat(new RadialLaw.Bijankhan(1, 1, 1, 1, 1).with(values)).isEqualTo(bijankhan);
        assertThat(AbdelhaleemSite.ABASI.law(7).with(values)).isEqualTo(abdelhaleem);
        assertThat(bijankhan.parameters()).isEqualTo(values);
        assertThat(abdelhaleem.parameters()).isEqualTo(values);
        assertThat(new RadialLaw.Orifice(1).with(List.of(0.6)).parameters()).containsExactly(0.6);
        assertThat(bijankhan.widened(2)).isEqualTo(bijankhan);
    }

    /** The least-squares line through the three sharp lips, by numpy's polyfit. */
    @Test
    void aTrendIsAStraightLineInTheRatio() {
        assertThat(BijankhanSet.SHARP_TREND.law(new RadialGate(3.2, 2)).b1()).isCloseTo(0.425812806, within(1e-8));
        assertThat(BijankhanSet.SHARP_TREND).hasToString("sharp-trend");
        assertThat(BijankhanSet.G_8).hasToString("G-8");
    }

    /** By Froude's similarity, four times the height gives eight times the discharge for each metre of width. */
    @Test
    void measurementsScaleByFroudesLaw() {
        GateBank.Flow model =
                new GateBank.Flow(new GateBank.Setting(List.of(), 1, 0.25), 1, 0.5, 0.75, GateBank.Outcome.DROWNED);
        GateRule rule = new GateRule(RadialLaw.EnergyMomentum.ideal(3), new RadialGate(3, 2), 2, false, List.of(model))
                .at(new RadialGate(12, 8), 6);

        assertThat(rule.law()).isEqualTo(RadialLaw.EnergyMomentum.ideal(9));
        assertThat(rule.measured())
                .containsExactly(new GateBank.Flow(
                        new GateBank.Setting(List.of(), 1, 1), 4, 0.5 * 8 * 3, 3, GateBank.Outcome.DROWNED));
    }

    @Test
    void stillWaterAndAnUnmeasuredLawLeaveNoRange() {
        GateBank.Setting setting = new GateBank.Setting(List.of(), 1, 0.5);
        GateBank.Flow flowing = new GateBank.Flow(setting, 3, 2, 2, GateBank.Outcome.DROWNED);
        RadialGate gate = new RadialGate(4.5, 3);
        RadialLaw law = new RadialLaw.Orifice(0.7);

        assertThat(new GateRule(law, gate, 2, true, List.of()).covers(flowing)).isTrue();
        assertThat(new GateRule(law, gate, 2, true, List.of(flowing))
                        .covers(new GateBank.Flow(setting.at(0), 9, 0, 1, GateBank.Outcome.CLOSED)))
                .isTrue();
    }

    @Test
    void theFittedLawsDrownAtThePublishedLimit() {
        assertThat(BijankhanSet.G_8.law(new RadialGate(3, 2)).drowningDepth(depths(0)))
                .isCloseTo(LIMIT, within(1e-12));
        assertThat(AbdelhaleemSite.ABASI.law(6).drowningDepth(depths(0))).isCloseTo(LIMIT, within(1e-12));
    }

    /** A jet of 0.9 m from a pool of 1 m drowns 1.8 mm under that pool, so a fall of 5 mm leaves it free: q² = 2g·Δh/(1/yj² − 1/y1²). */
    @Test
    void theChangeoverNarrowsAsTheLimitNearsThePool() {
        assertThat(RadialLaw.EnergyMomentum.ideal(3).unitDischarge(new RadialLaw.Depths(0.95, 0.9, 1, 0.995, 3), G))
                .isCloseTo(Math.sqrt(2 * G * 0.1 / (1 / 0.81 - 1)), within(1e-10));
    }

    private static RadialLaw.Depths depths(double tailwater) {
        return new RadialLaw.Depths(0.5, 0.4, 3, tailwater, 3);
    }

    /** Henderson's (1966) two balances for a full-width gate, by bisection on the cover. */
    private static double drowned(double tailwater) {
        double low = 0.41;
        double high = tailwater;
        double squared = 0;
        for (int i = 0; i < 60; i++) {
            double cover = (low + high) / 2;
            squared = 2 * G * (3 - cover) / (1 / 0.16 - 1 / 9.0);
            if (cover * cover / 2 + squared / (G * 0.4) > tailwater * tailwater / 2 + squared / (G * tailwater)) {
                high = cover;
            } else {
                low = cover;
            }
        }
        return Math.sqrt(squared);
    }
}
