package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.GateLaw;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Draws a structure between its two pools, and tells what is to be known of its flow, alike for every study. */
public record StructureSketch(StructureDesign design, Conditions conditions, Passage passage) {
    /** The long section, with its dimensions and its two levels. */
    public Drawing.Builder drawing(Text title) {
        double upstream = conditions.upstream().level();
        double tailBed = conditions.downstream().bed();
        double downstream = Math.max(tailBed, conditions.downstream().level());
        StructureDesign.Outline outline = design.outline(conditions.between(upstream, downstream), passage);
        double end = outline.floor().get(outline.floor().size() - 1).x();
        double margin =
                Math.max(end / 5, 1.5 * Math.max(design.law().sill(), Math.max(upstream, 0.1 * design.usualDepth())));
        List<Point> floor = flanked(outline.floor(), -margin, 0, end + margin, tailBed);
        List<Point> surface = flanked(outline.surface(), -margin, upstream, end + margin, downstream);
        Drawing.Builder drawing = Drawing.of(title)
                .between(surface, floor, Ink.WATER)
                .add(Mark.Line.solid(surface, Ink.WATER))
                .add(Mark.Line.solid(floor, Ink.GROUND));
        outline.marks().forEach(drawing::add);
        return drawing.add(new Mark.Height(new Point(-margin, 0), new Point(-margin, upstream), false))
                .add(new Mark.Label(
                        new Point(-margin / 2, upstream),
                        Texts.COMMON.get("flowCaption", Quantity.DISCHARGE.of(passage.discharge())),
                        Ink.WATER))
                .add(new Mark.Label(new Point(end + margin / 2, downstream), state(passage.state()), Ink.WATER))
                .add(new Mark.Height(new Point(end + margin, tailBed), new Point(end + margin, downstream), true));
    }

    /** The design's own, for the direction in which the water goes, each after the name of the place. */
    public List<Warning> warnings(Text place) {
        List<Warning> own = passage.discharge() == 0
                ? List.of()
                : design.warnings(forward(), passage.with(Math.abs(passage.discharge())));
        return own.stream()
                .map(warning -> new Warning(
                        warning.code(), Texts.COMMON.get("labelled", place, warning.message()), warning.severity()))
                .toList();
    }

    /** The design's own; none while no water flows. */
    public List<Value> details() {
        return passage.discharge() == 0
                ? List.of()
                : design.details(forward(), passage.with(Math.abs(passage.discharge())));
    }

    /** The design's own, or a gate's usual one; and the energy that is lost. None unless water flows forward. */
    public List<Equation> equations() {
        double discharge = passage.discharge();
        if (discharge <= 0) {
            return List.of();
        }
        double gravity = conditions.gravity();
        double upstream = conditions.upstream().level();
        List<Equation> equations = new ArrayList<>(design.equations(conditions, passage));
        if (equations.isEmpty()
                && design.law() instanceof GateLaw gate
                && conditions.opening() < upstream - gate.sill()) {
            equations.add(Equations.gate(
                    Texts.COMMON.get("equation.gate"),
                    discharge,
                    gate.width(),
                    conditions.opening(),
                    upstream - gate.sill(),
                    gravity));
        }
        Pool tail = conditions.downstream().carrying(discharge, gravity);
        double[] heads = {conditions.upstream().velocityHead(discharge, gravity), tail.velocityHead(discharge, gravity)
        };
        if (conditions.downstream().depth() > 0) {
            equations.add(Equation.of(
                    Texts.COMMON.get("equation.loss"),
                    "\\Delta H=z_1+\\frac{V_1^2}{2g}-z_2-\\frac{V_2^2}{2g}=#1+#2-#3-#4=#5\\ \\mathrm{m}",
                    upstream,
                    heads[0],
                    tail.level(),
                    heads[1],
                    upstream + heads[0] - tail.level() - heads[1]));
        }
        return equations;
    }

    /** A state in words. */
    public static Datum.Word state(FlowState state) {
        return Datum.of(Texts.COMMON, "state", state);
    }

    private Conditions forward() {
        return passage.discharge() < 0 ? conditions.reversed() : conditions;
    }

    private static List<Point> flanked(
            List<Point> middle, double left, double leftLevel, double right, double rightLevel) {
        List<Point> line = new ArrayList<>(List.of(new Point(left, leftLevel)));
        line.addAll(middle);
        line.add(new Point(right, rightLevel));
        return line;
    }

    /** The design's other drawings. */
    public List<Drawing> views() {
        return design.views(forward());
    }
}
