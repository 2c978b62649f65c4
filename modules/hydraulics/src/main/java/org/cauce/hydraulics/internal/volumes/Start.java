package org.cauce.hydraulics.internal.volumes;

import java.util.function.ToDoubleFunction;
import org.cauce.hydraulics.internal.unsteady.Places;

/** The water that a run starts with. */
public sealed interface Start {
    /** None. */
    Start DRY = new Given(spot -> 0, spot -> 0);

    /** The steady flow of time 0. */
    record Steady() implements Start {}

    /** Any depths and discharges. */
    record Given(ToDoubleFunction<Places.Spot> depth, ToDoubleFunction<Places.Spot> discharge) implements Start {}
}
