package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects survive whatever is done to them and around them. */
public class SafetyTest {
    @TempDir
    Path folder;

    static List<Path> released() {
        return Fixtures.files(Path.of("src/test/resources"), ".cauce").stream()
                .filter(file -> file.getParent().getFileName().toString().startsWith("format-"))
                .toList();
    }

    /** Saves two projects in turn, until it is killed. */
    public static void main(String[] arguments) throws FileException {
        List<Project> projects =
                List.of(ProjectFile.read(Path.of(arguments[1])), ProjectFile.read(Path.of(arguments[2])));
        for (int turn = 0; ; turn++) {
            ProjectFile.save(projects.get(turn % 2), Path.of(arguments[0]));
            System.out.print('.');
            System.out.flush();
        }
    }

    @ParameterizedTest
    @MethodSource("released")
    void everyProjectOfAReleasedFormatOpensWhole(Path file) throws Exception {
        assertThat(ProjectFile.text(ProjectFile.read(file))).isEqualTo(Files.readString(file));
        assertThat(Fixtures.cauce("run", file).status()).isZero();
    }

    @RepeatedTest(3)
    void aKillInTheMiddleOfASaveLeavesAWholeFile(org.junit.jupiter.api.RepetitionInfo repetition) throws Exception {
        Path file = folder.resolve("p.cauce");
        List<Path> versions = List.of(Fixtures.sample("canal-levantado"), Fixtures.sample("tunel-alcantarilla"));
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SafetyTest.class.getName(),
                        file.toString(),
                        versions.get(0).toString(),
                        versions.get(1).toString())
                .start();
        assertThat(saver.getInputStream().readNBytes(7 * repetition.getCurrentRepetition()))
                .contains('.');
        saver.destroyForcibly().waitFor();
        for (Path left : List.of(file, folder.resolve("p.cauce.bak"))) {
            assertThat(Files.readString(left))
                    .isIn(Files.readString(versions.get(0)), Files.readString(versions.get(1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--xlsx", "--pdf"})
    void anExportThatCannotBeWrittenSaysSoAndHarmsNothing(String option) throws IOException {
        Path project = Files.copy(Fixtures.sample("tres-niveles"), folder.resolve("p.xml"));
        for (Path target : List.of(folder, folder.resolve("absent/out"), project.resolve("out"), project)) {
            assertThat(Fixtures.cauce("run", project, option, target))
                    .satisfies(
                            ran -> assertThat(ran.status()).isEqualTo(2),
                            ran -> assertThat(ran.err())
                                    .contains(target.toString())
                                    .doesNotContain("Exception"));
        }
        assertThat(Fixtures.files(folder, "")).containsExactly(folder, project);
        assertThat(project).hasSameBinaryContentAs(Fixtures.sample("tres-niveles"));
    }

    @Test
    void aRepeatedOrMissingIdFailsOnlyItsOwnItems() throws IOException {
        Path file = Files.writeString(folder.resolve("p.cauce"), """
        <project format="1"><sections><circle id="p" diameter="1" n="0.013"/></sections><studies>
          <criticalDepth id="a" section="p" discharge="1"/><criticalDepth id="a" section="p" discharge="2"/>
          <criticalDepth section="p" discharge="1"/><criticalDepth id="sound" section="p" discharge="1"/>
        </studies></project>""");
        Fixtures.Ran ran = Fixtures.cauce("run", file, "--json");
        assertThat(ran.studies().entrySet())
                .extracting(study -> study.getValue().getAsJsonObject().has("error")
                        ? ran.error(study.getKey(), "code")
                        : "computed")
                .containsExactly("repeatedId", "repeatedId", "missingId", "computed");
        assertThat(ran.error("a", "message")).contains("“a” was used twice");
    }

    @Test
    void anyProjectSurvivesSavingAndReopening() throws FileException {
        Presentation reader = Presentation.plain(Language.ES);
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed * 7919L);
            Project project = Project.empty(words(random));
            for (int i = 0; i < 4; i++) {
                NewItems.Added section = NewItems.section(
                        project, SectionKinds.schemas().get(random.nextInt(6)).element(), reader);
                NewItems.Added study = NewItems.study(
                        Fixtures.REGISTRY,
                        section.project(),
                        Fixtures.REGISTRY.modules().get(random.nextInt(6)),
                        section.id(),
                        reader);
                project = study.project()
                        .edit(
                                study.id(),
                                item -> item.with("name", words(random))
                                        .with("x", Codes.of(Math.exp(30 * random.nextGaussian())))
                                        .withNotes(words(random)));
            }
            ProjectFile.save(project, folder.resolve("p.cauce"));
            assertThat(ProjectFile.read(folder.resolve("p.cauce")))
                    .as("seed %d", seed)
                    .isEqualTo(project);
        }
    }

    @Test
    void aMutatedProjectGivesAResultOrAClearError() throws IOException {
        List<String> samples = List.of(
                "tres-niveles",
                "jardin-hidraulico",
                "canal-levantado",
                "tunel-alcantarilla",
                "rugosidad",
                "canal-16-km");
        Set<Integer> statuses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 180); seed++) {
            Path file = Files.writeString(
                    folder.resolve("p.cauce"),
                    Fixtures.mutated(
                            Files.readString(Fixtures.sample(samples.get(seed % samples.size()))),
                            new Random(seed * 7919L)));
            Fixtures.Ran ran = Fixtures.cauce("run", file);
            statuses.add(ran.status());
            assertThat(ran.err() + ran.out()).as("seed %d", seed).doesNotContain("Exception", "⟦");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aSurveyOfManySectionsGoesOnOneSheet() throws IOException {
        Fixtures.cauce("run", Fixtures.sample("canal-levantado"), "--xlsx", folder.resolve("p.xlsx"));
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("p.xlsx")))) {
            assertThat(book.getSheet("1.0 Sections").getLastRowNum()).isGreaterThan(45);
        }
    }

    private static String words(Random random) {
        List<String> pieces = List.of(
                "=1+1", "<html>", "a/b:c", "&amp;", "\"", "'", "\n", "\r\n", "\t", " ", "ñ", "水", "🌊", "]]>", "-->");
        return "x" + random.ints(6, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
    }
}
