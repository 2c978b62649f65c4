package org.cauce.platform;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Text;

/** A structure that can be placed many times. Its heights are over the canal's bed just upstream of it. */
public interface StructureDesign {
    /**
     * A long section through it, from its upstream face at x = 0. Cauce adds the channel and the water on each side.
     *
     * @param floor the ground under it, from left to right; at least one point
     * @param surface the water over that floor, from left to right
     * @param marks its walls, gates and dimensions
     */
    record Outline(List<Point> floor, List<Point> surface, List<Mark> marks) {}

    /**
     * The input that measurements can fit.
     *
     * @param field as {@link org.cauce.platform.report.Edit} names it
     * @param with gives the law for another value
     */
    record Coefficient(String field, Text label, double value, DoubleFunction<StructureLaw> with) {}

    /** Its discharge from its levels. */
    StructureLaw law();

    /** A depth upstream at which it is drawn and rated while it stands in no canal. */
    double usualDepth();

    /** In reverse flow the conditions keep the canal's own directions, and the discharge is negative. */
    Outline outline(Conditions conditions, Passage passage);

    /** Where a positive discharge is outside what its law was tested for. Cauce adds the place to each message. */
    default List<Warning> warnings(Conditions conditions, Passage passage) {
        return List.of();
    }

    /** Further results for a positive discharge, such as each of its losses. The names must be the same for all conditions. */
    default List<Value> details(Conditions conditions, Passage passage) {
        return List.of();
    }

    /** Its law with the numbers of a positive discharge, for the calculation report. */
    default List<Equation> equations(Conditions conditions, Passage passage) {
        return List.of();
    }

    /** Absent if it has none. */
    default Optional<Coefficient> coefficient() {
        return Optional.empty();
    }

    /** Drawings other than its long section, such as a notch seen from upstream, or a plan. */
    default List<Drawing> views(Conditions conditions) {
        return List.of();
    }
}
