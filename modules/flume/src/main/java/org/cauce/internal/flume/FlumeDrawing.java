package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.flume.Bed;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.hydraulics.internal.flume.Sill;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.LongProfile;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The long profile, with the handles that move its gates and breaks. */
final class FlumeDrawing {
    private final SolvedFlume solved;
    private final FlumeProfile profile;
    private final Bed bed;
    private final int reaches;
    private final double grain;
    private final Drawing.Builder drawing;

    FlumeDrawing(SolvedFlume solved) {
        this.solved = solved;
        this.profile = solved.profile();
        this.bed = profile.bed();
        this.reaches = profile.reaches().size();
        this.grain = Starters.step(bed.length(), 2000);
        this.drawing = LongProfile.of(
                TEXTS.get("longProfile"),
                profile.outline().stream()
                        .map(reading -> new LongProfile.Surface(
                                new CrossSection(solved.section(), reading.x(), bed.level(reading.x())),
                                reading.depth()))
                        .toList());
    }

    Drawing drawing() {
        drawing.line(
                TEXTS.get("line.energy"),
                Ink.ENERGY,
                Chart.Style.LINE,
                profile.outline().stream()
                        .map(reading -> new Point(reading.x(), reading.head()))
                        .toList());
        addGuides();

        addGates();
        addSills();
        addGauges();
        addLabels();
        addBreaks();
        return drawing.probe(this::read).cuts(this::cut).slider(slider()).build();
    }

    private List<Point> overBed(double height) {
        return IntStream.rangeClosed(0, reaches)
                .mapToDouble(bed::start)
                .mapToObj(x -> over(x, height))
                .toList();
    }

    private Point over(double x, double height) {
        return new Point(x, bed.level(x) + height);
    }

    private void addGuides() {
        double highest =
                1.2 * Math.max(solved.section().height(), profile.deepest().depth());
        for (int i = 0; i < reaches; i++) {
            double normal = profile.reaches().get(i).normalDepth().orElse(highest);
            if (normal < highest) {
                drawing.line(
                        TEXTS.get("line.normal"),
                        Ink.NORMAL,
                        Chart.Style.DASHED,
                        List.of(over(bed.start(i), normal), over(bed.end(i), normal)));
            }
        }
        profile.curve()
                .controls()
                .forEach(depth ->
                        drawing.line(TEXTS.get("line.critical"), Ink.CRITICAL, Chart.Style.DASHED, overBed(depth)));
    }

    private void addGates() {
        for (int i = 0; i < solved.flume().gates().size(); i++) {
            FlumeProfile.GateFlow gate = profile.features().gates().get(i);
            double at = gate.gate().at();
            double opening = gate.gate().law().opening();
            double step = Starters.step(profile.curve().controls().get(0), 200);
            Point top = over(at, Math.max(solved.section().height(), 1.05 * Math.max(opening, gate.upstreamDepth())));
            Text name = TEXTS.get("gateNumber", i + 1);
            String field = "gate[" + (i + 1) + "].";
            drawing.add(LongProfile.leaf(at, over(at, opening).y(), top.y()))
                    .add(new Mark.Label(top, name, Ink.STRUCTURE))
                    .handle(new Drawing.Handle(
                            new Point(at, (top.y() + over(at, opening).y()) / 2),
                            false,
                            TEXTS.get("drag.gate", name, Quantity.CHAINAGE.of(at)),
                            x -> Edit.of(name).set(field + "at", freePlace(x, at))))
                    .handle(new Drawing.Handle(
                            over(at, opening),
                            true,
                            TEXTS.get("drag.opening", name, Quantity.LENGTH.of(opening)),
                            y -> Edit.of(name)
                                    .set(
                                            field + "opening",
                                            Math.max(step, LongProfile.snap(y - bed.level(at), step)))));
        }
    }

    /** A sill has no length in the calculation, so the wave over it is only sketched. */
    private void addSills() {
        double half = bed.length() / 120;
        for (int i = 0; i < profile.features().sills().size(); i++) {
            Sill.Flow flow = profile.features().sills().get(i);
            double at = flow.sill().at();
            Point crest = over(at, flow.sill().height());
            Text name = TEXTS.get("sillNumber", i + 1);
            String field = "sill[" + (i + 1) + "].";
            double step = Starters.step(profile.curve().controls().get(0), 200);
            if (flow.effect() == Sill.Effect.STANDING_WAVE) {
                drawing.add(Mark.Line.solid(
                        IntStream.rangeClosed(-8, 8)
                                .mapToObj(k -> over(
                                        Math.max(0, Math.min(bed.length(), at + half * k / 8)),
                                        flow.upstreamDepth()
                                                + (flow.sill().height() + flow.crestDepth() - flow.upstreamDepth())
                                                        * (1 + Math.cos(Math.PI * k / 8))
                                                        / 2))
                                .toList(),
                        Ink.WATER));
            }
            double from = Math.max(0, at - half);
            double to = Math.min(bed.length(), at + half);
            drawing.add(new Mark.Area(
                            List.of(
                                    over(from, 0),
                                    over(from, flow.sill().height()),
                                    over(to, flow.sill().height()),
                                    over(to, 0)),
                            Ink.STRUCTURE))
                    .add(LongProfile.leaf(at, bed.level(at), crest.y()))
                    .add(new Mark.Caption(
                            over(at, 0),
                            TEXTS.get("labelled", name, Datum.of(TEXTS, "effect", flow.effect())),
                            Ink.STRUCTURE))
                    .handle(new Drawing.Handle(
                            crest,
                            true,
                            TEXTS.get(
                                    "labelled",
                                    name,
                                    Quantity.LENGTH.of(flow.sill().height())),
                            y -> Edit.of(name)
                                    .set(
                                            field + "height",
                                            Math.max(
                                                    step,
                                                    Math.min(
                                                            0.95
                                                                    * solved.section()
                                                                            .height(),
                                                            LongProfile.snap(y - bed.level(at), step))))));
        }
    }

