package org.cauce.internal.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts text into cells, at whichever of tab, semicolon, bar, spaces or comma makes the most of it into numbers. */
final class TextGrids {
    private static final int SAMPLED_LINES = 300;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[ \\t]*(?=[\\r\\n])");

    /** A unit in brackets, and quoted words, stay with their heading. */
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|(\\S++(?: ?[(\\[][^)\\]]*+[)\\]])?)");

    private TextGrids() {}

    static CellGrid read(String text, boolean pasted) throws TableException {
        if (text.indexOf('\0') >= 0) {
            throw new TableException("notText");
        }
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return cut(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        // A spreadsheet copies with tabs, so a pasted "0,5" is one number.
        if (pasted
                && (text.indexOf('\t') >= 0
                        || text.lines()
                                .allMatch(
                                        line -> !line.strip().matches(".*\\d[; ,]+[-+]?\\d.*")
                                                || line.strip()
                                                        .matches(
                                                                "[-+]?\\d+(\\.\\d{3})*,\\d+|[-+]?\\d{1,3}(,\\d{3})+(\\.\\d+)?")))) {
            return cut(text, '\t');
        }
        String sample = text.lines().limit(SAMPLED_LINES).collect(Collectors.joining("\n"));
        char best = ',';
        long most = 0;
        for (char separator : "\t;| ,".toCharArray()) {
            long score = score(sample, separator);
            best = score > most ? separator : best;
            most = Math.max(most, score);
        }
        return cut(text, best);
    }

    /** The rows with two numbers or more. Spaces do not count where they only follow commas. */
    private static long score(String sample, char separator) {
        try {
            return cut(sample, separator).lines().stream()
                    .filter(line -> line.numeric() >= 2)
                    .filter(line -> separator != ' '
                            || line.cells().stream()
                                    .noneMatch(cell -> cell.text().endsWith(",")
                                            || cell.text().matches(".*,.*,.*")))
                    .count();
        } catch (TableException unfit) {
            return 0;
        }
    }

    private static CellGrid cut(String text, char separator) throws TableException {
        List<CellGrid.Line> lines = new ArrayList<>();
        if (separator == ' ') {
            int number = 0;
            for (String line : (Iterable<String>) text.lines()::iterator) {
                CellGrid.add(
                        lines,
                        ++number,
                        WORD.matcher(line)
                                .results()
                                .limit(CellGrid.MOST_COLUMNS + 1L)
                                .map(word -> CellGrid.Cell.of(Objects.requireNonNullElse(word.group(1), word.group())))
                                .toList());
            }
            return new CellGrid("", lines, false);
        }
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : csv) {
                // An unclosed quote would swallow the rows after it.
                if (record.getFields().stream()
                        .anyMatch(field -> field.lines()
                                .skip(1)
                                .anyMatch(rest -> rest.indexOf(separator) >= 0 && rest.matches("[-+ ]*\\d.*")))) {
                    throw new TableException("openQuote", (int) record.getStartingLineNumber());
                }
                CellGrid.add(
                        lines,
                        (int) record.getStartingLineNumber(),
                        record.getFields().stream().map(CellGrid.Cell::of).toList());
            }
        } catch (IOException | CsvParseException | IllegalArgumentException e) {
            throw new TableException(
                    "notCsv", lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1);
        }
        return new CellGrid("", lines, separator == ',');
    }
}
