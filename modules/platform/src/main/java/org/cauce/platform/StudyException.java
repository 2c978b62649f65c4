package org.cauce.platform;

import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Inputs that have no answer. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String field;
    private final transient Text reason;

    /**
     * @param code a stable name for scripts
     * @param field the input to change, such as {@code slope} or {@code gate[2].at}; rows count from 1
     */
    public StudyException(String code, String field, Text reason) {
        super(code + " at " + field);
        this.code = code;
        this.field = field;
        this.reason = reason;
    }

    /** A failure whose reason is the text {@code error.<code>}. */
    public static StudyException of(Texts texts, String code, String field, Object... arguments) {
        return new StudyException(code, field, texts.get("error." + code, arguments));
    }

    /** As the JSON gives it; it is never translated. */
    public String code() {
        return code;
    }

    /** The input at fault, such as {@code gate[2].at}; empty for the whole study. */
    public String field() {
        return field;
    }

    public Text reason() {
        return reason;
    }
}
