package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.platform.StudyContext;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Water;

/** Runs a scenario, and reports what every unsteady study has. */
final class UnsteadyStudy {
    /** The finer run of a check has twice the nodes and twice the steps. */
    private static final double FIRST_RUN = 0.2;

    /** Water that stands higher than so many banks is told by the warning of overtopping, and is no design to be checked. */
    private static final double MOST_HEIGHTS = 4;

    private UnsteadyStudy() {}

    /** @param own adds the results of this kind of study */
    static Report compute(Scenario scenario, StudyContext context, Report.Builder report, Consumer<UnsteadyRun> own) {
        scenario.schedules().warnOfLateTimes(report);
        boolean check = scenario.numerics().check();
        double share = check ? FIRST_RUN : 1;
        UnsteadyRun run = UnsteadyRun.of(scenario, done -> context.progress(share * done));
        UnsteadyTables tables = new UnsteadyTables(run);
        tables.addValues(report);
        if (scenario.district().isOwn()) {
            tables.addGauges(report);
            own.accept(run);
        } else {
            own.accept(run);
            tables.addGauges(report);
        }
        tables.addEffortAndProfile(report);
        UnsteadyWarnings.addTo(report, run);
        Recording recording = run.recording();
        for (Canal canal : scenario.district().network().canals()) {
            report.water(() -> water(run, canal, recording::firstDepth, recording::firstDischarge));
            if (!run.isSteady() && run.stop().isEmpty()) {
                report.water(() -> water(run, canal, recording::finalDepth, recording::finalDischarge))
                        .water(() ->
                                water(run, canal, run.envelope()::depthAtGreatest, run.envelope()::greatestDischarge));
            }
            report.water(() -> water(run, canal, run.envelope()::highest, run.envelope()::dischargeAtHighest));
        }
        if (check) {
            Refinement.addTo(report, run, run.finer(done -> context.progress(share + (1 - share) * done)));
        }
        new UnsteadyViews(run).addTo(report);
        report.equations(() -> equations(run.run().balance()));
        return report.offer(
                        check
                                ? Edit.of(TEXTS.get("offer.uncheck", run.scheme()))
                                        .set("check", "")
                                : Edit.of(TEXTS.get("offer.check", run.scheme()))
                                        .set("check", "true"))
                .build();
    }

    private static List<Equation> equations(Balance balance) {
        return List.of(
                Equation.of(
                        TEXTS.get("equation.saintVenant"),
                        "\\frac{\\partial A}{\\partial t}+\\frac{\\partial Q}{\\partial x}=q\\qquad\\frac{\\partial Q}{\\partial t}+\\frac{\\partial}{\\partial x}\\frac{\\beta Q^2}{A}+gA\\left(\\frac{\\partial h}{\\partial x}+S_f\\right)=q\\,u"),
                Equation.of(
                        TEXTS.get("equation.volumes"),
                        "V_1=V_2+V_3+V_4+\\Delta V=#2+#3+#4+#5=#1\\ \\mathrm{m^3}",
                        balance.inflow(),
                        balance.offtakes(),
                        balance.seepage(),
                        balance.outflow(),
                        balance.stored()));
    }

    /** A film on a draining bed is left out too, and so is a place where a turnout takes all the water. */
    private static List<Water> water(
            UnsteadyRun run, Canal canal, IntToDoubleFunction depth, IntToDoubleFunction discharge) {
        return run.recording().places().shown().stream()
                .filter(node -> run.place(node).canal().equals(canal.id())
                        && (run.hasBanks(node) || run.place(node).section().closed()))
                .filter(node -> {
                    double share = depth.applyAsDouble(node)
                            / run.place(node).section().height();
                    return run.simulation().isPresent()
                            || (share > 0.03
                                    && (share < MOST_HEIGHTS
                                            || run.place(node).section().closed()));
                })
                .map(node -> Water.in(
                                run.place(node).section(), depth.applyAsDouble(node), discharge.applyAsDouble(node))
                        .at(run.place(node).x()))
                .map(water ->
                        run.district().isBranched() ? water.of(run.district().name(canal.id())) : water)
                .toList();
    }
}
