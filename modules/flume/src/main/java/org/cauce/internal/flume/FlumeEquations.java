package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.flume.Sill;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Equation;
import org.cauce.platform.text.Quantity;

/** Critical flow, the slope of the longest profile, and the momentum on each side of the first jump. */
record FlumeEquations(SolvedFlume solved) {
    List<Equation> all() {
        FlumeProfile profile = solved.profile();
        double discharge = solved.inputs().discharge();
        double gravity = profile.curve().gravity();
        List<Equation> equations = new ArrayList<>(List.of(
                Equations.critical(solved.section().at(profile.reaches().get(0).criticalDepth()), discharge, gravity)));
        profile.stretches().stream()
                .filter(stretch -> stretch.profile().isGradual())
                .max(Comparator.comparing((FlumeProfile.Stretch stretch) -> stretch.profile() != ProfileClass.UNIFORM)
                        .thenComparingDouble(FlumeProfile.Stretch::length))
                .ifPresent(stretch -> equations.addAll(slope(stretch, gravity)));
        profile.features().gates().stream()
                .filter(gate -> gate.state() != GateState.CLEAR)
                .findFirst()
                .ifPresent(gate -> equations.addAll(gate(gate, gravity)));
        profile.features().sills().stream().findFirst().ifPresent(sill -> equations.add(sill(sill)));
        profile.features().jumps().stream()
                .findFirst()
                .map(FlumeProfile.Placed::jump)
                .ifPresent(jump -> {
                    equations.add(Equations.momentum(
                            TEXTS.get("equation.before", Quantity.CHAINAGE.of(jump.toe())),
                            solved.section().at(jump.depthBefore()),
                            discharge,
                            gravity));
                    equations.add(Equations.momentum(
                            TEXTS.get(jump.heel() > jump.toe() ? "equation.afterRoller" : "equation.after"),
                            solved.section().at(jump.depthAfter()),
                            discharge,
                            gravity));
                });
        return equations;
    }

    /** The pool has the energy of the jet, under whatever water covers it. */
    private List<Equation> gate(FlumeProfile.GateFlow gate, double gravity) {
        double discharge = solved.inputs().discharge();
        Equation pool = Equations.energy(
                TEXTS.get("equation.pool", Quantity.CHAINAGE.of(gate.gate().at())),
                solved.section().at(gate.upstreamDepth()),
                discharge,
                gravity);
        SectionState jet = solved.section().at(gate.gate().law().jetDepth());
        return gate.gate().law().dischargeCoefficient().isPresent()
                ? List.of(pool)
                : List.of(
                        Equation.of(
                                TEXTS.get("equation.jet", Quantity.DEPTH.of(jet.depth())),
                                "E=y+\\frac{\\alpha\\,Q^2}{2g\\,A_c^2}=#1+\\frac{#2\\times #3^2}{2\\times #4\\times #5^2}=#6\\ \\mathrm{m}",
                                gate.cover(),
                                jet.alpha(),
                                discharge,
                                gravity,
                                jet.area(),
                                gate.cover() + jet.specificEnergy(discharge, gravity) - jet.depth()),
                        pool);
    }

    private Equation sill(Sill.Flow flow) {
        double energy = solved.profile().curve().energy(flow.upstreamDepth());
        return Equation.of(
                TEXTS.get("equation.sill", Quantity.CHAINAGE.of(flow.sill().at())),
                "E_1=\\Delta z+y+\\frac{\\alpha V^2}{2g}=#1+#2+#3=#4\\ \\mathrm{m}",
                flow.sill().height(),
                flow.crestDepth(),
                energy - flow.sill().height() - flow.crestDepth(),
                energy);
    }

    private List<Equation> slope(FlumeProfile.Stretch stretch, double gravity) {
        double x = Starters.round((stretch.from() + stretch.to()) / 2, 4);
        SectionState state = solved.section().at(solved.profile().at(x).depth());
        double bed = solved.flume().reaches().get(stretch.reach()).slope();
        double friction = state.frictionSlope(solved.inputs().discharge());
        double froudeSquared =
                state.froudeSquared(Criterion.ENERGY, solved.inputs().discharge(), gravity);
        Equation loss = Equations.friction(
                TEXTS.get("equation.friction", Quantity.CHAINAGE.of(x), Quantity.DEPTH.of(state.depth())),
                state,
                solved.inputs().discharge());
        return Math.abs(1 - froudeSquared) < 1e-3 || stretch.profile() == ProfileClass.UNIFORM
                ? List.of(loss)
                : List.of(
                        loss,
                        Equation.of(
                                TEXTS.get("equation.slope", SolvedFlume.name(stretch.profile())),
                                "\\frac{dy}{dx}=\\frac{S_0-S_f}{1-F^2}=\\frac{#1-#2}{1-#3}=#4",
                                bed,
                                friction,
                                froudeSquared,
                                (bed - friction) / (1 - froudeSquared)));
    }
}
