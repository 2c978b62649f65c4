package org.cauce.hydraulics.internal.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalCurve;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.UniformFlow;
import org.jspecify.annotations.Nullable;

/** What the energy curves of one section have in common, found once for all discharges. */
public final class EnergyCurves {
    /** Curves are kept for a study's few discharges. With seepage, no discharge comes twice. */
    private static final int MOST_KEPT = 256;

    /** A section that lies a share of the way between two given ones. */
    private record Blend(Shape from, Shape to, double share) {}

    /** What does not depend on the roughness, and so is shared by every copy that a fit tries. */
    private static final class Shape {
        private final Section section;
        private final CriticalCurve critical;
        private final double[] steps;
        private final boolean simple;
        private final @Nullable Blend blend;
        private final Map<Double, EnergyCurve> byDischarge = new ConcurrentHashMap<>();
        private final Map<Blend, Shape> blends = new ConcurrentHashMap<>();

        Shape(Section section, double gravity, @Nullable Blend blend) {
            this.section = section;
            this.critical = new CriticalCurve(section, Criterion.ENERGY, gravity);
            this.steps = steps(section);
            this.simple = steps.length == 0
                    && section.subsections().size() == 1
                    && critical.ranges().isEmpty();
            this.blend = blend;
        }
    }

    private final Shape shape;
    private final double roughnessFactor;
    private final Section section;
    private final double gravity;
    private volatile @Nullable UniformFlow uniform;

    public EnergyCurves(Section section, double gravity) {
        this(new Shape(section, gravity, null), 1, gravity);
    }

    private EnergyCurves(Shape shape, double roughnessFactor, double gravity) {
        this.shape = shape;
        this.roughnessFactor = roughnessFactor;
        this.section = roughnessFactor == 1 ? shape.section : shape.section.withRoughnessTimes(roughnessFactor);
        this.gravity = gravity;
    }

    public Section section() {
        return section;
    }

    public double gravity() {
        return gravity;
    }

    /** Uniform flow in the divided section, made when it is first asked for. */
    public UniformFlow uniform() {
        UniformFlow known = uniform;
        if (known == null) {
            known = new UniformFlow(section, RoughnessMethod.DIVIDED);
            uniform = known;
        }
        return known;
    }

    public EnergyCurves withRoughnessTimes(double factor) {
        return factor == 1 ? this : new EnergyCurves(shape, roughnessFactor * factor, gravity);
    }

    public boolean hasShapeOf(EnergyCurves other) {
        return shape.equals(other.shape);
    }

    /** The curves a share of the way to a neighbour's. Either may itself lie between the same two given sections. */
    public EnergyCurves towards(EnergyCurves other, double share) {
        if (hasShapeOf(other)) {
            return this;
        }
        Blend start = requireNonNullElse(shape.blend, new Blend(shape, other.shape, 0));
        Blend end = requireNonNullElse(other.shape.blend, new Blend(shape, other.shape, 1));
        Blend wanted = new Blend(start.from(), end.to(), start.share() + share * (end.share() - start.share()));
        Shape between = wanted.from().blends.get(wanted);
        if (between == null) {
            between = new Shape(wanted.from().section.towards(wanted.to().section, wanted.share()), gravity, wanted);
            if (wanted.from().blends.size() > 4 * MOST_KEPT) {
                wanted.from().blends.clear();
            }
            wanted.from().blends.put(wanted, between);
        }
        return new EnergyCurves(between, roughnessFactor, gravity);
    }

    /** Whether the Froude number only falls with depth, and the energy has no step: every discharge has one control. */
    public boolean isSimple() {
        return shape.simple;
    }

    public EnergyCurve at(double discharge) {
        if (shape.byDischarge.size() > MOST_KEPT) {
            shape.byDischarge.clear();
        }
        EnergyCurve curve = shape.byDischarge.computeIfAbsent(discharge, this::cut);
        return curve.section().equals(section)
                ? curve
                : new EnergyCurve(section, discharge, gravity, curve.branches(), curve.controls());
    }

    private EnergyCurve cut(double discharge) {
        List<CriticalDepth> turns = new ArrayList<>(shape.critical.depths(discharge));
        List<Double> controls = Controls.among(turns, depth -> section.at(depth).specificEnergy(discharge, gravity));
        double[] steps = shape.steps;
        if (section.subsections().size() > 1) {
            // No control, but the energy does turn there.
            turns.addAll(shape.critical.depthsInFilm(discharge));
            turns.sort(Comparator.comparingDouble(CriticalDepth::depth));
        }
        List<EnergyCurve.Branch> branches = new ArrayList<>();
        double low = 0;
        int step = 0;
        for (int i = 0; i <= turns.size(); i++) {
            double high = i < turns.size() ? turns.get(i).depth() : Double.POSITIVE_INFINITY;
            Regime regime = i % 2 == 0 ? Regime.SUPERCRITICAL : Regime.SUBCRITICAL;
            for (; step < steps.length && steps[step] < high; step++) {
                if (steps[step] >= low) {
                    branches.add(new EnergyCurve.Branch(low, steps[step], regime));
                    low = Math.nextUp(steps[step]);
                }
            }
            branches.add(new EnergyCurve.Branch(Math.min(low, high), high, regime));
            low = Math.nextUp(high);
        }
        return new EnergyCurve(section, discharge, gravity, branches, controls);
    }

    /** Level ground inside a zone adds perimeter all at once, and an ineffective area adds area: the energy steps there. */
    private static double[] steps(Section section) {
        return section.corners()
                .filter(depth ->
                        Math.abs(velocityHead(section.at(Math.nextUp(depth))) / velocityHead(section.at(depth)) - 1)
                                > 1e-7)
                .toArray();
    }

    private static double velocityHead(SectionState state) {
        return state.alpha() / (state.area() * state.area());
    }
}
