package org.cauce.hydraulics.internal.volumes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.Curve;
import org.cauce.hydraulics.internal.canal.CanalLayout;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;

/** Cuts a canal into cells, which grow shorter towards its controls and along its chutes. */
final class Grading {
    /** A cell may be longer than its neighbour by this share. */
    private static final double GROWTH = 0.6;

    /** The spacing over the shortest cell: at a brink, before a structure, and in a chute. */
    private static final double AT_BRINK = 16;

    private static final double AT_STRUCTURE = 4;
    private static final double IN_CHUTE = 8;

    private final List<Station> stations;
    private final List<Link> links;
    private final double spacing;

    /** The longest cell at each station. */
    private final double[] sizes;

    Grading(CanalLayout layout, double spacing) {
        stations = layout.stations();
        links = layout.links();
        this.spacing = spacing;
        sizes = new double[stations.size()];
        Arrays.fill(sizes, spacing);
        Outlet outlet = layout.canal().outlet();
        if (!(outlet instanceof Outlet.Normal || outlet instanceof Outlet.Closed)) {
            sizes[links.size()] = spacing / AT_BRINK;
        }
        for (int i = links.size() - 1; i >= 0; i--) {
            sizes[i] = Math.min(
                    before(i), links.get(i) instanceof Link.Crossing ? spacing : sizes[i + 1] + GROWTH * length(i));
        }
        double pastChute = spacing;
        for (int i = 0; i < links.size(); i++) {
            boolean jets = links.get(i) instanceof Link.Crossing crossing
                    ? crossing.site().law().greatestOpening().isPresent()
                    : length(i) == 0
                            && stations.get(i).bed() > stations.get(i + 1).bed();
            pastChute = isSteep(i) ? longest(i) : jets ? spacing / AT_STRUCTURE : pastChute + GROWTH / 2 * length(i);
            sizes[i + 1] = Math.min(sizes[i + 1], pastChute);
        }
    }

    /** Whether a link is a chute that follows a mild channel, so that its head is a control. */
    boolean startsChute(int link) {
        return link > 0
                && isSteep(link)
                && links.get(link - 1) instanceof Link.Channel
                && slope(link - 1) < slope(link) / 2;
    }

    /** The shares of a channel's length at which its cells end, without the last. */
    double[] cuts(int link) {
        double length = length(link);
        double longest = longest(link);
        double first = Math.max(shortest(link), sizes[link]);
        double last = Math.max(shortest(link), sizes[link + 1]);
        double opening = isSteep(link) ? GROWTH : GROWTH / 2;
        if (Math.min(first, last) >= longest) {
            int count = (int) Math.ceil(length / longest - 1e-9);
            return IntStream.range(1, count)
                    .mapToDouble(cell -> (double) cell / count)
                    .toArray();
        }
        List<Point> counted = new ArrayList<>(List.of(new Point(0, 0)));
        double cells = 0;
        for (double x = 0; x < length; ) {
            double size = Math.min(longest, Math.min(first + opening * x, last + GROWTH * (length - x)));
            double step = Math.min(size / 4, length - x);
            x = step < size / 4 ? length : x + step;
            cells += step / size;
            if (cells > counted.get(counted.size() - 1).x()) {
                counted.add(new Point(cells, x / length));
            }
        }
        Curve place = Curve.straight(counted);
        int count = (int) Math.ceil(cells - 0.05);
        return IntStream.range(1, count)
                .mapToDouble(cell -> place.at(place.last() * cell / count))
                .toArray();
    }

    /** The longest cell that may end at a link's first station. */
    private double before(int link) {
        Link own = links.get(link);
        boolean falls = stations.get(link).bed() > stations.get(link + 1).bed();
        boolean changes =
                !stations.get(link).curves().hasShapeOf(stations.get(link + 1).curves());
        if (own instanceof Link.Channel) {
            return isSteep(link) && (link == 0 || !isSteep(link - 1))
                    ? Math.min(longest(link), spacing / AT_BRINK)
                    : spacing;
        }
        if (own instanceof Link.Crossing) {
            return spacing / (falls ? AT_BRINK : AT_STRUCTURE);
        }
        if (own instanceof Link.Meeting) {
            return spacing / 2;
        }
        return own instanceof Link.Transition && (falls || changes) ? spacing / AT_BRINK : spacing;
    }

    private double longest(int link) {
        return isSteep(link) ? Math.max(shortest(link), Math.min(spacing, length(link)) / IN_CHUTE) : spacing;
    }

    /** The equations know nothing of what is shorter than the depth, so no cell is refined beyond half the bank's height. */
    private double shortest(int link) {
        return Math.min(spacing, stations.get(link).section().bankFullDepth() / 2);
    }

    private double length(int link) {
        return stations.get(link + 1).chainage() - stations.get(link).chainage();
    }

    private double slope(int link) {
        return stations.get(link).slopeTo(stations.get(link + 1));
    }

    /** A prism in which uniform flow, a third full, would be near critical or faster. */
    boolean isSteep(int link) {
        Station station = stations.get(link);
        if (link == links.size()
                || !(links.get(link) instanceof Link.Channel)
                || !station.curves().hasShapeOf(stations.get(link + 1).curves())
                || slope(link) <= 0) {
            return false;
        }
        SectionState state = station.section().at(station.section().bankFullDepth() / 3);
        return state.froudeSquared(
                        Criterion.ENERGY,
                        state.conveyance() * Math.sqrt(slope(link)),
                        station.curves().gravity())
                > 0.8;
    }
}
