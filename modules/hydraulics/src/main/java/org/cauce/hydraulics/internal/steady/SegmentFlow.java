package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Station;

/**
 * The subcritical flow through a segment, from upstream to downstream.
 *
 * @param lack how far under its head's level a source could stand and still give that flow, as when the head is dry
 * @param reverseFall where reverse flow would have to fall freely, so that the water upstream of there is unknown
 */
record SegmentFlow(List<StationFlow> flows, double lack, Optional<Station> reverseFall) {
    StationFlow head() {
        return flows.get(0);
    }

    StationFlow tail() {
        return flows.get(flows.size() - 1);
    }
}
