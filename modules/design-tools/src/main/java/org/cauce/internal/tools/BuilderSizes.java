package org.cauce.internal.tools;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The values next to a solved one that can be built, set or ordered. */
final class BuilderSizes {
    /** These lengths are set to the centimetre, however large they are. */
    private static final Set<String> FINE = Set.of("opening", "bed", "sill", "elevation");

    private BuilderSizes() {}

    /** The nearer first; only one where the value is round already. */
    static List<Double> around(Input input, double value) {
        BigDecimal step = BigDecimal.valueOf(step(input, Math.abs(value)));
        double steps = value / step.doubleValue();
        DoubleStream counts = Math.abs(steps - Math.rint(steps)) < 0.02
                ? DoubleStream.of(Math.rint(steps))
                : DoubleStream.of(Math.floor(steps), Math.ceil(steps));
        return counts.mapToObj(count -> step.multiply(BigDecimal.valueOf(count)).doubleValue())
                .sorted(Comparator.comparingDouble(round -> Math.abs(round - value)))
                .toList();
    }

    private static double step(Input input, double size) {
        return switch (input.quantity()) {
            case COUNT -> 1;
            case LENGTH -> size >= 1 && !FINE.contains(input.path().last().name()) ? 0.05 : centimetres(size);
            case DEPTH -> centimetres(size);
            case DISTANCE, CHAINAGE -> size >= 100 ? 1 : size >= 10 ? 0.1 : 0.05;
            case SIDE_SLOPE -> 0.25;
            case CLOCK -> size >= 600 ? 60 : 1;
            case SLOPE, MANNING, GRAIN -> digit(size, 2);
            default -> digit(size, 3);
        };
    }

    /** Millimetres at the scale of a laboratory. */
    private static double centimetres(double size) {
        return size >= 0.2 ? 0.01 : 0.001;
    }

    /** The worth of the last of so many significant digits. */
    private static double digit(double size, int digits) {
        return size == 0
                ? 1
                : BigDecimal.ONE
                        .scaleByPowerOfTen((int) Math.floor(Math.log10(size)) + 1 - digits)
                        .doubleValue();
    }
}
