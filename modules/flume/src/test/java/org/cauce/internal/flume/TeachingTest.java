package org.cauce.internal.flume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cauce.testkit.Bench;
import org.cauce.testkit.Finding;
import org.junit.jupiter.api.Test;

/** The flume is 0.6 m wide, and carries 0.1 m³/s. The expected values are the closed forms of a rectangle. */
class TeachingTest {
    private static final Bench BENCH = Bench.beside(FlumeModuleTest.class);
    private static final double GRAVITY = 9.80665;
    private static final double UNIT_DISCHARGE = 0.1 / 0.6;
    private static final double CRITICAL = Math.cbrt(UNIT_DISCHARGE * UNIT_DISCHARGE / GRAVITY);

    @Test
    void aSillInSlowWaterIsAWeirUntilItIsSubmerged() {
        Finding weir = BENCH.run("plain", "sill[1].at=30", "sill[1].height=0.3");
        assertThat(weir.words("sills", "effect")).containsExactly("weir");
        assertThat(energy(weir.column("sills", "upstreamDepth")[0])).isCloseTo(0.3 + 1.5 * CRITICAL, within(1e-9));
        assertThat(weir.column("sills", "crestDepth")[0]).isCloseTo(CRITICAL, within(1e-9));
        assertThat(weir.column("jumps", "toe")[0]).isGreaterThan(30);
        Finding low = BENCH.run("plain", "sill[1].at=30", "sill[1].height=0.01");
        assertThat(low.words("sills", "effect")).containsExactly("submerged");
        assertThat(low.column("profile", "depth"))
                .containsExactly(BENCH.run("plain").column("profile", "depth"));
    }

    @Test
    void aSillInFastWaterForcesAJumpOnlyIfItsPoolHasTheMomentum() {
        Finding wave = BENCH.run("plain", "reach[1].slope=0.05", "sill[1].at=30", "sill[1].height=0.02");
        double fast = wave.column("sills", "upstreamDepth")[0];
        assertThat(wave.words("sills", "effect")).containsExactly("standingWave");
        assertThat(wave.value("jumpCount")).isZero();
        assertThat(0.02 + energy(wave.column("sills", "crestDepth")[0])).isCloseTo(energy(fast), within(1e-9));
        double sequent = fast * (Math.sqrt(1 + 8 * Math.pow(CRITICAL / fast, 3)) - 1) / 2;
        double least = energy(sequent) - 1.5 * CRITICAL;
        assertThat(wave.column("sills", "controlHeight")[0]).isCloseTo(least, within(1e-6));
        for (double height : List.of(0.99 * least, 1.01 * least, 3 * least)) {
            Finding found = BENCH.run(
                    "plain", "reach[1].slope=0.05", "jumps=point", "sill[1].at=30", "sill[1].height=" + height);
            assertThat(found.words("sills", "effect")).containsExactly(height > least ? "forcesJump" : "standingWave");
            assertThat(Arrays.stream(found.column("jumps", "toe"))
                            .filter(toe -> toe < 30)
                            .count())
                    .isEqualTo(height > least ? 1 : 0);
        }
    }

    @Test
    void sillsAmongGatesNeverRaiseTheHeadDownstream() {
        Random random = new Random(18);
        for (int i = 0; i < 150; i++) {
            Finding found = BENCH.run(
                    "gated",
                    "reach[1].slope=" + 0.03 * Math.pow(random.nextDouble(), 2),
                    "sill[1].at=" + (1 + 17 * random.nextDouble()),
                    "sill[1].height=" + (0.001 + 0.3 * random.nextDouble()),
                    "sill[2].at=" + (35 + 25 * random.nextDouble()),
                    "sill[2].height=" + (0.001 + 0.3 * random.nextDouble()));
            assertThat(Arrays.stream(found.column("profile", "head"))
                            .map(head -> Math.rint(-1e7 * head))
                            .toArray())
                    .isSorted();
        }
    }

    @Test
    void theStepTableIsTheHandCalculationAndTendsToTheIntegral() {
        Finding found = BENCH.run(
                "plain", "span[1].reach=1", "span[1].fromDepth=0.06", "span[1].toDepth=0.1", "span[1].steps=2");
        DoubleUnaryOperator f = y -> (1 - Math.pow(CRITICAL / y, 3))
                / (0.001 - Math.pow(0.015 * UNIT_DISCHARGE / y, 2) / Math.pow(0.6 * y / (0.6 + 2 * y), 4.0 / 3));
        assertThat(found.column("steps1", "sum")[2])
                .isCloseTo(
                        0.01 * (f.applyAsDouble(0.06) + 2 * f.applyAsDouble(0.08) + f.applyAsDouble(0.1)),
                        within(1e-9));
        Finding fine = BENCH.run(
                "plain", "span[1].reach=1", "span[1].fromDepth=0.1", "span[1].toDepth=0.06", "span[1].steps=200");
        assertThat(fine.column("steps1", "sum")[200]).isCloseTo(fine.column("spans", "length")[0], within(1e-4));
    }

    private static double energy(double depth) {
        return depth + Math.pow(UNIT_DISCHARGE / depth, 2) / (2 * GRAVITY);
    }
}
