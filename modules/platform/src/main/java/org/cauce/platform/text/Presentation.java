package org.cauce.platform.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** How one reader wants numbers and words. Digits are never grouped, so that a shown number can be typed back. */
public record Presentation(Language language, UnitSystem units, char decimalSeparator) {
    private static final int SIGNIFICANT = 3;
    private static final int MOST_DECIMALS = 9;

    /** SI with a decimal point. */
    public static Presentation plain(Language language) {
        return new Presentation(language, UnitSystem.SI, '.');
    }

    /** The unit's symbol; empty for a pure number. */
    public String unit(Quantity quantity) {
        return quantity.unit(units).symbol();
    }

    /** An SI value in the reader's unit. */
    public double shown(double value, Quantity quantity) {
        return quantity.unit(units).fromSi(value);
    }

    /** The quantity's usual decimals, or more where a small value would have under three digits. */
    public int decimals(double value, Quantity quantity) {
        if (quantity == Quantity.CLOCK) {
            return Notation.clockDecimals(value);
        }
        if (quantity == Quantity.CHAINAGE) {
            return Math.rint(100 * shown(value, quantity)) % 100 == 0 ? 0 : quantity.decimals();
        }
        double size = Math.abs(shown(value, quantity));
        int most = quantity == Quantity.COEFFICIENT || quantity == Quantity.RESIDUE ? 2 * MOST_DECIMALS : MOST_DECIMALS;
        if (quantity == Quantity.COUNT || quantity == Quantity.PERCENT || size < Math.pow(10, -most)) {
            return quantity.decimals();
        }
        int digits = switch (quantity) {
            case COEFFICIENT -> 7;
            case RESIDUE -> 1;
            default -> SIGNIFICANT;
        };
        int needed = digits - 1 - (int) Math.floor(Math.log10(size));
        // A large volume has no use for thousandths.
        return Math.min(most, Math.max(quantity == Quantity.VOLUME && size >= 1e4 ? 0 : quantity.decimals(), needed));
    }

    /** A result, without its unit. */
    public String number(double value, Quantity quantity) {
        return number(value, quantity, decimals(value, quantity));
    }

    /** A result with a given number of decimals, as in a column; if that is negative, with its own. */
    public String number(double value, Quantity quantity, int decimals) {
        if (decimals < 0) {
            return number(value, quantity);
        }
        if (quantity == Quantity.RESIDUE && value != 0) {
            return String.format(Locale.ROOT, "%.0e", value);
        }
        return quantity == Quantity.CLOCK
                ? local(Notation.clock(value, decimals))
                : written(
                        BigDecimal.valueOf(shown(value, quantity)).setScale(decimals, RoundingMode.HALF_UP), quantity);
    }

    /** A result, with its unit. */
    public String format(Measure measure) {
        return withUnit(number(measure.value(), measure.quantity()), measure.quantity());
    }

    /** A measure inside a sentence: rounded as a result, less the trailing zeros. */
    public String brief(Measure measure) {
        if (measure.quantity() == Quantity.CLOCK) {
            return format(measure);
        }
        BigDecimal shown = BigDecimal.valueOf(shown(measure.value(), measure.quantity()));
        return withUnit(
                written(
                        shown.setScale(decimals(measure.value(), measure.quantity()), RoundingMode.HALF_UP)
                                .stripTrailingZeros(),
                        measure.quantity()),
                measure.quantity());
    }

    /** An input as it would be typed: up to ten digits and no unit. */
    public String entry(double value, Quantity quantity) {
        if (quantity == Quantity.CLOCK) {
            return local(Notation.clock(
                    BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros(), false));
        }
        int digits = units == UnitSystem.SI ? 10 : 7;
        return written(
                BigDecimal.valueOf(shown(value, quantity))
                        .round(new MathContext(digits))
                        .stripTrailingZeros(),
                quantity);
    }

    /** An input with its unit. */
    public String typed(Measure measure) {
        return withUnit(entry(measure.value(), measure.quantity()), measure.quantity());
    }

    /** A label with its unit in brackets. */
    public String heading(Text label, Quantity quantity) {
        String unit = quantity == Quantity.SIDE_SLOPE ? "H:V" : unit(quantity);
        return unit.isEmpty() ? label.in(this) : label.in(this) + " (" + unit + ")";
    }

    private String withUnit(String number, Quantity quantity) {
        String unit = isChainage(quantity) ? "" : unit(quantity);
        boolean attached = unit.isEmpty() || quantity == Quantity.SIDE_SLOPE || quantity == Quantity.ANGLE;
        return attached ? number + unit : number + " " + unit;
    }

    private String written(BigDecimal shown, Quantity quantity) {
        return local(isChainage(quantity) ? Notation.chainage(shown) : shown.toPlainString());
    }

    private boolean isChainage(Quantity quantity) {
        return quantity == Quantity.CHAINAGE && units == UnitSystem.SI;
    }

    private String local(String number) {
        return number.replace('.', decimalSeparator);
    }
}
