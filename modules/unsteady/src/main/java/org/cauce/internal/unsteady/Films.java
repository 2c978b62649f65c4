package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.volumes.SiteLog;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.LongProfile;
import org.cauce.platform.internal.canal.Schematic;
import org.cauce.platform.internal.canal.SiteMarks;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Each canal's long profile, and the schematic, played through time. */
final class Films {
    /** The discharge is written at so many places along a profile. */
    private static final int CAPTIONS = 5;

    private final UnsteadyRun run;
    private final List<Recording.Frame> frames;
    private final List<Integer> shown;
    private final Map<String, List<Integer>> byCanal;
    private final Map<String, SiteLog> structures;
    private final Map<String, Deliveries.Row> turnouts;
    private final double greatestDischarge;

    Films(UnsteadyRun run) {
        this.run = run;
        frames = run.recording().frames();
        shown = run.recording().places().shown();
        byCanal = IntStream.range(0, shown.size()).boxed().collect(Collectors.groupingBy(i -> place(i).canal()));
        structures = run.network().stream()
                .flatMap(network -> network.structures().stream())
                .collect(Collectors.toMap(SiteLog::id, log -> log));
        turnouts = run.district().isOwn()
                ? Map.of()
                : Deliveries.rows(run).stream()
                        .collect(Collectors.toMap(row -> row.site().id(), row -> row));
        greatestDischarge = frames.stream()
                .flatMapToDouble(
                        frame -> IntStream.range(0, shown.size()).mapToDouble(i -> Math.abs(frame.discharge(i))))
                .reduce(1e-9, Math::max);
    }

    /** The canal that the study names comes first. */
    List<Drawing> all() {
        int poster = poster();
        List<Drawing> films = new ArrayList<>(
                List.of(film(poster, frame -> profile(run.scenario().canal(), frame))));
        if (!run.district().isOwn()) {
            films.add(film(poster, this::schematic));
            run.district().network().canals().stream()
                    .filter(canal -> !canal.id().equals(run.scenario().named()))
                    .forEach(canal -> films.add(film(poster, frame -> profile(canal, frame))));
        }
        return films;
    }

