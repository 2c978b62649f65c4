package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.app.Fixtures.REGISTRY;
import static org.cauce.internal.app.Fixtures.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.SectionStore;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.tools.Tools;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolsTest {
    private static final String TOOLS = "herramientas";

    @ParameterizedTest
    @CsvSource({
        TOOLS + ", uniforme, revestido.n, 0.012, 0.02, depth",
        TOOLS + ", jardin, jardin.gate[2].opening, 0.09, 0.11, leastFreeboard",
        "canal-levantado, niveles, niveles.range.to, 20, 28, upstreamLevel",
        "tunel-alcantarilla, prototipo, conductos.n, 0.008, 0.014, discharge",
        "canal-16-km, tomas, principal.n, 0.014, 0.017, peakOutflow"
    })
    void eachPointOfASweepIsTheStudyWithThatInput(
            String sample, String study, String input, double from, double to, String result) {
        double[] swept = tool(sample, study, "--vary=" + input + "=" + from + ":" + to + ":3", "--result=" + result)
                .column("vary", "points", "result1");
        assertThat(swept).hasSize(3);
        assertThat(swept[0]).isEqualTo(json(sample, input + "=" + from).value(study, result));
        assertThat(swept[2]).isEqualTo(json(sample, input + "=" + to).value(study, result));
    }

    @ParameterizedTest
    @CsvSource({
        TOOLS + ", uniforme, revestido.bottomWidth, freeboard, 0.3",
        TOOLS + ", jardin, jardin.gate[1].opening, greatestDepth, 0.75",
        "tunel-alcantarilla, alcantarilla, conductos.height, upstreamLevel, 70.19",
        "tunel-alcantarilla, prototipo, prototipo.operation[1].opening, discharge, 30"
    })
    void aSolutionGivesItsTarget(String sample, String study, String input, String result, double target) {
        double solution = tool(sample, study, "--solve=" + input, "--result=" + result + "=" + target)
                .value("solve", "solution");
        assertThat(json(sample, input + "=" + solution).value(study, result)).isCloseTo(target, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        TOOLS + ", jardin, cerrado, gate[1].opening",
        "tunel-alcantarilla, calibracion, prototipo, bijankhan.alpha",
        "canal-16-km, tomas, represa, duration"
    })
    void aComparisonListsOnlyWhatDiffers(String sample, String one, String other, String differing) {
        assertThat(tool(sample, one, "--study=" + other, "--compare").words("compare", "inputs", "what"))
                .contains(differing)
                .doesNotContain("discharge", "radius", "theta");
    }

    @Test
    void aPointWithNoAnswerIsAGapWithItsReason() {
        Fixtures.Ran ran = tool(
                TOOLS,
                "uniforme",
                "--vary=uniforme.slope=-0.001,0.001",
                "--vary=revestido.n=0.014,0.016",
                "--result=depth");
        assertThat(ran.rows("vary", "points"))
                .extracting(row -> row.get("result1").isJsonNull())
                .containsExactly(true, false, true, false);
        assertThat(ran.rows("vary", "points").get(0).get("note").getAsString()).isEqualTo("adverseSlope");
        assertThat(tool(TOOLS, "uniforme", "--vary=uniforme.slope", "--result=dept")
                        .error("vary", "code"))
                .isEqualTo("noSuchResult");
        assertThat(tool(TOOLS, "uniforme", "--vary=canal.n", "--result=depth").error("vary", "code"))
                .isEqualTo("noSuchInput");
    }

    /** A pipe carries the most at 0.938 of its diameter (Chow 1959), so a little less has two depths, close together. */
    @Test
    void findsSeveralSolutionsEvenBetweenTwoPointsOfItsScan(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pipe.cauce"), """
        <project format="1"><sections><circle id="p" diameter="1" n="0.013"/></sections>
        <studies><normalFlow id="f" section="p" solveFor="discharge" depth="0.5" slope="0.001"/></studies></project>""");
        double most = Fixtures.cauce("run", file, "--json").value("f", "capacity");
        Fixtures.Ran ran = Fixtures.cauce(
                "run",
                file,
                "--json",
                "--study=f",
                "--solve=f.depth=0.01:0.99",
                "--result=discharge=" + most * 0.99995);
        assertThat(ran.column("solve", "solutions", "input"))
                .containsExactly(new double[] {0.935, 0.941}, within(0.002));
        assertThat(ran.warnings("solve")).contains("severalSolutions");
    }

    @Test
    void tellsAStepOverTheTargetFromNoSolution() {
        assertThat(json(TOOLS, "abertura.target=20", "abertura.to=0.11").warnings("abertura"))
                .containsExactly("noSolution", "skipsTarget");
        assertThat(json(TOOLS, "plantilla.target=5").warnings("plantilla")).containsExactly("noSolution");
    }

    @Test
    void everyToolStartsWithAResultOnEveryModule() {
        Presentation reader = Presentation.plain(Language.ES);
        for (LoadedModule module : REGISTRY.modules()) {
            NewItems.Added study = NewItems.study(REGISTRY, Project.empty("p"), module, "", reader);
            Report report = ((Outcome.Computed) new Runner(REGISTRY, study.project()).outcome(study.id())).report();
            for (LoadedModule tool : REGISTRY.tools()) {
                NewItems.Added added = Tools.add(REGISTRY, study.project(), tool.type(), study.id(), report, reader);
                assertThat(new Runner(REGISTRY, added.project()).outcome(added.id()))
                        .as("%s on %s", tool.type(), module.type())
                        .isInstanceOfSatisfying(
                                Outcome.Computed.class,
                                computed -> assertThat(Stream.concat(
                                                computed.report().charts().stream(),
                                                computed.report().drawings().stream()))
                                        .isNotEmpty());
            }
        }
    }

    @Test
    void aSweepCanBeCancelled() throws FileException {
        Runner runner = new Runner(
                REGISTRY,
                ProjectFile.read(Fixtures.sample(TOOLS)),
                done -> Thread.currentThread().interrupt(),
                new SectionStore());
        assertThatThrownBy(() -> runner.outcome("abaco")).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Fixtures.Ran tool(String sample, String study, String... options) {
        return Fixtures.cauce(Stream.concat(
                        Stream.of("run", Fixtures.sample(sample), "--json", "--study=" + study), Arrays.stream(options))
                .toArray());
    }
}
