package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryTest {
    private static final String TABLE = """
      Canal,Type,Name,From,To,Bed level,Slope,Bottom width,Side slope,Height,n,Discharge (L/s),Depth,Diameter,Drop
      Main,Reach,,1+000,2+000,50,0.0005,2,1.5,2,0.016,3000,,,
      ,Drop,,1+400,,,,,,,,,,,0.8
      ,Check,C1,1+300,,,,,,,,,1.5,,
      ,Lateral,East,1+200,,,,,,,,,,,
      ,Siphon,S1,2+000,2+050,,,,,,,,,1.5,0.3
      ,Reach,,2+050,3+050,,0.001,1,1,1.8,0.016,,,,
      ,Reach,,3+050,3+150,47,0.001,1,1,1.8,0.016,,,,
      ,Turnout,T1,2+500,,,,,,,,200,,,
      ,Turnout,T2,2+600,,,,,,,,,,,
      ,Bridge,B1,2+700,,,,,,,,,,,
      East,Reach,,0+000,0+500,50.8,0.001,0.5,1,1,0.016,,,,
      """;

    @TempDir
    Path folder;

    /** The beds are added up by hand from the table. */
    @Test
    void makesCanalsThatComputeAndListsWhatItAssumedOrLeft() throws IOException {
        assertThat(imported(TABLE).err())
                .contains(
                        "Canals: 2.",
                        "C1 is as wide as the canal's bed, 2 m",
                        "T2 (row 10: it lacks: Discharge)",
                        "Bridge: B1");
        Fixtures.Ran ran = Fixtures.cauce("run", folder.resolve("i.cauce"), "--json");
        double[] x = ran.column("backwater", "profiles", "x");
        double[] beds = ran.column("backwater", "profiles", "bed");
        Map.of(1000.0, 50.0, 2000.0, 48.7, 2050.0, 48.4, 3050.0, 47.4, 3150.0, 46.9, 500.0, 50.3)
                .forEach((at, bed) -> assertThat(beds[
                                IntStream.range(0, x.length)
                                        .filter(i -> x[i] == at)
                                        .findFirst()
                                        .orElseThrow()])
                        .isCloseTo(bed, within(1e-9)));
        assertThat(ran.column("backwater", "turnouts", "discharge")).containsExactly(0.2);
        assertThat(ran.column("backwater", "structures", "upstreamDepth")).contains(1.5);
        assertThat(ran.warnings("backwater")).contains("approximated", "notImported");
    }

    @Test
    void namesTheRowOfAGapOfASiteOutsideAndOfAMisspeltCanal() throws IOException {
        assertThat(imported(TABLE.replace(",Siphon,", ",Bridge,")).err()).contains("row 7", "between 2+000 and 2+050");
        assertThat(imported(TABLE.replace("2+500", "7+500")).err()).contains("row 9", "from 1+000 to 3+150");
        assertThat(imported(TABLE + "Eats,Turnout,T3,0+100,,,,,,,,50,,,").err())
                .contains("row 13", "“Eats” has no reach");
    }

    @Test
    void aMutatedInventoryGivesAResultOrAClearError() throws IOException {
        Set<Integer> statuses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 200); seed++) {
            Fixtures.Ran ran = imported(Fixtures.mutated(TABLE, new Random(seed * 7919L)));
            statuses.add(ran.status());
            assertThat(ran.err()).as("seed %d", seed).doesNotContain("Exception", "⟦");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 2);
    }

    private Fixtures.Ran imported(String table) throws IOException {
        return Fixtures.cauce(
                "import",
                "inventory",
                Files.writeString(folder.resolve("i.csv"), table),
                "--force",
                "-o",
                folder.resolve("i.cauce"));
    }
}