    /** A film opens on the frame where the water is furthest from its start. */
    private int poster() {
        return IntStream.range(0, frames.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> IntStream.range(0, shown.size())
                        .mapToDouble(i -> Math.abs(
                                frames.get(frame).depth(i) - frames.get(0).depth(i)))
                        .max()
                        .orElseThrow()))
                .orElseThrow();
    }

    private Drawing film(int poster, IntFunction<Drawing.Builder> drawing) {
        IntFunction<Drawing.Builder> timed = frame -> run.isSteady()
                ? drawing.apply(frame)
                : drawing.apply(frame)
                        .caption(TEXTS.get(
                                "timeCaption",
                                Quantity.CLOCK.of(
                                        run.scenario().duration() > 6000
                                                ? LongProfile.snap(
                                                        frames.get(frame).time(),
                                                        run.scenario().duration() > 20_000 ? 60 : 1)
                                                : frames.get(frame).time())));
        return timed.apply(poster)
                .frames(new Drawing.Frames(
                        frames.size(), poster, true, frame -> timed.apply(frame).build()))
                .build();
    }

    private Drawing.Builder profile(Canal canal, int index) {
        Recording.Frame frame = frames.get(index);
        List<Integer> own = placesOf(canal);
        Drawing.Builder drawing = LongProfile.of(
                SiteMarks.title(run.district(), canal),
                own.stream()
                        .map(i -> new LongProfile.Surface(section(i), frame.depth(i)))
                        .toList());
        if (!run.isSteady()) {
            drawing.line(
                            TEXTS.get("line.start"),
                            Ink.MOMENTUM,
                            Chart.Style.DASHED,
                            run.scenario().dry() ? List.of() : overBed(own, run.recording()::firstDepth))
                    .line(
                            TEXTS.get("line.envelope"),
                            Ink.CRITICAL,
                            Chart.Style.DASHED,
                            overBed(own, run.envelope()::highest));
        }
        canal.structures().forEach(site -> addStructure(drawing, canal, site, index));
        addTurnouts(drawing, canal, index);
        DoubleFunction<Integer> nearest = x -> own.stream()
                .min(Comparator.comparingDouble(i -> Math.abs(place(i).x() - x)))
                .orElseThrow();
        for (double x : captions(canal)) {
            int i = nearest.apply(x);
            drawing.add(new Mark.Caption(
                    new Point(place(i).x(), place(i).bed() + frame.depth(i)),
                    discharge(frame.discharge(i)),
                    Ink.WATER));
        }
        return drawing.cuts(x -> {
                    int i = nearest.apply(x);
                    return frame.depth(i) > 0
                            ? section(i).with(frame.depth(i), frame.discharge(i))
                            : new Drawing.Cut(
                                    place(i).x(),
                                    section(i)
                                            .sketch(TEXTS.get("crossSection"))
                                            .drawing()
                                            .caption(Datum.of(place(i).x(), Quantity.CHAINAGE))
                                            .build());
                })
                .probe(x -> Optional.of(nearest.apply(x))
                        .map(i -> new Drawing.Reading(
                                new Point(place(i).x(), place(i).bed() + frame.depth(i)),
                                List.of(
                                        Datum.of(place(i).x(), Quantity.CHAINAGE),
                                        LongProfile.labelled("depth", frame.depth(i), Quantity.DEPTH),
                                        LongProfile.labelled("discharge", frame.discharge(i), Quantity.DISCHARGE)))));
    }

    /** Spread over each pool that has room, so that none covers a structure. */
    private static List<Double> captions(Canal canal) {
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(canal.first().x(), canal.last().x()),
                        canal.structures().stream().mapToDouble(StructureSite::at))
                .sorted()
                .toArray();
        List<Double> places = new ArrayList<>();
        for (int pool = 1; pool < ends.length; pool++) {
            double length = ends[pool] - ends[pool - 1];
            long count = Math.round(CAPTIONS * length / canal.length() - 0.1);
            for (int i = 0; i < count; i++) {
                places.add(ends[pool - 1] + length * (i + 0.5) / count);
            }
        }
        return places;
    }

    private void addStructure(Drawing.Builder drawing, Canal canal, StructureSite site, int frame) {
        Station station = canal.before(site.at());
        double top = station.bed() + station.section().height();
        double opening = Optional.ofNullable(structures.get(site.id()))
                .flatMap(SiteLog::opening)
                .map(series -> series.inFrame(frame))
                .orElseGet(() -> run.scenario()
                        .operation()
                        .ordersOf(site.id(), site.setting())
                        .apply(frames.get(frame).time())
                        .greatestOpening());
        SiteMarks.body(drawing, canal, site, opening);
        if (!run.district().isOwn()) {
            boolean set = site.law().greatestOpening().isPresent()
                    && opening < station.section().height();
            drawing.add(new Mark.Label(
                    new Point(site.at(), top),
                    set
                            ? TEXTS.get("label.open", site.id(), Datum.of(opening, Quantity.LENGTH))
                            : Text.literal(site.id()),
                    Ink.STRUCTURE));
        }
    }

    private void addTurnouts(Drawing.Builder drawing, Canal canal, int frame) {
        DoubleFunction<Point> onBed = x -> new Point(x, canal.before(x).bed());
        List<Places.Spot> taps = run.scenario().taps().stream()
                .filter(spot -> spot.canal().equals(canal.id()))
                .toList();
        drawing.line(
                TEXTS.get("turnouts"),
                Ink.NORMAL,
                Chart.Style.POINTS,
                taps.stream().map(spot -> onBed.apply(spot.at())).toList());
        if (run.district().isOwn()) {
            for (int i = 0; i < taps.size(); i++) {
                drawing.add(new Mark.Label(
                        onBed.apply(taps.get(i).at()),
                        Text.literal(run.scenario().tapNames().get(i)),
                        Ink.NORMAL));
            }
        } else {
            canal.turnouts()
                    .forEach(site ->
                            drawing.add(new Mark.Caption(onBed.apply(site.at()), taking(site, frame), Ink.NORMAL)));
        }
    }

    private Drawing.Builder schematic(int index) {
        Recording.Frame frame = frames.get(index);
        Schematic schematic = new Schematic(run.district());
        for (Canal canal : run.district().network().canals()) {
            List<Integer> own = placesOf(canal);
            schematic.band(
                    canal,
                    own.stream()
                            .map(i -> new Point(
                                    place(i).x(),
                                    Math.min(
                                            1.3,
                                            frame.depth(i) / place(i).section().height())))
                            .toList(),
                    TEXTS.get("band.depth"),
                    Ink.WATER);
            schematic.band(
                    canal,
                    own.stream()
                            .map(i -> new Point(place(i).x(), -Math.abs(frame.discharge(i)) / greatestDischarge))
                            .toList(),
                    TEXTS.get("band.discharge"),
                    Ink.MOMENTUM);
            schematic.head(
                    canal,
                    Text.join(" · ", List.of(run.district().name(canal.id()), discharge(frame.discharge(own.get(0))))));
            schematic.tail(canal, discharge(frame.discharge(own.get(own.size() - 1))));
            own.stream()
                    .filter(i -> run.hasBanks(shown.get(i))
                            && frame.depth(i) > place(i).section().height())
                    .forEach(i -> schematic.fault(canal, place(i).x(), place(i).x(), TEXTS.get("line.overBanks")));
            canal.structures().forEach(site -> schematic.above(canal, site.at(), Text.literal(site.id()), false));
            canal.turnouts()
                    .forEach(site -> schematic.turnout(
                            canal,
                            site,
                            taking(site, index),
                            taken(site, index)
                                            < 0.9
                                                    * Math.max(
                                                            0,
                                                            run.scenario()
                                                                    .operation()
                                                                    .ordersOf(site.id(), site.setting())
                                                                    .apply(frame.time())
                                                                    .discharge()
                                                                    .orElse(0))
                                    && taken(site, index) >= 0));
        }
        return schematic.drawing();
    }

    private double taken(TurnoutSite site, int frame) {
        return requireNonNull(turnouts.get(site.id())).tap().discharge().inFrame(frame);
    }

    private Text taking(TurnoutSite site, int frame) {
        return Text.join(" · ", List.of(Text.literal(site.id()), discharge(taken(site, frame))));
    }

    private Text discharge(double value) {
        return reader -> reader.brief(
                Quantity.DISCHARGE.of(Math.abs(value) < 1e-4 * greatestDischarge ? 0 : Starters.round(value, 3)));
    }

    private List<Integer> placesOf(Canal canal) {
        return requireNonNull(byCanal.get(canal.id()));
    }

    private Places.Place place(int i) {
        return run.place(shown.get(i));
    }

    private CrossSection section(int i) {
        return new CrossSection(place(i).section(), place(i).x(), place(i).bed());
    }

    private List<Point> overBed(List<Integer> own, IntToDoubleFunction depth) {
        return own.stream()
                .map(i -> new Point(place(i).x(), place(i).bed() + depth.applyAsDouble(shown.get(i))))
                .toList();
    }
}
