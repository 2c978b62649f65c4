package org.cauce.hydraulics.internal.canal;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.internal.profile.EnergyCurves;

/**
 * A prism. The drop and the loss coefficients are those of the transition at its head.
 *
 * @param section the name of its section
 * @param seepage the speed at which water soaks through the wetted perimeter
 */
public record Reach(
        EnergyCurves curves,
        String section,
        double length,
        double slope,
        double drop,
        double seepage,
        double contraction,
        double expansion) {
    /** The ends of some reaches. A change of section or a step of the bed has a station on each side, at one chainage. */
    public static List<Station> stations(List<Reach> reaches, double start, double headBed) {
        List<Station> stations = new ArrayList<>(List.of(reaches.get(0).station(start, headBed)));
        for (Reach reach : reaches) {
            Station last = stations.remove(stations.size() - 1);
            if (reach.drop != 0 || !reach.curves.hasShapeOf(last.curves())) {
                stations.add(last.with(last.curves(), reach.contraction, reach.expansion));
            }
            double bed = last.bed() - reach.drop;
            stations.add(reach.station(last.x(), bed));
            stations.add(reach.station(Canal.snap(last.x() + reach.length), bed - reach.slope * reach.length));
        }
        return stations;
    }

    private Station station(double x, double bed) {
        return new Station(
                x,
                bed,
                curves,
                0,
                0,
                Station.Bend.NONE,
                Station.Origin.GIVEN,
                new Station.Stretch(0, seepage, section));
    }
}
