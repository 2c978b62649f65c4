package org.cauce.platform.text;

/** What a number measures. It fixes the units in which the number is shown and typed, and its decimals. */
public enum Quantity {
    /** A pure number. */
    NUMBER(Unit.ONE, Unit.ONE, 3),
    COUNT(Unit.ONE, Unit.ONE, 0),
    /** A price or a cost, in the user's currency. */
    MONEY(Unit.ONE, Unit.ONE, 2),
    /** A fitted constant, which is copied elsewhere and so shown to seven digits. */
    COEFFICIENT(Unit.ONE, Unit.ONE, 0),
    /** A pure number that deserves a fourth decimal, such as a law's exponent. */
    FACTOR(Unit.ONE, Unit.ONE, 4),
    /** The depth of water that soaks away in a time. */
    SEEPAGE(Unit.MILLIMETRE_PER_DAY, Unit.INCH_PER_DAY, 1),
    /** What is left over by a balance; only its order of size matters. */
    RESIDUE(Unit.ONE, Unit.ONE, 0),
    /** Held in percent, not as a fraction. */
    PERCENT(Unit.PERCENT_POINT, Unit.PERCENT_POINT, 2),
    /** A dimension of a structure. */
    LENGTH(Unit.METRE, Unit.FOOT, 3),
    /** A depth, head or level of water. */
    DEPTH(Unit.METRE, Unit.FOOT, 3),
    /** A length along a channel. */
    DISTANCE(Unit.METRE, Unit.FOOT, 2),
    /** A roughness height or grain size: held in metres, shown in millimetres or inches. */
    GRAIN(Unit.MILLIMETRE, Unit.INCH, 2),
    AREA(Unit.SQUARE_METRE, Unit.SQUARE_FOOT, 3),
    VOLUME(Unit.CUBIC_METRE, Unit.CUBIC_FOOT, 3),
    /** Also conveyance. */
    DISCHARGE(Unit.CUMEC, Unit.CUSEC, 3),
    VELOCITY(Unit.METRE_PER_SECOND, Unit.FOOT_PER_SECOND, 3),
    /** Fall over length. */
    SLOPE(Unit.GRADE, Unit.GRADE, 5),
    /** Run over rise. */
    SIDE_SLOPE(Unit.RUN, Unit.RUN, 2),
    /** Manning's n, the same number in both systems. */
    MANNING(Unit.ONE, Unit.ONE, 4),
    STRESS(Unit.PASCAL, Unit.POUND_PER_SQUARE_FOOT, 2),
    ACCELERATION(Unit.METRE_PER_SECOND_SQUARED, Unit.FOOT_PER_SECOND_SQUARED, 3),
    /** Kinematic. */
    VISCOSITY(Unit.SQUARE_METRE_PER_SECOND, Unit.SQUARE_FOOT_PER_SECOND, 9),
    TIME(Unit.SECOND, Unit.SECOND, 1),
    /** Held in degrees. */
    ANGLE(Unit.DEGREE, Unit.DEGREE, 2),
    /** A place along a channel: in SI, shown as 1+200. */
    CHAINAGE(Unit.METRE, Unit.FOOT, 2),
    /** A time in a schedule, or a long duration: held in seconds, shown as hours and minutes. */
    CLOCK(Unit.HOUR, Unit.HOUR, 2);

    private final Unit si;
    private final Unit us;
    private final int decimals;

    Quantity(Unit si, Unit us, int decimals) {
        this.si = si;
        this.us = us;
        this.decimals = decimals;
    }

    /** A number of this quantity, in SI. */
    public Measure of(double value) {
        return new Measure(value, this);
    }

    Unit unit(UnitSystem system) {
        return system == UnitSystem.SI ? si : us;
    }

    int decimals() {
        return decimals;
    }
}
