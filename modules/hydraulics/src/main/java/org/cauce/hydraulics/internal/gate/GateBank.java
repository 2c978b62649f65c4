package org.cauce.hydraulics.internal.gate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.Roots;

/**
 * Like radial gates side by side, with one level upstream and one tailwater. Depths are over the sill.
 *
 * @param width of one gate
 * @param tailwater the depth downstream, from the total discharge
 */
public record GateBank(RadialGate gate, double width, RadialLaw law, DoubleUnaryOperator tailwater, double gravity) {
    private static final int OPENINGS_TRIED = 32;

    /** Whether there is a flow that the law can give, and if not, why. */
    public enum Outcome {
        FREE,
        DROWNED,
        CLOSED,
        /** A lip is out of the water. */
        CLEAR,
        /** The tailwater is over the level upstream. */
        REVERSED,
        /** No opening passes that discharge. */
        UNREACHABLE;

        public boolean isAnswer() {
            return this == FREE || this == DROWNED || this == CLOSED;
        }
    }

    /** The openings of all the gates: some held, and a number that move together. */
    public record Setting(List<Double> held, int moving, double opening) {
        public Setting at(double other) {
            return new Setting(held, moving, other);
        }

        /** Those of the gates that are not closed. */
        public DoubleStream openings() {
            return DoubleStream.concat(
                            held.stream().mapToDouble(each -> each),
                            DoubleStream.generate(() -> opening).limit(moving))
                    .filter(each -> each > 0);
        }

        public double widest() {
            return openings().max().orElse(0);
        }
    }

    /** A state of the gates. The unknown that was solved for means nothing unless the outcome is an answer. */
    public record Flow(
            Setting setting, double upstreamDepth, double discharge, double tailwaterDepth, Outcome outcome) {}

    public GateBank with(RadialLaw other) {
        return new GateBank(gate, width, other, tailwater, gravity);
    }

    public GateBank withTailwater(double depth) {
        return new GateBank(gate, width, law, discharge -> depth, gravity);
    }

    /** The discharge is bracketed between none and free flow. */
    public Flow discharge(Setting setting, double upstreamDepth) {
        double still = tailwater.applyAsDouble(0);
        if (setting.widest() == 0) {
            return new Flow(setting, upstreamDepth, 0, still, Outcome.CLOSED);
        }
        if (still > upstreamDepth) {
            return new Flow(setting, upstreamDepth, 0, still, Outcome.REVERSED);
        }
        if (setting.widest() >= upstreamDepth) {
            return new Flow(setting, upstreamDepth, 0, still, Outcome.CLEAR);
        }
        double discharge = still == upstreamDepth
                ? 0
                : Roots.between(
                        trial -> trial - passed(setting, upstreamDepth, tailwater.applyAsDouble(trial)),
                        0,
                        passed(setting, upstreamDepth, 0));
        return flow(setting, upstreamDepth, discharge);
    }

    public Flow upstreamDepth(Setting setting, double discharge) {
        double tail = tailwater.applyAsDouble(discharge);
        double least = Math.max(tail, setting.widest());
        if (setting.widest() == 0) {
            return new Flow(setting, 0, discharge, tail, Outcome.UNREACHABLE);
        }
        if (passed(setting, least, tail) >= discharge) {
            return new Flow(setting, 0, discharge, tail, Outcome.CLEAR);
        }
        return flow(setting, Roots.above(depth -> passed(setting, depth, tail) - discharge, least), discharge);
    }

    /** The least opening of the moving gates that passes a discharge. */
    public Flow opening(Setting setting, double upstreamDepth, double discharge) {
        double tail = tailwater.applyAsDouble(discharge);
        if (tail > upstreamDepth || setting.at(0).widest() >= upstreamDepth) {
            return new Flow(
                    setting, upstreamDepth, discharge, tail, tail > upstreamDepth ? Outcome.REVERSED : Outcome.CLEAR);
        }
        DoubleUnaryOperator excess = opening -> passed(setting.at(opening), upstreamDepth, tail) - discharge;
        double least = gate.leastOpening();
        double most = Math.min(gate.greatestOpening(), Math.nextDown(upstreamDepth));
        double low = least;
        for (int i = 1; i <= OPENINGS_TRIED && most > least && excess.applyAsDouble(low) < 0; i++) {
            double high = Math.min(most, least + (most - least) * i / OPENINGS_TRIED);
            if (excess.applyAsDouble(high) >= 0) {
                return flow(setting.at(Roots.between(excess, low, high)), upstreamDepth, discharge);
            }
            low = high;
        }
        return new Flow(setting, upstreamDepth, discharge, tail, Outcome.UNREACHABLE);
    }

    /** The least tailwater depth that drowns one of the gates, of which some must be open. */
    public double drowningDepth(Setting setting, double upstreamDepth) {
        double openWidth = width * setting.openings().count();
        return setting.openings()
                .map(opening -> law.drowningDepth(gate.depths(opening, upstreamDepth, 0, openWidth)))
                .min()
                .orElseThrow();
    }

    /** The discharge between two known depths. */
    public double passed(Setting setting, double upstreamDepth, double tailwaterDepth) {
        double openWidth = width * setting.openings().count();
        DoubleUnaryOperator unitDischarge =
                opening -> law.unitDischarge(gate.depths(opening, upstreamDepth, tailwaterDepth, openWidth), gravity);
        double sum = setting.moving() == 0 ? 0 : setting.moving() * unitDischarge.applyAsDouble(setting.opening());
        for (double opening : setting.held()) {
            sum += unitDischarge.applyAsDouble(opening);
        }
        return width * sum;
    }

    /** The bank is drowned if any of its gates is. */
    private Flow flow(Setting setting, double upstreamDepth, double discharge) {
        double tail = tailwater.applyAsDouble(discharge);
        return new Flow(
                setting,
                upstreamDepth,
                discharge,
                tail,
                tail > drowningDepth(setting, upstreamDepth) ? Outcome.DROWNED : Outcome.FREE);
    }
}
