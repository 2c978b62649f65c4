package org.cauce.internal.structures;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A spillway along a canal's bank, by De Marchi (1934). */
public final class SideWeirModule implements StructureModule<SideWeirModule.Inputs> {

    @Element("sideWeir")
    record Inputs(
            @Field(value = Quantity.LENGTH, min = 0, max = 200)
            double crestHeight,

            @Field(value = Quantity.LENGTH, min = 0.01, max = 2000)
            double length,

            @Field(min = 0.05, max = 1.5, usualMin = 0.25, usualMax = 0.8) @Nullable
            Double dischargeCoefficient,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 25;
    }

    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        return new Inputs(
                Starters.round(0.8 * sizes.section().bankFullDepth()), Starters.round(2 * sizes.topWidth()), null, 1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        return new SideWeir(inputs);
    }

    private record SideWeir(Inputs inputs) implements Overflow {
        /** The coefficient's formula goes to zero at critical flow, and is held at this Froude number. */
        private static final double FASTEST = 0.8;

        @Override
        public double sill() {
            return inputs.crestHeight();
        }

        @Override
        public double length() {
            return inputs.length();
        }

        @Override
        public boolean isAlongside() {
            return true;
        }

        @Override
        public double correction() {
            return inputs.correction();
        }

        /** With no coefficient given, it is that of Subramanya and Awasthy (1972). */
        @Override
        public double free(Conditions conditions, double head) {
            double squared = Math.pow(Math.min(FASTEST, conditions.passingFroude()), 2);
            double coefficient = requireNonNullElse(
                    inputs.dischargeCoefficient(), 0.611 * Math.sqrt(1 - 3 * squared / (2 + squared)));
            return 2.0 / 3 * coefficient * Math.sqrt(2 * conditions.gravity() * head) * head * length();
        }

        @Override
        public double passing(Conditions conditions, double head, double ratio) {
            return Overflow.villemonte(ratio, 1.5);
        }

        @Override
        public double usualDepth() {
            return Starters.round(sill() + Math.max(0.1, 0.15 * sill()), 3);
        }

        @Override
        public Outline outline(Conditions conditions, Passage passage) {
            return Outlines.wall(conditions, passage, sill(), 0);
        }

        @Override
        public List<Drawing> views(Conditions conditions) {
            return Views.notch(conditions, sill(), length(), 0);
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            return new TestedRange()
                    .upTo("froude", conditions.passingFroude(), FASTEST, Quantity.NUMBER)
                    .drowned(passage, submergence(conditions))
                    .warnings();
        }
    }
}
