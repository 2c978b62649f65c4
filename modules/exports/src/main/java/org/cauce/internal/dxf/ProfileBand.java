package org.cauce.internal.dxf;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** The scale of elevations beside a long profile, and the band of levels and chainages under it. */
record ProfileBand(DxfWriter file, Presentation reader, Drawing drawing, Plate plate) {
    /** In heights of its words. */
    private static final double ROW = 8.5;

    private static final double LABELS = 18;

    private record Row(String key, DoubleFunction<String> value) {}

    /** The chainages of its columns: those of the sections where the canal was surveyed, and round ones in a prism. */
    List<Double> chainages() {
        Rectangle2D extent = plate.extent();
        double step = Starters.step(extent.getWidth(), 25);
        DoubleFunction<Drawing.Cut> cuts = drawing.cuts().orElseThrow();
        List<Double> wanted = new ArrayList<>(List.of(extent.getMinX(), extent.getMaxX()));
        drawing.handles().forEach(site -> wanted.add(site.at().x()));
        for (List<Point> bed : lines(Ink.GROUND)) {
            IntStream.range(1, bed.size() - 1)
                    .filter(i -> bends(bed.get(i - 1), bed.get(i), bed.get(i + 1)))
                    .forEach(i -> wanted.add(bed.get(i).x()));
        }
        for (double count = Math.ceil(extent.getMinX() / step); count * step < extent.getMaxX(); count++) {
            double station = cuts.apply(count * step).x();
            wanted.add(
                    Math.abs(station - count * step) < step / 3
                                    && Math.abs(cuts.apply(station + step / 3).x() - station) > step / 6
                            ? count * step
                            : station);
        }
        TreeSet<Double> kept = new TreeSet<>();
        wanted.stream()
                .filter(x -> kept.subSet(x - 1.3 * plate.letter(), x + 1.3 * plate.letter())
                        .isEmpty())
                .forEach(kept::add);
        return List.copyOf(kept);
    }

    /** Returns the y of its foot. */
    double draw() {
        Rectangle2D extent = plate.extent();
        double letter = plate.letter();
        double unit = 1 / reader.shown(1, Quantity.LENGTH);
        double step = unit * Starters.step(extent.getHeight() / unit, 6);
        double datum = step * Math.floor((extent.getMinY() - 4 * letter / plate.exaggeration()) / step);
        for (int i = 0; datum + i * step <= extent.getMaxY(); i++) {
            Point left = plate.at(extent.getMinX(), datum + i * step);
            file.line(Layer.GRID, left, plate.at(extent.getMaxX(), datum + i * step));
            file.text(
                    Layer.BAND,
                    new Point(left.x() - 3 * letter, left.y() + (i == 0 ? letter : 0)),
                    letter,
                    reader.brief(Quantity.LENGTH.of(datum + i * step)),
                    DxfWriter.Anchor.RIGHT,
                    false);
        }
        List<Row> rows = rows();
        double top = plate.at(0, datum).y();
        double left = extent.getMinX() - LABELS * letter;
        double right = extent.getMaxX() + 2 * letter;
        double foot = top - rows.size() * ROW * letter;
        file.line(
                Layer.BAND,
                List.of(new Point(left, top), new Point(right, top), new Point(right, foot), new Point(left, foot)),
                true,
                0);
        List<Double> chainages = chainages();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double middle = top - (i + 0.5) * ROW * letter;
            file.line(
                    Layer.BAND,
                    new Point(left, middle - ROW * letter / 2),
                    new Point(right, middle - ROW * letter / 2));
            file.text(
                    Layer.BAND,
                    new Point(left + letter / 2, middle),
                    0.9 * letter,
                    reader.heading(DxfExport.TEXTS.get(row.key()), Quantity.LENGTH),
                    DxfWriter.Anchor.LEFT,
                    false);
            chainages.forEach(x -> file.text(
                    Layer.BAND,
                    new Point(x, middle),
                    0.9 * letter,
                    row.value().apply(x),
                    DxfWriter.Anchor.CENTRE,
                    true));
        }
        chainages.forEach(x -> file.line(
                Layer.GRID, new Point(x, top), plate.at(x, level(Ink.GROUND, x).orElse(datum))));
        return foot;
    }

    /** At a drop or a structure, each level is the one just upstream. */
    private List<Row> rows() {
        Function<OptionalDouble, String> written =
                value -> value.isPresent() ? reader.number(value.getAsDouble(), Quantity.LENGTH, 3) : "-";
        List<Row> rows = new ArrayList<>(List.of(new Row("band.bank", x -> written.apply(level(Ink.MUTED, x)))));
        if (!lines(Ink.WATER).isEmpty()) {
            rows.add(new Row("band.water", x -> written.apply(level(Ink.WATER, x))));
            rows.add(new Row(
                    "band.depth",
                    x -> written.apply(level(Ink.WATER, x).stream()
                            .flatMap(water -> level(Ink.GROUND, x).stream().map(bed -> water - bed))
                            .findFirst())));
        }
        rows.add(new Row("band.bed", x -> written.apply(level(Ink.GROUND, x))));
        rows.add(new Row("band.chainage", x -> reader.number(x, Quantity.CHAINAGE)));
        return rows;
    }

    private OptionalDouble level(Ink ink, double x) {
        return lines(ink).stream()
                .flatMapToDouble(line -> IntStream.range(1, line.size())
                        .filter(i -> line.get(i - 1).x() <= x + 1e-9
                                && x <= line.get(i).x() + 1e-9)
                        .mapToDouble(i -> {
                            Point from = line.get(i - 1);
                            Point to = line.get(i);
                            return to.x() == from.x()
                                    ? from.y()
                                    : from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
                        }))
                .findFirst();
    }

    private List<List<Point>> lines(Ink ink) {
        return drawing.marks().stream()
                .filter(mark -> mark instanceof Mark.Line line && line.ink() == ink && line.style() == Chart.Style.LINE)
                .map(mark -> ((Mark.Line) mark).points())
                .toList();
    }

    private static boolean bends(Point before, Point here, Point after) {
        double run = here.x() - before.x();
        double next = after.x() - here.x();
        return Math.abs((here.y() - before.y()) * next - (after.y() - here.y()) * run) > 1e-6 * run * next + 1e-9;
    }
}
