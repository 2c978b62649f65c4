package org.cauce.internal.tables;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** Finds a chainage in a title or a description. */
final class Chainages {
    private static final Pattern WITH_PLUS = Pattern.compile("(?<![\\d.,])\\d{1,4} ?\\+ ?\\d{2,3}(?:[.,]\\d+)?(?!\\d)");
    private static final Pattern AFTER_WORD = Pattern.compile(
            "(?iu)\\b(km|chainage|cadenamiento|cad|p\\.?k|abscisa|progresiva|estaci[oó]n|est|station|sta|ch)\\b[\\s.:=]*(-?\\d+(?:[.,]\\d+)?(?: ?(?:m|ft)\\b)?)(?![\\d+])");

    private Chainages() {}

    /** As a cell of a column of chainages would have it. */
    static Optional<String> text(String title) {
        Matcher plus = WITH_PLUS.matcher(title);
        Matcher word = AFTER_WORD.matcher(title);
        return plus.find()
                ? Optional.of(plus.group())
                : word.find()
                        ? Optional.of((word.group(1).equalsIgnoreCase("km") ? "km " : "") + word.group(2))
                        : Optional.empty();
    }

    /** In metres. */
    static OptionalDouble in(String title, Presentation reader) {
        return text(title)
                .map(text -> Numbers.read(
                        CellGrid.Cell.of(text),
                        "",
                        Quantity.CHAINAGE,
                        reader,
                        Optional.of(text.contains(",") ? ',' : '.')))
                .filter(Entry.Understood.class::isInstance)
                .stream()
                .mapToDouble(entry -> ((Entry.Understood) entry).value())
                .findFirst();
    }

    static String written(double metres) {
        return Presentation.plain(Language.EN).entry(Math.rint(1000 * metres) / 1000, Quantity.CHAINAGE);
    }
}
