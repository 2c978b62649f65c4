package org.cauce.internal.app;

import static org.cauce.internal.app.Xml.element;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Six hours of seeded orders on a seeded district: fillings, shut-downs, and gates slammed or opened from shut. One that is left
 * to settle then returns to the district's own settings, and has a steady study of them.
 */
final class RandomOperation {
    private static final double BUSY = 21_600;

    /** What a site's row asks for: its discharge, opening or targetDepth. */
    record Order(String site, String of, double value) {}

    private final Random random;
    private final RandomDistrict district;
    private final boolean settles;
    private final String project;

    RandomOperation(int seed) {
        random = new Random(seed * 104_729L + 7);
        settles = seed % 4 != 3;
        district = new RandomDistrict(seed, !settles);
        String gauges = district.canals().stream()
                .flatMap(canal -> DoubleStream.iterate(22, at -> at < district.length(canal), at -> at + 100)
                        .mapToObj(at -> element("gauge", "at", at, "canal", canal)))
                .collect(Collectors.joining());
        boolean dry = random.nextBoolean();
        StringBuilder study = new StringBuilder("<unsteady id='run' canal='c0' start='"
                + (dry || !settles ? "dry" : "steady") + "' duration='" + (settles ? 12 : 2) * BUSY + "' outputStep='"
                + BUSY + "'><inflow>" + points("discharge", district.discharge(), 1.2) + "</inflow>");
        for (Order order : district.orders()) {
            if (random.nextInt(3) == 0) {
                study.append("<schedule site='" + order.site() + "' of='" + order.of() + "'>")
                        .append(points("value", order.value(), order.of().equals("targetDepth") ? 0 : 1.5))
                        .append("</schedule>");
            }
        }
        project = district.project(study + gauges + "</unsteady>"
                + (settles
                        ? "<backwater id='steady' canal='c0' capacity='false'>"
                                + element("flow", "discharge", district.discharge()) + gauges + "</backwater>"
                        : ""));
    }

    String project() {
        return project;
    }

    boolean settles() {
        return settles;
    }

    /** It starts and ends at the usual value. With no swing, it keeps within a fifth of that and is never 0. */
    private String points(String name, double usual, double swing) {
        StringBuilder points = new StringBuilder(element("point", "time", 0, name, usual));
        double value = usual;
        double time = 0;
        for (int left = 1 + random.nextInt(3); left >= 0; left--) {
            time += 1 + 0.2 * BUSY * random.nextDouble();
            points.append(element("point", "time", time, name, value));
            time += random.nextInt(3) == 0 ? 1 + 10 * random.nextDouble() : 60 + 900 * random.nextDouble();
            double share = swing == 0
                    ? 0.8 + 0.4 * random.nextDouble()
                    : random.nextInt(3) == 0 ? 0 : swing * random.nextDouble();
            value = left == 0 && settles ? usual : share * usual;
            points.append(element("point", "time", time, name, value));
        }
        return points.toString();
    }
}
