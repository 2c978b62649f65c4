package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;

/**
 * A part of a canal between two nodes, which are its junctions, its inlets and the gates that limit its discharge. One number, its
 * draft, sets its whole flow. A positive draft is the discharge at its tail. Where that cannot grow, at a wall or a gate, the
 * draft raises the level instead; and under zero it first empties the pools and then starves the turnouts, from the tail
 * upwards. So the level and the discharge at its head are continuous and never fall as the draft grows.
 *
 * @param head the node at its head, or {@link #NONE} for a given inflow
 * @param tail the node at its tail, or {@link #NONE} for the canal's outlet
 * @param first whether it starts at a level, in another canal or a body of water, rather than at its own canal's total head
 * @param last the same for its tail, or whether that is an outlet
 * @param outlet what holds at its tail, if it is the last
 */
record Segment(
        Canal canal,
        List<Station> stations,
        List<Link> links,
        int head,
        int tail,
        boolean first,
        boolean last,
        Outlet outlet,
        double dischargeScale,
        double depthScale) {
    static final int NONE = -1;

    Station tailStation() {
        return stations.get(stations.size() - 1);
    }

    /** The change of level that stands for a unit of draft. */
    double levelPerDraft() {
        return depthScale / dischargeScale;
    }

    /** The gate at its tail that limits its discharge, if there is one. */
    Optional<StructureSite> regulator() {
        return !links.isEmpty()
                        && links.get(links.size() - 1) instanceof Link.Crossing crossing
                        && crossing.site().limitsDischarge()
                ? Optional.of(crossing.site())
                : Optional.empty();
    }

    /** Whether water can run through it from tail to head. A gate that holds a depth shuts against that. */
    boolean isReversible() {
        return head != NONE
                && (tail != NONE || outlet instanceof Outlet.Level)
                && links.stream()
                        .noneMatch(link -> link instanceof Link.Crossing crossing
                                && (crossing.site().isShut()
                                        || crossing.site()
                                                .setting()
                                                .targetDepth()
                                                .isPresent()));
    }

    /** The same segment from its other end, for reverse flow. */
    Segment mirrored() {
        List<Station> turned = new ArrayList<>();
        List<Link> passed = new ArrayList<>();
        for (int i = stations.size() - 1; i >= 0; i--) {
            turned.add(stations.get(i).mirrored(stations.get(Math.max(0, i - 1))));
            if (i > 0) {
                passed.add(
                        links.get(i - 1) instanceof Link.Crossing crossing
                                ? MirroredLaw.of(crossing.site(), stations.get(i - 1), stations.get(i))
                                : links.get(i - 1));
            }
        }
        return new Segment(
                canal,
                turned,
                passed,
                /* head= */ tail,
                /* tail= */ head,
                last,
                first,
                new Junction(canal.id(), 0),
                dischargeScale,
                depthScale);
    }

    /** Whether it carries one discharge from end to end. */
    boolean isPlain() {
        return links.stream()
                        .noneMatch(link -> link instanceof Link.Draw
                                || (link instanceof Link.Channel channel
                                        && !channel.along().isEmpty()))
                && stations.stream().allMatch(station -> station.stretch().seepage() == 0);
    }
}
