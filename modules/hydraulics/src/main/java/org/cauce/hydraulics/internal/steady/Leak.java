package org.cauce.hydraulics.internal.steady;

import org.cauce.hydraulics.SectionState;

/**
 * The discharge that a channel loses for each metre of its length.
 *
 * @param perPerimeter the seepage, by which the wetted perimeter is multiplied
 * @param fixed a loss that is already known
 */
record Leak(double perPerimeter, double fixed) {
    static final Leak NONE = new Leak(0, 0);

    double at(SectionState state) {
        return fixed + perPerimeter * state.wettedPerimeter();
    }
}
