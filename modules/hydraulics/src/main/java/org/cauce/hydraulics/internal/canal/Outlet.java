package org.cauce.hydraulics.internal.canal;

import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.Curve;

/** What holds at the downstream end of a canal. */
public sealed interface Outlet
        permits Junction,
                Outlet.Confluence,
                Outlet.Overfall,
                Outlet.Normal,
                Outlet.Level,
                Outlet.Rating,
                Outlet.Closed {
    /** A junction some way past the last station, which is reached by one step of energy, as in HEC-RAS. */
    record Confluence(Junction junction, double length) implements Outlet {}

    /** Critical depth. */
    record Overfall() implements Outlet {}

    /** Uniform flow on a falling slope. */
    record Normal(double slope) implements Outlet {}

    /** A body of water, which may also feed the canal. */
    record Level(double level) implements Outlet {}

    /** The level as a function of the discharge, which is known between two discharges. */
    record Rating(DoubleUnaryOperator level, double least, double greatest) implements Outlet {
        public Rating(Curve curve) {
            this(curve::at, curve.first(), curve.last());
        }
    }

    /** A wall. */
    record Closed() implements Outlet {}
}
