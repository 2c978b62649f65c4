package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.cauce.hydraulics.internal.gate.RadialGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialGateShapeTest {
    /** A lip half a radius under the pin, or over it, is at 60° or 120°. */
    @ParameterizedTest
    @CsvSource({"1, 60", "5, 120"})
    void theLipTurnsWithTheArm(double opening, double degrees) {
        assertThat(new RadialGate(4, 3).lipAngle(opening)).isCloseTo(Math.toRadians(degrees), within(1e-12));
    }

    @Test
    void anImpossibleShapeOrOpeningIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new RadialGate(0, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> new RadialGate(4, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> new RadialGate(4, 3).lipAngle(7.1));
    }
}
