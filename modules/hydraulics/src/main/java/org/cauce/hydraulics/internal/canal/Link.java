package org.cauce.hydraulics.internal.canal;

import org.cauce.hydraulics.structure.PlacedStructure;

/** What lies between one station of a layout and the next. */
public sealed interface Link {
    /** A length of channel. */
    record Channel() implements Link {}

    /** A change of section, or a step of the bed. */
    record Transition() implements Link {}

    /** A structure, which also stands for any transition there. */
    record Crossing(StructureSite site, PlacedStructure placed) implements Link {}

    /** A turnout, or a share of one that lies along the bank. */
    record Draw(TurnoutSite site, double share) implements Link {}

    /** Where other canals leave or join. */
    record Meeting(double at) implements Link {}
}
