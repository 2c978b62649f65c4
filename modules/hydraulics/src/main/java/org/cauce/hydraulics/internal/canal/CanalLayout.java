package org.cauce.hydraulics.internal.canal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A canal as a chain: link i joins stations i and i + 1. At one chainage, junctions and turnouts come before a structure or
 * a transition, so that they draw from the pool that it holds.
 */
public record CanalLayout(Canal canal, List<Station> stations, List<Link> links) {
    /** A side weir is cut into so many turnouts. The error falls with the square of this, and is about 0.01 %. */
    static final int SLICES = 20;

    /** @param junctions where other canals meet it */
    static CanalLayout of(Canal canal, List<Double> junctions, ToIntFunction<TurnoutSite> sliced) {
        TreeMap<Double, List<Link>> places = new TreeMap<>();
        DoubleFunction<List<Link>> at = x -> places.computeIfAbsent(x + 0.0, absent -> new ArrayList<>(0));
        canal.stations().forEach(station -> places.putIfAbsent(station.x() + 0.0, new ArrayList<>(0)));
        junctions.stream().distinct().forEach(x -> at.apply(x).add(new Link.Meeting(x)));
        for (TurnoutSite site : canal.turnouts()) {
            int slices = site.length() > 0 ? sliced.applyAsInt(site) : 1;
            for (int slice = 0; slice < slices; slice++) {
                at.apply(site.at() + site.length() * (slice + 0.5) / slices).add(new Link.Draw(site, 1.0 / slices));
            }
        }
        for (StructureSite site : canal.structures()) {
            at.apply(site.at()).add(new Link.Crossing(site, canal.placed(site)));
            places.putIfAbsent(site.end() + 0.0, new ArrayList<>(0));
        }
        CanalLayout layout = new CanalLayout(canal, new ArrayList<>(List.of(canal.first())), new ArrayList<>());
        places.forEach(layout::reach);
        return layout;
    }

    /** Goes on to a chainage, and through what stands there. */
    private void reach(double x, List<Link> standing) {
        Station last = stations.get(stations.size() - 1);
        boolean arrived =
                last.chainage() > x - 1e-7 && (links.isEmpty() || links.get(links.size() - 1) instanceof Link.Crossing);
        if (arrived && last.chainage() > x + 1e-7) {
            return;
        }
        Station here = arrived && !links.isEmpty() ? canal.after(x) : canal.before(x);
        if (!arrived) {
            add(new Link.Channel(), here);
        }
        for (Link link : standing) {
            if (link instanceof Link.Crossing crossing) {
                add(link, canal.after(crossing.site().end()));
                return;
            }
            add(link, here);
        }
        Station after = canal.after(x);
        if (after.bed() != here.bed()
                || !after.stretch().equals(here.stretch())
                || !after.curves().hasShapeOf(here.curves())) {
            add(new Link.Transition(), after);
        }
    }

    private void add(Link link, Station next) {
        Station last = stations.get(stations.size() - 1);
        if (link instanceof Link.Draw || link instanceof Link.Meeting) {
            stations.set(stations.size() - 1, last.with(last.curves(), 0, 0));
        }
        links.add(link);
        stations.add(next.inStretch(last.stretch().number() + (link instanceof Link.Channel ? 0 : 1)));
    }
}
