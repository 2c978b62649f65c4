package org.cauce.hydraulics;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A whole section at one depth, with its conveyance divided among the subsections. */
public final class SectionState {
    private final double depth;
    /** Absent in a plain channel, where the solvers ask for millions of states and never for this. */
    private final @Nullable List<SubsectionState> subsections;

    private final @Nullable Subsection only;
    private final double roughnessFactor;
    private final double area;
    private final double topWidth;
    private final double wettedPerimeter;
    private final double moment;
    private final double conveyance;
    private final double conveyanceRate;
    private final double alpha;
    private final double beta;
    private final double energyShape;
    private final double momentumShape;

    /** In a plain channel. */
    SectionState(double depth, Subsection only, double wetDepth, double roughnessFactor) {
        this.depth = depth;
        this.subsections = wetDepth == depth ? null : List.of(only.at(wetDepth, roughnessFactor));
        this.only = only;
        this.roughnessFactor = roughnessFactor;
        // The usual case is written out, since the objects of the general one took a third of a network's time.
        if (only.constantN() > 0 && only.layerAt(wetDepth) instanceof Layer.Straight walls) {
            area = walls.area(wetDepth);
            topWidth = walls.topWidth(wetDepth);
            wettedPerimeter = walls.perimeter(wetDepth);
            moment = walls.moment(wetDepth);
            conveyance =
                    area * Subsection.twoThirdsPower(area / wettedPerimeter) / (only.constantN() * roughnessFactor);
            conveyanceRate =
                    conveyance * (5.0 / 3 * topWidth / area - 2.0 / 3 * walls.perimeterRate() / wettedPerimeter);
        } else {
            SubsectionState wet = only.at(wetDepth, roughnessFactor);
            area = wet.area();
            topWidth = wet.topWidth();
            wettedPerimeter = wet.wettedPerimeter();
            moment = wet.moment();
            conveyance = wet.conveyance();
            conveyanceRate = wet.conveyanceRate();
        }
        alpha = only.lining().alpha();
        beta = only.lining().beta();
        double shape = topWidth / (area * area * area);
        energyShape = alpha * shape;
        momentumShape = beta * shape;
    }

    SectionState(double depth, List<SubsectionState> subsections) {
        this.depth = depth;
        this.only = null;
        this.roughnessFactor = 1;
        this.subsections = subsections;
        double areas = 0;
        double widths = 0;
        double perimeters = 0;
        double moments = 0;
        double k = 0;
        double kRate = 0;
        double energy = 0;
        double energyRate = 0;
        double momentum = 0;
        double momentumRate = 0;
        for (int i = 0; i < subsections.size(); ) {
            Subsection first = subsections.get(i).subsection();
            double partArea = 0;
            double partWidth = 0;
            double partK = 0;
            double partRate = 0;
            do {
                SubsectionState wet = subsections.get(i++);
                partArea += wet.area();
                partWidth += wet.topWidth();
                partK += wet.conveyance();
                partRate += wet.conveyanceRate();
                perimeters += wet.wettedPerimeter();
                moments += wet.moment();
            } while (i < subsections.size()
                    && first.side() != Subsection.Side.APART
                    && subsections.get(i).subsection().side() == first.side());
            Lining lining = first.lining();
            double v = partK / partArea;
            areas += partArea;
            widths += partWidth;
            k += partK;
            kRate += partRate;
            energy += lining.alpha() * v * v * partK;
            energyRate += lining.alpha() * v * v * (3 * partRate - 2 * v * partWidth);
            momentum += lining.beta() * v * partK;
            momentumRate += lining.beta() * v * (2 * partRate - v * partWidth);
        }
        area = areas;
        topWidth = widths;
        wettedPerimeter = perimeters;
        moment = moments;
        conveyance = k;
        conveyanceRate = kRate;
        if (subsections.size() == 1) {
            // The general form reduces to this, but loses its digits where dP/dy is huge, as under a pipe's crown.
            alpha = subsections.get(0).subsection().lining().alpha();
            beta = subsections.get(0).subsection().lining().beta();
            energyShape = alpha * topWidth / (area * area * area);
            momentumShape = beta * topWidth / (area * area * area);
        } else {
            alpha = area * area * energy / (k * k * k);
            beta = area * momentum / (k * k);
            energyShape = (3 * energy * kRate / k - energyRate) / (2 * k * k * k);
            momentumShape = (2 * momentum * kRate / k - momentumRate) / (area * k * k);
        }
    }

