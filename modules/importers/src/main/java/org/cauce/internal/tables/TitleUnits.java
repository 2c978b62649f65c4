package org.cauce.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The units of length that the titles over a table state, as in “Unit: ft” or “Distancias en m, cotas en cm”. */
record TitleUnits(Optional<String> across, Optional<String> levels) {
    private static final Pattern STATED = Pattern.compile(
            "(?iu)(?:\\b(?:units?|unidad(?:es)?|acot(?:aci[oó]n|aciones)?|en|in)\\b[\\s:=.]*|[(\\[]\\s*)(?:US (?:survey )?)?(ft|feet|foot|pies|m|mts|metros|met(?:er|re)s|cm|cent[ií]met\\w+|mm|mil[ií]met\\w+|millimet\\w+)\\b(?![/³²])");
    private static final Pattern LEVELS = Pattern.compile("(?iu)\\b(elev|cota|nivel|level)");
    private static final Pattern ACROSS = Pattern.compile("(?iu)\\b(dist|offset|station|estaci|coord|horizontal)");
    private static final Set<String> LEVEL_COLUMNS =
            Set.of("elevation", "leftElevation", "rightElevation", "axisElevation", "bed", "endBed", "level");

    /** A unit that is stated for levels alone, or for distances alone, also serves for the others if they have none. */
    static TitleUnits of(List<CellGrid.Line> titles) {
        Optional<String> across = Optional.empty();
        Optional<String> levels = Optional.empty();
        for (CellGrid.Line title : titles) {
            String text = title.text();
            int start = 0;
            for (Matcher found = STATED.matcher(text); found.find(); start = found.end()) {
                String subject = text.substring(start, found.start());
                Optional<String> unit = Optional.of(symbol(found.group(1).toLowerCase(Locale.ROOT)));
                levels = LEVELS.matcher(subject).find() || levels.isEmpty() ? unit : levels;
                across = ACROSS.matcher(subject).find() || across.isEmpty() ? unit : across;
            }
        }
        return new TitleUnits(across, levels);
    }

    /** With no title, a length whose heading has no unit is in feet if the other lengths are. */
    TitleUnits or(List<Heading> headings) {
        Set<String> stated = headings.stream()
                .map(heading -> heading.unit().toLowerCase(Locale.ROOT))
                .filter(unit -> unit.matches("ft|feet|pies|m|metros|msnm"))
                .map(TitleUnits::symbol)
                .collect(Collectors.toSet());
        return across.isEmpty() && stated.equals(Set.of("ft"))
                ? new TitleUnits(Optional.of("ft"), Optional.of("ft"))
                : this;
    }

    /** For a column whose heading has no unit. Nobody counts a chainage in centimetres. */
    Optional<String> of(ColumnSpec column) {
        return switch (column.quantity()) {
            case LENGTH, DEPTH -> LEVEL_COLUMNS.contains(column.name()) ? levels : across;
            case CHAINAGE, DISTANCE -> across.map(unit -> unit.equals("ft") ? unit : "m");
            default -> Optional.empty();
        };
    }

    private static String symbol(String word) {
        return word.matches("f.*|pies") ? "ft" : word.startsWith("c") ? "cm" : word.matches("mm|mil.*") ? "mm" : "m";
    }
}
