package org.cauce.platform.report;

import java.util.List;
import java.util.OptionalDouble;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/**
 * A sheet of the workbook that goes on calculating there.
 *
 * @param alwaysSi whether it keeps SI whatever the reader's units, as when its prices are per cubic metre
 */
public record Worksheet(Text title, Text instructions, boolean alwaysSi, List<List<Cell>> rows) {
    public Worksheet {
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** One cell. More kinds may be added. */
    public sealed interface Cell {}

    /** A column's heading, with the unit of a quantity. */
    public record Heading(Text label, Quantity quantity) implements Cell {}

    /** Words, which are never read as a formula. */
    public record Words(Text text) implements Cell {}

    /** A line to write words on, some columns wide. It is the last of its row. */
    public record Blank(int columns) implements Cell {}

    /** A number that formulas know by name. If it is editable it is tinted, and may start empty. */
    public record Amount(String name, Quantity quantity, OptionalDouble value, boolean editable) implements Cell {}

    /**
     * An Excel formula, with its present value.
     *
     * @param expression in English, with {@code {name}} for a cell written before it; never a user's text
     */
    public record Formula(String name, Quantity quantity, String expression, OptionalDouble value) implements Cell {}
}
