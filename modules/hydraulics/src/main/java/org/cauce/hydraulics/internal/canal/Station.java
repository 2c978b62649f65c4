package org.cauce.hydraulics.internal.canal;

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
        double x,
        double bed,
        EnergyCurves curves,
        double contraction,
        double expansion,
        Bend bend,
        Origin origin,
        Stretch stretch) {
    /** The length that a transition, a turnout or a structure is given, so that x grows all along a canal. */
    private static final double GAP = 0x1p-20;

    /**
     * The channel from a station to the next.
     *
     * @param number how many transitions, turnouts and structures lie upstream
     * @param seepage the speed at which water soaks through the wetted perimeter
     * @param section the name of the station's section
     */
    public record Stretch(int number, double seepage, String section) {}

    /** In a canal with no seepage. */
    public Station(
            double x, double bed, EnergyCurves curves, double contraction, double expansion, Bend bend, Origin origin) {
        this(x, bed, curves, contraction, expansion, bend, origin, new Stretch(0, 0, ""));
    }

    /**
     * The lengths along the two overbanks, over that along the channel.
     *
     * @param loss the velocity heads that are lost in each metre, besides friction
     */
    public record Bend(double left, double right, double loss) {
        public static final Bend NONE = new Bend(1, 1);

        public Bend(double left, double right) {
            this(left, right, 0);
        }
    }

    /** Who put a station there. */
    public enum Origin {
        GIVEN,
        /** Added at the user's spacing, and listed with the given ones. */
        INTERPOLATED,
        /** Added by the integration, and not listed. */
        INTERMEDIATE
    }

    /** Its x, less the gaps upstream of it. */
    public double chainage() {
        return chainageOf(x);
    }

    /** The chainage of an x in the same stretch. */
    public double chainageOf(double near) {
        return stretch.number() == 0 ? near : Canal.snap(near - stretch.number() * GAP);
    }

    /** The same station past so many transitions, turnouts and structures. */
    Station inStretch(int number) {
        return number == stretch.number()
                ? this
                : new Station(
                        chainage() + number * GAP,
                        bed,
                        curves,
                        contraction,
                        expansion,
                        bend,
                        origin,
                        new Stretch(number, stretch.seepage(), stretch.section()));
    }

    /** Seen from the other end of its canal, with the coefficients and the seepage of the step that then follows it. */
    public Station mirrored(Station step) {
        return new Station(
                -x,
                bed,
                curves,
                step.contraction,
                step.expansion,
                step.bend,
                origin,
                new Stretch(stretch.number(), step.stretch.seepage(), stretch.section()));
    }

    public Station as(Origin other) {
        return new Station(x, bed, curves, contraction, expansion, bend, other, stretch);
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
        return stretch.number() == other.stretch.number() && curves.hasShapeOf(other.curves);
    }

    /** A portal, from an open section to a closed one, has nothing in between. */
    public boolean blendsInto(Station other) {
        return stretch.number() == other.stretch.number()
                && section().closed() == other.section().closed();
    }

    /** The fall of the bed over the distance, between here and a neighbour on either side. */
    public double slopeTo(Station other) {
        return (bed - other.bed) / (other.x - x);
    }

    /** With every n multiplied by a factor, and other loss coefficients. */
    public Station with(EnergyCurves other, double otherContraction, double otherExpansion) {
        return new Station(x, bed, other, otherContraction, otherExpansion, bend, origin, stretch);
    }

    /** Adds stations, evenly, wherever two are further apart than a spacing. */
    public static List<Station> interpolate(List<Station> given, double spacing) {
        List<Station> all = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Station from = given.get(i);
            Station to = given.get(Math.min(given.size() - 1, i + 1));
            all.add(from);
            int steps = from.blendsInto(to) ? (int) Math.ceil((to.x - from.x) / spacing - 1e-9) : 1;
            IntStream places = IntStream.range(1, steps);
            all.addAll((from.sharesSectionWith(to) ? places : places.parallel())
                    .mapToObj(step -> from.towards(to, (double) step / steps, Origin.INTERPOLATED))
                    .toList());
        }
        return all;
    }

    /** A share of the way to the next station downstream. */
    public Station towards(Station next, double share, Origin added) {
        return new Station(
                x + share * (next.x - x),
                bed + share * (next.bed - bed),
                curves.towards(next.curves, share),
                contraction,
                expansion,
                bend,
                added,
                stretch);
    }
}
