package org.cauce.hydraulics.structure;

import java.util.OptionalDouble;

/**
 * The discharge of a structure from the levels on its two sides. It must be continuous, rise with the level upstream and
 * with the opening, never rise with the tailwater, and tend to zero at the sill and at equal levels. {@link PlacedStructure}
 * adds reverse flow, the last millimetre of fall and the inverse solutions. A law may be called on any thread.
 */
public interface StructureLaw {
    /** The level upstream is over the sill, and at least a millimetre over the one downstream. The opening is positive. */
    Passage pass(Conditions conditions);

    /** The level at or under which nothing passes. */
    double sill();

    /** The length of canal that it replaces; or for a law {@link #isAlongside()}, the length of bank. */
    default double length() {
        return 0;
    }

    /** Whether it lies along the bank, so that each part of its length takes its share at the level there. */
    default boolean isAlongside() {
        return false;
    }

    /** Absent if it has no gate; infinite if its gate can be lifted out of any water. */
    default OptionalDouble greatestOpening() {
        return OptionalDouble.empty();
    }

    /**
     * For a law that gives its level more readily than its discharge: the level upstream that passes a positive discharge. It
     * must agree with {@link #pass}, and only saves time. The level upstream in the conditions is not to be used.
     */
    default OptionalDouble upstreamLevel(double discharge, Conditions conditions) {
        return OptionalDouble.empty();
    }
}
