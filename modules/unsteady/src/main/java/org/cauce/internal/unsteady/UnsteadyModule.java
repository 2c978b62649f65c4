package org.cauce.internal.unsteady;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.ReachInputs;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Texts;

/** Follows a change of flow down a canal with offtakes and gates. */
public final class UnsteadyModule implements StudyModule<UnsteadyInputs> {
    static final Texts TEXTS = Texts.of(UnsteadyInputs.class);

    @Override
    public Class<UnsteadyInputs> inputs() {
        return UnsteadyInputs.class;
    }

    @Override
    public int rank() {
        return 60;
    }

    /** A wave down five mild kilometres, past one offtake. */
    @Override
    public UnsteadyInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double base = Starters.round(section.at(0.5 * section.bankFullDepth()).conveyance() * Math.sqrt(0.0003));
        return new UnsteadyInputs(
                10_800,
                UnsteadyInputs.Beginning.STEADY,
                new UnsteadyInputs.Inflow(
                        UnsteadyInputs.Source.WAVE, base, Starters.round(1.5 * base), 0.0, 3600.0, List.of()),
                new UnsteadyInputs.Downstream(UnsteadyInputs.Outlet.NORMAL, null, List.of(), List.of()),
                List.of(ReachInputs.of(5000, 0.0003, context.suggestedSection())),
                List.of(new UnsteadyInputs.Offtake(2500, 5, Starters.round(0.2 * base), null, null)),
                List.of(),
                List.of(),
                List.of(new UnsteadyInputs.Gauge(2000), new UnsteadyInputs.Gauge(5000)),
                Numerics.USUAL);
    }

    @Override
    public Report compute(UnsteadyInputs inputs, StudyContext context) {
        Report.Builder report = Report.of(TEXTS);
        UnsteadyLayout layout = new UnsteadyLayout(inputs, context, report);
        return UnsteadyStudy.compute(layout.scenario(), context, report, run -> {
            new Offtakes(inputs, layout.network(), run).addTo(report);
            RadialChecks.warn(report, run, layout.canal());
            if (inputs.downstream().type() == UnsteadyInputs.Outlet.EXTRAPOLATED
                    && !run.isSteady()
                    && run.simulation().isPresent()) {
                report.warn("extrapolated");
            }
            List<UnsteadyInputs.RatingPoint> rating = inputs.downstream().rating();
            if (!rating.isEmpty()) {
                UnsteadyWarnings.ofRating(
                        report,
                        new Outlet.Rating(
                                discharge -> 0,
                                rating.get(0).discharge(),
                                rating.get(rating.size() - 1).discharge()),
                        run,
                        "");
            }
        });
    }
}
