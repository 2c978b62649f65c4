package org.cauce.platform.internal.canal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** A network as a diagram: each canal is a line of its own length, under the one that it leaves. */
public final class Schematic {
    /** A canal's row, counted down from 0, and what is added to its chainages. */
    private record Lane(int row, double offset) {}

    private static final double TICK = 0.16;
    private static final double BAND = 0.3;

    private final Map<String, Lane> lanes = new HashMap<>();
    private final Drawing.Builder drawing =
            Drawing.of(Texts.COMMON.get("schematic")).schematic();
    /** Those of what is wrong come first, since a label gives way to earlier ones. */
    private final Deque<Mark> labels = new ArrayDeque<>();

    private final double width;

    public Schematic(District district) {

        List<Canal> canals = district.network().canals();
        Map<String, List<Canal>> branches = canals.stream()
                .filter(canal -> canal.from().isPresent())
                .sorted(Comparator.comparingDouble(
                        canal -> -canal.from().orElseThrow().at()))
                .collect(Collectors.groupingBy(
                        canal -> canal.from().orElseThrow().canal()));
        for (Canal canal :
                canals.stream().filter(source -> source.from().isEmpty()).toList()) {
            place(
                    canal,
                    canal.to()
                            .filter(junction -> lanes.containsKey(junction.canal()))
                            .map(junction -> at(junction.canal(), junction.at()).x() - canal.length())
                            .orElse(0.0),
                    branches);
        }
        width = canals.stream()
                .mapToDouble(canal -> at(canal.id(), canal.last().x()).x())
                .max()
                .orElseThrow();
        canals.forEach(this::draw);
    }

    /** With its names alone. */
    public static Drawing dry(District district) {
        Schematic schematic = new Schematic(district);
        for (Canal canal : district.network().canals()) {
            schematic.head(canal, district.name(canal.id()));
            canal.structures().forEach(site -> schematic.above(canal, site.at(), Text.literal(site.id()), false));
            canal.turnouts().forEach(site -> schematic.turnout(canal, site, Text.literal(site.id()), false));
        }
        return schematic.drawing().build();
    }

    public void head(Canal canal, Text label) {
        label(canal, canal.first().x() + Math.min(canal.length() / 2, width / 12), 0, label, Ink.WATER);
    }

    public void tail(Canal canal, Text label) {
        label(canal, canal.last().x(), 0, label, Ink.MUTED);
    }

    public void above(Canal canal, double chainage, Text label, boolean wrong) {
        label(canal, chainage, TICK, label, wrong ? Ink.CRITICAL : Ink.STRUCTURE);
    }

    public void turnout(Canal canal, TurnoutSite site, Text label, boolean wrong) {
        Point point = at(canal.id(), site.at());
        Point end = new Point(point.x(), point.y() - TICK);
        Ink ink = wrong ? Ink.CRITICAL : Ink.NORMAL;
        drawing.add(Mark.Line.solid(List.of(point, end), ink))
                .line(
                        Texts.COMMON.get(wrong ? "line.shortTurnouts" : "turnouts"),
                        ink,
                        Chart.Style.POINTS,
                        List.of(end));
        add(new Mark.Caption(end, label, ink));
    }

    /** Shades a quantity along a canal, from chainages and shares of the whole band. A negative share lies under the line. */
    public void band(Canal canal, List<Point> shares, Text name, Ink ink) {
        List<Point> line =
                shares.stream().map(share -> at(canal.id(), share.x())).toList();
        List<Point> edge = IntStream.range(0, line.size())
                .mapToObj(i -> new Point(
                        line.get(i).x(), line.get(i).y() + BAND * shares.get(i).y()))
                .toList();
        drawing.between(edge, line, ink).line(name, ink, Chart.Style.LINE, edge);
    }

    /** Marks a length of a canal where something is wrong. */
    public void fault(Canal canal, double from, double to, Text what) {
        Point start = at(canal.id(), from - width / 400);
        Point end = at(canal.id(), to + width / 400);
        drawing.add(new Mark.Area(
                        Stream.of(
                                        new Point(start.x(), TICK),
                                        new Point(end.x(), TICK),
                                        new Point(end.x(), -TICK),
                                        new Point(start.x(), -TICK))
                                .map(corner -> new Point(corner.x(), start.y() + corner.y() / 2))
                                .toList(),
                        Ink.CRITICAL))
                .line(what, Ink.CRITICAL, Chart.Style.LINE, List.of(start, end));
    }

    public Drawing.Builder drawing() {
        labels.forEach(drawing::add);
        return drawing;
    }

    private void place(Canal canal, double start, Map<String, List<Canal>> branches) {
        lanes.put(canal.id(), new Lane(lanes.size(), start - canal.first().x()));
        branches.getOrDefault(canal.id(), List.of())
                .forEach(branch -> place(
                        branch, at(canal.id(), branch.from().orElseThrow().at()).x(), branches));
    }

    private void draw(Canal canal) {
        List<Point> line = new ArrayList<>();
        canal.from().ifPresent(junction -> line.add(at(junction.canal(), junction.at())));
        line.addAll(List.of(
                at(canal.id(), canal.first().x()), at(canal.id(), canal.last().x())));
        drawing.add(Mark.Line.solid(line, Ink.WATER));
        canal.to()
                .ifPresent(junction -> drawing.add(Mark.Line.dashed(
                        List.of(line.get(line.size() - 1), at(junction.canal(), junction.at())), Ink.WATER)));
        for (StructureSite site : canal.structures()) {
            Point point = at(canal.id(), site.at());
            drawing.line(
                    Texts.COMMON.get("structures"),
                    Ink.STRUCTURE,
                    Chart.Style.LINE,
                    List.of(new Point(point.x(), point.y() - TICK / 2), new Point(point.x(), point.y() + TICK)));
        }
    }

    private void label(Canal canal, double chainage, double height, Text text, Ink ink) {
        Point point = at(canal.id(), chainage);
        add(new Mark.Label(new Point(point.x(), point.y() + height), text, ink));
    }

    private void add(Mark mark) {
        Ink ink = mark instanceof Mark.Label label ? label.ink() : ((Mark.Caption) mark).ink();
        if (ink == Ink.CRITICAL || ink == Ink.WATER) {
            labels.addFirst(mark);
        } else {
            labels.addLast(mark);
        }
    }

    private Point at(String canal, double chainage) {
        Lane lane = requireNonNull(lanes.get(canal));
        return new Point(lane.offset() + chainage, -lane.row());
    }
}
