package org.cauce.internal.engine;

import java.util.List;
import java.util.Set;
import org.cauce.platform.text.Text;

/**
 * Why there is no result.
 *
 * @param item the id of the section or study that holds the fault
 * @param place the item and the field, as the user knows them
 */
public record Problem(String code, String item, FieldPath field, Text place, Text reason) {
    /** The code of an attribute or element that means nothing, and that may simply be removed. */
    public static final String STRAY = "unknownField";

    /** The attributes with which reading a file marks an item whose id it had to mend. Each is its problem's code too. */
    public static final Set<String> MARKS = Set.of("repeatedId", "missingId");

    /** Whether removing the field is a remedy. */
    public boolean isRemovable() {
        return code.equals(STRAY) || MARKS.contains(code);
    }

    public Text message() {
        return Text.join(": ", List.of(place, reason));
    }

    /** As {@code --set} names it. */
    public String address() {
        String owner = item.isEmpty() ? "project" : item;
        return field.steps().isEmpty() ? owner : owner + "." + field;
    }
}
