package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Extremes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A depth that turns back at four steps running, by over a thousandth of itself, is an oscillation. */
class OscillationWarningTest {
    /** The pool is so short that its whole surface follows the outlet. The fourth turn ends the fifth step. */
    @ParameterizedTest
    @CsvSource({"0.0025, 800, true", "0.0015, 800, false", "0.0025, 400, false"})
    void aDepthThatTurnsAtEveryStepIsNoticed(double height, double until, boolean noticed) {
        BoxCanal canal = TestCanals.canal(
                TestCanals.reach(TestCanals.rectangle(4, 0.015), 2, 0),
                time -> 1,
                new BoxCanal.Outlet.Depth(time ->
                        2 + height * Math.pow(Math.sin(Math.PI * Math.min(time, until) / 200), 2)));

        assertThat(TestCanals.run(canal, 1, 100, 800).extremes().oscillation())
                .isEqualTo(noticed ? Optional.of(new Extremes.Event(0, 500)) : Optional.empty());
    }
}
