package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.ProfileClass;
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
