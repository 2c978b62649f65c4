package org.cauce.internal.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Narrows each place where a scanned result crosses its target, ends, or turns back near it. */
final class Search {
    private static final double ROOT = 1e-10;
    private static final double EDGE = 1e-5;

    /** A result within this share of its scanned range meets the target. */
    private static final double MET = 1e-6;

    private static final int TURN_STEPS = 14;

    /** The result leaps over the target between two neighbouring inputs. */
    record Step(Trial before, Trial after) {}

    private final Trials trials;
    private final double target;
    private final double span;
    private final double tolerance;
    private final List<Trial> curve;
    private final List<Trial> solutions = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    Search(Trials trials, double target, List<Trial> scan) {
        this.trials = trials;
        this.target = target;
        this.curve = new ArrayList<>(scan);
        this.span = x(scan.get(scan.size() - 1)) - x(scan.get(0));
        double[] misses = scan.stream()
                .filter(Search::isKnown)
                .mapToDouble(trial -> Math.abs(miss(trial)))
                .sorted()
                .toArray();
        this.tolerance = misses.length == 0 ? 0 : MET * misses[misses.length / 2];
        for (int i = 1; i + 1 < scan.size() && !isWhole(); i++) {
            followTurn(scan.get(i - 1), scan.get(i), scan.get(i + 1));
        }
        List<Trial> points = curve();
        for (int i = 0; i < points.size(); i++) {
            trials.context().progress(0.6 + 0.4 * i / points.size());
            if (i > 0) {
                narrow(points.get(i - 1), points.get(i));
            }
            // Where the result stays on the target, the first such input stands for them all.
            if (meets(points.get(i)) && (i == 0 || !meets(points.get(i - 1)))) {
                solutions.add(points.get(i));
            }
        }
    }

    static double x(Trial trial) {
        return trial.inputs().get(0);
    }

    List<Trial> solutions() {
        return solutions;
    }

    List<Step> steps() {
        return steps;
    }

    List<Trial> curve() {
        return curve.stream().sorted(Comparator.comparingDouble(Search::x)).toList();
    }

    Optional<Trial> nearest() {
        return curve.stream().filter(Search::isKnown).min(Comparator.comparingDouble(trial -> Math.abs(miss(trial))));
    }

    private void narrow(Trial low, Trial high) {
        boolean bothKnown = isKnown(low) && isKnown(high);
        if (meets(low) || meets(high) || (bothKnown ? miss(low) * miss(high) > 0 : !isKnown(low) && !isKnown(high))) {
            return;
        }
        double middle = isWhole() ? Math.floor((x(low) + x(high)) / 2) : (x(low) + x(high)) / 2;
        if (middle <= x(low) || middle >= x(high) || x(high) - x(low) < span * (bothKnown ? ROOT : EDGE)) {
            finish(low, high, bothKnown);
            return;
        }
        Trial between = run(middle);
        narrow(low, between);
        if (meets(between)) {
            solutions.add(between);
        }
        narrow(between, high);
    }

    private void finish(Trial low, Trial high, boolean bothKnown) {
        if (bothKnown && Math.min(Math.abs(miss(low)), Math.abs(miss(high))) <= tolerance) {
            solutions.add(Math.abs(miss(low)) < Math.abs(miss(high)) ? low : high);
            return;
        }
        curve.addAll(List.of(low, high));
        if (bothKnown) {
            steps.add(new Step(low, high));
        }
    }

    /** Two solutions can lie between neighbours of the scan, where the result turns back just past the target. */
    private void followTurn(Trial before, Trial nearest, Trial after) {
        List<Trial> three = List.of(before, nearest, after);
        for (int step = 0; step < TURN_STEPS && isTurn(three); step++) {
            Trial best = three.get(1);
            boolean left = x(best) - x(three.get(0)) > x(three.get(2)) - x(best);
            Trial probe = run((x(best) + x(three.get(left ? 0 : 2))) / 2);
            if (!isKnown(probe) || miss(probe) * miss(best) <= 0) {
                curve.add(probe);
                return;
            }
            List<Trial> four = Stream.concat(three.stream(), Stream.of(probe))
                    .sorted(Comparator.comparingDouble(Search::x))
                    .toList();
            three = Math.abs(miss(four.get(1))) < Math.abs(miss(four.get(2))) ? four.subList(0, 3) : four.subList(1, 4);
        }
    }

    private boolean isTurn(List<Trial> three) {
        if (!three.stream()
                .allMatch(trial -> isKnown(trial) && isKnown(three.get(1)) && miss(trial) * miss(three.get(1)) > 0)) {
            return false;
        }
        double[] misses =
                three.stream().mapToDouble(trial -> Math.abs(miss(trial))).toArray();
        return misses[1] < Math.min(misses[0], misses[2]) && 2 * misses[1] < Math.max(misses[0], misses[2]);
    }

    private Trial run(double value) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return trials.run(List.of(value));
    }

    private boolean isWhole() {
        return trials.inputs().get(0).isWhole();
    }

    private boolean meets(Trial trial) {
        return isKnown(trial) && miss(trial) == 0;
    }

    private double miss(Trial trial) {
        return trial.datum(0).number().orElseThrow() - target;
    }

    private static boolean isKnown(Trial trial) {
        return trial.datum(0).number().isPresent();
    }
}
