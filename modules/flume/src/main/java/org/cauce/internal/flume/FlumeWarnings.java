package org.cauce.internal.flume;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.ReachFlow;
import org.cauce.hydraulics.internal.flume.Sill;
import org.cauce.hydraulics.internal.gate.GateState;
import org.cauce.hydraulics.internal.profile.EnergyCurve;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.profile.Regime;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionWarnings;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;

/** What to know before trusting a flume's profile. */
record FlumeWarnings(SolvedFlume solved, Report.Builder report) {

    void add() {
        FlumeProfile profile = solved.profile();
        depths(profile.deepest());
        for (int i = 0; i < profile.features().gates().size(); i++) {
            gate(i + 1, profile.features().gates().get(i));
        }
        profile.features().sills().forEach(this::sill);
        profile.features().jumps().forEach(this::jump);
        profile.features()
                .swept()
                .forEach(swept -> report.warn("jumpSweptOut", place(swept.from()), place(swept.to())));
        profile.transitions()
                .forEach(step -> report.warn(
                        "rapidTransition",
                        place(step.x()),
                        Quantity.DEPTH.of(step.depthBefore()),
                        Quantity.DEPTH.of(step.depthAfter())));
        boundaries(profile.features());
        for (int i = 0; i < profile.reaches().size(); i++) {
            reach(i + 1, profile.reaches().get(i));
        }
    }

    private void depths(FlumeProfile.Reading deepest) {
        double excess = -solved.freeboard(deepest.depth());
        if (excess > 0 && solved.section().closed()) {
            report.warn(Warning.Severity.GRAVE, "runsFull", place(deepest.x()), Quantity.DEPTH.of(excess));
        } else if (excess > 0) {
            report.warn(List.of(
                    CanalWarnings.overtopping(excess, reader -> reader.brief(place(deepest.x())), Optional.empty())));
        }
        DoubleStream ends = solved.profile().stretches().stream()
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.depthFrom(), stretch.depthTo()));
        report.warn(SectionWarnings.inside(solved.section(), ends));
    }

    private void gate(int number, FlumeProfile.GateFlow gate) {
        if (gate.state() == GateState.DROWNED) {
            report.warn("gateDrowned", number, Quantity.DEPTH.of(gate.cover()));
        }
        if (gate.state() == GateState.CLEAR) {
            report.warn("gateClear", number, Quantity.DEPTH.of(gate.upstreamDepth()));
        }
        if (gate.createsEnergy()) {
            report.warn(Warning.Severity.GRAVE, "gateCreatesEnergy", number);
        }
    }

    private void sill(Sill.Flow flow) {
        if (flow.eitherWay()) {
            report.warn("sillEitherWay", place(flow.sill().at()));
        }
        drowning(flow);
        double excess = -solved.freeboard(flow.sill().height() + flow.crestDepth());
        if (excess > 0 && flow.effect() == Sill.Effect.STANDING_WAVE) {
            report.warn(List.of(CanalWarnings.overtopping(
                    excess, reader -> reader.brief(place(flow.sill().at())), Optional.empty())));
        }
    }

    /** The sill is taken to lose nothing. Behind a square back, slow water loses up to (V₁ − V₂)²/2g (Borda and Carnot). */
    private void drowning(Sill.Flow flow) {
        EnergyCurve curve = solved.profile().curve();
        double tail = solved.profile()
                .at(Math.min(solved.length(), flow.sill().at() + 1e-6))
                .depth();
        double crestHead = curve.energy(flow.upstreamDepth()) - flow.sill().height() - flow.crestDepth();
        double loss = Math.pow(Math.sqrt(crestHead) - Math.sqrt(curve.energy(tail) - tail), 2);
        double lacking = curve.energy(tail) + loss - curve.energy(flow.upstreamDepth());
        if (curve.regime(tail) == Regime.SUBCRITICAL && lacking > 0.01 * flow.upstreamDepth()) {
            report.warn("sillDrowned", place(flow.sill().at()), Quantity.DEPTH.of(lacking));
        }
    }

    private void jump(FlumeProfile.Placed placed) {
        Jump jump = placed.jump();
        switch (placed.placement()) {
            case AGAINST_GATE -> report.warn("jumpAgainstGate", place(jump.toe()), Quantity.DISTANCE.of(jump.length()));
            case CRAMPED -> report.warn("jumpCramped", place(jump.toe()), Quantity.DISTANCE.of(jump.length()));
            case NO_ROLLER -> report.warn("noRoller", place(jump.toe()));
            case FREE -> {}
        }
        for (int i = 0; i < solved.flume().gates().size(); i++) {
            Flume.Gate gate = solved.flume().gates().get(i);
            boolean clear = solved.profile().features().gates().get(i).state() == GateState.CLEAR;
            if (clear
                    && gate.at() >= jump.toe()
                    && gate.at() <= jump.toe() + jump.length()
                    && jump.depthAfter() > gate.law().opening()) {
                report.warn("rollerAtGate", place(jump.toe()), i + 1);
            }
        }
    }

    /** Normal depth at an end only says that the channel goes on, which is no mistake in either regime. */
    private void boundaries(FlumeProfile.Features features) {
        if (features.inlet() == FlumeProfile.End.OVERRUN
                || (solved.inputs().upstream().type() == FlumeInputs.Inlet.DEPTH
                        && features.inlet() != FlumeProfile.End.HOLDS)) {
            report.warn(
                    features.inlet() == FlumeProfile.End.OVERRUN ? "inletDrowned" : "upstreamIgnored",
                    Quantity.DEPTH.of(solved.profile().at(0).depth()));
        }
        if (solved.inputs().downstream().type() == FlumeInputs.Outlet.DEPTH
                && features.outlet() != FlumeProfile.End.HOLDS
                && features.outlet() != FlumeProfile.End.OVERRUN) {
            report.warn(
                    "downstreamIgnored",
                    Quantity.DEPTH.of(solved.profile().at(solved.length()).depth()));
        }
    }

    private void reach(int number, ReachFlow reach) {
        report.warn(CanalWarnings.steepBed(
                reader -> reader.brief(place(solved.profile().bed().start(number - 1))), reach.slope()));
        if (reach.normalDepths().size() > 1) {
            report.warn(
                    "severalNormalDepths",
                    number,
                    Quantity.DEPTH.of(reach.normalDepths().get(0)));
        }
        if (reach.kind() == ReachFlow.Kind.CRITICAL) {
            report.warn("criticalReach", number);
        }
    }

    private static Measure place(double x) {
        return Quantity.CHAINAGE.of(x);
    }
}
