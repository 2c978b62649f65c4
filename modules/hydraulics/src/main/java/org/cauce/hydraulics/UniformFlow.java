package org.cauce.hydraulics;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.internal.Require;

/** Uniform flow in one section by one method: Q = K·√S, with K cut once into monotone pieces. */
public final class UniformFlow {
    private final Section section;
    private final RoughnessMethod method;
    private final MonotoneCurve conveyance;

    public UniformFlow(Section section, RoughnessMethod method) {
        this.section = section;
        this.method = method;
        this.conveyance = new MonotoneCurve(
                depth -> method.conveyance(section, depth),
                DepthGrid.of(section, DoubleStream.empty()),
                true,
                section.closed());
    }

    public RoughnessMethod method() {
        return method;
    }

    /**
     * Every normal depth of a positive discharge on a falling slope, rising, true to about 12 digits. There is none over
     * a conduit's capacity, or where the conveyance steps over the one needed.
     */
    public List<Double> depths(double discharge, double slope) {
        Require.positive("discharge", discharge);
        Require.positive("slope", slope);
        return conveyance.crossings(discharge / Math.sqrt(slope)).stream()
                .filter(crossing -> !crossing.step())
                .map(MonotoneCurve.Crossing::depth)
                .toList();
    }

    /** K·√S, by Manning's formula, at a positive depth and slope. */
    public double discharge(double depth, double slope) {
        Require.positive("slope", slope);
        return method.conveyance(section, depth) * Math.sqrt(slope);
    }

    /** (Q/K)²: the slope on which a discharge is uniform at a depth. */
    public double slope(double depth, double discharge) {
        return Math.pow(discharge / method.conveyance(section, depth), 2);
    }

    /** The greatest uniform discharge with a free surface that stays inside the section. */
    public double capacity(double slope) {
        Require.positive("slope", slope);
        double greatest = section.height() > 0 ? method.conveyance(section, Math.nextDown(section.height())) : 0;
        for (MonotoneCurve.Knot knot : conveyance.knots()) {
            if (knot.depth() < section.height()) {
                greatest = Math.max(greatest, knot.value());
            }
        }
        return greatest * Math.sqrt(slope);
    }

    /** The depths at which K turns or steps. A chart that includes them shows every peak at its true height. */
    public List<Double> turningDepths() {
        return conveyance.knots().stream().map(MonotoneCurve.Knot::depth).toList();
    }
}
