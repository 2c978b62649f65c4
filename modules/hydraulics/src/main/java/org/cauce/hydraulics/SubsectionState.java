package org.cauce.hydraulics;

/** A wet subsection at one depth. */
public final class SubsectionState {
    private final Subsection subsection;
    private final double depth;
    private final Layer.Wetted wetted;
    private final double manningN;
    private final double conveyance;
    private final double conveyanceRate;

    SubsectionState(
            Subsection subsection,
            double depth,
            Layer.Wetted wetted,
            double manningN,
            double conveyance,
            double conveyanceRate) {
        this.subsection = subsection;
        this.depth = depth;
        this.wetted = wetted;
        this.manningN = manningN;
        this.conveyance = conveyance;
        this.conveyanceRate = conveyanceRate;
    }

    public Subsection subsection() {
        return subsection;
    }

    public double area() {
        return wetted.area();
    }

    public double wettedPerimeter() {
        return wetted.perimeter();
    }

    public double topWidth() {
        return wetted.topWidth();
    }

    public double hydraulicRadius() {
        return area() / wettedPerimeter();
    }

    /** The n in effect at this depth, overbank factor included. */
    public double manningN() {
        return manningN;
    }

    /** K = A·R^(2/3)/n. */
    public double conveyance() {
        return conveyance;
    }

    /** Whether the water is too thin for the logarithmic law, so that n comes from its bound. */
    public boolean thinFilm() {
        return hydraulicRadius() < subsection.filmRadius();
    }

    /** K with the viscous term of Colebrook and White's law in every sand roughness, on a friction slope. */
    public double conveyance(double frictionSlope, double viscosity) {
        double rough = 0;
        double viscous = 0;
        for (int part = 0; part < subsection.parts().size(); part++) {
            Roughness roughness = subsection.parts().get(part);
            double length = subsection.layerAt(depth).partPerimeter(part, depth);
            double n = roughness.manningN(hydraulicRadius());
            double other = roughness instanceof Roughness.Sand sand
                    ? sand.manningN(hydraulicRadius(), frictionSlope, viscosity)
                    : n;
            rough += length * n * Math.sqrt(n);
            viscous += length * other * Math.sqrt(other);
        }
        return conveyance * Subsection.twoThirdsPower(rough / viscous);
    }

    double conveyanceRate() {
        return conveyanceRate;
    }

    double moment() {
        return wetted.moment();
    }
}
