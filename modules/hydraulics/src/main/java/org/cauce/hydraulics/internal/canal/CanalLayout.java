package org.cauce.hydraulics.internal.canal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            if (isSpread(canal, site)) {
                places.putIfAbsent(site.at() + 0.0, new ArrayList<>(0));
                places.putIfAbsent(Canal.snap(site.at() + site.spread()) + 0.0, new ArrayList<>(0));
                continue;
            }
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
        canal.turnouts().stream().filter(site -> isSpread(canal, site)).forEach(layout::spread);
        return layout;
    }

    private static boolean isSpread(Canal canal, TurnoutSite site) {
        return site.spread() > 0
                && canal.structures().stream()
                        .noneMatch(other -> other.at() <= site.at() && other.end() > site.at() + site.spread() - 1e-6);
    }

    /** Shares a turnout among the lengths of open channel along it. */
    private void spread(TurnoutSite site) {
        IntToDoubleFunction length =
                i -> stations.get(i + 1).chainage() - stations.get(i).chainage();
        int[] within = IntStream.range(0, links.size())
                .filter(i -> links.get(i) instanceof Link.Channel
                        && Math.abs(stations.get(i).chainage()
                                        + length.applyAsDouble(i) / 2
                                        - site.at()
                                        - site.spread() / 2)
                                < site.spread() / 2)
                .toArray();
        double whole = Arrays.stream(within).mapToDouble(length).sum();
        for (int i : within) {
            links.set(
                    i,
                    new Link.Channel(Stream.concat(
                                    ((Link.Channel) links.get(i)).along().stream(),
                                    Stream.of(new Link.Draw(site, length.applyAsDouble(i) / whole)))
                            .toList()));
        }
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
            add(new Link.Channel(List.of()), here);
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
