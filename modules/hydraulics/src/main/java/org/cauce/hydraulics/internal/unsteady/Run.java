package org.cauce.hydraulics.internal.unsteady;

import java.util.List;

/** A finished run of either scheme. */
public interface Run {
    Recording recording();

    Balance balance();

    Effort effort();

    /** In the order of the balance's offtakes. */
    List<? extends Tap> turnouts();
}
