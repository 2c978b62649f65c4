package org.cauce.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's heading: its name, and the unit written with it. */
record Heading(String text, String name, String unit) {
    static final Heading NONE = new Heading("", "", "");
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile(
            "(?is)(.+?)(?:[\\s_,/]+(?:en |in )?)(m|cm|mm|km|ft|pies|feet|metros|msnm|s|min|h|m3/s|m³/s|l/s|lps|cfs|%)");

    static Heading of(String text) {
        Matcher parts = BRACKETED.matcher(text);
        if (text.length() < 200 && !parts.matches()) {
            parts = SUFFIXED.matcher(text);
        }
        return text.length() < 200 && parts.matches()
                ? new Heading(text, ColumnSpec.plain(parts.group(1)), unit(parts.group(2)))
                : new Heading(text, ColumnSpec.plain(text), "");
    }

    /** Without brackets or points, as in "(m.s.n.m.)". A dash means none. */
    static String unit(String text) {
        return text.replaceAll("[().\\[\\]]|^\\s*(-+|adim\\S*|H:V|h:mm?|h:min)\\s*$", "")
                .replaceFirst("(?i)^\\s*(en|in) ", "")
                .replaceFirst("(?i)^(meters?|metres?|masl|m asl|m snm)$", "m")
                .strip();
    }

    Heading in(String other) {
        return new Heading(text, name, other);
    }

    List<ColumnSpec> matches(List<ColumnSpec> wanted) {
        // A label may itself end in what looks like a unit.
        String whole = ColumnSpec.plain(text);
        return wanted.stream()
                .filter(column ->
                        column.names().contains(name) || column.labels().contains(whole))
                .sorted(Comparator.comparing(column ->
                        !column.labels().contains(name) && !column.labels().contains(whole)))
                .toList();
    }
}
