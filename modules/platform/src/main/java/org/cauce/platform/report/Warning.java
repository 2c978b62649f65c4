package org.cauce.platform.report;

import org.cauce.platform.text.Text;

/** Something to know before trusting a result: what happened, where, and what to try. */
public record Warning(String code, Text message, Severity severity) {
    /** A report lists its warnings in this order. */
    public enum Severity {
        /** The numbers may be far off, or the design fails. */
        GRAVE,
        /** It needs a look. */
        CAUTION,
        /** It explains the result, and changes nothing. */
        NOTE
    }

    public Warning(String code, Text message) {
        this(code, message, Severity.CAUTION);
    }

    /** The same warning under a further code, for scripts that know it by that one. People are shown it once. */
    public Warning alsoAs(String otherCode) {
        return new Warning(otherCode, message, severity);
    }
}
