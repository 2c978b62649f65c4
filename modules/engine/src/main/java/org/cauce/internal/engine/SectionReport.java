package org.cauce.internal.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.Subsection;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** What the section editor shows: the dimensioned drawing, and the geometry by depth. */
final class SectionReport {
    private static final Texts TEXTS = Texts.COMMON;
    private static final int ROWS = 50;
    private static final int MOST_DOTS = 120;

    private SectionReport() {}

    static Report of(SectionInputs inputs, Section section) {
        SectionState full = section.at(section.height());
        Table geometry = Table.of(
                        TEXTS,
                        "geometry",
                        IntStream.rangeClosed(1, ROWS)
                                .mapToObj(row ->
                                        section.at(row == ROWS ? section.height() : section.height() * row / ROWS))
                                .toList())
                .number("depth", Quantity.DEPTH, SectionState::depth)
                .number("area", Quantity.AREA, SectionState::area)
                .number("perimeter", Quantity.LENGTH, SectionState::wettedPerimeter)
                .number("topWidth", Quantity.LENGTH, SectionState::topWidth)
                .number("hydraulicRadius", Quantity.LENGTH, SectionState::hydraulicRadius)
                .number("conveyance", Quantity.DISCHARGE, SectionState::conveyance)
                .number("alpha", Quantity.NUMBER, SectionState::alpha)
                .number("beta", Quantity.NUMBER, SectionState::beta)
                .build();
        Report.Builder report = Report.of(TEXTS)
                .value("fullDepth", Quantity.LENGTH, section.height())
                .value("fullArea", Quantity.AREA, full.area())
                .value("perimeter", Quantity.LENGTH, full.wettedPerimeter())
                .value("hydraulicRadius", Quantity.LENGTH, full.hydraulicRadius())
                .value("topWidth", Quantity.LENGTH, full.topWidth())
                .value("conveyance", Quantity.DISCHARGE, full.conveyance())
                .headline("fullDepth", "fullArea", "perimeter", "hydraulicRadius")
                .keyTable(Table.of(TEXTS, "fullSubsections", full.subsections())
                        .word("subsection", wet -> SectionSketch.name(wet.subsection()))
                        .number(
                                "wetFrom",
                                Quantity.LENGTH,
                                wet -> wet.subsection().floor())
                        .number("area", Quantity.AREA, SubsectionState::area)
                        .number("perimeter", Quantity.LENGTH, SubsectionState::wettedPerimeter)
                        .number("n", Quantity.MANNING, SubsectionState::manningN)
                        .number("conveyance", Quantity.DISCHARGE, SubsectionState::conveyance)
                        .build())
                .detailTable(geometry)
                .drawing(() -> drawing(inputs, section));
        if (inputs instanceof SurveyedInputs survey) {
            report.value("datum", Quantity.LENGTH, survey.datum());
        }
        for (String name : List.of("area", "conveyance", "hydraulicRadius")) {
            Table.Column column = geometry.column(name);
            report.chart(() -> Chart.of(
                            column.label(),
                            Chart.Axis.of(column.label(), column.quantity()),
                            Chart.Axis.of(TEXTS.get("depth"), Quantity.DEPTH))
                    .series(column.label(), Ink.WATER, Chart.Style.LINE, column, geometry.column("depth"))
                    .build());
        }
        return report.build();
    }

    private static Drawing drawing(SectionInputs inputs, Section section) {
        Drawing.Builder drawing = new SectionSketch(section, TEXTS.get("section")).drawing();
        List<Point> ground = section.outlines().get(0);
        Point bed = ground.stream().min(Comparator.comparingDouble(Point::y)).orElseThrow();
        if (inputs instanceof SectionInputs.Box) {
            section.outlines().forEach(ring -> drawing.add(new Mark.Width(ring.get(1), ring.get(2))));
            drawing.add(new Mark.Height(ground.get(1), ground.get(0), false));
        } else if (inputs instanceof SurveyedInputs || section.closed()) {
            double middle = section.height() / 2;
            section.subsections()
                    .forEach(zone -> drawing.add(new Mark.Width(
                            new Point(zone.place().left(), middle),
                            new Point(zone.place().right(), middle))));
            drawing.add(new Mark.Height(bed, new Point(ground.get(0).x(), section.height()), false));
        } else {
            boolean straight = (inputs instanceof CompoundInputs compound ? compound.main() : inputs)
                    instanceof SectionInputs.Trapezoid;
            dimensionBanks(drawing, section, straight ? ground : withoutCurve(section, ground), bed, straight);
        }
        if (inputs instanceof SurveyedInputs survey) {
            drawing.add(new Mark.Line(
                    ground.size() > MOST_DOTS ? List.of() : ground, Ink.GROUND, Chart.Style.POINTS, Optional.empty()));
            addIneffective(drawing, survey, ground);
        }
        for (Subsection subsection : section.subsections()) {
            Roughness roughness = subsection.lining().roughness();
            Text text = roughness instanceof Roughness.Sand sand
                    ? TEXTS.get("label.ks", Quantity.GRAIN.of(sand.ks()))
                    : TEXTS.get("label.n", Quantity.MANNING.of(roughness.manningN(1)));
            double x = section.closed()
                    ? (ground.get(0).x() + ground.get(ground.size() - 2).x()) / 2
                    : (subsection.place().left() + subsection.place().right()) / 2;
            drawing.add(new Mark.Label(
                    new Point(
                            x,
                            inputs instanceof SurveyedInputs
                                    ? section.height() * 0.9
                                    : subsection.floor() + section.height() * 0.03),
                    text,
                    Ink.MUTED));
        }
        return drawing.build();
    }

    private static void addIneffective(Drawing.Builder drawing, SurveyedInputs survey, List<Point> ground) {
        double highest = ground.stream().mapToDouble(Point::y).max().orElseThrow();
        for (SurveyedInputs.Ineffective area : survey.ineffective()) {
            double from = Math.max(ground.get(0).x(), area.block().from());
            double to = Math.min(ground.get(ground.size() - 1).x(), area.block().to());
            double top = Math.min(highest, area.block().elevation() - survey.datum());
            drawing.line(
                    TEXTS.get("ineffective"),
                    Ink.NORMAL,
                    Chart.Style.DASHED,
                    List.of(new Point(from, 0), new Point(from, top), new Point(to, top), new Point(to, 0)));
        }
    }

    /** The corners of a section whose main channel is curved: its banks and its berms. */
    private static List<Point> withoutCurve(Section section, List<Point> ground) {
        return ground.stream()
                .filter(point -> point.y() >= section.bankFullDepth())
                .toList();
    }

    private static void dimensionBanks(
            Drawing.Builder drawing, Section section, List<Point> corners, Point bed, boolean straight) {
        for (int i = 1; i < corners.size(); i++) {
            Point from = corners.get(i - 1);
            Point to = corners.get(i);
            double run = to.x() - from.x();
            if (run > 0) {
                drawing.add(new Mark.Width(from, to));
            }
            if (from.y() != to.y()) {
                drawing.add(new Mark.Height(from, to, to.y() > from.y()));
                if (run > 0) {
                    Point middle = new Point((from.x() + to.x()) / 2, Math.max(from.y(), to.y()));
                    drawing.add(new Mark.Label(
                            middle,
                            TEXTS.get("label.slope", Quantity.SIDE_SLOPE.of(run / Math.abs(to.y() - from.y()))),
                            Ink.GROUND));
                }
            }
        }
        if (!straight) {
            drawing.add(new Mark.Height(bed, new Point(bed.x(), section.bankFullDepth()), false));
        }
    }
}
