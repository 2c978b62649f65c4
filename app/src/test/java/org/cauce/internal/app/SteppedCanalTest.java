package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rectangular canal with one drop, as a user meets it while designing. */
class SteppedCanalTest {
    private static final String STEPPED = """
            <project format="2">
              <sections><trapezoid id="s" bottomWidth="2" sideSlope="0" height="2" n="0.015"/></sections>
              <canals>
                <canal id="c" bed="100">
                  <reach length="500" slope="0.0005" section="s"/>
                  <reach length="500" slope="0.0005" section="s" drop="1.5"/>
                  <outlet type="normal"/>
                </canal>
              </canals>
              <studies><backwater id="q" canal="c"><flow discharge="2"/></backwater></studies>
            </project>
            """;

    private Project project;

    @BeforeEach
    void read(@TempDir Path folder) throws Exception {
        project = ProjectFile.read(Files.writeString(folder.resolve("stepped.cauce"), STEPPED));
    }

    @Test
    void aNewBasinStartsAtTheCanalsDrop() {
        LoadedModule basin = Fixtures.REGISTRY.modules().stream()
                .filter(module -> module.type().equals("dropBasin"))
                .findFirst()
                .orElseThrow();
        NewItems.Added added = NewItems.study(Fixtures.REGISTRY, project, basin, "", Presentation.plain(Language.EN));
        Report report = report(new Runner(Fixtures.REGISTRY, added.project()).outcome(added.id()));

        assertThat(added.project().item(added.id()).orElseThrow().attributes())
                .containsEntry("study", "q")
                .containsEntry("at", "500");
        assertThat(report.value("fall").number().orElseThrow()).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void aDraftLeavesOutOnlyTheCapacityAndIsNotKeptAsTheResult() {
        Runner runner = new Runner(Fixtures.REGISTRY, project);
        Report draft = report(runner.draft("q"));
        boolean postponed = runner.hasPostponed();
        Report whole = report(runner.outcome("q"));

        assertThat(postponed).isTrue();
        assertThat(draft.value("capacity").number()).isEmpty();
        assertThat(whole.value("capacity").number().orElseThrow()).isGreaterThan(2);
        assertThat(draft.value("leastFreeboard")).isEqualTo(whole.value("leastFreeboard"));
    }

    private static Report report(Outcome outcome) {
        return ((Outcome.Computed) outcome).report();
    }
}
