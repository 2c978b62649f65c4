package org.cauce.hydraulics.structure;

/** How water passes a structure. More states may be added. */
public enum FlowState {
    /** The tailwater has no effect. */
    FREE,
    /** The tailwater holds the flow back. */
    DROWNED,
    /** A gate's lip is out of the water. */
    CLEAR,
    /** A gate is shut. */
    CLOSED,
    /** The water does not reach the sill. */
    DRY,
    /** A barrel runs under pressure. */
    FULL,
    /** A culvert's entrance sets the level upstream. */
    INLET_CONTROL,
    /** A culvert's barrel and tailwater set the level upstream. */
    OUTLET_CONTROL
}
