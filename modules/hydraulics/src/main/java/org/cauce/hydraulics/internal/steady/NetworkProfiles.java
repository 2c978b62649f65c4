package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.TurnoutSite;

/** Turns the subcritical pass of each segment, in order, into whole profiles and the flows at their sites. */
final class NetworkProfiles {
    private final Network network;
    private final SteadySolver.Method method;
    private final FastFlowSites known;
    private final List<CanalProfile> canals = new ArrayList<>();
    private final List<StructureFlow> structures = new ArrayList<>();
    private final List<TurnoutFlow> turnouts = new ArrayList<>();
    private final FastFlowSites found = new FastFlowSites(new HashMap<>(), new HashMap<>());
    private final List<Link> links = new ArrayList<>();
    private MixedProfile mixed;
    private boolean doubtful;

    NetworkProfiles(Network network, SteadySolver.Method method, FastFlowSites known) {
        this.network = network;
        this.method = method;
        this.known = known;
        this.mixed = new MixedProfile(method.inletDepth(), method.subcritical());
    }

    /** @param marched the segment, or its mirror
     * @param next what stands at the node where it ends
     */
    void add(Segment segment, Segment marched, SegmentFlow slow, Stepper stepper, Optional<Link> next) {
        boolean forward = marched.equals(segment);
        if (forward) {
            mixed.add(segment, slow.flows(), stepper);
        } else {
            mixed.addReversed(segment, marched, slow.flows(), stepper);
        }
        links.addAll(segment.links());
        doubtful |= stepper.hasDoubtfulStep();
        if (segment.last()) {
            finish(
                    network.canals().get(canals.size()),
                    forward ? slow.tail() : mixed.path().get(mixed.path().size() - 1));
        } else if (segment.regulator().isEmpty()) {
            links.add(next.orElseThrow());
        }
    }

    double inflow() {
        return canals.get(0).inlet().discharge();
    }

    NetworkFlow flow(double inflow) {
        return new NetworkFlow(inflow, canals, structures, turnouts);
    }

    FastFlowSites fastSites() {
        return found;
    }

    private void finish(Canal canal, StationFlow tailwater) {
        List<StationFlow> path = mixed.path();
        List<StationFlow> listed =
                path.stream().filter(flow -> flow.station().isListed()).toList();
        Map<String, TurnoutFlow> drawn = new LinkedHashMap<>();
        double seepage = 0;
        for (int i = 0; i < links.size(); i++) {
            StationFlow upstream = listed.get(i);
            StationFlow downstream = listed.get(i + 1);
            Link link = links.get(i);
            if (link instanceof Link.Crossing crossing) {
                structures.add(structure(canal, crossing, upstream, downstream));
            } else if (link instanceof Link.Draw draw) {
                drawn.merge(draw.site().id(), turnout(canal, draw.site(), upstream, downstream), NetworkProfiles::sum);
            }
            double spread =
                    link instanceof Link.Channel channel ? spread(canal, channel, upstream, downstream, drawn) : 0;
            seepage +=
                    link instanceof Link.Channel && upstream.station().stretch().seepage() > 0
                            ? Math.max(0, upstream.discharge() - downstream.discharge() - spread)
                            : 0;
            boolean sees = link instanceof Link.Meeting
                    || (link instanceof Link.Draw draw && draw.site().dependsOnLevel());
            if (sees && upstream.discharge() > 0 && upstream.kind() == StationFlow.Kind.SUPERCRITICAL) {
                found.levels().putIfAbsent(FastFlowSites.place(canal, upstream.station()), upstream.level());
            }
        }
        turnouts.addAll(drawn.values());
        List<Losses> losses = Losses.along(path, mixed.jumps(), method.friction(), links);
        int first = startsAtMeeting(canal, listed) ? 1 : 0;
        canals.add(new CanalProfile(
                canal,
                listed.subList(first, listed.size()),
                path.subList(first, path.size()),
                losses.subList(first, losses.size()),
                mixed.jumps(),
                seepage,
                mixed.inletHolds(),
                !tailwater.isAssumed() && tailwater.equals(path.get(path.size() - 1)),
                doubtful));
        mixed = new MixedProfile(discharge -> OptionalDouble.empty(), method.subcritical());
        links.clear();
        doubtful = false;
    }

    /** A canal that starts where others meet has no water of its own before that. */
    private boolean startsAtMeeting(Canal canal, List<StationFlow> listed) {
        return canal.from().isEmpty()
                && links.get(0) instanceof Link.Meeting
                && listed.get(0).discharge() == 0
                && listed.get(1).discharge() > 0;
    }

    private StructureFlow structure(Canal canal, Link.Crossing crossing, StationFlow upstream, StationFlow downstream) {
        StationFlow tailwater = upstream.discharge() == 0 ? downstream : mixed.tailwaterOf(crossing.site());
        boolean backwards = upstream.discharge() < 0 && tailwater.x() < downstream.x();
        return StructureFlow.of(
                canal,
                crossing,
                backwards ? tailwater : upstream,
                upstream.discharge() > 0 ? tailwater : downstream,
                mixed.strikes(crossing.site()));
    }

    /** Returns what the turnouts along a channel take. Where it runs dry, they share what there is. */
    private static double spread(
            Canal canal,
            Link.Channel channel,
            StationFlow upstream,
            StationFlow downstream,
            Map<String, TurnoutFlow> drawn) {
        if (channel.along().isEmpty()) {
            return 0;
        }
        double served = channel.demand() > 0 && downstream.discharge() == 0
                ? Math.min(1, upstream.discharge() / channel.demand())
                : 1;
        channel.along()
                .forEach(draw -> drawn.merge(
                        draw.site().id(),
                        new TurnoutFlow(canal, draw.site(), upstream, served * draw.demand(), 0),
                        NetworkProfiles::sum));
        return served * channel.demand();
    }

    private static TurnoutFlow sum(TurnoutFlow first, TurnoutFlow slice) {
        double demand = first.site().setting().discharge().orElse(0);
        double taken = first.discharge() + slice.discharge();
        return new TurnoutFlow(
                first.canal(),
                first.site(),
                first.canalFlow(),
                Math.abs(taken - demand) < 1e-9 * Math.abs(demand) ? demand : taken,
                first.passingFroude());
    }

    private TurnoutFlow turnout(Canal canal, TurnoutSite site, StationFlow upstream, StationFlow downstream) {
        if (site.length() > 0) {
            found.froudes().putIfAbsent(site.id(), Math.min(1, upstream.froude().orElse(0)));
        }
        double taken = upstream.discharge() - downstream.discharge();
        double demand = site.setting().discharge().orElse(0);
        StationFlow seen = Math.abs(upstream.discharge()) >= Math.abs(downstream.discharge()) ? upstream : downstream;
        return new TurnoutFlow(
                canal,
                site,
                seen,
                Math.abs(taken - demand) < 1e-9 * Math.abs(seen.discharge()) ? demand : taken,
                known.froudes().getOrDefault(site.id(), 0.0));
    }
}
