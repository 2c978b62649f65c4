package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Optional;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;

/** Q = C·b·h^1.5, drowned by Villemonte's (1947) factor. */
record PlainWeir(double sill, double width, double factor) implements StructureDesign, StructureLaw {
    @Override
    public StructureLaw law() {
        return this;
    }

    @Override
    public Passage pass(Conditions conditions) {
        double head = conditions.upstream().level() - sill;
        double ratio = Math.max(0, conditions.downstream().level() - sill) / head;
        return new Passage(
                factor * width * head * Math.sqrt(head) * Math.pow(1 - ratio * Math.sqrt(ratio), 0.385),
                ratio > 0 ? FlowState.DROWNED : FlowState.FREE);
    }

    @Override
    public double usualDepth() {
        return Starters.round(sill + Math.max(0.1, 0.4 * sill));
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        return Outlines.wall(conditions, passage, sill, 0);
    }

    @Override
    public Optional<Coefficient> coefficient() {
        return Optional.of(new Coefficient(
                "coefficient", TEXTS.get("weir.coefficient"), factor, other -> new PlainWeir(sill, width, other)));
    }
}
