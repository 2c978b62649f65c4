package org.cauce.platform.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/**
 * An equation with a study's own numbers put in, for the calculation report. They are always in SI, since many laws hold in no other units.
 *
 * @param latex with {@code #1}, {@code #2} and so on for the numbers
 */
public record Equation(Text title, String latex, List<Double> numbers) {
    private static final Pattern PLACE = Pattern.compile("#(\\d+)");
    private static final Pattern DECIMAL = Pattern.compile("(?<=\\d)\\.(?=\\d)");

    public Equation {
        numbers = List.copyOf(numbers);
    }

    /** From finite numbers. */
    public static Equation of(Text title, String latex, double... numbers) {
        return new Equation(title, latex, Arrays.stream(numbers).boxed().toList());
    }

    /** Each number has four digits, or else its millimetres, and the reader's decimal separator. */
    public String latex(Presentation reader) {
        String filled = PLACE.matcher(latex)
                .replaceAll(place -> written(
                        numbers.get(Integer.parseInt(place.group(1)) - 1),
                        latex.startsWith("=#", place.start() - 1)
                                && !latex.substring(place.end()).contains("=")));
        return reader.decimalSeparator() == ',' ? DECIMAL.matcher(filled).replaceAll("{,}") : filled;
    }

    private static String written(double number, boolean alone) {
        double size = Math.abs(number);
        BigDecimal exact = BigDecimal.valueOf(size < 1e-9 ? 0 : number);
        String digits = (size >= 10 && size < 1e4
                        ? exact.setScale(3, RoundingMode.HALF_UP)
                        : size >= 1e4 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(new MathContext(4)))
                .stripTrailingZeros()
                .toPlainString();
        return digits.startsWith("-") && !alone ? "(" + digits + ")" : digits;
    }
}
