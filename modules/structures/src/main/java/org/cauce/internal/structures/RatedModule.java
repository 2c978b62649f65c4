package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Any other structure, from its table of free discharges. */
public final class RatedModule implements StructureModule<RatedModule.Inputs> {

    @Element("rated")
    record Inputs(
            @Field(min = 2, max = 2000) List<Row> points,
            @Field(min = 0, max = 0.95, fallback = "0.66") double modularLimit,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Element("point")
    record Row(
            @Field(value = Quantity.DEPTH, min = 0, max = 1000)
            double depth,

            @Field(value = Quantity.DISCHARGE, min = 0) double discharge) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 80;
    }

    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        return new Inputs(
                DoubleStream.of(0, 0.25, 0.5, 1)
                        .mapToObj(share -> new Row(
                                Starters.round(sizes.depth() * (0.6 + 0.8 * share)),
                                Starters.round(2 * sizes.discharge() * Math.pow(share, 1.5))))
                        .toList(),
                0.66,
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        List<Point> table = new ArrayList<>();
        for (Row row : inputs.points()) {
            Point last = table.isEmpty() ? new Point(row.discharge() > 0 ? 0 : -1, -1) : table.get(table.size() - 1);
            if (row.depth() <= last.x() || row.discharge() <= last.y()) {
                throw StudyException.of(
                        TEXTS,
                        "tableNotRising",
                        "point[" + (table.size() + 1) + "]." + (row.depth() <= last.x() ? "depth" : "discharge"));
            }
            table.add(new Point(row.depth(), row.discharge()));
        }
        if (table.get(0).y() > 0) {
            table.add(0, new Point(0, 0));
        }
        return new Rated(new Lookup(table), inputs);
    }

    private record Rated(Lookup table, Inputs inputs) implements Overflow {
        @Override
        public double sill() {
            return table.rows().get(0).x();
        }

        @Override
        public double correction() {
            return inputs.correction();
        }

        /** Past the table, its last step goes on. */
        @Override
        public double free(Conditions conditions, double head) {
            Point last = table.rows().get(table.rows().size() - 1);
            Point before = table.rows().get(table.rows().size() - 2);
            return table.at(sill() + head)
                    + Math.max(0, sill() + head - last.x()) * (last.y() - before.y()) / (last.x() - before.x());
        }

        @Override
        public double passing(Conditions conditions, double head, double ratio) {
            return Overflow.pastLimit(ratio, inputs.modularLimit());
        }

        @Override
        public double usualDepth() {
            return sill() + (deepest() - sill()) / 1.5;
        }

        @Override
        public Outline outline(Conditions conditions, Passage passage) {
            return Outlines.wall(conditions, passage, sill(), 0);
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            return new TestedRange()
                    .between(
                            "depth",
                            conditions.upstream().level(),
                            inputs.points().get(0).depth(),
                            deepest(),
                            Quantity.DEPTH)
                    .drowned(passage, submergence(conditions))
                    .warnings();
        }

        private double deepest() {
            return table.rows().get(table.rows().size() - 1).x();
        }
    }
}
