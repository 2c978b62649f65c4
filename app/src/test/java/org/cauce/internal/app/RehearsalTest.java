package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cauce.internal.window.WindowRehearsal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** If the rehearsal broke, Cauce would only start more slowly, and no other test would notice. */
class RehearsalTest {
    @Test
    void theWindowIsRehearsedWithNoDisplayAndLeavesTheSampleAsItWas(@TempDir Path folder) throws Exception {
        Path district = Fixtures.sample("distrito-de-riego");
        String before = Files.readString(district);
        assertThat(WindowRehearsal.run(Fixtures.installation(folder), List.of(district)))
                .contains("trapezoid", "canal", "backwater", "structureRating");
        assertThat(district).hasContent(before);
    }
}
