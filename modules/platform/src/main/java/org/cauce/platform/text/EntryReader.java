package org.cauce.platform.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The grammar behind {@link Entry#read}. */
final class EntryReader {
    private static final int LONGEST = 80;
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?)\\s*([.,]?\\d(?:[\\d.,]| (?=\\d{3}))*)([eE][+-]?\\d{1,3})?\\s*(.*)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([., ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");
    private static final Pattern CHAINAGE =
            Pattern.compile("(?i)(?:km? ?)?(-?\\d{1,9}) ?\\+ ?(\\d{3}(?:[.,]\\d*)?)(?: ?m)?");
    private static final Pattern CLOCK =
            Pattern.compile("(-?)(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d*)?))?(?: ?h| ?([aApP])\\.? ?[mM]\\.?)?");

    private EntryReader() {}

    static Entry read(String typed, Quantity quantity, Presentation reader) {
        String text =
                typed.replace('−', '-').replaceAll("[\\u00a0\\u202f]", " ").strip();
        return notation(text, quantity, reader).orElseGet(() -> decimal(text, quantity, reader));
    }

    /** 1+250.5, or 1:30 for an hour and a half. */
    private static Optional<Entry> notation(String text, Quantity quantity, Presentation reader) {
        Matcher chainage = CHAINAGE.matcher(text);
        boolean along = quantity == Quantity.DISTANCE || quantity == Quantity.CHAINAGE;
        if (along && reader.units() == UnitSystem.SI && chainage.matches()) {
            return Optional.of(new Entry.Understood(
                    Double.parseDouble(chainage.group(1) + chainage.group(2).replace(',', '.'))));
        }
        Matcher clock = CLOCK.matcher(text);
        if ((quantity == Quantity.TIME || quantity == Quantity.CLOCK) && text.contains(":")) {
            if (!clock.matches()) {
                return Optional.of(unreadable("entry.notClock", text));
            }
            // Excel may write a time as one of the day, with a. m. or p. m.
            int written = Integer.parseInt(clock.group(2));
            int hours = clock.group(5) == null
                    ? written
                    : written % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
            double seconds = new BigDecimal(
                            Objects.toString(clock.group(4), "0").replace(',', '.'))
                    .add(BigDecimal.valueOf(3600L * hours + 60L * Integer.parseInt(clock.group(3))))
                    .doubleValue();
            return Optional.of(new Entry.Understood(clock.group(1).isEmpty() ? seconds : 0 - seconds));
        }
        return along && text.matches("-?\\d+\\+.*")
                ? Optional.of(unreadable("entry.notChainage", text))
                : Optional.empty();
    }

    private static Entry decimal(String text, Quantity quantity, Presentation reader) {
        int colon = text.indexOf(':');
        if (colon > 0 && (quantity == Quantity.SLOPE || quantity == Quantity.SIDE_SLOPE)) {
            return ratio(text, colon, quantity, reader);
        }
        Matcher number = NUMBER.matcher(text);
        List<String> readings =
                text.length() <= LONGEST && number.matches() ? readings(number.group(2), reader) : List.of();
        if (readings.isEmpty()) {
            return unreadable("entry.notNumber", text);
        }
        Unit own = quantity.unit(reader.units());
        String suffix = number.group(4);
        Optional<Unit> unit = suffix.isEmpty()
                ? Optional.of(own)
                : own.kin().filter(other -> other.isSpelt(suffix)).findFirst();
        if (unit.isEmpty()) {
            String known = own.kin()
                    .map(Unit::symbol)
                    .filter(symbol -> !symbol.isEmpty())
                    .collect(Collectors.joining(", "));
            return known.isEmpty() ? unreadable("entry.notNumber", text) : unreadable("entry.wrongUnit", suffix, known);
        }
        double[] values = readings.stream()
                .mapToDouble(digits -> new BigDecimal(number.group(1) + digits + Objects.toString(number.group(3), ""))
                        .multiply(unit.get().size())
                        .doubleValue())
                .toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return unreadable("entry.notNumber", text);
        }
        return values.length == 1 ? new Entry.Understood(values[0]) : new Entry.Ambiguous(values[0], values[1]);
    }

    /** The digits with a decimal point, once for each meaning. */
    private static List<String> readings(String digits, Presentation reader) {
        Matcher doubtful = MAYBE_THOUSANDS.matcher(digits);
        if (doubtful.matches() && doubtful.group(1).charAt(0) != reader.decimalSeparator()) {
            return List.of(digits.replace(',', '.'), digits.replace(doubtful.group(1), ""));
        }
        if (PLAIN.matcher(digits).matches()) {
            return List.of(digits.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(digits);
        return grouped.matches()
                ? List.of(grouped.group(1).replace(grouped.group(2), "") + "." + Objects.toString(grouped.group(3), ""))
                : List.of();
    }

    /** A bed slope is fall:length. A side slope is run:rise, but "1:2" is written both ways round. */
    private static Entry ratio(String text, int colon, Quantity quantity, Presentation reader) {
        if (read(text.substring(0, colon), Quantity.NUMBER, reader) instanceof Entry.Understood top
                && read(text.substring(colon + 1), Quantity.NUMBER, reader) instanceof Entry.Understood bottom
                && Double.isFinite(top.value() / bottom.value())) {
            double ratio = top.value() / bottom.value();
            boolean eitherWay = quantity == Quantity.SIDE_SLOPE && bottom.value() != 1 && top.value() != 0;
            return eitherWay ? new Entry.Ambiguous(ratio, bottom.value() / top.value()) : new Entry.Understood(ratio);
        }
        return unreadable("entry.notNumber", text);
    }

    private static Entry unreadable(String key, Object... arguments) {
        return new Entry.Unreadable(Texts.COMMON.get(key, arguments));
    }
}
