package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.tools.Tools;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Fitted;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.cauce.testkit.Bench;
import org.cauce.testkit.CodeCases;
import org.cauce.testkit.Finding;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The warnings and errors that no one plug-in owns, and what passes from one plug-in to another. */
class CommonCodesTest {
    @Element("row")
    record Row(double x) {}

    @Element("probe")
    record ProbeInputs(
            SectionRef section,
            @Field(fallback = "1") double depth,
            @Field(fallback = "0.5") double fall,
            @Field(fallback = "0.4") double loss,
            @Field(fallback = "true") boolean settles,
            @Field(fallback = "0") int values,
            @Nullable String refusal,
            @Field(max = 1) List<Row> rows) {}

    /** Reports whatever it is told to, as a faulty plug-in might. */
    static final class Probe implements StudyModule<ProbeInputs> {
        @Override
        public Class<ProbeInputs> inputs() {
            return ProbeInputs.class;
        }

        @Override
        public ProbeInputs starter(StudyContext context) {
            return new ProbeInputs(context.suggestedSection(), 1, 0.5, 0.4, true, 0, null, List.of());
        }

        @Override
        public Report compute(ProbeInputs inputs, StudyContext context) {
            if (inputs.refusal() != null) {
                throw StudyException.of(Texts.COMMON, inputs.refusal(), "", Quantity.CHAINAGE.of(0));
            }
            Water water = Water.in(context.section(inputs.section()), inputs.depth(), 10);
            Report.Builder report = Report.of(Texts.COMMON);
            IntStream.range(0, inputs.values()).forEach(i -> report.value("value" + i, Quantity.COUNT, i));
            Fitted.report(report, List.of(), 0, inputs.settles());
            return report.water(() -> List.of(
                            water.at(0).with(new Water.Energy(inputs.fall(), inputs.loss())),
                            water.at(10).with(new Water.Energy(0, 0))))
                    .build();
        }
    }

    private static final Bench BENCH = Bench.beside(CommonCodesTest.class, new Probe());

    @TestFactory
    Stream<DynamicTest> eachCodeIsGivenOnlyWhenItShouldBe() {
        return CodeCases.of(getClass(), BENCH, Texts.class, Tools.class);
    }

    /** A plug-in that had no cases at all would escape its own list. */
    @Test
    void everyPlugInHasItsCases() {
        assertThat(Fixtures.REGISTRY.modules())
                .allSatisfy(loaded -> assertThat(Stream.of("modules", "app/src")
                                .flatMap(folder -> Fixtures.files(Fixtures.ROOT.resolve(folder), "codes.txt").stream()))
                        .anyMatch(file -> file.getParent()
                                .endsWith(loaded.module()
                                        .getClass()
                                        .getPackageName()
                                        .replace('.', '/'))));
    }

    /** The same gate with the fitted a0 typed in holds 3.412 m; with the published a0 it would hold 2.81 m. */
    @Test
    void aGateCalibratedInAnotherStudyHasTheFittedLaw() {
        Finding operated = BENCH.run("operated");

        assertThat(operated.column("gauges", "initialDepth")[0]).isCloseTo(3.412, within(0.001));
        assertThat(operated.warnings()).isEmpty();
    }

    @Test
    void itInheritsThatStudysWarningsAndItsRange() {
        assertThat(BENCH.with("gauged.measurement[3]=", "gauged.measurement[2]=")
                        .run("operated")
                        .warning("fitExact"))
                .startsWith("In “gauged”");
        assertThat(BENCH.run("operated", "gate[1].opening=1.2").warning("beyondLaw"))
                .contains("at which it was measured");
    }

    @Test
    void aWarningWithTwoCodesIsShownOnce() {
        Report report = BENCH.with("levels.flow[3].discharge=100", "project.greatestVelocity=10")
                .run("above")
                .report();

        assertThat(report.warnings()).extracting(Warning::code).containsExactly("overtops", "inRating");
        assertThat(report.distinctWarnings()).hasSize(1);
    }
}
