package org.cauce.hydraulics.internal.unsteady;

/** A turnout or an offtake, through a run. */
public interface Tap {
    Delivery delivery();

    Series discharge();
}
