package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BarrelVelocityTest {
    /** About 1.9 m³/s runs at 1.6 m/s in the sample's barrel of 1.22 m, and would at 3.8 m/s in one of 0.8 m. The limit is 3 m/s. */
    @Test
    void theCriteriaAreNotCalledMetWhileASiphonBreaksOne() {
        assertThat(Fixtures.json("distrito-de-riego").study("diseno").toString())
                .doesNotContain("\"barrel\"");
        assertThat(Fixtures.json("distrito-de-riego", "tubo.diameter=0.8")
                        .study("diseno")
                        .toString())
                .contains("\"barrel\"", "fastBarrel");
    }
}
