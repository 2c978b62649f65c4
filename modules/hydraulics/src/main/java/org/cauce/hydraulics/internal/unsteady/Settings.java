package org.cauce.hydraulics.internal.unsteady;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How to run.
 *
 * @param timeStep the longest
 * @param landings times at which a schedule turns; a step ends on each
 * @param firstStep the step just after a sharp change, from which it grows back to the longest
 * @param sharpChanges the times of those changes, rising
 */
public record Settings(
        double spacing,
        double timeStep,
        double duration,
        double theta,
        double psi,
        double outputStep,
        List<Double> landings,
        double firstStep,
        List<Double> sharpChanges) {
    /** A front is smeared by a fixed share of its way if the step is a fixed share of the time since it set out. */
    private static final double STEPS_BEHIND = 200;

    /** With steps that are all alike. */
    public Settings(
            double spacing,
            double timeStep,
            double duration,
            double theta,
            double psi,
            double outputStep,
            List<Double> landings) {
        this(spacing, timeStep, duration, theta, psi, outputStep, landings, timeStep, List.of());
    }

    public Settings halved() {
        return new Settings(
                spacing / 2, timeStep / 2, duration, theta, psi, outputStep, landings, firstStep / 2, sharpChanges);
    }

    /** The times within the run at which a step must end, with its own end. */
    public double[] stops() {
        return DoubleStream.concat(landings.stream().mapToDouble(time -> time), DoubleStream.of(duration))
                .filter(time -> time > 0 && time <= duration)
                .sorted()
                .distinct()
                .toArray();
    }

    public double stepAt(double time) {
        return stepAt(time, STEPS_BEHIND);
    }

    /** With so many steps in the time since the last sharp change. */
    public double stepAt(double time, double behind) {
        int found = Collections.binarySearch(sharpChanges, time);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? timeStep : Math.min(timeStep, Math.max(firstStep, (time - sharpChanges.get(last)) / behind));
    }
}
