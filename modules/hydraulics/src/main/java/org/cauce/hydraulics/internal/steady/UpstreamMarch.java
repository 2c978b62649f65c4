package org.cauce.hydraulics.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.structure.PlacedStructure;

/** The subcritical pass through one segment, for one draft (see {@link Segment}). */
final class UpstreamMarch {
    /** As a share of a segment's usual discharge: what counts as none. */
    private static final double TRICKLE = 1e-9;
    /** A dry bed soaks through its perimeter at this depth. */
    private static final double DAMP = 1e-3;

    /** Reverse flow that falls freely is found only to this share, since it is then solved from its other end. */
    private static final double COARSE = 1e-3;

    private static final int MOST_TRIALS = 120;

    private final Segment segment;
    private final double downstream;
    private final Stepper stepper;
    private final FastFlowSites fast;
    private final boolean oneWay;
    private final double trickle;
    private final List<StationFlow> flows = new ArrayList<>();
    /** The part of a negative draft that has not yet been met. While there is any, no water flows. */
    private double deficit;
    /** The part of a draft that the gate at the tail does not pass. */
    private double surplus;
    /** The link that reverse flow could not cross. */
    private int blocked = Segment.NONE;
    /** The negative discharge that could not. */
    private double held;

    private UpstreamMarch(Segment segment, double downstream, boolean oneWay, Stepper stepper, FastFlowSites fast) {
        this.segment = segment;
        this.downstream = downstream;
        this.stepper = stepper;
        this.fast = fast;
        this.oneWay = oneWay;
        this.trickle = TRICKLE * segment.dischargeScale();
    }

