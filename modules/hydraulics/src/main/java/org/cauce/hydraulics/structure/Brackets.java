package org.cauce.hydraulics.structure;

import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Roots;

/** Roots, for a law that is not explicit in the discharge. */
public final class Brackets {
    private Brackets() {}

    /** The root between two values, to 13 digits, by Brent's method. Where the sign does not change, it is the nearer end. */
    public static double root(DoubleUnaryOperator f, double low, double high) {
        return Roots.between(f, low, high);
    }

    /**
     * The root of a function that is negative at zero and turns positive somewhere above it, from a positive guess.
     *
     * @throws ArithmeticException if it never does
     */
    public static double rising(DoubleUnaryOperator f, double guess) {
        return Roots.rising(f, guess);
    }

    /**
     * Where a function that rises from zero, about as a power does, reaches 1. It takes few trials, from a positive guess.
     *
     * @throws ArithmeticException if it never does
     */
    public static double ofPower(DoubleUnaryOperator f, double guess) {
        return Roots.ofPower(f, guess);
    }
}
