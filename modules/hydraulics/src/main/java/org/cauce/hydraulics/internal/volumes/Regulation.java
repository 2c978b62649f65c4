package org.cauce.hydraulics.internal.volumes;

/**
 * How the gates that hold a depth may move.
 *
 * @param step the time between two decisions
 * @param alert whether a gate also decides sooner, once its level has moved
 * @param speed the greatest, in m/s
 */
public record Regulation(double step, boolean alert, double speed) {
    /** At least every five minutes, and a foot in a minute. */
    public static final Regulation USUAL = new Regulation(300, true, 0.005);
}
