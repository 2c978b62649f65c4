package org.cauce.hydraulics.internal.steady;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.TurnoutSite;

/** What a turnout takes. The canal keeps its total head, and the turnout sees the side where the whole discharge flows. */
final class Withdrawal {
    private Withdrawal() {}

    /**
     * @param past the flow just downstream of the turnout
     * @param fastLevel the level there, if the flow is known to be supercritical
     */
    static double of(
            Link.Draw draw, Station station, StationFlow past, OptionalDouble fastLevel, double passingFroude) {
        TurnoutSite site = draw.site();
        if (!site.dependsOnLevel()) {
            return draw.demand();
        }
        DoubleUnaryOperator atLevel =
                level -> draw.share() * site.takes(station.bed(), level - station.bed(), passingFroude, past.gravity());
        if (fastLevel.isPresent()) {
            return atLevel.applyAsDouble(fastLevel.getAsDouble());
        }
        DoubleUnaryOperator passed = taken -> {
            double level = seen(station, past.head(), past.discharge(), past.discharge() + taken);
            // A slice of a side weir sees the mean of its two ends.
            return atLevel.applyAsDouble(draw.share() < 1 ? (level + past.level()) / 2 : level);
        };
        double guess = site.isRegulated() ? site.setting().discharge().orElseThrow() : 0;
        double first = passed.applyAsDouble(guess);
        if (first == guess) {
            return guess;
        }
        DoubleUnaryOperator excess = taken -> taken - passed.applyAsDouble(taken);
        // Taking more lowers the level, so the answer lies between the guess and what it gave; but not in reverse flow.
        double other = excess.applyAsDouble(first) * (guess - first) <= 0
                ? first
                : atLevel.applyAsDouble(first > guess ? past.head() : station.bed());
        return Roots.between(excess, Math.min(guess, other), Math.max(guess, other));
    }

    /** At a node, a demand fades as the last millimetre of water goes. */
    static double atNode(Link.Draw draw, Station station, double level, FastFlowSites fast) {
        double depth = level - station.bed();
        double taken = draw.share()
                * draw.site()
                        .takes(
                                station.bed(),
                                Math.max(0, depth),
                                fast.froudes().getOrDefault(draw.site().id(), 0.0),
                                station.curves().gravity());
        return taken > 0 && draw.site().law().isEmpty() ? taken * Math.max(0, Math.min(1, depth / 1e-3)) : taken;
    }

    /** The level at a split or a join. Where the head is too little for critical flow, the water falls to that head. */
    static double seen(Station station, double head, double oneSide, double otherSide) {
        double whole = Math.max(Math.abs(oneSide), Math.abs(otherSide));
        return head <= station.bed()
                ? head
                : Math.min(
                        head,
                        StationFlow.withHead(station, whole, head, head - station.bed())
                                .level());
    }
}
