package org.cauce.internal.structures;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.MomentumGate;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Equation;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Vertical gates in a rectangular bay. */
public final class SluiceGateModule implements StructureModule<SluiceGateModule.Inputs> {
    /** With a coefficient the gate is an orifice; with none, it follows energy and momentum. */
    @Element("sluiceGate")
    record Inputs(
            @Field(value = Quantity.LENGTH, min = 1e-3, max = 1000)
            double width,

            @Field(min = 1, max = 100, fallback = "1") int count,

            @Field(value = Quantity.LENGTH, min = 0, max = 100, fallback = "0")
            double sillHeight,

            @Field(min = 0.05, max = 1.5, usualMin = 0.45, usualMax = 0.9) @Nullable
            Double coefficient,

            @Field(min = 0.1, max = 1, usualMin = 0.55, usualMax = 0.8, advanced = true) @Nullable
            Double contraction) {}

    /** Kirchhoff's π/(π + 2), for a sharp edge. */
    private static final double CONTRACTION = 0.611;

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(Sizes.of(context).gateWidth(), 1, 0, null, null);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        if (inputs.coefficient() != null && inputs.contraction() != null) {
            throw StudyException.of(
                    TEXTS,
                    "bothGiven",
                    "contraction",
                    TEXTS.get("sluiceGate.coefficient"),
                    TEXTS.get("sluiceGate.contraction"));
        }
        return new Design(
                inputs,
                requireNonNullElse(inputs.coefficient(), requireNonNullElse(inputs.contraction(), CONTRACTION)));
    }

    private record Design(Inputs inputs, double factor) implements StructureDesign {
        @Override
        public StructureLaw law() {
            double width = inputs.count() * inputs.width();
            return inputs.coefficient() != null
                    ? new OrificeGate(width, inputs.sillHeight(), factor)
                    : new MomentumGate(width, inputs.sillHeight(), factor);
        }

        @Override
        public double usualDepth() {
            return inputs.sillHeight() + Starters.round(Math.min(3, inputs.width()));
        }

        @Override
        public Outline outline(Conditions conditions, Passage passage) {
            return Outlines.gate(
                    conditions,
                    passage,
                    inputs.sillHeight(),
                    inputs.coefficient() == null ? factor : CONTRACTION,
                    usualDepth());
        }

        @Override
        public List<Equation> equations(Conditions conditions, Passage passage) {
            double upstream = conditions.upstream().level() - inputs.sillHeight();
            double against =
                    Math.max(conditions.opening() / 2, conditions.downstream().level() - inputs.sillHeight());
            double width = inputs.count() * inputs.width();
            double orifice =
                    factor * width * conditions.opening() * Math.sqrt(2 * conditions.gravity() * (upstream - against));
            // Near the surface the gate's law gives way to that of its bay.
            return inputs.coefficient() != null && Math.abs(orifice / passage.discharge() - 1) < 1e-3
                    ? List.of(Equation.of(
                            TEXTS.get("equation.orifice"),
                            "Q=C\\,b\\,a\\sqrt{2g\\,(h_1-h_2)}=#1\\times #2\\times #3\\sqrt{2\\times #4\\times (#5-#6)}=#7\\ \\mathrm{m^3/s}",
                            factor,
                            width,
                            conditions.opening(),
                            conditions.gravity(),
                            upstream,
                            against,
                            orifice))
                    : List.of();
        }

        @Override
        public Optional<Coefficient> coefficient() {
            String field = inputs.coefficient() != null ? "coefficient" : "contraction";
            return Optional.of(new Coefficient(
                    field, TEXTS.get("sluiceGate." + field), factor, other -> new Design(inputs, other).law()));
        }
    }
}
