package com.example.sutro;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;

/** A rectangular base of some height, under sides that curve in (Bos 1989, 5.6). */
record Sutro(double sill, double width, double base) implements StructureDesign, StructureLaw {
    private static final double COEFFICIENT = 0.61;

    @Override
    public StructureLaw law() {
        return this;
    }

    @Override
    public Passage pass(Conditions conditions) {
        double head = conditions.upstream().level() - sill;
        double ratio = Math.max(0, conditions.downstream().level() - sill) / head;
        double wetted = Math.min(head, base);
        double free = COEFFICIENT * width * Math.sqrt(2 * conditions.gravity() * wetted) * (head - wetted / 3);
        return new Passage(free * Math.pow(1 - ratio, 0.385), ratio > 0 ? FlowState.DROWNED : FlowState.FREE);
    }

    @Override
    public double usualDepth() {
        return sill + 3 * base;
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        double bed = conditions.downstream().bed();
        Point foot = new Point(usualDepth(), bed);
        List<Point> plate = List.of(new Point(0, 0), new Point(0, sill), new Point(0, bed));
        return new Outline(
                List.of(plate.get(0), plate.get(2), foot),
                List.of(
                        new Point(0, conditions.upstream().level()),
                        new Point(foot.x(), conditions.downstream().level())),
                List.of(Mark.Line.solid(plate, Ink.STRUCTURE)));
    }
}
