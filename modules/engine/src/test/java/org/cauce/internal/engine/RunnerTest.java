package org.cauce.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
    private static final Presentation ENGLISH = Presentation.plain(Language.EN);

    @Element("probe")
    record ProbeInputs(
            @Nullable SectionRef section,
            @Nullable StudyRef other,
            @Field(fallback = "1") double divisor) {}

    /** Reports a section's area at 1 m, or another study's, over a divisor. */
    static final class Probe implements StudyModule<ProbeInputs> {
        @Override
        public Class<ProbeInputs> inputs() {
            return ProbeInputs.class;
        }

        @Override
        public ProbeInputs starter(StudyContext context) {
            return new ProbeInputs(context.suggestedSection(), null, 1);
        }

        @Override
        public Report compute(ProbeInputs inputs, StudyContext context) {
            double area = inputs.other() != null
                    ? context.report(inputs.other()).value("area").number().orElseThrow()
                    : context.section(inputs.section()).at(1).area();
            return Report.of(Texts.COMMON)
                    .value("area", Quantity.AREA, area / inputs.divisor())
                    .build();
        }
    }

    private final ModuleRegistry registry = ModuleRegistry.of(List.of(new Probe()));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trapezoid|n|0|outOfRange|Manning's n: it must be greater than zero",
                "trapezoid|bottomWidth|-3|outOfRange|Bottom width: it cannot be negative, and is -3 m",
                "trapezoid|height|1,5|notNumber|Height: “1,5” is not a number",
                "trapezoid|height|2d|notNumber|is not a number",
                "trapezoid|height|1.250?|unreadEntry|“1.250” could not be read",
                "trapezoid|height||missingValue|Height: a value is needed",
                "trapezoid|n||neitherGiven|Manning's n or Roughness ks",
                "trapezoid|ks|0.01|bothGiven|not both",
                "trapezoid|alfa|1.1|unknownField|alfa: there is no such attribute",
                "circle|height|2|overCrown|the diameter is 1.2 m",
                "box|count|1.5|notWhole|Barrels: it must be a whole number",
                "compound|berm[1].side|middle|unknownChoice|Berm 1 › Side",
                "compound|berm[1].height|0|outOfRange|Berm 1 › Height",
                "surveyed|point[3].station|1|stationGoesBack|Point 3 › Offset",
                "surveyed|point[1].elevation|90|holdsNoWater|Point 1 › Elevation",
                "surveyed|zone[1].from|1|firstZoneLate|Zone 1",
                "surveyed|point[1].station|-1|firstZoneLate|Zone 1"
            })
    void aFaultInASectionIsNamedInTheStudyThatUsesIt(
            String kind, String field, String value, String code, String words) {
        FieldPath path = FieldPath.of(field);
        Project project = withProbe(kind)
                .edit(
                        kind + "-1",
                        section -> value == null
                                ? section.remove(path)
                                : section.edit(
                                        path.parent(),
                                        node -> node.with(path.last().name(), value)));
        Problem problem = problem(project, "probe-1");
        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.item()).isEqualTo(kind + "-1");
        assertThat(problem.message().in(ENGLISH)).contains(words);
    }

    @Test
    void everyNewSectionComputesWithNoWarning() {
        for (Schema kind : SectionKinds.schemas()) {
            Report report = report(withProbe(kind.element()), kind.element() + "-1");
            assertThat(report.warnings()).isEmpty();
            assertThat(report.drawings().get(0).marks())
                    .anyMatch(Mark.Width.class::isInstance)
                    .anyMatch(Mark.Height.class::isInstance);
        }
    }

    @Test
    void eachSideOfATrapezoidMayHaveItsOwnSlope() {
        Project project = withProbe("trapezoid").edit("trapezoid-1", section -> section.with("leftSlope", "0"));
        assertThat(report(project, "probe-1").value("area").number()).hasValue(3.75);
    }

    @Test
    void anUnusualValueComputesWithAWarning() {
        Report report =
                report(withProbe("trapezoid").edit("trapezoid-1", section -> section.with("n", "1.5")), "probe-1");
        assertThat(report.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message().in(ENGLISH)).contains("Manning's n: 1.5 is unusually high"));
    }

    @Test
    void aStudyCanUseAnotherButNotInACycle() {
        Project project = withProbe("trapezoid")
                .add(
                        Project.Group.STUDIES,
                        Node.of("probe")
                                .with("id", "half")
                                .with("other", "probe-1")
                                .with("divisor", "2"));
        assertThat(report(project, "half").value("area").number()).hasValue(2.25);
        assertThat(new References(registry, project).closure("half")).containsExactly("half", "probe-1", "trapezoid-1");
        assertThat(problem(project.edit("probe-1", study -> study.with("other", "half")), "half")
                        .code())
                .isEqualTo("cycle");
    }

    @Test
    void aResultThatIsNotFiniteIsAFailure() {
        assertThat(problem(withProbe("trapezoid").edit("probe-1", study -> study.with("divisor", "0")), "probe-1")
                        .code())
                .isEqualTo("calculationFailed");
    }

    @Test
    void aStudyWithNoModuleFailsAloneAndStillCountsAsAUser() {
        Project project = withProbe("trapezoid")
                .add(
                        Project.Group.STUDIES,
                        Node.of("weir").with("id", "w").plus(Node.of("reach").with("shape", "trapezoid-1")));
        assertThat(problem(project, "w").code()).isEqualTo("moduleMissing");
        assertThat(new References(registry, project).usersOf("trapezoid-1"))
                .extracting(Node::id)
                .containsExactly("probe-1", "w");
        assertThat(problem(project.remove("trapezoid-1"), "probe-1").code()).isEqualTo("unknownSection");
    }

    @Test
    void aStudyAddedToAnEmptyProjectBringsASection() {
        NewItems.Added added =
                NewItems.study(registry, Project.empty("p"), registry.modules().get(0), "", ENGLISH);
        assertThat(report(added.project(), added.id()).value("area").number()).hasValue(4.5);
    }

    private Project withProbe(String kind) {
        NewItems.Added section = NewItems.section(Project.empty("p"), kind, ENGLISH);
        return NewItems.study(registry, section.project(), registry.modules().get(0), section.id(), ENGLISH)
                .project();
    }

    private Report report(Project project, String id) {
        return ((Outcome.Computed) new Runner(registry, project).outcome(id)).report();
    }

    private Problem problem(Project project, String id) {
        return ((Outcome.Failed) new Runner(registry, project).outcome(id))
                .problems()
                .get(0);
    }
}
