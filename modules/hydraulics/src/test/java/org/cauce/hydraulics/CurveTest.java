package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables read between and beyond their points, worked by hand. */
class CurveTest {
    private static final List<Point> POINTS = List.of(new Point(2, 10), new Point(6, 12), new Point(8, 20));

    @ParameterizedTest
    @CsvSource({
        "0, 9, 10, false",
        "2, 10, 10, true",
        "3, 10.5, 10.5, true",
        "7.5, 18, 18, true",
        "8, 20, 20, true",
        "9, 24, 20, false"
    })
    void aStraightTableGoesOnOrIsHeldBeyondItsEnds(double x, double extended, double held, boolean covered) {
        Curve curve = Curve.straight(POINTS);

        assertThat(new double[] {curve.at(x), curve.held(x)}).containsExactly(extended, held);
        assertThat(curve.covers(x)).isEqualTo(covered);
    }

    /** By Steffen's (1990) rule the slopes are 0, 1 and 31/6: the parabola's −11/6 and 17/6 are limited. Then Hermite's cubic. */
    @Test
    void aSmoothTableLimitsItsSlopesAndGoesOnStraight() {
        Curve curve = Curve.smooth(POINTS);

        assertThat(DoubleStream.of(0, 4, 7, 9).map(curve::at).toArray())
                .containsExactly(
                        new double[] {9, 11 + 4 * (0 - 1) / 8.0, 16 + 2 * (1 - 31.0 / 6) / 8, 24}, within(1e-12));
    }

    @Test
    void onePointIsAConstantAndPointsMustRise() {
        assertThat(Curve.smooth(POINTS.subList(0, 1)).at(50)).isEqualTo(10);
        assertThatIllegalArgumentException().isThrownBy(() -> Curve.straight(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Curve.straight(List.of(POINTS.get(0), POINTS.get(0))));
    }
}
