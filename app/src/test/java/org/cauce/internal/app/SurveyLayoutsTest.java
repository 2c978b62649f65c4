package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One trapezoid, whose left side is the flatter, booked in many ways. */
class SurveyLayoutsTest {
    private static final double[] ACROSS = {0, 3, 5, 7};
    private static final double[] UP = {2, 0, 0, 2};

    @TempDir
    Path folder;

    static Stream<String> layouts() {
        return Stream.of(
                "Chainage,Distance,Elevation\nSTA 0+000,0,12\n,3,10\n,5,10\n,7,12\nKm 0+050,0,11.9\n,3,9.9\n,5,9.9\n,7,11.9",
                "Estación;Lado;Distancia;Cota\n0+000;Izq;1;10\n;Izq;4;12\n;Der;1;10\n;Der;3;12\n0+050;I;4;11,9\n;I;1;9,9\n;D;1;9,9\n;D;3;11,9",
                "Km,Izquierda,Derecha,Cota\n0+000,4,,12\n,1,,10\n,,1,10\n,,3,12\n0+050,4,,11.9\n,1,,9.9\n,,1,9.9\n,,3,11.9",
                ",Izquierda,,Derecha,\nCadenamiento,Dist,Cota,Dist,Cota\n0+000,1,10,1,10\n,4,12,3,12\n0+050,1,9.9,1,9.9\n,4,11.9,3,11.9",
                "Cad,Dist,Cota\n0,1 I,10\n0,4 I,12\n0,1 D,10\n0,3 D,12\n50,4 I,11.9\n50,1 I,9.9\n50,1 D,9.9\n50,3 D,11.9",
                "Canal Norte\nKm 0+000,,,Km 0+050\nX,Z,,X,Z\n0,12,,0,11.9\n3,10,,3,9.9\n5,10,,5,9.9\n7,12,,7,11.9",
                "Sección 0+000\nX,Y\n0,12\n3,10\n5,10\n7,12\n\nSección 0+050\nX,Y\n0,11.9\n3,9.9\n5,9.9\n7,11.9\n\nPERFIL\nAbscisa,Fondo\n0,10\n50,9.9",
                "0+000\n0,12\n3,10\n5,10\n7,12\n0+050\n0,11.9\n3,9.9\n5,9.9\n7,11.9",
                "Km,Distancia,,Cota\n,Izq.,Der.,\n0+000,4,,12\n,1,,10\n,,1,10\n,,3,12\n0+050,4,,11.9\n,1,,9.9\n,,1,9.9\n,,3,11.9",
                "0+000,Distancia,0,3,5,7\n,Cota,12,10,10,12\n0+050,Distancia,0,3,5,7\n,Cota,11.9,9.9,9.9,11.9",
                "Cad,Offset,Elev\n0,3 LT,12\n0,CL,10\n0,2 RT,10\n0,4 RT,12\n50,3 LT,11.9\n50,CL,9.9\n50,2 RT,9.9\n50,4 RT,11.9",
                "Offset,0+000,0+050\n0,12,11.9\n3,10,9.9\n5,10,9.9\n7,12,11.9",
                "Distancias en cm y cotas en m\nCad,Dist,Cota\n0,0,12\n0,300,10\n0,500,10\n0,700,12\n50,0,11.9\n50,300,9.9\n50,500,9.9\n50,700,11.9",
                "Punto,X,Y,Z\n1,1000,5000,12\n2,1003,5000,10\n3,1005,5000,10\n4,1007,5000,12\n5,1007,5050,11.9\n6,1005,5050,9.9\n7,1003,5050,9.9\n8,1000,5050,11.9");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameCanal(String table) throws Exception {
        assertThat(imported(table).status()).as(imported(table).err()).isZero();
        assertCanal(2);
    }

    @Test
    void pointsOfATotalStationInAnyOrderAndOnAnyBearing() throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            double bearing = 2 * Math.PI * random.nextDouble();
            List<String> points = new ArrayList<>(List.of("2100020.5,499000.25,14.2,BN1"));
            for (int i = 0; i < 24; i++) {
                int section = i / 4;
                double ahead = 50 * section;
                points.add(String.format(
                        Locale.ROOT,
                        "%.4f,%.4f,%.4f,TN",
                        2_100_000 + ahead * Math.cos(bearing) - ACROSS[i % 4] * Math.sin(bearing),
                        500_000 + ahead * Math.sin(bearing) + ACROSS[i % 4] * Math.cos(bearing),
                        10 - ahead / 500 + UP[i % 4]));
            }
            Collections.shuffle(points, random);
            String rows = IntStream.range(0, points.size())
                    .mapToObj(i -> (i + 1) + "," + points.get(i))
                    .collect(Collectors.joining("\n"));
            assertThat(imported(seed % 2 == 0 ? rows : "P,N,E,Z,D\n" + rows).err())
                    .contains("in no section");
            assertCanal(6);
        }
    }

    @Test
    void aChainageIsInFeetWhereTheOtherLengthsAre() throws Exception {
        imported("Chainage,Station (ft),Elevation (ft)\n0+00,0,12\n,3,10\n,7,12\n500,0,11\n,3,9\n,7,11");
        assertThat(numbers(
                        ProjectFile.read(folder.resolve("s.cauce"))
                                .item("canal-1")
                                .orElseThrow()
                                .children("station"),
                        "x"))
                .containsExactly(new double[] {0, 152.4}, within(1e-9));
    }

    @Test
    void coordinatesAreNeverStationsAndAMistypedRowIsNeverATitle() throws IOException {
        assertThat(imported("X,Y\n500000,12\n500003,10\n500007,12").err()).contains("map coordinates");
        assertThat(imported("X,Y\n0,12\n3,10\n\n5,1O\n7,12").err()).contains("row 5, column Y");
        assertThat(imported("X,Y\n0,12\n3,10\n\nS,10\n6,10\n7,12").err()).containsPattern("[Rr]ows? 5");
    }

    @Test
    void aMistypedPointIsKeptAndTheStudyWarnsOfIt() throws IOException {
        assertThat(imported(layouts().findFirst().orElseThrow().replace("5,9.9", "5,99"))
                        .err())
                .contains("Row 8 looks mistyped");
        assertThat(Fixtures.cauce("run", folder.resolve("s.cauce"), "--json").warnings("backwater"))
                .contains("doubtfulPoint");
        assertThat(Fixtures.cauce("run", folder.resolve("s.cauce"), "--json", "--set=section-2.point[3].elevation=9.9")
                        .warnings("backwater"))
                .doesNotContain("doubtfulPoint");
        assertThat(imported(layouts().findFirst().orElseThrow()).err()).doesNotContain("mistyped");
    }

    @Test
    void aMutatedTableGivesAResultOrAClearError() throws IOException {
        List<String> tables = layouts().toList();
        Set<Integer> statuses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 400); seed++) {
            Fixtures.Ran ran = imported(Fixtures.mutated(tables.get(seed % tables.size()), new Random(seed * 7919L)));
            statuses.add(ran.status());
            assertThat(ran.err()).as("seed %d", seed).doesNotContain("Exception", "⟦");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 2);
    }

    private void assertCanal(int count) throws FileException {
        Project project = ProjectFile.read(folder.resolve("s.cauce"));
        List<Node> stations = project.item("canal-1").orElseThrow().children("station");
        assertThat(numbers(stations, "x"))
                .containsExactly(
                        IntStream.range(0, count).mapToDouble(i -> 50 * i).toArray(), within(0.011));
        for (int i = 0; i < count; i++) {
            List<Node> points = project.item("section-" + (i + 1)).orElseThrow().children("point");
            double[] across = numbers(points, "station");
            double bed = 10 - 0.1 * i;
            assertThat(Arrays.stream(across).map(x -> x - across[0]).toArray()).containsExactly(ACROSS, within(0.002));
            assertThat(numbers(points, "elevation"))
                    .containsExactly(Arrays.stream(UP).map(up -> bed + up).toArray(), within(1e-9));
        }
    }

    private static double[] numbers(List<Node> rows, String attribute) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.attribute(attribute).orElseThrow()))
                .toArray();
    }

    private Fixtures.Ran imported(String table) throws IOException {
        return Fixtures.cauce(
                "import",
                "survey",
                Files.writeString(folder.resolve("s.csv"), table),
                "--force",
                "-o",
                folder.resolve("s.cauce"));
    }
}
