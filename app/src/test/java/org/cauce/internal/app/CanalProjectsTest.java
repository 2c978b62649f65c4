package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.Sites;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Edit;
import org.cauce.platform.text.Text;
import org.cauce.testkit.StructureContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Canals and structures as items of a project file. */
class CanalProjectsTest {
    private static final String WITH_SUTRO = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project format="2">
              <sections>
                <trapezoid id="s" bottomWidth="3" sideSlope="1" height="3" n="0.015"/>
              </sections>
              <structures>
                <sutro id="w" crestHeight="1" width="2" baseHeight="0.3"/>
              </structures>
              <canals>
                <canal id="c" bed="10">
                  <reach length="500" slope="0.001" section="s"/>
                  <structure id="W" at="300" use="w"/>
                  <outlet type="normal"/>
                </canal>
              </canals>
              <studies>
                <backwater id="q" canal="c">
                  <flow discharge="2"/>
                </backwater>
              </studies>
            </project>
            """;

    @TempDir
    Path folder;

    /** By hand, the head is 2 / (0.61 × 2 × √(19.62 × 0.3)) + 0.1 = 0.7757 m. */
    @Test
    void aStructureBuiltOnItsOwnKeepsTheContractAndWorksInACanal() throws Exception {
        // Under target, since an open class loader keeps its jar locked on Windows.
        Path user = Files.createTempDirectory(Path.of("target"), "user");
        Fixtures.buildExample(user, "sutro");
        Path file = Files.writeString(folder.resolve("sutro.cauce"), WITH_SUTRO);
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {user.resolve("modules/sutro.jar").toUri().toURL()}, usual)) {
            thread.setContextClassLoader(loader);
            Runner runner = new Runner(
                    ModuleRegistry.of(Fixtures.REGISTRY.modules().stream()
                            .filter(LoadedModule::isOnCanal)
                            .<StudyModule<?>>map(LoadedModule::module)
                            .toList()),
                    ProjectFile.read(file));

            StructureContract.check(
                    ((Outcome.Computed) runner.outcome("w"))
                            .report()
                            .output(StructureDesign.class)
                            .orElseThrow(),
                    1);
            assertThat(((Outcome.Computed) runner.outcome("q"))
                            .report()
                            .table("structures")
                            .orElseThrow()
                            .column("upstreamDepth")
                            .cells()
                            .get(0)
                            .number()
                            .orElseThrow())
                    .isCloseTo(1.7757, within(1e-4));
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Test
    void aStructureWhoseModuleIsAbsentIsNamedAndKept() throws Exception {
        Path file = Files.writeString(folder.resolve("sutro.cauce"), WITH_SUTRO);
        ProjectFile.write(ProjectFile.read(file), file);

        assertThat(Files.readString(file)).isEqualToNormalizingNewlines(WITH_SUTRO);
        assertThat(Fixtures.cauce("run", file, "--json").error("q", "code")).isEqualTo("moduleMissing");
    }

    @Test
    void aStudysStationsBecomeACanalWithTheSameLevels() throws Exception {
        Path made = folder.resolve("made.cauce");
        String study = ProjectFile.read(Fixtures.sample("canal-levantado")).items(Project.Group.STUDIES).stream()
                .filter(node -> node.name().equals("backwater"))
                .findFirst()
                .orElseThrow()
                .id();

        assertThat(Fixtures.cauce("convert", Fixtures.sample("canal-levantado"), "--study", study, "-o", made)
                        .status())
                .isZero();
        assertThat(ProjectFile.read(made).items(Project.Group.CANALS)).hasSize(1);
        assertThat(Fixtures.cauce("run", made, "--json").column(study, "profiles", "level"))
                .containsExactly(Fixtures.json("canal-levantado").column(study, "profiles", "level"), within(1e-6));
    }

    @Test
    void aGateMovedOnAStudysPageIsSetForThatStudyAlone() throws Exception {
        Project project = ProjectFile.read(Fixtures.sample("distrito-de-riego"));
        Edit drag = Edit.of(Text.literal("R1")).in("principal").set("structure[1].targetDepth", 1.5);
        Project once = Edits.apply(Fixtures.REGISTRY, project, "diseno", Sites.asSetting(project, "diseno", drag));
        Project twice = Edits.apply(
                Fixtures.REGISTRY,
                once,
                "diseno",
                Sites.asSetting(once, "diseno", drag.set("structure[1].targetDepth", 1.4)));

        assertThat(twice.item("principal")).isEqualTo(project.item("principal"));
        assertThat(twice.item("diseno").orElseThrow().children("setting"))
                .singleElement()
                .extracting(Node::attributes)
                .isEqualTo(Map.of("site", "R1", "targetDepth", "1.4"));
        assertThat(Sites.asSetting(project, "principal", drag)).isEqualTo(drag);
    }
}
