package org.cauce.hydraulics.structure;

import java.util.OptionalDouble;

/**
 * Gates in a rectangular bay. Lifted clear, they leave the bay, which chokes a flow that has less than its critical energy,
 * and otherwise loses 0.1 and 0.3 of the changes of velocity head. In a turnout it loses 0.5 and all of its own. No
 * gate passes more than its bay.
 */
public interface GateLaw extends StructureLaw {
    /** Of all the gates together. */
    double width();

    /** The flow with the water upstream over the lip. */
    Passage underLip(Conditions conditions);

    @Override
    default OptionalDouble greatestOpening() {
        return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    default Passage pass(Conditions conditions) {
        return new GateBay(this, conditions).passage();
    }
}
