package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a depth given at an end. Critical depth is 0.141 m, and the sequent of a 0.04 m jet is 0.357 m. */
class FlumeEndsTest {
    private static final FlumeSolver SOLVER = new FlumeSolver(TestCanals.rectangle(0.6, 0.015), TestSections.G);

    /** An empty depth is a free end. */
    @ParameterizedTest
    @CsvSource({
        "30, 0.002, 0.04, 0.2, HOLDS, HOLDS",
        "2, 0.002, 0.04, 0.5, OVERRUN, HOLDS",
        "2, 0.002, 0.04, 0.16, HOLDS, OVERRUN",
        "30, 0.002, , , IDLE, CRITICAL",
        "30, 0.002, 0.3, 0.1, IDLE, CRITICAL",
        "30, 0.03, , , CRITICAL, IDLE",
        "30, 0.03, 0.3, 0.05, CRITICAL, IDLE"
    })
    void anEndHoldsOnlyADepthOfItsOwnRegimeThatIsStrongEnough(
            double length,
            double slope,
            Double upstream,
            Double downstream,
            FlumeProfile.End inlet,
            FlumeProfile.End outlet) {
        Flume flume =
                new Flume(List.of(new Flume.Reach(length, slope)), List.of(), end(upstream), end(downstream), false);

        assertThat(SOLVER.solve(flume, 0.1).features())
                .extracting(FlumeProfile.Features::inlet, FlumeProfile.Features::outlet)
                .containsExactly(inlet, outlet);
    }

    private static Flume.Boundary end(Double depth) {
        return depth == null ? new Flume.Boundary.Critical() : new Flume.Boundary.Depth(depth);
    }
}
