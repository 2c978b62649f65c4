package org.cauce.internal.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Writes the long profiles, the cross-sections and the structures as one DXF file, one under another and to scale. */
public final class DxfExport {
    static final Texts TEXTS = Texts.of(DxfExport.class);

    private static final int IN_A_ROW = 5;

    private final Presentation reader;
    private final DxfWriter file;
    private double top;

    /** The height of the words of the last long profile. */
    private double letter;

    private DxfExport(Presentation reader) {
        this.reader = reader;
        this.file = new DxfWriter(reader);
    }

    /** Whether any of its outcomes has something to draw. */
    public static boolean hasDrawings(Dossier dossier) {
        return dossier.outcomes().values().stream()
                .anyMatch(outcome -> !drawings(outcome).isEmpty());
    }

    public static void write(Dossier dossier, OutputStream out) throws IOException {
        DxfExport export = new DxfExport(dossier.reader());
        dossier.outcomes()
                .forEach((id, outcome) ->
                        export.add(dossier.project().item(id).orElseThrow().title(), drawings(outcome)));
        export.file.write(out);
    }

    private static List<Drawing> drawings(Outcome outcome) {
        return outcome instanceof Outcome.Computed computed
                ? computed.report().drawings().stream()
                        .filter(drawing -> !drawing.isSchematic())
                        .toList()
                : List.of();
    }

    private void add(String owner, List<Drawing> drawings) {
        for (Drawing profile :
                drawings.stream().filter(drawing -> drawing.cuts().isPresent()).toList()) {
            Plate plate = new Plate(file, reader, profile);
            plate.draw(new Point(0, top), owner + " · " + profile.fullTitle().in(reader));
            ProfileBand band = new ProfileBand(file, reader, profile, plate);
            top = band.draw() - 4 * plate.letter();
            letter = plate.letter();
            rows("trueSections", sections(profile), plate.extent().getMinX(), "");
        }
        rows(
                "trueOthers",
                drawings.stream().filter(drawing -> drawing.cuts().isEmpty()).toList(),
                0,
                owner + " · ");
    }

    /** Each shape once, from the middle of the places that have it: at its ends a gate or a drop may hold other water. */
    private static List<Drawing> sections(Drawing profile) {
        double[] places =
                ground(profile).mapToDouble(Point::x).distinct().sorted().toArray();
        Map<List<Long>, NavigableMap<Double, Drawing>> byShape = new LinkedHashMap<>();
        for (int half = 0; half < 2 * places.length - 1; half++) {
            Drawing.Cut cut = profile.cuts().orElseThrow().apply((places[half / 2] + places[(half + 1) / 2]) / 2);
            byShape.computeIfAbsent(shape(cut.drawing()), none -> new TreeMap<>())
                    .put(cut.x(), cut.drawing());
        }
        return byShape.values().stream()
                .map(cuts -> Collections.min(
                                cuts.entrySet(),
                                Comparator.comparingDouble(
                                        cut -> Math.abs(2 * cut.getKey() - cuts.firstKey() - cuts.lastKey())))
                        .getValue())
                .map(DxfExport::dimensioned)
                .toList();
    }

    private static List<Long> shape(Drawing section) {
        double bed = ground(section).mapToDouble(Point::y).min().orElse(0);
        return ground(section)
                .flatMap(point -> Stream.of(Math.round(1e4 * point.x()), Math.round(1e4 * (point.y() - bed))))
                .toList();
    }

    /** With its height, the width of its bed if that is flat, and the slope of each side of a trapezoid. */
    private static Drawing dimensioned(Drawing section) {
        List<Point> ground = ground(section).toList();
        Drawing.Builder drawing = Drawing.of(section.fullTitle());
        section.marks().forEach(drawing::add);
        Point lowest = Collections.min(ground, Comparator.comparingDouble(Point::y));
        List<Point> bed =
                ground.stream().filter(point -> point.y() < lowest.y() + 1e-9).toList();
        drawing.add(new Mark.Height(lowest, Collections.max(ground, Comparator.comparingDouble(Point::y)), false))
                .add(new Mark.Width(bed.get(0), bed.get(bed.size() - 1)));
        for (int i = 1; i < ground.size() && ground.size() <= 4; i++) {
            Point from = ground.get(i - 1);
            Point to = ground.get(i);
            double slope = Math.abs((to.x() - from.x()) / (to.y() - from.y()));
            if (slope > 0 && slope < 20) {
                drawing.add(new Mark.Caption(
                        new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2),
                        reader -> reader.brief(Quantity.NUMBER.of(Starters.round(slope, 3))) + ":1",
                        Ink.GROUND));
            }
        }
        return drawing.build();
    }

    private static Stream<Point> ground(Drawing drawing) {
        return drawing.marks().stream()
                .flatMap(mark -> mark instanceof Mark.Line line && line.ink() == Ink.GROUND
                        ? line.points().stream()
                        : Stream.empty());
    }

    /** Beside a long profile they are specks, so words as large as its own point them out. */
    private void rows(String key, List<Drawing> drawings, double left, String owner) {
        if (letter > 0 && !drawings.isEmpty()) {
            file.text(
                    Layer.TEXT, new Point(left, top), letter, TEXTS.get(key).in(reader), DxfWriter.Anchor.LEFT, false);
            top -= 1.5 * letter;
        }
        for (int first = 0; first < drawings.size(); first += IN_A_ROW) {
            double x = left;
            double height = 0;
            for (Drawing drawing : drawings.subList(first, Math.min(drawings.size(), first + IN_A_ROW))) {
                Plate plate = new Plate(file, reader, drawing);
                String title = owner + drawing.fullTitle().in(reader);
                plate.draw(new Point(x, top), title);
                x += Math.max(plate.width(), (8 + 1.1 * title.length()) * plate.letter());
                height = Math.max(height, plate.height());
            }
            top -= height;
        }
        top -= 3 * letter;
    }
}
