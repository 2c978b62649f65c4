package org.cauce.internal.tables;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the points of a survey that look mistyped. */
final class Slips {
    /** In metres: no smaller difference is taken for a slip. */
    private static final double LEAST = 0.45;

    private Slips() {}

    /** Those of one section. */
    static List<Shot> in(List<SurveyedSection> sections, int index) {
        List<Shot> shots = sections.get(index).shots();
        List<List<Shot>> alike = IntStream.of(index - 1, index + 1, index - 2, index + 2)
                .filter(i -> i >= 0 && i < sections.size())
                .mapToObj(i -> sections.get(i).shots())
                .filter(other -> other.size() == shots.size())
                .toList();
        return IntStream.range(0, shots.size())
                .filter(i -> shots.get(i).astray()
                        || isSpike(shots, i)
                        || isFlungOut(shots, i)
                        || alike.stream()
                                        .filter(other -> differsAlone(shots, other, i))
                                        .count()
                                >= Math.max(2, Math.min(3, alike.size())))
                .mapToObj(shots::get)
                .toList();
    }

    /** Far outside the levels of all the others. In a section of three points, there is nothing to judge by. */
    private static boolean isSpike(List<Shot> shots, int index) {
        DoubleSummaryStatistics others = IntStream.range(0, shots.size())
                .filter(i -> i != index)
                .mapToDouble(i -> shots.get(i).elevation())
                .summaryStatistics();
        double range = others.getMax() - others.getMin();
        double beyond = Math.max(
                others.getMin() - shots.get(index).elevation(), shots.get(index).elevation() - others.getMax());
        boolean lone = index > 0
                && index < shots.size() - 1
                && beyond
                        > shots.get(index + 1).station() - shots.get(index - 1).station();
        return shots.size() > 3 && beyond > Math.max(LEAST, 2.5 * range) && (range > 0.2 || lone);
    }

    /** An end that lies many times further out than the rest is wide. */
    private static boolean isFlungOut(List<Shot> shots, int index) {
        int last = shots.size() - 1;
        double width = shots.get(last).station() - shots.get(0).station();
        double rest = index == 0
                ? shots.get(last).station() - shots.get(1).station()
                : shots.get(last - 1).station() - shots.get(0).station();
        return (index == 0 || index == last) && last > 2 && width > 8 * rest;
    }

    /** Whether a neighbouring section has the same shape but for one point. */
    private static boolean differsAlone(List<Shot> shots, List<Shot> other, int index) {
        IntToDoubleFunction rise = i -> shots.get(i).elevation() - other.get(i).elevation();
        DoubleSummaryStatistics rest = IntStream.range(0, shots.size())
                .filter(i -> i != index)
                .mapToDouble(rise)
                .summaryStatistics();
        return Math.abs(rise.applyAsDouble(index) - rest.getAverage())
                > Math.max(LEAST, 4 * (rest.getMax() - rest.getMin()));
    }
}
