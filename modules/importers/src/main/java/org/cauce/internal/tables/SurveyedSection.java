package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/**
 * The points of one cross-section, from left to right.
 *
 * @param label the name that the table gives it, or an empty one
 */
record SurveyedSection(String label, OptionalDouble chainage, List<Shot> shots) {
    private static final Texts TEXTS = TableException.TEXTS;

    /** In the order of their chainages, if they have any. */
    static List<SurveyedSection> all(TableReader.Read read, Presentation reader, List<Text> notes)
            throws TableException {
        Set<String> columns = read.rows().get(0).values().keySet();
        List<SurveyedSection> sections = new ArrayList<>();
        if (columns.contains("northing") || columns.contains("easting")) {
            requireColumns(columns, "northing", "easting", "elevation");
            if (!read.headed()) {
                notes.add(TEXTS.get("whichIsNorth"));
            }
            sections.addAll(TotalStation.sections(read.rows(), reader, notes));
        } else {
            for (List<TableReader.Row> rows :
                    groups(read.rows(), columns.contains("chainage") ? "chainage" : "section")) {
                sections.add(new SurveyedSection(
                        rows.get(0).text("section"), chainageOf(rows.get(0), reader), Offsets.shots(rows, notes)));
            }
        }
        if (sections.stream().allMatch(section -> section.chainage.isPresent())) {
            sections.sort(Comparator.comparingDouble(section -> section.chainage.orElseThrow()));
        }
        for (int i = 1; i < sections.size(); i++) {
            if (sections.get(i).chainage.isPresent() && sections.get(i).chainage.equals(sections.get(i - 1).chainage)) {
                throw new TableException(
                        "chainageAgain",
                        sections.get(i).firstLine(),
                        Chainages.written(sections.get(i).chainage.getAsDouble()),
                        sections.get(i - 1).firstLine());
            }
        }
        return sections;
    }

    /** That of its own column, or else one in its section's name. */
    static OptionalDouble chainageOf(TableReader.Row row, Presentation reader) {
        return row.has("chainage")
                ? OptionalDouble.of(row.number("chainage"))
                : Chainages.in(row.text("section"), reader);
    }

    static void requireColumns(Set<String> columns, String... names) throws TableException {
        for (String name : names) {
            if (!columns.contains(name)) {
                throw new TableException("surveyColumnMissing", label(name));
            }
        }
    }

    static double required(TableReader.Row row, String column) throws TableException {
        if (!row.has(column)) {
            throw new TableException("cell", row.line(), label(column), TEXTS.get("empty"));
        }
        return row.number(column);
    }

    int firstLine() {
        return shots.stream().mapToInt(Shot::line).min().orElseThrow();
    }

    double lowest() {
        return shots.stream().mapToDouble(Shot::elevation).min().orElseThrow();
    }

    /** That of the lower end. */
    double bank() {
        return Math.min(shots.get(0).elevation(), shots.get(shots.size() - 1).elevation());
    }

    boolean holdsWater() {
        return lowest() < bank();
    }

    /** An empty cell is that of the row above, as in merged cells. */
    private static List<List<TableReader.Row>> groups(List<TableReader.Row> rows, String column) throws TableException {
        if (column.equals("chainage")) {
            required(rows.get(0), column);
        }
        List<List<TableReader.Row>> groups = new ArrayList<>();
        for (TableReader.Row row : rows) {
            if (groups.isEmpty()
                    || (row.has(column)
                            && !row.text(column)
                                    .equals(groups.get(groups.size() - 1).get(0).text(column)))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(row);
        }
        // A column of names may only describe each point.
        return column.equals("section")
                        && 2 * groups.stream().filter(group -> group.size() < 3).count() > groups.size()
                        && !rows.get(0).values().containsKey("leftElevation")
                ? List.of(rows.stream().map(row -> row.without("section")).toList())
                : groups;
    }

    private static Text label(String column) {
        return SurveyColumns.ALL.stream()
                .filter(spec -> spec.name().equals(column))
                .findFirst()
                .orElseThrow()
                .label();
    }
}
