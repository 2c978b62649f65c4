package org.cauce.internal.structures;

import java.util.Locale;

/** The standard Parshall flumes. Their ratings are in feet and ft³/s, as they were published (USBR, Water Measurement Manual). */
enum ParshallSize {
    IN_1(1, 0.338, 1.55),
    IN_2(2, 0.676, 1.55),
    IN_3(3, 0.992, 1.55),
    IN_6(6, 2.06, 1.58),
    IN_9(9, 3.07, 1.53),
    FT_1(1),
    FT_1_5(1.5),
    FT_2(2),
    FT_3(3),
    FT_4(4),
    FT_5(5),
    FT_6(6),
    FT_7(7),
    FT_8(8),
    FT_10(10),
    FT_12(12),
    FT_15(15),
    FT_20(20),
    FT_25(25),
    FT_30(30),
    FT_40(40),
    FT_50(50);

    static final double FOOT = 0.3048;

    /** By the throat in inches. The heads are in metres, and the dimensions in inches. */
    private static final Lookup LEAST_HEAD = Lookup.of(
            2, 0.015, 3, 0.03, 18, 0.03, 24, 0.046, 36, 0.046, 48, 0.06, 60, 0.06, 72, 0.076, 96, 0.076, 120, 0.09);

    private static final Lookup GREATEST_HEAD = Lookup.of(
            1, 0.21, 2, 0.24, 3, 0.33, 6, 0.45, 9, 0.61, 12, 0.76, 96, 0.76, 120, 1.07, 144, 1.37, 180, 1.67, 240,
            1.83);
    private static final Lookup LIMIT = Lookup.of(3, 0.5, 6, 0.6, 9, 0.6, 12, 0.7, 96, 0.7, 120, 0.8);
    private static final Lookup CONVERGING = Lookup.of(
            1, 14, 3, 18, 6, 24, 9, 34, 12, 52.9, 96, 94.1, 120, 168, 144, 192, 180, 300, 300, 300, 360, 312, 480, 324);
    private static final Lookup THROAT =
            Lookup.of(1, 3, 3, 6, 6, 12, 9, 12, 12, 24, 96, 24, 120, 36, 144, 36, 180, 48, 240, 72);
    private static final Lookup DIVERGING = Lookup.of(
            1, 8, 3, 12, 6, 24, 9, 18, 12, 36, 96, 36, 120, 72, 144, 96, 180, 120, 240, 144, 360, 168, 480, 192, 600,
            240);
    private static final Lookup DIP =
            Lookup.of(1, 1.125, 3, 2.25, 6, 4.5, 9, 4.5, 12, 9, 96, 9, 120, 13.5, 144, 13.5, 180, 18, 240, 27);
    private static final Lookup MOUTH = Lookup.of(
            1, 6.6, 3, 10.2, 6, 15.6, 9, 22.6, 12, 33.25, 96, 133.75, 120, 187.25, 144, 220.75, 180, 300, 300, 420, 360,
            484.75, 480, 609.5, 600, 729.5);

    private final double inches;
    private final double factor;
    private final double exponent;

    ParshallSize(int inches, double factor, double exponent) {
        this.inches = inches;
        this.factor = factor;
        this.exponent = exponent;
    }

    ParshallSize(double feet) {
        this.inches = 12 * feet;
        this.factor = feet <= 8 ? 4 * feet : 3.6875 * feet + 2.5;
        this.exponent = feet <= 8 ? Math.rint(1522 * Math.pow(feet, 0.026)) / 1000 : 1.6;
    }

    /** In SI, as are all that follow. */
    double free(double head) {
        return factor * Math.pow(head / FOOT, exponent) * FOOT * FOOT * FOOT;
    }

    boolean hasDrownedRating() {
        return inches >= 12 && inches <= 96;
    }

    /** What Parshall's correction leaves of the free discharge. The head is held within the range of its tests. */
    double drownedShare(double head, double ratio) {
        double feet = Math.max(0.3, Math.min(2.5, head / FOOT));
        double lost = Math.pow(inches / 12, 0.815)
                * (Math.pow(feet / (Math.pow(1.8 / ratio, 1.8) - 2.45), 4.57 - 3.14 * ratio) + 0.093 * ratio);
        return 1 - lost / (factor * Math.pow(feet, exponent));
    }

    double leastHead() {
        return LEAST_HEAD.at(inches);
    }

    double greatestHead() {
        return GREATEST_HEAD.at(inches);
    }

    double modularLimit() {
        return LIMIT.at(inches);
    }

    /** Of the throat. */
    double width() {
        return inches * FOOT / 12;
    }

    double converging() {
        return metres(CONVERGING);
    }

    double throat() {
        return metres(THROAT);
    }

    double diverging() {
        return metres(DIVERGING);
    }

    double dip() {
        return metres(DIP);
    }

    /** The width at its upstream end. */
    double mouth() {
        return metres(MOUTH);
    }

    @Override
    public String toString() {
        return name().substring(3).replace('_', '.') + name().substring(0, 2).toLowerCase(Locale.ROOT);
    }

    private double metres(Lookup dimension) {
        return dimension.at(inches) * FOOT / 12;
    }
}
