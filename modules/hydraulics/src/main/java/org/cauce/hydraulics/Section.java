package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section, made by {@link Sections}. Above an open section's top its walls rise vertically. A closed one that
 * runs full keeps its full area and perimeter, and its depth is then the piezometric head.
 */
public final class Section {
    private record Blend(Section from, Section to, double share) {}

    private final List<Subsection> subsections;
    private final List<List<Point>> outlines;
    private final double height;
    private final boolean closed;
    private final double overbankFactor;
    private final double roughnessScale;
    private final @Nullable Blend blend;
    private final double[] corners;
    private final double[] banks;
    /** The one subsection of a plain channel. */
    private final @Nullable Subsection only;

    Section(
            List<Subsection> subsections,
            List<List<Point>> outlines,
            double height,
            boolean closed,
            double overbankFactor) {
        this.subsections = List.copyOf(subsections);
        this.outlines = outlines.stream().map(List::copyOf).toList();
        this.height = height;
        this.closed = closed;
        this.overbankFactor = overbankFactor;
        this.roughnessScale = 1;
        this.blend = null;
        this.corners = aboveBed(subsections.stream().flatMapToDouble(Subsection::layerFloors));
        this.banks = aboveBed(subsections.stream().mapToDouble(Subsection::floor));
        this.only = subsections.size() == 1 ? subsections.get(0) : null;
    }

    private Section(Section shape, double roughnessScale) {
        this.subsections = shape.subsections;
        this.outlines = shape.outlines;
        this.height = shape.height;
        this.closed = shape.closed;
        this.overbankFactor = shape.overbankFactor;
        this.roughnessScale = roughnessScale;
        this.blend = shape.blend;
        this.corners = shape.corners;
        this.banks = shape.banks;
        this.only = shape.only;
    }

    private Section(Blend blend) {
        Section from = blend.from();
        Section to = blend.to();
        this.blend = blend;
        this.only = null;
        this.subsections = Stream.concat(from.subsections.stream(), to.subsections.stream())
                .toList();
        this.outlines = (blend.share() < 0.5 ? from : to).outlines;
        this.height = from.height + blend.share() * (to.height - from.height);
        this.closed = from.closed && to.closed;
        this.overbankFactor = 1;
        this.roughnessScale = 1;
        this.corners = aboveBed(DoubleStream.concat(from.corners(), to.corners()));
        this.banks = aboveBed(DoubleStream.concat(Arrays.stream(from.banks), Arrays.stream(to.banks)));
    }

    /**
     * The section a share of the way to another. At each depth its area, conveyance, α and β lie that far between the
     * two. It has no ground of its own, and serves only for profiles.
     */
    public Section towards(Section other, double share) {
        Require.that(share >= 0 && share <= 1, "share", "must be from 0 to 1", share);
        return equals(other) ? this : new Section(new Blend(this, other, share));
    }

    /** The same shape with every n multiplied by a factor. Its energy, momentum and critical depths do not change. */
    public Section withRoughnessTimes(double factor) {
        Require.positive("factor", factor);
        return blend == null
                ? new Section(this, roughnessScale * factor)
                : blend.from().withRoughnessTimes(factor).towards(blend.to().withRoughnessTimes(factor), blend.share());
    }

    /** The n of the deepest subsection, with the water at the lowest bank. */
    public double channelN() {
        return at(bankFullDepth()).subsections().get(0).manningN();
    }

    /** From left to right. */
    public List<Subsection> subsections() {
        return subsections;
    }

    /** The ground from left to right, or a ring for each barrel. Curves are approximated, for drawing only. */
    public List<List<Point>> outlines() {
        return outlines;
    }

    /** The depth at which water spills over the lower edge, or reaches the crown. */
    public double height() {
        return height;
    }

    /** Whether it has a roof, and so can run full. */
    public boolean closed() {
        return closed;
    }

    /** The depths at which a further subsection starts to be wet, rising. */
    public List<Double> banks() {
        return Arrays.stream(banks).boxed().toList();
    }

    /** The greatest depth that stays in the main channel: the lowest bank, or else the height. */
    public double bankFullDepth() {
        return banks.length > 0 ? banks[0] : height;
    }

    /** The state at a positive depth. Exactly at a bank, the berm is still dry; exactly at a crown, the conduit is full. */
    public SectionState at(double depth) {
        Require.positive("depth", depth);
        if (blend != null) {
            return new SectionState(blend.from().at(depth), blend.to().at(depth), blend.share());
        }
        double wetDepth = wetDepth(depth);
        if (only != null) {
            return new SectionState(depth, only, wetDepth, roughnessFactor(only, depth));
        }
        List<SubsectionState> wet = new ArrayList<>(subsections.size());
        for (Subsection subsection : subsections) {
            if (wetDepth > subsection.floor()) {
                wet.add(subsection.at(wetDepth, roughnessFactor(subsection, depth)));
            }
        }
        return new SectionState(depth, wet);
    }

    /** How many separate bodies of water an open section holds at a depth; 1 for a closed one. */
    public int pools(double depth) {
        if (closed) {
            return 1;
        }
        int pools = 0;
        boolean wet = false;
        for (Point point : outlines.get(0)) {
            pools += !wet && point.y() < depth ? 1 : 0;
            wet = point.y() < depth;
        }
        return Math.max(1, pools);
    }

    /** Whether an ineffective area makes the area step up at some depth. */
    public boolean hasIneffectiveArea() {
        return corners()
                .anyMatch(depth -> at(Math.nextUp(depth)).area() > at(depth).area() * (1 + 1e-7));
    }

    /** The depth at which to read the layers: a crown belongs to the full conduit above it. */
    double wetDepth(double depth) {
        return closed && depth == height ? Math.nextUp(depth) : depth;
    }

    double roughnessFactor(Subsection subsection, double depth) {
        boolean overbank = subsection.place().role() == Subsection.Role.MAIN && banks.length > 0 && depth > banks[0];
        return overbank ? roughnessScale * overbankFactor : roughnessScale;
    }

    /** The positive depths at which the geometry is not smooth, rising. */
    public DoubleStream corners() {
        return Arrays.stream(corners);
    }

    private static double[] aboveBed(DoubleStream depths) {
        return depths.filter(depth -> depth > 0).sorted().distinct().toArray();
    }
}
