package org.cauce.hydraulics.structure;

import java.util.OptionalDouble;

/**
 * What a structure passes.
 *
 * @param discharge in m³/s; a law gives it positive, and {@link PlacedStructure} negative in reverse flow
 * @param jetSpeed of a jet that leaves along the bed, uncovered, and so may cause a jump further on
 */
public record Passage(double discharge, FlowState state, OptionalDouble jetSpeed) {
    /** With no jet. */
    public Passage(double discharge, FlowState state) {
        this(discharge, state, OptionalDouble.empty());
    }

    /** The same state with another discharge. */
    public Passage with(double otherDischarge) {
        return otherDischarge == discharge ? this : new Passage(otherDischarge, state, jetSpeed);
    }
}
