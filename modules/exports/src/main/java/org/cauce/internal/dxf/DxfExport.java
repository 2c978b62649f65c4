package org.cauce.internal.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Presentation;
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

    /** Each surveyed section, and the first of each prism. */
    private static List<Drawing> sections(Drawing profile) {
        DoubleFunction<Drawing.Cut> cuts = profile.cuts().orElseThrow();
        Set<List<Long>> shapes = new HashSet<>();
        return ground(profile)
                .map(point -> cuts.apply(point.x()).drawing())
                .filter(section -> {
                    double bed = ground(section).mapToDouble(Point::y).min().orElse(0);
                    return shapes.add(ground(section)
                            .flatMap(point ->
                                    Stream.of(Math.round(1e4 * point.x()), Math.round(1e4 * (point.y() - bed))))
                            .toList());
                })
                .toList();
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
