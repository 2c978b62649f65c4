package org.cauce.internal.unsteady;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.ReachInputs;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Texts;

/** Follows a change of flow down a canal with offtakes and gates. */
public final class UnsteadyModule implements StudyModule<UnsteadyInputs> {
    static final Texts TEXTS = Texts.of(UnsteadyInputs.class);

    /** The finer run of a check has twice the nodes and twice the steps. */
    private static final double FIRST_RUN = 0.2;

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
                null,
                null,
                new UnsteadyInputs.Inflow(
                        UnsteadyInputs.Source.WAVE, base, Starters.round(1.5 * base), 0.0, 3600.0, List.of()),
                new UnsteadyInputs.Downstream(UnsteadyInputs.Outlet.NORMAL, null, List.of(), List.of()),
                List.of(ReachInputs.of(5000, 0.0003, context.suggestedSection())),
                List.of(new UnsteadyInputs.Offtake(2500, 5, Starters.round(0.2 * base), null, null)),
                List.of(),
                List.of(),
                List.of(new UnsteadyInputs.Gauge(2000), new UnsteadyInputs.Gauge(5000)),
                0.6,
                0.5,
                null,
                false);
    }

    @Override
    public Report compute(UnsteadyInputs inputs, StudyContext context) {
        Report.Builder report = Report.of(TEXTS);
        UnsteadyLayout layout = new UnsteadyLayout(inputs, context, report);
        layout.schedules().warnOfLateTimes(report);
        Simulation.Settings settings = new GridChoice(inputs, layout.canal(), layout.schedules()).settings(report);
        double share = inputs.check() ? FIRST_RUN : 1;
        UnsteadyRun run = UnsteadyRun.of(inputs, layout.canal(), settings, done -> context.progress(share * done));
        new UnsteadyTables(run).addTo(report);
        UnsteadyWarnings.addTo(report, run);
        RadialChecks.warn(report, run);
        report.water(run::firstWater).water(run::highestWater);
        if (inputs.check()) {
            Refinement.addTo(
                    report,
                    run,
                    UnsteadyRun.of(
                            inputs,
                            layout.canal(),
                            settings.halved(),
                            done -> context.progress(share + (1 - share) * done)));
        }
        UnsteadyViews views = new UnsteadyViews(run);
        views.addTo(report);
        return report.offer(
                        inputs.check()
                                ? Edit.of(TEXTS.get("offer.uncheck")).set("check", "")
                                : Edit.of(TEXTS.get("offer.check")).set("check", "true"))
                .build();
    }
}
