package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.TurnoutFlow;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Equation;
import org.cauce.platform.text.Quantity;

/** The balances of energy and of discharge, with the numbers of the greatest flow. */
record SteadyEquations(SolvedFlows solved) {
    List<Equation> all() {
        NetworkFlow flow = solved.flows().get(solved.greatest());
        CanalProfile profile = flow.canal(solved.canal().named());
        StationFlow head = profile.inlet();
        StationFlow tail = profile.outlet();
        List<Equation> equations = new ArrayList<>();
        if (profile.stations().stream().allMatch(one -> one.discharge() > 0)) {
            Losses losses = profile.losses().stream().reduce(Losses.NONE, Losses::plus);
            equations.add(Equations.friction(
                    TEXTS.get(
                            "equation.friction",
                            Quantity.CHAINAGE.of(head.chainage()),
                            Quantity.DEPTH.of(head.depth())),
                    head.state(),
                    head.discharge()));
            equations.add(Equation.of(
                    TEXTS.get(
                            "equation.energy",
                            Quantity.CHAINAGE.of(head.chainage()),
                            Quantity.CHAINAGE.of(tail.chainage())),
                    "H_1=z_2+\\frac{\\alpha V_2^2}{2g}+h_f+h_l+h_e=#1+#2+#3+#4+#5=#6\\ \\mathrm{m}",
                    tail.level(),
                    tail.velocityHead(),
                    losses.friction(),
                    losses.local(),
                    losses.other(),
                    head.head()));
        }
        double taken =
                flow.turnouts().stream().mapToDouble(TurnoutFlow::discharge).sum();
        double seepage =
                flow.canals().stream().mapToDouble(CanalProfile::seepage).sum();
        double left = flow.canals().stream()
                .filter(one -> one.canal().to().isEmpty())
                .mapToDouble(one -> one.outlet().discharge())
                .sum();
        if (!flow.turnouts().isEmpty() || seepage > 0) {
            equations.add(Equation.of(
                    TEXTS.get("equation.discharges"),
                    "Q=Q_1+Q_2+Q_3=#1+#2+#3=#4\\ \\mathrm{m^3/s}",
                    taken,
                    seepage,
                    left,
                    taken + seepage + left));
        }
        if (!solved.district().isOwn()) {
            equations.addAll(new SiteSketches(solved).equations());
        }
        return equations;
    }
}
