package org.cauce.hydraulics.internal.canal;

/** The place in another canal that a canal leaves or joins. */
public record Junction(String canal, double at) implements Outlet {}
