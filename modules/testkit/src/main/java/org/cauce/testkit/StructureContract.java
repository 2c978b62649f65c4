package org.cauce.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Text;

/** What every structure's law must do, checked at seeded levels and openings: in a turnout, and across a canal. */
public final class StructureContract {
    private static final double GRAVITY = 9.81;
    private static final int TRIALS = 6;
    private static final int STEPS = 24;
    /** Of the greatest discharge on a path: the most by which a law may step, or run the wrong way. */
    private static final double SLACK = 1e-4;

    private final StructureDesign design;
    private final PlacedStructure placed;
    private final Random random;
    private final String name;

    private StructureContract(StructureDesign design, PlacedStructure placed, Random random, String name) {
        this.design = design;
        this.placed = placed;
        this.random = random;
        this.name = name;
    }

    /** Fails with the seed, the place and the levels. */
    public static void check(StructureDesign design, long seed) {
        Random random = new Random(seed);
        double depth = design.usualDepth();
        PlacedStructure inBank = PlacedStructure.inBank(design.law(), 0.3, GRAVITY);
        double discharge = inBank.pass(depth, 0, depth).discharge();
        Section canal = Sections.of(MainChannel.Trapezoid.of(
                (1 + 3 * random.nextDouble()) * Math.max(depth, discharge / Math.pow(depth, 1.5)),
                1.5 * random.nextInt(2),
                2 * depth,
                Lining.manning(0.015)));
        new StructureContract(design, inBank, random, "seed " + seed + ", in a turnout").run();
        if (!design.law().isAlongside()) {
            new StructureContract(
                            design,
                            PlacedStructure.across(design.law(), canal, canal, random.nextInt(3) * depth / 8, GRAVITY),
                            random,
                            "seed " + seed + ", across a canal")
                    .run();
        }
    }

    private void run() {
        double sill = placed.threshold();
        for (int trial = 0; trial < TRIALS; trial++) {
            double level = sill + (design.usualDepth() - sill) * (0.1 + 1.6 * random.nextDouble());
            double tail = trial % 3 == 0 ? -1 : sill + (level - sill) * 0.98 * Math.sqrt(random.nextDouble());
            double opening = Math.min(
                    design.law().greatestOpening().orElse(1), (level - sill) * (0.05 + 1.1 * random.nextDouble()));
            String place = "%s, from %s to %s at an opening of %s".formatted(name, level, tail, opening);
            assertThat(flow(level, level, opening))
                    .as("%s: at equal levels", place)
                    .isZero();
            assertThat(flow(level, tail, opening)).as(place).isPositive();
            assertThat(flow(Math.max(sill, tail), level, opening))
                    .as("%s: reversed", place)
                    .isNegative();
            risesSmoothly(
                    place + ": with the level upstream",
                    share -> flow(Math.max(sill, tail) + share * (level - Math.max(sill, tail)), tail, opening));
            risesSmoothly(place + ": as the tailwater falls", share -> flow(level, level * (1 - share), opening));
            if (design.law().greatestOpening().isPresent()) {
                risesSmoothly(place + ": with the opening", share -> flow(level, tail, share * opening));
            }
            invertsAndDraws(place, level, tail, opening);
        }
    }

    private void invertsAndDraws(String place, double level, double tail, double opening) {
        double discharge = flow(level, tail, opening);
        assertThat(flow(placed.upstreamLevel(discharge, tail, opening), tail, opening))
                .as("%s: at the level that was found", place)
                .isCloseTo(discharge, within(1e-6 * discharge));
        if (design.law().greatestOpening().isPresent()) {
            assertThat(flow(level, tail, placed.opening(discharge, level, tail).orElse(0)))
                    .as("%s: at the opening that was found", place)
                    .isCloseTo(discharge, within(1e-6 * discharge));
        }
        for (double[] levels : new double[][] {{level, tail}, {Math.max(0, tail), level}, {0, 0}}) {
            StructureSketch sketch = new StructureSketch(
                    design,
                    placed.conditions(levels[0], levels[1], opening),
                    placed.pass(levels[0], levels[1], opening));
            assertThat(sketch.drawing(Text.literal("")).build().marks().toString())
                    .as("%s: its drawing", place)
                    .doesNotContain("NaN", "Infinity");
            assertThat(Stream.concat(
                                    sketch.details().stream().map(Value::label),
                                    sketch.warnings(Text.literal("")).stream().map(Warning::message))
                            .map(text -> text.in(Finding.ENGLISH)))
                    .as("%s: its texts", place)
                    .noneMatch(text -> text.contains("⟦"));
        }
    }

    /** From nothing at 0. The steepest step is halved until it is too short to hide a leap. */
    private static void risesSmoothly(String what, DoubleUnaryOperator flow) {
        double[] values = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> flow.applyAsDouble((double) i / STEPS))
                .toArray();
        double slack = SLACK * values[STEPS];
        int steepest = 1;
        for (int i = 1; i <= STEPS; i++) {
            assertThat(values[i]).as("%s, at %d of %d", what, i, STEPS).isGreaterThanOrEqualTo(values[i - 1] - slack);
            steepest = values[i] - values[i - 1] > values[steepest] - values[steepest - 1] ? i : steepest;
        }
        for (int step : new int[] {1, steepest, STEPS / 2, STEPS}) {
            double low = (step - 1.0) / STEPS;
            double high = (double) step / STEPS;
            double atLow = values[step - 1];
            double atHigh = values[step];
            while (high - low > 1e-11 && atHigh - atLow > slack) {
                double middle = (low + high) / 2;
                double atMiddle = flow.applyAsDouble(middle);
                if (atMiddle - atLow > atHigh - atMiddle) {
                    high = middle;
                    atHigh = atMiddle;
                } else {
                    low = middle;
                    atLow = atMiddle;
                }
            }
            assertThat(atHigh - atLow)
                    .as("%s: a leap at %s of the way", what, low)
                    .isLessThanOrEqualTo(slack);
        }
    }

    private double flow(double upstream, double downstream, double opening) {
        return placed.pass(upstream, downstream, opening).discharge();
    }
}
