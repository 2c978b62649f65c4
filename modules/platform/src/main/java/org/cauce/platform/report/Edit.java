package org.cauce.platform.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;

/**
 * A change to some inputs.
 *
 * @param item the id of the section or study that holds them; if absent, the study whose report has this edit
 * @param values by field, such as {@code gate[2].at}, as the file spells them; an empty one is removed, and the row after the last is added
 * @param others further changes that are made in the same step
 */
public record Edit(Text what, Optional<String> item, Map<String, String> values, List<Edit> others) {
    /** As a value in the others of a {@link #newStructure}, the id that it is given. */
    public static final String NEW = "+";

    /** With no others. */
    public Edit(Text what, Optional<String> item, Map<String, String> values) {
        this(what, item, values, List.of());
    }

    public Edit {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        others = List.copyOf(others);
    }

    /** An edit with a label, which changes nothing yet. */
    public static Edit of(Text what) {
        return new Edit(what, Optional.empty(), Map.of());
    }

    /** Adds a structure of some element to the project. It has the name of this edit's study, and the values that are then set. */
    public static Edit newStructure(Text what, String element) {
        return of(what).in(NEW + element);
    }

    /** The same change, to another section or study. */
    public Edit in(String id) {
        return new Edit(what, Optional.of(id), values, others);
    }

    /** Also makes some other changes, as to several sections at once. */
    public Edit and(List<Edit> more) {
        return new Edit(
                what,
                item,
                values,
                Stream.concat(others.stream(), more.stream()).toList());
    }

    /** Also sets a number, in SI, to ten digits. */
    public Edit set(String field, double value) {
        return set(
                field,
                Codes.of(BigDecimal.valueOf(value).round(new MathContext(10)).doubleValue()));
    }

    /** Also sets a field as the file spells it. An empty value removes it. */
    public Edit set(String field, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(field, value);
        return new Edit(what, item, more, others);
    }
}
