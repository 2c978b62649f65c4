package org.cauce.hydraulics.internal.volumes;

/**
 * One step in time.
 *
 * @param settling whether it only leads to the steady start, with the orders of time 0 and all waves damped
 */
record Stride(double from, double length, boolean settling, double gravity) {
    double middle() { return settling ? 0 : from + length / 2; }

    double end() { return settling ? 0 : from + length; }
}
