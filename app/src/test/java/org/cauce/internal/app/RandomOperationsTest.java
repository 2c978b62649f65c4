package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded operations of seeded districts all finish, keep their volume, and settle to the steady study's levels. */
class RandomOperationsTest {
    private static final int SEEDS = Integer.getInteger("cauce.operations", 16);

    /** In metres. A jump is spread over a few cells, so the levels this near one are not compared. */
    private static final double JUMP = 30;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFinishesAndSettles(int seed) throws IOException {
        RandomOperation operation = new RandomOperation(seed);
        Fixtures.Ran ran = Fixtures.cauce(
                "run", Files.writeString(folder.resolve("district.cauce"), operation.project()), "--json");
        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.value("run", "relativeVolumeError")).isCloseTo(0, within(1e-8));
        assertThat(ran.warnings("run")).doesNotContain("stepUnsolved", "restlessStart");
        List<JsonObject> steady = operation.settles() ? ran.rows("steady", "gauges") : List.of();
        List<JsonObject> settled = ran.rows("run", "gauges");
        for (int i = 0; i < steady.size(); i++) {
            JsonObject gauge = settled.get(i);
            boolean nearJump = ran.rows("steady", "jumps").stream()
                    .anyMatch(jump -> jump.get("canal").equals(gauge.get("canal"))
                            && Math.abs(jump.get("toe").getAsDouble()
                                            - gauge.get("at").getAsDouble())
                                    < JUMP);
            // Still water keeps whatever level the operation left it at.
            if (!nearJump && Math.abs(steady.get(i).get("discharge").getAsDouble()) > 1e-6) {
                assertThat(gauge.get("finalDepth").getAsDouble())
                        .as(gauge.toString())
                        .isCloseTo(steady.get(i).get("depth").getAsDouble(), within(0.015));
            }
        }
    }
}
