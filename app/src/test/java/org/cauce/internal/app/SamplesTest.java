package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.app.Fixtures.REGISTRY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cauce.internal.engine.CanalEdits;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.LoadedStructure;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    static List<Path> samples() {
        return Fixtures.samples();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isWrittenAsCauceWritesItAndHasATwinWithTheSameNumbers(Path sample) throws Exception {
        String text = Files.readString(sample);
        assertThat(ProjectFile.text(ProjectFile.read(sample))).isEqualTo(text);
        for (Language language : Language.values()) {
            Path twin = Fixtures.installation(sample).samples(language).resolve(sample.getFileName());
            assertThat(withoutWords(Files.readString(twin))).isEqualTo(withoutWords(text));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void computesAndHasEveryText(Path sample) throws FileException {
        Project project = ProjectFile.read(sample);
        Runner runner = new Runner(REGISTRY, project);
        Arrays.stream(Project.Group.values())
                .flatMap(group -> project.items(group).stream())
                .forEach(item -> assertComplete(runner.outcome(item.id())));
    }

    @Test
    void aNewStudyComputesOnEveryShapeOfSection() {
        Presentation reader = Presentation.plain(Language.ES);
        for (Schema kind : SectionKinds.schemas()) {
            for (LoadedModule module : REGISTRY.modules()) {
                NewItems.Added section = NewItems.section(Project.empty("p"), kind.element(), reader);
                NewItems.Added study = NewItems.study(REGISTRY, section.project(), module, section.id(), reader);
                assertComplete(new Runner(REGISTRY, study.project()).outcome(study.id()));
            }
        }
    }

    @Test
    void aNewStructureComputesAloneInARatingAndInACanal() {
        Presentation reader = Presentation.plain(Language.ES);
        CanalEdits edits = new CanalEdits(REGISTRY, reader);
        NewItems.Added canal = edits.canal(Project.empty("p"), "");
        LoadedModule rating = REGISTRY.modules().stream()
                .filter(module -> module.type().equals("structureRating"))
                .findFirst()
                .orElseThrow();
        for (LoadedStructure kind : REGISTRY.structures()) {
            Project project = NewItems.study(
                            REGISTRY, edits.structure(canal.project(), canal.id(), 500, kind), rating, "", reader)
                    .project();
            Runner runner = new Runner(REGISTRY, project);

            Arrays.stream(Project.Group.values())
                    .flatMap(group -> project.items(group).stream())
                    .forEach(item -> assertComplete(runner.outcome(item.id())));
        }
    }

    private static void assertComplete(Outcome outcome) {
        Presentation reader = Presentation.plain(Language.ES);
        assertThat(outcome)
                .as(() -> ((Outcome.Failed) outcome).problems().get(0).message().in(reader))
                .isInstanceOf(Outcome.Computed.class);
        Report report = ((Outcome.Computed) outcome).report();
        List<Text> texts = new ArrayList<>();
        Stream.concat(report.headline().stream(), report.values().stream())
                .forEach(value -> texts.addAll(List.of(value.label(), value.datum())));
        report.warnings().forEach(warning -> texts.add(warning.message()));
        for (Table table : report.tables()) {
            texts.add(table.title());
            table.columns()
                    .forEach(column -> texts.add(Text.join(
                            " ",
                            Stream.<Text>concat(Stream.of(column.label()), column.cells().stream())
                                    .toList())));
        }
        for (Chart chart : report.charts()) {
            texts.addAll(List.of(chart.title(), chart.x().label(), chart.y().label()));
            chart.series().forEach(series -> texts.add(series.label()));
        }
        report.drawings().forEach(drawing -> texts.add(drawing.title()));
        assertThat(texts).extracting(text -> text.in(reader)).noneMatch(text -> text.contains("⟦"));
    }

    private static String withoutWords(String xml) {
        return xml.replaceAll("(?s) name=\"[^\"]*\"|<notes>.*?</notes>", "");
    }
}
