package org.cauce.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** Reads a table's numbers. One such as 1,250 takes its meaning from the others. */
final class Numbers {
    /** What may stand before a chainage. */
    private static final String PREFIX = "(?:(?:km?|p\\.? ?k|sta|est|cad|abs|prog|ch)[.:]? ?)?";

    private static final Pattern KILOMETRES = Pattern.compile("(?i)km\\.? ?(-?\\d+)(?:[.,](\\d+))?");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?i)" + PREFIX + "[-+−–]? ?[.,]?\\d[\\d.,+:' ]{0,40}(?:e[-+]?\\d{1,3})? ?[\\p{L}%‰°/³²\"]{0,5}");
    private static final Pattern CHAINAGE =
            Pattern.compile("(?i)" + PREFIX + "(-?)(\\d{1,4}) ?\\+ ?(\\d{2,3})(?:[.,](\\d{0,9}))?(?: ?m)?");

    private static final Pattern DIGITS = Pattern.compile("[\\d.,]+");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private Numbers() {}

    static boolean looksNumeric(String text) {
        return NUMERIC.matcher(text).matches();
    }

    /** The decimal separator that some cells show, if they show one and agree. */
    static Optional<Character> separator(Stream<CellGrid.Cell> cells) {
        List<Character> seen = cells.filter(cell -> cell.number().isEmpty() && looksNumeric(cell.text()))
                .flatMap(cell -> separator(cell.text()).stream())
                .distinct()
                .limit(2)
                .toList();
        return seen.size() == 1 ? Optional.of(seen.get(0)) : Optional.empty();
    }

    /** The cell in SI. With no unit of its own it has its column's, and with neither, the reader's. */
    static Entry read(
            CellGrid.Cell cell, String unit, Quantity quantity, Presentation reader, Optional<Character> decimal) {
        Presentation pointed = new Presentation(reader.language(), reader.units(), '.');
        if (cell.number().isPresent()) {
            return Entry.read(cell.number().getAsDouble() + " " + unit, quantity, pointed);
        }
        String text =
                cell.text().replaceFirst("^[−–]", "-").replaceFirst("^'", "").replaceAll("(?<=\\d)'(?=\\d{3})", "");
        Matcher chainage = CHAINAGE.matcher(text);

        if (chainage.matches()
                && Set.of(Quantity.CHAINAGE, Quantity.DISTANCE, Quantity.LENGTH).contains(quantity)) {
            return chainage(chainage, unit, quantity, pointed);
        }
        Matcher kilometres = KILOMETRES.matcher(text);
        if (quantity == Quantity.CHAINAGE && kilometres.matches()) {
            return Entry.read(
                    kilometres.group(1) + "." + Objects.toString(kilometres.group(2), "") + "0000 km",
                    quantity,
                    pointed);
        }
        text = quantity == Quantity.CHAINAGE
                ? text.replaceFirst("(?i)^(sta|est|cad|abs|prog|ch)[.:]? ?(?=[-\\d])", "")
                : text;
        if (text.contains(":") && (quantity == Quantity.TIME || quantity == Quantity.CLOCK)) {
            return Entry.read(text, quantity, pointed);
        }
        String full = text.matches(".*[\\d.,]") && !unit.isEmpty() ? text + " " + unit : text;
        // With a separator that is neither, every doubtful number comes back with both of its meanings.
        Entry entry = Entry.read(full, quantity, new Presentation(reader.language(), reader.units(), ' '));
        if (entry instanceof Entry.Ambiguous either && text.indexOf(':') < 0) {
            return decided(either, text, decimal);
        }
        return entry;
    }

    private static Entry decided(Entry.Ambiguous either, String text, Optional<Character> decimal) {
        Optional<Character> known =
                text.contains("e") || text.contains("E") ? Optional.of(text.contains(",") ? ',' : '.') : decimal;
        return known.<Entry>map(separator ->
                        new Entry.Understood(text.indexOf(separator) >= 0 ? either.first() : either.second()))
                .orElse(either);
    }

    /** Three digits after the sign make kilometres and metres; two make hundreds of feet, and feet. */
    private static Entry chainage(Matcher parts, String unit, Quantity quantity, Presentation reader) {
        boolean feet =
                Entry.read("1 " + unit, quantity, reader) instanceof Entry.Understood one && one.value() == 0.3048;
        if (parts.group(3).length() != (feet ? 2 : 3)) {
            return new Entry.Unreadable(TableException.TEXTS.get("badChainage", parts.group()));
        }
        return Entry.read(
                parts.group(1) + parts.group(2) + parts.group(3) + "." + Objects.toString(parts.group(4), "") + "0000 "
                        + (feet ? "ft" : "m"),
                quantity,
                reader);
    }

    private static Optional<Character> separator(String text) {
        String digits = DIGITS.matcher(text.substring(text.lastIndexOf('+') + 1)
                        .replaceFirst("^\\p{L}[\\p{L}. ]*", "")
                        .replaceAll("(?<=\\d)[ '](?=\\d)", ""))
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("");
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || (DOUBTFUL.matcher(digits).matches() && text.indexOf('+') <= 0)) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        // One that is repeated groups the thousands.
        return Optional.of(digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
    }
}
