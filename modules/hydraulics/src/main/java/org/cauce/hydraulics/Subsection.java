package org.cauce.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The part of a section between two vertical dividing lines, which add no wetted perimeter. */
public final class Subsection {
    /** What a subsection is within its section. */
    public enum Role {
        MAIN,
        LEFT_BERM,
        RIGHT_BERM,
        ZONE
    }

    /** Where it lies. Berms count outwards from 1 on each side, and zones from the left. */
    public record Place(Role role, int number, double left, double right) {}

    /** The part of a section whose zones are taken to move at one velocity; or none, for a zone that has its own. */
    enum Side {
        LEFT,
        CHANNEL,
        RIGHT,
        APART
    }

    private final Layer[] layers;
    private final Side side;
    private final double[] floors;
    private final List<Roughness> parts;
    private final Lining lining;
    private final Place place;
    private final double constantN;

    Subsection(List<Layer> layers, List<Roughness> parts, Lining lining, Place place) {
        this(layers, parts, lining, place, Side.APART);
    }

    Subsection(List<Layer> layers, List<Roughness> parts, Lining lining, Place place, Side side) {
        this.side = side;
        this.layers = layers.toArray(Layer[]::new);
        this.floors = layers.stream().mapToDouble(Layer::floor).toArray();
        this.parts = List.copyOf(parts);
        this.lining = lining;
        this.place = place;
        this.constantN = parts.size() == 1 && parts.get(0) instanceof Roughness.Manning manning ? manning.n() : 0;
    }

    public Lining lining() {
        return lining;
    }

    public Place place() {
        return place;
    }

    /** The depth above which it is wet. */
    public double floor() {
        return floors[0];
    }

    /** Its one n; or 0 if it has several, or one that changes with depth. */
    double constantN() {
        return constantN;
    }

    Side side() {
        return side;
    }

    boolean isLeftOverbank() {
        return side == Side.LEFT || place.role() == Role.LEFT_BERM;
    }

    boolean isRightOverbank() {
        return side == Side.RIGHT || place.role() == Role.RIGHT_BERM;
    }

    List<Roughness> parts() {
        return parts;
    }

    DoubleStream layerFloors() {
        return Arrays.stream(floors);
    }

    double filmRadius() {
        return parts.stream().mapToDouble(Roughness::filmRadius).max().orElse(0);
    }

    /** The layer that holds a wet depth; a boundary belongs to the layer under it. */
    Layer layerAt(double depth) {
        int low = 0;
        for (int count = floors.length; count > 1; count -= count / 2) {
            low += floors[low + count / 2] < depth ? count / 2 : 0;
        }
        return layers[low];
    }

    /** The state at a wet depth, with every n multiplied by a factor. Parts of different n are joined by Horton's rule. */
    SubsectionState at(double depth, double roughnessFactor) {
        Layer layer = layerAt(depth);
        Layer.Wetted wetted = layer.at(depth);
        double radius = wetted.area() / wetted.perimeter();
        double areaGrowth = wetted.topWidth() / wetted.area();
        double perimeterGrowth = wetted.perimeterRate() / wetted.perimeter();
        double radiusGrowth = areaGrowth - perimeterGrowth;
        double n;
        double roughnessGrowth;
        if (parts.size() == 1) {
            n = parts.get(0).manningN(radius);
            roughnessGrowth = parts.get(0).elasticity(radius) * radiusGrowth;
        } else {
            double sum = 0;
            double sumRate = 0;
            for (int part = 0; part < parts.size(); part++) {
                double partN = parts.get(part).manningN(radius);
                double weight = partN * Math.sqrt(partN);
                double length = layer.partPerimeter(part, depth);
                sum += weight * length;
                sumRate += weight
                        * (layer.partPerimeterRate(part, depth)
                                + 1.5 * length * parts.get(part).elasticity(radius) * radiusGrowth);
            }
            n = twoThirdsPower(sum / wetted.perimeter());
            roughnessGrowth = 2.0 / 3 * (sumRate / sum - perimeterGrowth);
        }
        n *= roughnessFactor;
        double conveyance = wetted.area() * twoThirdsPower(radius) / n;
        return new SubsectionState(
                this,
                depth,
                wetted,
                n,
                conveyance,
                conveyance * (areaGrowth + 2.0 / 3 * radiusGrowth - roughnessGrowth));
    }

    /**
     * True to about two units in the last place. It refines a guess of the inverse cube root, taken from the exponent's bits,
     * with no division: Math.cbrt was a quarter of an unsteady run.
     */
    static double twoThirdsPower(double value) {
        if (!(value > 1e-200 && value < 1e200)) {
            return Math.cbrt(value * value);
        }
        double inverse = Double.longBitsToDouble(0x553EF0FF289DD796L - Double.doubleToRawLongBits(value) / 3);
        for (int i = 0; i < 2; i++) {
            double miss = 1 - value * inverse * (inverse * inverse);
            inverse += inverse * miss * (1.0 / 3 + miss * (2.0 / 9) + miss * miss * (14.0 / 81 + miss * (35.0 / 243)));
        }
        return value * inverse;
    }
}
