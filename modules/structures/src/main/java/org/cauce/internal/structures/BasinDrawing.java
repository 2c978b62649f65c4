package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;

/** A long section through a basin. Its floor starts at x = 0, at level 0. */
final class BasinDrawing {
    private BasinDrawing() {}

    static Drawing of(Basin basin) {
        Drop drop = basin.drop();
        double crest = drop.crest() + basin.depression();
        double brink = basin.type() == BasinType.STRAIGHT ? 0 : -Math.min(2 * crest, basin.length());
        double margin = basin.length() / 4;
        double end = basin.length() + margin + 2 * basin.depression();
        List<Point> floor = List.of(
                new Point(brink - margin, crest),
                new Point(brink, crest),
                new Point(0, 0),
                new Point(basin.length(), 0),
                new Point(end - margin, basin.depression()),
                new Point(end, basin.depression()));
        double approach = crest + drop.criticalDepth();
        List<Point> surface = new ArrayList<>(Outlines.eased(
                brink - margin,
                Math.max(basin.tailwater(), approach),
                brink,
                Math.max(basin.tailwater(), approach - 0.28 * drop.criticalDepth()),
                false));
        double start = surface.get(surface.size() - 1).y();
        double toe =
                basin.type() == BasinType.STRAIGHT ? 0.8 * basin.parts().get(0).at() : 0;
        double low = basin.type() == BasinType.STRAIGHT ? Math.min(start, 0.7 * basin.tailwater()) : basin.jetDepth();
        IntStream.rangeClosed(1, 12)
                .mapToDouble(i -> i / 12.0)
                .forEach(t -> surface.add(new Point(
                        brink + t * (toe - brink), start + (low - start) * (toe > 0 ? t * (0.2 + 0.8 * t) : t))));
        surface.addAll(Outlines.eased(toe, low, basin.length(), basin.tailwater(), true));
        surface.add(new Point(end, basin.tailwater()));
        Drawing.Builder drawing = Drawing.of(Datum.of(TEXTS, "dropBasin.type", basin.type()))
                .between(surface, floor, Ink.WATER)
                .add(Mark.Line.solid(surface, Ink.WATER))
                .add(Mark.Line.solid(floor, Ink.GROUND))
                .add(Mark.Line.dashed(
                        List.of(
                                new Point(0, basin.walls()),
                                new Point(basin.length(), basin.walls()),
                                new Point(basin.length(), 0)),
                        Ink.STRUCTURE))
                .add(new Mark.Label(
                        new Point(0.7 * basin.length(), basin.walls()),
                        TEXTS.get("labelled", TEXTS.get("wallHeight"), Datum.of(basin.walls(), Quantity.LENGTH)),
                        Ink.STRUCTURE))
                .add(new Mark.Swirl(new Point((toe + basin.length()) / 2, 0.6 * basin.tailwater())))
                .add(new Mark.Width(floor.get(2), floor.get(3)))
                .add(new Mark.Height(new Point(brink - margin, 0), floor.get(0), false))
                .add(new Mark.Height(new Point(end, 0), floor.get(5), true))
                .add(new Mark.Height(floor.get(5), new Point(end, basin.tailwater()), true));
        for (Basin.Part part : basin.parts()) {
            double height = part.height();
            double x = part.at();
            drawing.add(new Mark.Area(
                    x == 0
                            ? List.of(new Point(0, 0), new Point(0, height), new Point(brink * height / crest, height))
                            : x == basin.length()
                                    ? List.of(new Point(x - 2 * height, 0), new Point(x, height), new Point(x, 0))
                                    : List.of(
                                            new Point(x, 0),
                                            new Point(x, height),
                                            new Point(x + 0.2 * height, height),
                                            new Point(x + 1.2 * height, 0)),
                    Ink.STRUCTURE));
        }
        return drawing.build();
    }
}