    /** Inside the flume, and not on another gate. */
    private double freePlace(double x, double own) {
        double place = Math.max(0, Math.min(bed.length(), LongProfile.snap(x, grain)));
        return solved.flume().gates().stream()
                        .anyMatch(gate -> gate.at() != own && Math.abs(gate.at() - place) < grain / 2)
                ? own
                : place;
    }

    private void addBreaks() {
        for (int i = 1; i < reaches; i++) {
            double from = bed.start(i - 1);
            double room = bed.end(i) - from;
            double least = Math.min(grain, room / 2);
            int number = i;
            drawing.handle(new Drawing.Handle(
                    over(bed.start(i), solved.section().height()),
                    false,
                    TEXTS.get("drag.break", Quantity.CHAINAGE.of(bed.start(i))),
                    x -> {
                        double length = Math.max(least, Math.min(room - least, LongProfile.snap(x, grain) - from));
                        return Edit.of(TEXTS.get("slopeBreak"))
                                .set("reach[" + number + "].length", length)
                                .set("reach[" + (number + 1) + "].length", room - length);
                    }));
        }
    }

    private void addGauges() {
        List<Point> points = new ArrayList<>();
        for (FlumeInputs.Gauge gauge : solved.inputs().gauges()) {
            if (gauge.measured() != null) {
                points.add(over(gauge.at(), gauge.measured()));
                drawing.add(Mark.Line.solid(
                        List.of(over(gauge.at(), profile.at(gauge.at()).depth()), over(gauge.at(), gauge.measured())),
                        Ink.MOMENTUM));
            }
        }
        drawing.line(TEXTS.get("measured"), Ink.MOMENTUM, Chart.Style.POINTS, points);
    }

    private void addLabels() {
        for (FlumeProfile.Placed placed : profile.features().jumps()) {
            drawing.add(new Mark.Swirl(over(
                    (placed.jump().toe() + placed.jump().heel()) / 2,
                    placed.jump().depthAfter())));
        }
        // Classes before uniform flow, and long ones first, since a label gives way to earlier ones.
        profile.stretches().stream()
                .filter(stretch -> stretch.profile().isGradual())
                .sorted(Comparator.comparing(
                                (FlumeProfile.Stretch stretch) -> stretch.profile() == ProfileClass.UNIFORM)
                        .thenComparingDouble(stretch -> -stretch.length()))
                .forEach(stretch -> {
                    FlumeProfile.Reading middle = profile.at((stretch.from() + stretch.to()) / 2);
                    drawing.add(new Mark.Label(
                            new Point(middle.x(), middle.head()), SolvedFlume.name(stretch.profile()), Ink.WATER));
                });
    }

    private Optional<Drawing.Reading> read(double x) {
        if (x < 0 || x > bed.length()) {
            return Optional.empty();
        }
        FlumeProfile.Reading here = profile.at(x);
        List<Text> lines = new ArrayList<>(List.of(
                Text.join(" · ", List.of(SolvedFlume.name(here.profile()), Datum.of(x, Quantity.CHAINAGE))),
                line("depth", Datum.of(here.depth(), Quantity.DEPTH))));
        if (here.profile().isGradual()) {
            lines.add(line("velocity", Datum.of(solved.velocity(here.depth()), Quantity.VELOCITY)));
            lines.add(line("froude", Datum.of(solved.froude(here.depth()), Quantity.NUMBER)));
        }
        for (FlumeInputs.Gauge gauge : solved.inputs().gauges()) {
            if (gauge.measured() != null && Math.abs(gauge.at() - x) < bed.length() / 100) {
                lines.add(line("measured", Datum.of(gauge.measured(), Quantity.DEPTH)));
                lines.add(line(
                        "gauges.error", Datum.of(profile.at(gauge.at()).depth() - gauge.measured(), Quantity.DEPTH)));
            }
        }
        return Optional.of(new Drawing.Reading(new Point(x, here.level()), lines));
    }

    private Drawing.Cut cut(double x) {
        double at = Math.max(0, Math.min(bed.length(), LongProfile.snap(x, grain)));
        return new CrossSection(solved.section(), at, bed.level(at))
                .with(profile.at(at).depth(), solved.inputs().discharge());
    }

    private Drawing.Slider slider() {
        double discharge = solved.inputs().discharge();
        FlumeInputs.Range range = solved.inputs().range();
        double to = range != null ? Math.max(range.to(), discharge) : Starters.step(1.2 * discharge, 1);
        double from = range != null ? range.from() : to / 50;
        return new Drawing.Slider(
                "discharge", TEXTS.get("discharge"), Quantity.DISCHARGE.of(discharge), Math.min(from, discharge), to);
    }

    private static Text line(String key, Datum value) {
        return TEXTS.get("labelled", TEXTS.get(key), value);
    }
}
