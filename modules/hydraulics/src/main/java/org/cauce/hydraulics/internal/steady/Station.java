package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.profile.EnergyCurves;

/**
 * A section in place. Its coefficients and lengths are for the step to the next station downstream.
 *
 * @param bed the elevation of the section's lowest point
 */
public record Station(
        double x, double bed, EnergyCurves curves, double contraction, double expansion, Bend bend, Origin origin) {
    /** The lengths along the two overbanks, over that along the channel. */
    public record Bend(double left, double right) {
        public static final Bend NONE = new Bend(1, 1);
    }

    /** Who put a station there. */
    public enum Origin {
        GIVEN,
        /** Added at the user's spacing, and listed with the given ones. */
        INTERPOLATED,
        /** Added by the integration, and not listed. */
        INTERMEDIATE
    }

    public Section section() {
        return curves.section();
    }

    public boolean isGiven() {
        return origin == Origin.GIVEN;
    }

    public boolean isListed() {
        return origin != Origin.INTERMEDIATE;
    }

    /** Whether the canal is a prism from here to a neighbour. */
    public boolean sharesSectionWith(Station other) {
        return curves.hasShapeOf(other.curves);
    }

    /** A portal, from an open section to a closed one, has nothing in between. */
    public boolean blendsInto(Station other) {
        return section().closed() == other.section().closed();
    }

    /** The fall of the bed over the distance, between here and a neighbour on either side. */
    public double slopeTo(Station other) {
        return (bed - other.bed) / (other.x - x);
    }

    /** With every n multiplied by a factor, and other loss coefficients. */
    public Station with(EnergyCurves other, double otherContraction, double otherExpansion) {
        return new Station(x, bed, other, otherContraction, otherExpansion, bend, origin);
    }

    /** Adds stations, evenly, wherever two are further apart than a spacing. */
    public static List<Station> interpolate(List<Station> given, double spacing) {
        List<Station> all = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Station from = given.get(i);
            Station to = given.get(Math.min(given.size() - 1, i + 1));
            all.add(from);
            int steps = from.blendsInto(to) ? (int) Math.ceil((to.x - from.x) / spacing - 1e-9) : 1;
            all.addAll(IntStream.range(1, steps)
                    .parallel()
                    .mapToObj(step -> from.towards(to, (double) step / steps, Origin.INTERPOLATED))
                    .toList());
        }
        return all;
    }

    /** A share of the way to the next station downstream. */
    Station towards(Station next, double share, Origin added) {
        return new Station(
                x + share * (next.x - x),
                bed + share * (next.bed - bed),
                curves.towards(next.curves, share),
                contraction,
                expansion,
                bend,
                added);
    }
}
