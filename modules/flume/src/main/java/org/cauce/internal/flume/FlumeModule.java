package org.cauce.internal.flume;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.NoProfileException;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** The whole water surface of a chain of prismatic reaches with sluice gates. */
public final class FlumeModule implements StudyModule<FlumeInputs> {
    static final Texts TEXTS = Texts.of(FlumeInputs.class);

    @Override
    public Class<FlumeInputs> inputs() {
        return FlumeInputs.class;
    }

    @Override
    public int rank() {
        return 30;
    }

    /** A mild reach whose gate throws a jump, and then a chute. */
    @Override
    public FlumeInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        SectionState critical = section.at(0.25 * section.bankFullDepth());
        double discharge =
                Starters.round(critical.area() * Math.sqrt(context.gravity() * critical.area() / critical.topWidth()));
        double slope = critical.frictionSlope(discharge);
        double length = Starters.round(0.5 * critical.depth() / slope);
        return new FlumeInputs(
                context.suggestedSection(),
                discharge,
                FlumeInputs.Jumps.FINITE,
                List.of(
                        new FlumeInputs.Reach(2 * length, Starters.round(0.4 * slope)),
                        new FlumeInputs.Reach(length, Starters.round(Math.min(0.1, 2.5 * slope)))),
                List.of(new FlumeInputs.Gate(length / 2, Starters.round(0.8 * critical.depth()), 0.611, null)),
                List.of(),
                new FlumeInputs.Upstream(FlumeInputs.Inlet.CRITICAL, null),
                new FlumeInputs.Downstream(FlumeInputs.Outlet.OVERFALL, null),
                List.of(),
                List.of(),
                null,
                null,
                null,
                null);
    }

    @Override
    public Report compute(FlumeInputs inputs, StudyContext context) {
        Section section = context.section(inputs.section());
        Flume flume = FlumeLayout.of(inputs, section.height());
        FlumeSolver solver = new FlumeSolver(
                inputs.n() == null ? section : section.withRoughnessTimes(inputs.n() / section.channelN()),
                context.gravity());
        FlumeProfile profile;
        try {
            profile = solver.solve(flume, inputs.discharge());
        } catch (NoProfileException e) {
            throw StudyException.of(TEXTS, "noSteadyProfile", "discharge", Quantity.CHAINAGE.of(e.at()));
        }
        if (inputs.downstream().type() == FlumeInputs.Outlet.NORMAL
                && profile.reaches()
                        .get(profile.reaches().size() - 1)
                        .normalDepth()
                        .isEmpty()) {
            throw StudyException.of(TEXTS, "noNormalDepth", "downstream.type");
        }
        SolvedFlume solved = new SolvedFlume(inputs, flume, solver, profile);
        Report.Builder report = Report.of(TEXTS);
        new FlumeTables(solved).addTo(report);
        new FlumeWarnings(solved, report).add();
        report.drawing(() -> new FlumeDrawing(solved).drawing()).charts(() -> FlumeCharts.of(solved));
        report.equations(new FlumeEquations(solved)::all);
        new Laboratory(solved).addTo(report);
        if (inputs.range() != null) {
            new OperatingRange(solved, inputs.range(), context).addTo(report);
        }
        Quantities.addTo(report, solved);
        return report.water(solved::water).build();
    }
}
