package org.cauce.internal.window.form;

import java.util.List;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.Problem;

/** A part of a form that shows some of the item. */
interface Control {
    /** Shows the item as it now is, without editing it. */
    void refresh();

    /** Shows those of the item's problems that are its own. */
    default void mark(List<Problem> problems) {}

    /** Is told every problem, for a control that shows another item. */
    default void markOthers(List<Problem> all) {}

    /** Takes the focus if the place is its own. */
    default boolean reveal(FieldPath place) {
        return false;
    }
}
