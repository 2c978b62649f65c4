package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/**
 * A parameter that was fitted to measurements, reported alike by every module.
 *
 * @param halfWidth of its 95 % confidence interval, if it has one
 * @param correlation the greatest with another parameter, from 0 to 1
 */
public record Fitted(
        Datum.Word parameter,
        double start,
        double value,
        OptionalDouble halfWidth,
        boolean atLimit,
        double correlation) {
    private static final double INDISTINCT = 0.9999;

    /** Adds the table {@code calibration} and the warnings that it owes, and says whether the values can be trusted. */
    public static boolean report(Report.Builder report, List<Fitted> fitted, int measurements, boolean settled) {
        report.keyTable(Table.of(Texts.COMMON, "calibration", fitted)
                .word("parameter", Fitted::parameter)
                .number("start", Quantity.FACTOR, Fitted::start)
                .number("value", Quantity.FACTOR, Fitted::value)
                .optional("low", Quantity.FACTOR, row -> row.bound(-1))
                .optional("high", Quantity.FACTOR, row -> row.bound(1))
                .build());
        List<Warning> warnings = new ArrayList<>();
        fitted.stream()
                .filter(Fitted::atLimit)
                .forEach(row -> warnings.add(warning("fitAtLimit", row.parameter(), Quantity.FACTOR.of(row.value()))));
        List<Text> indistinct = fitted.stream()
                .filter(row -> row.correlation() > INDISTINCT || row.halfWidth().orElse(0) > Math.abs(row.value()))
                .<Text>map(Fitted::parameter)
                .toList();
        if (!indistinct.isEmpty()) {
            warnings.add(warning("fitIndistinct", Text.join(", ", indistinct)));
        }
        if (!settled) {
            warnings.add(warning("fitUnsettled"));
        }
        boolean trusted = warnings.isEmpty();
        if (!fitted.isEmpty() && measurements == fitted.size()) {
            warnings.add(warning("fitExact"));
        }
        report.warn(warnings);
        return trusted;
    }

    /** Whether a fit should give a study's results. One that cannot tell its parameters apart still follows the data. */
    public static boolean isUsable(List<Fitted> fitted, boolean settled) {
        return settled && fitted.stream().noneMatch(Fitted::atLimit);
    }

    private OptionalDouble bound(int side) {
        return halfWidth.stream().map(width -> value + side * width).findFirst();
    }

    private static Warning warning(String code, Object... arguments) {
        return new Warning(
                code,
                Texts.COMMON.get("warning." + code, arguments),
                code.equals("fitExact") ? Warning.Severity.CAUTION : Warning.Severity.GRAVE);
    }
}
