package org.cauce.internal.tables;

import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** A table that cannot be read with certainty. */
public final class TableException extends Exception {
    static final Texts TEXTS = Texts.of(TableException.class);
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    TableException(String key, Object... arguments) {
        this.reason = TEXTS.get(key, arguments);
    }

    /** The row, the column and the cause. */
    public Text reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.in(Presentation.plain(Language.EN));
    }
}
