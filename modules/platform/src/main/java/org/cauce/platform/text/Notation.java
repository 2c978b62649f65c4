package org.cauce.platform.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The two numbers that are not written as decimals: chainages and times. */
final class Notation {
    /** The decimals of an hour that stand for minutes, seconds and tenths of a second. */
    static final int MINUTES = 2;

    static final int SECONDS = 4;
    static final int TENTHS = 5;

    private static final double BRIEF_SECONDS = 60;
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private Notation() {}

    /** 1+200.50, with the decimals that the metres have. */
    static String chainage(BigDecimal metres) {
        BigDecimal[] parts = metres.abs().divideAndRemainder(BigDecimal.valueOf(1000));
        return sign(metres) + parts[0].toBigInteger() + "+"
                + padded(parts[1].setScale(Math.max(0, metres.scale()), RoundingMode.HALF_UP), 3);
    }

    /** The least of {@link #MINUTES}, {@link #SECONDS} and {@link #TENTHS} that tells a time. */
    static int clockDecimals(double seconds) {
        if (Math.abs(seconds) < BRIEF_SECONDS && Math.rint(10 * seconds) % 10 != 0) {
            return TENTHS;
        }
        return Math.rint(seconds) % 60 == 0 ? MINUTES : SECONDS;
    }

    static String clock(double seconds, int decimals) {
        return decimals <= MINUTES
                ? clock(BigDecimal.valueOf(60 * Math.round(seconds / 60)), false)
                : clock(BigDecimal.valueOf(seconds).setScale(decimals < TENTHS ? 0 : 1, RoundingMode.HALF_UP), true);
    }

    /** 1:30, or 1:30:05.25 where the seconds are wanted or are not zero. */
    static String clock(BigDecimal seconds, boolean withSeconds) {
        BigDecimal[] minutes = seconds.abs().divideAndRemainder(SIXTY);
        BigDecimal[] hours = minutes[0].divideAndRemainder(SIXTY);
        String start =
                sign(seconds) + hours[0].toBigInteger() + ":" + padded(hours[1].setScale(0, RoundingMode.DOWN), 2);
        return withSeconds || minutes[1].signum() != 0
                ? start + ":" + padded(minutes[1].setScale(Math.max(0, seconds.scale()), RoundingMode.HALF_UP), 2)
                : start;
    }

    private static String sign(BigDecimal number) {
        return number.signum() < 0 ? "-" : "";
    }

    private static String padded(BigDecimal number, int wholeDigits) {
        return "0"
                        .repeat(Math.max(
                                0,
                                wholeDigits - number.toBigInteger().toString().length()))
                + number.toPlainString();
    }
}
