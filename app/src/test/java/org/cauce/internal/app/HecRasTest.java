package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Datums;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.ProjectFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HecRasTest {
    /** A 40 ft channel between two overbanks. The right one is ineffective up to 108 ft, and part of the left one is blocked. */
    private static final String SECTION = """
        #Sta/Elev= 8
               0     115       0     104     100     104     100     100     140     100
             140     10412345.67     10412345.67     115
        #Mann= 3 ,-1 , 0
               0     .06       0     100     .03       0     140     .06       0
        #XS Ineff= 2 , 0
                                     160       0     108
        Permanent Ineff=
               F       F
        #Block Obstruct= 2 , 0
               0      50     120
        Bank Sta=100,140
        Exp/Cntr=0.5,0.2
        """;

    private static final String GEOMETRY =
            "Geom Title=Creek\nRiver Reach=Mill            ,Upper           \nType RM Length L Ch R = 1 ,2.0     ,500,1000,750\nBEGIN DESCRIPTION:\nBank Sta=no\nEND DESCRIPTION:\n"
                    + SECTION
                    + "#XS Lid= 4\nType RM Length L Ch R = 3 ,1.5     ,,,\nType RM Length L Ch R = 1 ,1.0*    ,,,\n"
                    + SECTION + "River Reach=Mill,Lower\nType RM Length L Ch R = 1 ,0.5,,,\n" + SECTION;
    private static final String FLOWS = """
        Number of Profiles= 2
        River Rch & RM=Mill,Upper           ,2.0
             500    1000
        Boundary for River Rch & Prof#=Mill,Upper           , 1
        Up Type= 0
        Dn Type= 1
        Dn Known WS=106
        Boundary for River Rch & Prof#=Mill,Upper           , 2
        Dn Type= 3
        Dn Slope=0.001
        """;

    @TempDir
    Path folder;

    @Test
    void importsInSiAndKeepsWhatItLeftAsWarnings() throws Exception {
        Files.writeString(folder.resolve("m.prj"), "Proj Title=m\r\nEnglish Units\r\n");
        assertThat(imported(GEOMETRY.replace("\n", "\r\n"), FLOWS).err())
                .contains("Bridge: 1.5", "Lid: 2.0", "Other reach: Mill, Lower");
        Node canal = ProjectFile.read(folder.resolve("m.cauce")).item("canal-1").orElseThrow();
        assertThat(Datums.of(ProjectFile.read(folder.resolve("m.cauce")), "xs-1"))
                .hasValue(30.48);
        assertThat(canal.children("station").get(0).attributes())
                .containsAllEntriesOf(Map.of(
                        "contraction", "0.2", "expansion", "0.5", "leftLength", "152.4", "rightLength", "228.6"));
        assertThat(canal.children("station").get(1).attributes()).containsEntry("x", "304.8");
        assertThat(Fixtures.cauce("run", folder.resolve("m.cauce"), "--json").warnings("backwater"))
                .filteredOn("notImported"::equals)
                .hasSize(3);
    }

    /** The standard step is redone here in feet, by the rules of the HEC-RAS reference manual. */
    @Test
    void theLevelsFollowHecRasRules() throws Exception {
        imported(GEOMETRY, FLOWS, "--units=us");
        double[] levels = Arrays.stream(Fixtures.cauce("run", folder.resolve("m.cauce"), "--json")
                        .column("backwater", "profiles", "level"))
                .map(level -> level / 0.3048)
                .toArray();
        double[] up = conveyances(levels[0]);
        double[] down = conveyances(106);
        double length = IntStream.range(0, 3)
                .mapToDouble(
                        part -> new double[] {500, 1000, 750}[part] * (up[part] / sum(up) + down[part] / sum(down)) / 2)
                .sum();
        double growth = velocityHead(106) - velocityHead(levels[0]);
        assertThat(levels[0])
                .isCloseTo(106 + 1.2 * growth + length * Math.pow(1000 / (sum(up) + sum(down)), 2), within(1e-6));
        assertThat(sum(conveyances(levels[3])) * Math.sqrt(0.001)).isCloseTo(1000, within(1e-4));
    }

    @Test
    void asksForUnitsAndNeverReplacesAProjectUnbidden() throws Exception {
        assertThat(imported(GEOMETRY, FLOWS))
                .satisfies(
                        ran -> assertThat(ran.status()).isEqualTo(2),
                        ran -> assertThat(ran.err()).contains("--units"));
        Files.writeString(folder.resolve("m.cauce"), "mine");
        assertThat(Fixtures.cauce(
                                "import",
                                "hecras",
                                folder.resolve("m.g01"),
                                "--units=si",
                                "-o",
                                folder.resolve("m.cauce"))
                        .err())
                .contains("--force");
        assertThat(folder.resolve("m.cauce")).hasContent("mine");
        assertThat(imported(GEOMETRY, FLOWS, "--units=si").status()).isZero();
        assertThat(folder.resolve("m.cauce.bak")).hasContent("mine");
    }

    @Test
    void aMutatedModelGivesAResultOrAClearError() throws IOException {
        Set<Integer> statuses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 300); seed++) {
            Random random = new Random(seed * 7919L);
            Fixtures.Ran ran = seed % 4 == 0
                    ? imported(GEOMETRY, Fixtures.mutated(FLOWS, random), "--units=us")
                    : imported(Fixtures.mutated(GEOMETRY, random), FLOWS, "--units=us");
            statuses.add(ran.status());
            String said = ran.err()
                    + (ran.status() == 0
                            ? Fixtures.cauce("run", folder.resolve("m.cauce")).err()
                            : "");
            assertThat(said).as("seed %d", seed).doesNotContain("Exception", "⟦");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 2);
    }

    private Fixtures.Ran imported(String geometry, String flows, String... options) throws IOException {
        return Fixtures.cauce(Stream.concat(
                        Stream.of(
                                "import",
                                "hecras",
                                Files.writeString(folder.resolve("m.g01"), geometry),
                                "--flow",
                                Files.writeString(folder.resolve("m.f01"), flows),
                                "--force",
                                "-o",
                                folder.resolve("m.cauce")),
                        Arrays.stream(options))
                .toArray());
    }

    private static double[] areas(double level) {
        return new double[] {50 * (level - 104), 40 * (level - 100), 20 * (level - 104)};
    }

    private static double[] conveyances(double level) {
        double[] perimeters = {50 + level - 104, 48, 20};
        return IntStream.range(0, 3)
                .mapToDouble(part -> Math.cbrt(1 / 0.3048)
                        / (part == 1 ? 0.03 : 0.06)
                        * areas(level)[part]
                        * Math.pow(areas(level)[part] / perimeters[part], 2.0 / 3))
                .toArray();
    }

    private static double velocityHead(double level) {
        double[] parts = conveyances(level);
        return IntStream.range(0, 3)
                        .mapToDouble(part -> Math.pow(parts[part] / sum(parts), 3) / Math.pow(areas(level)[part], 2))
                        .sum()
                * 500
                * 500
                / (2 * 32.2);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