    /**
     * Where reverse flow cannot pass, the flow is the least that can, and the rest of the draft is a deficit from there on.
     *
     * @param downstream the total head at the node where it ends; or the level, where it joins another canal
     * @param oneWay whether its tail holds reverse flow back, as a flap gate would
     */
    static SegmentFlow of(
            Segment segment, double draft, double downstream, boolean oneWay, Stepper stepper, FastFlowSites fast) {
        DoubleFunction<UpstreamMarch> attempt = trial -> {
            UpstreamMarch march = new UpstreamMarch(segment, downstream, oneWay, stepper, fast);
            march.run(trial, Segment.NONE, 0);
            return march;
        };
        UpstreamMarch stopped = attempt.apply(draft);
        if (stopped.blocked == Segment.NONE) {
            return stopped.result(Optional.empty());
        }
        double low = draft;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; high - low > Math.max(stopped.trickle, -COARSE * stopped.held); i++) {
            if (i == MOST_TRIALS) {
                throw new NoSteadyFlow(
                        NoSteadyFlow.Cause.NO_WAY_OUT,
                        segment.canal().id(),
                        Math.abs(segment.tailStation().chainage()));
            }
            // Mostly nothing can pass, and the draft that leaves no reverse flow there is the one.
            double likely = low - stopped.held - stopped.trickle / 4;
            double trial = Double.isInfinite(high)
                    ? low + Math.scalb(stopped.trickle / 2 - stopped.held, Math.max(0, i - 3))
                    : i < 6 && likely > low && likely < high ? likely : (low + high) / 2;
            UpstreamMarch march = attempt.apply(trial);
            if (march.blocked == Segment.NONE) {
                high = trial;
            } else {
                low = trial;
                stopped = march;
            }
        }
        UpstreamMarch least = new UpstreamMarch(segment, downstream, oneWay, stepper, fast);
        boolean rests = least.run(high, stopped.blocked, high - draft);
        least.deficit += rests ? 0 : high - draft;
        return least.result(
                rests ? Optional.empty() : Optional.of(segment.stations().get(stopped.blocked)));
    }

    private SegmentFlow result(Optional<Station> reverseFall) {
        Collections.reverse(flows);
        return new SegmentFlow(flows, deficit * segment.levelPerDraft(), reverseFall);
    }

    /** Returns whether the flow was at rest at the link where a further deficit starts. */
    private boolean run(double draft, int link, double further) {
        boolean rests = false;
        start(draft);
        for (int i = segment.links().size() - 1; i >= 0 && blocked == Segment.NONE; i--) {
            if (i == link && Math.abs(flow().discharge()) <= 2 * trickle) {
                flows.set(
                        flows.size() - 1,
                        StationFlow.still(
                                flow().station(),
                                flow().isAssumed() ? flow().station().bed() : flow().level()));
                deficit += further;
                rests = true;
            }
            cross(i);
            if (i == link && !rests && blocked == Segment.NONE && flow().discharge() >= -2 * trickle) {
                flows.set(flows.size() - 1, dry(flow().station()));
                deficit += further;
                rests = true;
            }
        }
        return rests;
    }

    private void start(double draft) {
        Station tail = segment.tailStation();
        Outlet outlet = segment.outlet();
        double limit = segment.regulator()
                .map(site -> site.isShut() ? 0 : site.setting().discharge().orElseThrow())
                .orElse(Double.POSITIVE_INFINITY);
        double discharge = limit == 0 || (draft > 0 && draft < trickle / 1000) ? 0 : Math.min(draft, limit);
        surplus = draft - discharge;
        if (segment.last() && outlet instanceof Outlet.Closed) {
            deficit = Math.max(0, -draft);
            flows.add(StationFlow.still(tail, tail.bed() + draft * segment.levelPerDraft()));
        } else if (discharge > 0) {
            flows.add(Tailwater.of(segment, discharge, downstream, stepper));
        } else if (segment.tail() != Segment.NONE || outlet instanceof Outlet.Level) {
            startInReverse(
                    discharge,
                    segment.tail() == Segment.NONE && outlet instanceof Outlet.Level fixed
                            ? fixed.level()
                            : downstream);
        } else {
            deficit = -discharge;
            pond(tail, outlet instanceof Outlet.Rating rating ? rating.level().applyAsDouble(0) : tail.bed());
        }
    }

    private void startInReverse(double discharge, double level) {
        Station tail = segment.tailStation();
        StationFlow still = StationFlow.still(tail, level);
        if (still.isDry() || discharge == 0 || oneWay) {
            deficit = -discharge;
            pond(tail, level);
            return;
        }
        flows.add(
                segment.last()
                        ? StationFlow.of(tail, discharge, still.state(), still.kind())
                        : StationFlow.withHead(tail, discharge, level, still.depth()));
        held = discharge;
        blocked = flow().isAssumed() || flow().froudeSquared() >= 1
                ? segment.links().size()
                : Segment.NONE;
    }

    private void cross(int index) {
        Link link = segment.links().get(index);
        Station station = segment.stations().get(index);
        boolean passes = true;
        held = flow().discharge();
        if (link instanceof Link.Crossing crossing) {
            passes = structure(crossing, station);
        } else if (link instanceof Link.Draw draw) {
            passes = turnout(draw, station);
            held = flow().discharge();
        } else if (flow().discharge() > 0) {
            channel(index, flow());
        } else if (flow().discharge() == 0) {
            slack(index);
        } else if (flow().head() <= station.bed()) {
            passes = shore(index);
        } else {
            List<StationFlow> back = ReverseFlow.across(flow(), station, leak(index), stepper);
            flows.addAll(back);
            passes = !back.isEmpty();
        }
        blocked = passes ? Segment.NONE : index;
    }

    private void channel(int index, StationFlow known) {
        Station station = segment.stations().get(index);
        double above = known.discharge() + leak(index).fixed() * (known.x() - station.x());
        if (leak(index).fixed() < 0 && above < trickle) {
            // All of the draft enters along this length.
            deficit += Math.max(0, -above);
            flows.add(StationFlow.still(station, known.head()));
            return;
        }
        flows.addAll(stepper.across(known, station, leak(index)));
        if (flow().kind() == StationFlow.Kind.CRITICAL && !station.curves().isSimple()) {
            List<Double> possible = stepper.controlsOver(flows.get(flows.size() - 2), station, flow().discharge());
            if (possible.size() > 1) {
                flows.set(
                        flows.size() - 1,
                        new ControlChoice(segment.stations(), stepper, flow().discharge()).at(index, possible));
            }
        }
    }

    /** A pool is level, and a dry bed is wet upstream of where seepage has met the deficit. */
    private void slack(int index) {
        Station station = segment.stations().get(index);
        StationFlow known = flow();
        double soaking = leak(index).at(station.section().at(DAMP));
        double length = known.x() - station.x();
        if (known.isDry() && station.bed() < known.level()) {
            pond(station, known.level());
        } else if (known.isDry() && soaking * (length - 1e-3) > deficit + trickle) {
            double dry = (deficit + trickle) / soaking;
            deficit = 0;
            Station front = station.blendsInto(known.station())
                    ? station.towards(known.station(), 1 - dry / length, Station.Origin.INTERMEDIATE)
                    : known.station().as(Station.Origin.INTERMEDIATE);
            flows.add(StationFlow.critical(front, trickle));
            channel(index, flow());
        } else if (!known.isDry() && soaking > 0 && deficit == 0) {
            channel(index, StationFlow.of(known.station(), trickle, known.state(), known.kind()));
        } else {
            deficit = Math.max(0, deficit - soaking * length);
            if (!known.isDry() && station.bed() > known.level() && station.sharesSectionWith(known.station())) {
                flows.add(dry(station.towards(
                        known.station(),
                        (station.bed() - known.level())
                                / (station.bed() - known.station().bed()),
                        Station.Origin.INTERMEDIATE)));
            }
            flows.add(StationFlow.still(station, known.level()));
        }
    }

    /** A pool that is fed from the tail ends within this link. It is about level, and only its seepage can take the water. */
    private boolean shore(int index) {
        Station station = segment.stations().get(index);
        StationFlow known = flow();
        double wet = known.depth() / (station.bed() - known.station().bed());
        Leak leak = leak(index);
        held += wet
                * (known.x() - station.x())
                * (leak.at(known.state())
                        + 4 * leak.at(known.station().section().at(known.depth() / 2))
                        + leak.at(known.station().section().at(DAMP)))
                / 6;
        if (held > trickle) {
            flows.add(StationFlow.critical(
                    station.blendsInto(known.station())
                            ? station.towards(known.station(), Math.max(1e-6, 1 - wet), Station.Origin.INTERMEDIATE)
                            : known.station().as(Station.Origin.INTERMEDIATE),
                    held));
            channel(index, flow());
        } else {
            flows.add(dry(station));
        }
        return held >= 0;
    }

    private boolean turnout(Link.Draw draw, Station station) {
        StationFlow known = flow();
        double taken = Withdrawal.of(
                draw,
                station,
                known,
                fast.level(segment.canal(), station),
                fast.froudes().getOrDefault(draw.site().id(), 0.0));
        double unmet = Math.max(0, Math.min(deficit, taken));
        deficit -= unmet;
        double discharge = known.discharge() + taken - unmet;
        flows.add(
                taken == unmet
                        ? known.at(station)
                        : StationFlow.withHead(station, discharge, known.head(), known.depth()));
        return discharge >= 0 || !flow().isAssumed();
    }

    private boolean structure(Link.Crossing crossing, Station station) {
        PlacedStructure placed = crossing.placed();
        Setting setting = crossing.site().setting();
        double discharge = flow().discharge();
        double tailwater = flow().level() - station.bed();
        double opening = setting.greatestOpening();
        double target = setting.targetDepth().orElse(0);
        double raised = crossing.site().limitsDischarge() ? surplus * segment.levelPerDraft() : 0;
        if (crossing.site().isShut()) {
            deficit = Math.max(0, -surplus);
            flows.add(StationFlow.still(station, station.bed() + raised));
        } else if (discharge > 0) {
            boolean held = target > tailwater && placed.passes(discharge, target, tailwater, opening);
            StationFlow pool = StationFlow.of(
                    station,
                    discharge,
                    (held ? target : placed.upstreamLevel(discharge, tailwater, opening)) + raised,
                    StationFlow.Kind.SUBCRITICAL);
            flows.add(
                    pool.froudeSquared() > 1 - 1e-6
                            ? StationFlow.of(station, discharge, pool.state(), StationFlow.Kind.CRITICAL)
                            : pool);
        } else if (discharge == 0) {
            double crest = Math.max(target, placed.threshold());
            if (tailwater > crest) {
                flows.add(StationFlow.still(station, flow().level()));
            } else {
                pond(station, station.bed() + crest);
            }
        } else {
            OptionalDouble depth = ReverseFlow.behind(placed, station, discharge, tailwater, setting);
            depth.ifPresent(
                    found -> flows.add(StationFlow.of(station, discharge, found, StationFlow.Kind.SUBCRITICAL)));
            return depth.isPresent();
        }
        return true;
    }

    /** Still water behind a crest, which the deficit lowers. */
    private void pond(Station station, double crest) {
        double lowering = deficit * segment.levelPerDraft();
        deficit = Math.max(0, deficit - Math.max(0, crest - station.bed()) / segment.levelPerDraft());
        flows.add(StationFlow.still(station, crest - lowering));
    }

    private Leak leak(int index) {
        double seepage = segment.stations().get(index).stretch().seepage();
        return segment.links().get(index) instanceof Link.Channel channel
                        && (seepage > 0 || !channel.along().isEmpty())
                ? new Leak(
                        seepage,
                        channel.demand()
                                / (segment.stations().get(index + 1).x()
                                        - segment.stations().get(index).x()))
                : Leak.NONE;
    }

    private static StationFlow dry(Station station) {
        return StationFlow.still(station, station.bed());
    }

    private StationFlow flow() {
        return flows.get(flows.size() - 1);
    }
}
