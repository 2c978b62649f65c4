package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.OptionalDouble;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.StructureDesign;

/** A law whose discharge is multiplied, as a calibration tries it. */
record Corrected(StructureLaw law, double factor) implements StructureLaw {
    /** The input {@code correction}, of a law that already has some value of it. */
    static StructureDesign.Coefficient coefficient(StructureLaw law, double correction) {
        return new StructureDesign.Coefficient(
                "correction", TEXTS.get("correction"), correction, other -> new Corrected(law, other / correction));
    }

    @Override
    public Passage pass(Conditions conditions) {
        Passage passage = law.pass(conditions);
        return passage.with(factor * passage.discharge());
    }

    @Override
    public double sill() {
        return law.sill();
    }

    @Override
    public double length() {
        return law.length();
    }

    @Override
    public boolean isAlongside() {
        return law.isAlongside();
    }

    @Override
    public OptionalDouble greatestOpening() {
        return law.greatestOpening();
    }
}
