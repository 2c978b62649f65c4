package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DxfTest {
    /** An entity or a table's entry, with its values by group code. */
    private record Entry(String kind, Map<Integer, String> values) {
        double number(int code) {
            return Double.parseDouble(values.get(code));
        }
    }

    @TempDir
    Path folder;

    @Test
    void theProfileIsToScaleAndItsBandHasTheStudysLevels() throws IOException {
        Path sample = Fixtures.sample("distrito-de-riego");
        List<Entry> file = drawn(sample, "--study=diseno");
        List<Entry> bed = firstLine(file, "GROUND");
        assertThat(words(file)).contains("Heights are drawn 200 times their size");
        // The main canal is 9 km long, and its slopes and its drop add up to 4.076 m.
        assertThat(List.of(bed.get(0).number(10), bed.get(bed.size() - 1).number(10)))
                .containsExactly(0.0, 9000.0);
        assertThat(bed.get(0).number(20) - bed.get(bed.size() - 1).number(20)).isCloseTo(200 * 4.076, within(1e-3));
        double level = Fixtures.cauce("run", sample, "--json", "--study=diseno").value("diseno", "upstreamLevel");
        assertThat(words(file.stream()
                        .filter(entry -> entry.kind().equals("TEXT")
                                && entry.number(10) == 0
                                && entry.values().get(8).equals("BAND"))
                        .limit(5)
                        .toList()))
                .containsExactly(
                        "1522.200",
                        String.format(Locale.ROOT, "%.3f", level),
                        String.format(Locale.ROOT, "%.3f", level - 1520),
                        "1520.000",
                        "0+000");
    }

    @Test
    void aLateralsSectionHoldsItsOwnWaterAndNotThatAboveItsHeadGate() throws IOException {
        List<String> words = words(drawn(Fixtures.sample("distrito-de-riego"), "--study=diseno"));
        assertThat(words)
                .filteredOn(line -> line.contains("freeboard"))
                .hasSizeGreaterThan(3)
                .allMatch(line -> line.matches(".*freeboard 0\\.[3-9].*"));
    }

    @Test
    void aSectionIsAtItsTrueSizeInTheReadersUnit() throws IOException {
        List<Entry> ground =
                firstLine(drawn(Fixtures.sample("caida-compuesta"), "--study=criticos", "--units=us"), "GROUND");
        assertThat(ground.get(ground.size() - 1).number(10) - ground.get(0).number(10))
                .isCloseTo(7 / 0.3048, within(1e-5));
    }

    @Test
    void everySampleUsesOnlyTheLayersAndLinesThatItDeclares() throws IOException {
        for (Path sample : Fixtures.samples().stream()
                .filter(one -> one.getParent().endsWith("en"))
                .toList()) {
            List<Entry> file = drawn(sample);
            Function<String, List<String>> declared = kind -> file.stream()
                    .filter(entry -> entry.kind().equals(kind))
                    .map(entry -> entry.values().get(2))
                    .toList();
            assertThat(declared.apply("LAYER"))
                    .containsAll(file.stream()
                            .flatMap(entry -> Stream.ofNullable(entry.values().get(8)))
                            .distinct()
                            .toList());
            assertThat(declared.apply("LTYPE"))
                    .containsAll(file.stream()
                            .flatMap(entry -> Stream.ofNullable(entry.values().get(6)))
                            .distinct()
                            .toList());
            assertThat(file.get(file.size() - 1).kind()).isEqualTo("EOF");
        }
    }

    @Test
    void aUsersWordsStayWords() throws IOException {
        assertThat(words(drawn(Fixtures.sample("caida-compuesta"), "--set=caida.name=Año\n0\nEOF α \\P %%d"))
                        .get(0))
                .startsWith("Año 0 EOF \\U+03B1 \\U+005CP %%%%%%d");
    }

    private static List<String> words(List<Entry> file) {
        return file.stream()
                .filter(entry -> entry.kind().equals("TEXT"))
                .map(entry -> entry.values().get(1))
                .toList();
    }

    private static List<Entry> firstLine(List<Entry> file, String layer) {
        return file.stream()
                .dropWhile(entry ->
                        !entry.kind().equals("VERTEX") || !entry.values().get(8).equals(layer))
                .takeWhile(entry -> entry.kind().equals("VERTEX"))
                .toList();
    }

    private List<Entry> drawn(Path project, String... options) throws IOException {
        Fixtures.Ran ran = Fixtures.cauce(Stream.concat(
                        Stream.of("run", project, "--lang=en", "--dxf", folder.resolve("d.dxf")),
                        Arrays.stream(options))
                .toArray());
        assertThat(ran.status()).as(ran.err()).isZero();
        List<String> lines = Files.readAllLines(folder.resolve("d.dxf"), StandardCharsets.ISO_8859_1);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 2) {
            if (lines.get(i).equals("0")) {
                entries.add(new Entry(lines.get(i + 1), new HashMap<>()));
            }
            entries.get(entries.size() - 1).values().put(Integer.parseInt(lines.get(i)), lines.get(i + 1));
        }
        return entries;
    }
}
