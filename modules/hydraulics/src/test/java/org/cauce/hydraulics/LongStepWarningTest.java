package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The doubt about a single step between given sections, against its true error from a Runge–Kutta integration. */
class LongStepWarningTest {
    private static final double G = TestSections.G;
    private static final EnergyCurves FIRST = new EnergyCurves(TestCanals.rectangle(3, 0.02), G);
    private static final EnergyCurves SECOND = new EnergyCurves(TestCanals.rectangle(3, 0.02), G);

    /** A step may be wrong by 0.03 % of the depth. The estimate is cautious, but not by a hundred times. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.001, 0.15", "3, 0.001, 0.6", "3, 0.002, 1.4", "3, 0, 0.9", "30, 0.0005, 3"})
    void aStepIsDoubtedBeforeItsErrorMatters(double discharge, double slope, double tailwater) {
        List<Boolean> doubts = new ArrayList<>();
        for (double length = 0.2 * tailwater; length < 300 * tailwater; length *= 1.3) {
            CanalProfile profile = StandardStep.solve(
                    List.of(station(0, slope * length, FIRST), station(length, 0, SECOND)),
                    Friction.SLOPE,
                    discharge,
                    new StandardStep.Ends(OptionalDouble.empty(), OptionalDouble.of(tailwater)));
            double error = Math.abs(profile.inlet().depth() / integrated(discharge, slope, tailwater, length) - 1);

            assertThat(error).as("length %s", length).matches(size -> profile.doubtful() ? size > 3e-6 : size < 3e-4);
            doubts.add(profile.doubtful());
        }
        assertThat(doubts).startsWith(false).endsWith(true);
    }

    private static double integrated(double discharge, double slope, double tailwater, double length) {
        DoubleUnaryOperator rate = y -> (slope - Math.pow(discharge / TestCanals.conveyance(3, y, 0.02), 2))
                / (1 - discharge * discharge / (9 * G * y * y * y));
        double step = -length / 400;
        double depth = tailwater;
        for (int i = 0; i < 400; i++) {
            double k1 = rate.applyAsDouble(depth);
            double k2 = rate.applyAsDouble(depth + step * k1 / 2);
            double k3 = rate.applyAsDouble(depth + step * k2 / 2);
            depth += step * (k1 + 2 * k2 + 2 * k3 + rate.applyAsDouble(depth + step * k3)) / 6;
        }
        return depth;
    }

    private static Station station(double x, double bed, EnergyCurves curves) {
        return new Station(x, bed, curves, 0, 0, Station.Bend.NONE, Station.Origin.GIVEN);
    }
}
