package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;

import org.cauce.hydraulics.internal.profile.Jump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpTypeTest {
    /** The limits are the Bureau of Reclamation's, from Chow (1959), section 15-3. */
    @ParameterizedTest
    @CsvSource({
        "1.69, UNDULAR",
        "1.71, WEAK",
        "2.49, WEAK",
        "2.51, OSCILLATING",
        "4.49, OSCILLATING",
        "4.51, STEADY",
        "8.99, STEADY",
        "9.01, STRONG"
    })
    void theFroudeNumberGivesTheClass(double froude, Jump.Type type) {
        assertThat(new Jump(0, 0, 0.25, 1, froude, 0.1).type()).isEqualTo(type);
    }

    @Test
    void theRollerIsSixTimesAsLongAsItIsHigh() {
        assertThat(new Jump(0, 0, 0.25, 1, 3, 0.1).length()).isEqualTo(4.5);
    }
}
