package org.cauce.hydraulics.internal.canal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.PlacedStructure;

/**
 * One canal, from its head to its tail.
 *
 * @param stations by rising chainage; a transition has two at the same one
 * @param inflow what enters at its head, if it leaves no other canal
 */
public record Canal(
        String id,
        List<Station> stations,
        List<StructureSite> structures,
        List<TurnoutSite> turnouts,
        Optional<Junction> from,
        double inflow,
        Outlet outlet) {
    /** With nothing along it. */
    public static Canal of(String id, List<Station> stations, double inflow, Outlet outlet) {
        return new Canal(id, stations, List.of(), List.of(), Optional.empty(), inflow, outlet);
    }

    /** Takes the rounding out of a sum of lengths, so that it equals the chainage that was typed. */
    public static double snap(double chainage) {
        return Math.rint(chainage * 1e7) / 1e7;
    }

    public Station first() {
        return stations.get(0);
    }

    public Station last() {
        return stations.get(stations.size() - 1);
    }

    public double length() {
        return last().x() - first().x();
    }

    public boolean holds(double chainage) {
        return chainage >= first().x() && chainage <= last().x();
    }

    public Optional<Junction> to() {
        if (outlet instanceof Outlet.Confluence confluence) {
            return Optional.of(confluence.junction());
        }
        return outlet instanceof Junction junction ? Optional.of(junction) : Optional.empty();
    }

    /** The station at a chainage that it holds; at a transition, the one upstream of it. */
    public Station before(double chainage) {
        int low = 0;
        for (int high = stations.size() - 1; low < high; ) {
            int middle = (low + high) / 2;
            if (stations.get(middle).x() < chainage) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return stations.get(low).x() <= chainage || low == 0
                ? stations.get(low)
                : between(stations.get(low - 1), stations.get(low), chainage);
    }

    /** The same; at a transition, the one downstream of it. */
    public Station after(double chainage) {
        int high = stations.size() - 1;
        for (int low = 0; low < high; ) {
            int middle = (low + high + 1) / 2;
            if (stations.get(middle).x() > chainage) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return stations.get(high).x() >= chainage ? stations.get(high) : before(chainage);
    }

    /** One of its structures, between the sections and the beds on its two sides. */
    public PlacedStructure placed(StructureSite site) {
        Station upstream = before(site.at());
        Station downstream = after(site.end());
        return PlacedStructure.across(
                site.law(),
                upstream.section(),
                downstream.section(),
                upstream.bed() - downstream.bed(),
                upstream.curves().gravity());
    }

    public Canal with(List<Station> other) {
        return new Canal(id, other, structures, turnouts, from, inflow, outlet);
    }

    /** With a station at each multiple of a step that lies in a prism. */
    public Canal listedEvery(double step) {
        List<Station> all = new ArrayList<>(List.of(first()));
        for (int i = 1; i < stations.size(); i++) {
            Station start = stations.get(i - 1);
            Station end = stations.get(i);
            for (long count = (long) Math.floor(start.x() / step + 1e-6) + 1;
                    start.sharesSectionWith(end) && count < end.x() / step - 1e-6;
                    count++) {
                all.add(between(start, end, snap(count * step)));
            }
            all.add(end);
        }
        return with(all);
    }

    public Canal with(Outlet other) {
        return new Canal(id, stations, structures, turnouts, from, inflow, other);
    }

    public Canal withInflow(double discharge) {
        return new Canal(id, stations, structures, turnouts, from, discharge, outlet);
    }

    /** With other settings at some of its sites. */
    public Canal with(Map<String, Setting> settings) {
        return new Canal(
                id,
                stations,
                structures.stream()
                        .map(site -> site.with(settings.getOrDefault(site.id(), site.setting())))
                        .toList(),
                turnouts.stream()
                        .map(site -> site.with(settings.getOrDefault(site.id(), site.setting())))
                        .toList(),
                from,
                inflow,
                outlet);
    }

    private static Station between(Station from, Station to, double chainage) {
        double share = (chainage - from.x()) / (to.x() - from.x());
        return new Station(
                chainage,
                from.bed() + share * (to.bed() - from.bed()),
                from.blendsInto(to) ? from.curves().towards(to.curves(), share) : from.curves(),
                from.contraction(),
                from.expansion(),
                from.bend(),
                from.sharesSectionWith(to) ? Station.Origin.GIVEN : Station.Origin.INTERPOLATED,
                from.stretch());
    }

    /** The mean n of its main channel, at the given stations. */
    public double meanN() {
        Map<Section, Double> known = new HashMap<>();
        return stations.stream()
                .filter(Station::isGiven)
                .mapToDouble(station -> known.computeIfAbsent(station.section(), Section::channelN))
                .average()
                .orElseThrow();
    }

    /** The water against a lateral's head gate is held by the banks of the canal that it leaves. */
    public boolean hasOwnBanksAt(double x) {
        return x > first().x() || from.isEmpty() || structures.stream().noneMatch(site -> site.at() == x);
    }
}
