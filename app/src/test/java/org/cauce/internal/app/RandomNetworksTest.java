package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded districts balance mass, never gain head along a canal, and end in a result or a named reason. */
class RandomNetworksTest {
    private static final int SEEDS = Integer.getInteger("cauce.networks", 10);
    /** Named reasons. Only a harsh network may also end unsettled. */
    private static final Set<String> REASONS = Set.of("noWayOut", "reverseFall", "siteInJump", "impossibleHead");

    /** The share of a depth to which the solver closes a junction. */
    private static final double SETTLED = 2e-6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "false, discharge, 1",
        "false, tailDischarge, 0.3",
        "true, discharge, 1",
        "true, discharge, 0.15",
        "true, tailDischarge, 0"
    })
    void eachEndsInASoundResultOrANamedReason(boolean harsh, String given, double share)
            throws IOException, FileException {
        Map<Integer, String> refused = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomDistrict district = new RandomDistrict(seed, harsh);
            double discharge = share * district.discharge();
            Path file = Files.writeString(
                    folder.resolve(seed + ".cauce"),
                    district.project("<backwater id='q' canal='c0' capacity='false'><flow " + given + "='" + discharge
                            + "'/></backwater>"));
            Fixtures.Ran ran = Fixtures.cauce("run", file, "--json");
            if (ran.status() != 0) {
                refused.put(seed, ran.error("q", "code"));
                continue;
            }
            String name = "seed " + seed + ", " + (harsh ? "harsh, " : "") + given + " " + share;
            assertBalanced(ran, ProjectFile.read(file), district.discharge(), name);
            assertHeadFalls(ran.rows("q", "profiles"), name);
            List<JsonObject> main = ran.rows("q", "profiles").stream()
                    .filter(row -> row.get("canal").getAsString().equals("c0"))
                    .toList();
            double found = number(main.get(given.equals("discharge") ? 0 : main.size() - 1), "discharge");
            // With no inflow, water that enters on the way may already leave more than was asked.
            assertThat(ran.value("q", "discharge") == 0 ? Math.min(found, discharge) : found)
                    .as(name)
                    .isCloseTo(discharge, within(2e-5 * district.discharge()));
        }
        assertThat(refused.values())
                .as(refused.toString())
                .allMatch(reason -> REASONS.contains(reason) || (harsh && reason.equals("unsettled")))
                .hasSizeLessThanOrEqualTo(harsh ? SEEDS / 5 : 0);
    }

    /** What enters at the head and by the turnouts leaves by the turnouts, the bed and the outlets. The edge of a dry bed is found only to within a step. */
    private static void assertBalanced(Fixtures.Ran ran, Project project, double scale, String name) {
        Map<String, JsonObject> tails = new HashMap<>();
        ran.rows("q", "profiles").forEach(row -> tails.put(row.get("canal").getAsString(), row));
        double backflow = 0;
        for (Node canal : project.items(Project.Group.CANALS)) {
            backflow += canal.attribute("to").isEmpty() ? Math.max(0, -number(tails.get(canal.id()), "discharge")) : 0;
        }
        assertThat(ran.value("q", "discharge")
                        + backflow
                        - Arrays.stream(ran.column("q", "turnouts", "discharge"))
                                .sum()
                        - ran.value("q", "seepage")
                        - ran.value("q", "outflow"))
                .as(name)
                .isCloseTo(0, within((ran.warnings("q").contains("runsDry") ? 1e-4 : 2e-5) * scale));
    }

    private static void assertHeadFalls(List<JsonObject> rows, String name) {
        for (int i = 1; i < rows.size(); i++) {
            JsonObject before = rows.get(i - 1);
            JsonObject after = rows.get(i);
            double direction = Math.signum(number(before, "discharge"));
            if (before.get("canal").equals(after.get("canal"))
                    && direction == Math.signum(number(after, "discharge"))) {
                assertThat(direction * (number(before, "head") - number(after, "head")))
                        .as("%s: %s to %s", name, before, after)
                        .isGreaterThan(-SETTLED * Math.max(1, number(before, "depth")));
            }
        }
    }

    private static double number(JsonObject row, String column) {
        return row.get(column).getAsDouble();
    }
}