    /** A share of the way from one state to another of the same depth. The subsections are those of the nearer. */
    SectionState(SectionState from, SectionState to, double share) {
        ToDoubleFunction<ToDoubleFunction<SectionState>> mean =
                property -> (1 - share) * property.applyAsDouble(from) + share * property.applyAsDouble(to);
        depth = from.depth;
        SectionState nearer = share < 0.5 ? from : to;
        subsections = nearer.subsections;
        only = nearer.only;
        roughnessFactor = nearer.roughnessFactor;
        area = mean.applyAsDouble(SectionState::area);
        topWidth = mean.applyAsDouble(SectionState::topWidth);
        wettedPerimeter = mean.applyAsDouble(SectionState::wettedPerimeter);
        moment = mean.applyAsDouble(SectionState::staticMoment);
        conveyance = mean.applyAsDouble(SectionState::conveyance);
        conveyanceRate = mean.applyAsDouble(SectionState::conveyanceRate);
        alpha = mean.applyAsDouble(SectionState::alpha);
        beta = mean.applyAsDouble(SectionState::beta);
        energyShape = (alpha * topWidth / area - mean.applyAsDouble(SectionState::alphaRate) / 2) / (area * area);
        momentumShape = (beta * topWidth / area - mean.applyAsDouble(SectionState::betaRate)) / (area * area);
    }

    public double depth() {
        return depth;
    }

    /** The wet subsections, from left to right. */
    public List<SubsectionState> subsections() {
        return subsections == null
                ? List.of(requireNonNull(only).at(depth, roughnessFactor))
                : Collections.unmodifiableList(subsections);
    }

    public double area() {
        return area;
    }

    /** The width of the free surface; 0 in a conduit that runs full. */
    public double topWidth() {
        return topWidth;
    }

    public double wettedPerimeter() {
        return wettedPerimeter;
    }

    public double hydraulicRadius() {
        return area / wettedPerimeter;
    }

    /** K = ΣKi. */
    public double conveyance() {
        return conveyance;
    }

    /** The share of the flow that goes over the left overbank, or the right one. */
    public double overbankShare(boolean left) {
        double overbank = 0;
        double all = 0;
        for (SubsectionState wet : subsections()) {
            overbank +=
                    (left ? wet.subsection().isLeftOverbank() : wet.subsection().isRightOverbank())
                            ? wet.conveyance()
                            : 0;
            all += wet.conveyance();
        }
        return overbank / all;
    }

    /** dK/dy. */
    public double conveyanceRate() {
        return conveyanceRate;
    }

    /** α = A²·Σ(αi·Ki³/Ai²)/K³. */
    public double alpha() {
        return alpha;
    }

    /** β = A·Σ(βi·Ki²/Ai)/K². */
    public double beta() {
        return beta;
    }

    /** ∫A dy: the hydrostatic thrust over the water's unit weight. */
    public double staticMoment() {
        return moment;
    }

    /** E = y + αQ²/(2gA²). */
    public double specificEnergy(double discharge, double gravity) {
        return depth + alpha * discharge * discharge / (2 * gravity * area * area);
    }

    /** Sf = Q|Q|/K². */
    public double frictionSlope(double discharge) {
        return discharge * Math.abs(discharge) / (conveyance * conveyance);
    }

    /** M = βQ²/(gA) + ∫A dy. */
    public double momentum(double discharge, double gravity) {
        return beta * discharge * discharge / (gravity * area) + moment;
    }

    /** The compound-channel Froude number squared. It is negative where the velocity head grows with depth. */
    public double froudeSquared(Criterion criterion, double discharge, double gravity) {
        return shape(criterion) * discharge * discharge / gravity;
    }

    /** The compound-channel Froude number, where its square is not negative. */
    public OptionalDouble froude(Criterion criterion, double discharge, double gravity) {
        return root(froudeSquared(criterion, discharge, gravity));
    }

    /** V/√(gA/T), which takes the velocity as uniform. */
    public double conventionalFroude(double discharge, double gravity) {
        return Math.abs(discharge) / area * Math.sqrt(topWidth / (gravity * area));
    }

    /** Yen's βV/√(gA/T + V²(β² − β + A·β′/T)), where the root is real. */
    public OptionalDouble yenFroude(double discharge, double gravity) {
        double v2 = discharge * discharge / (area * area);

        return root(beta
                * beta
                * v2
                * topWidth
                / (gravity * area + v2 * (topWidth * (beta * beta - beta) + area * betaRate())));
    }

    /** g·F²/Q², which depends on the section alone. */
    double shape(Criterion criterion) {
        return criterion == Criterion.ENERGY ? energyShape : momentumShape;
    }

    private double alphaRate() {
        return 2 * (alpha * topWidth / area - area * area * energyShape);
    }

    /** dβ/dy. */
    public double betaRate() {
        return beta * topWidth / area - area * area * momentumShape;
    }

    private static OptionalDouble root(double square) {
        return square >= 0 && Double.isFinite(square) ? OptionalDouble.of(Math.sqrt(square)) : OptionalDouble.empty();
    }
}
