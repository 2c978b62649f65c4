package org.cauce.internal.hecras;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.TextFiles;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Texts;

/** The lines of a HEC-RAS file: keys with values between commas, and blocks of numbers in columns of eight. */
final class RasText {
    static final Texts TEXTS = Texts.of(RasText.class);
    private static final int COLUMN = 8;
    private static final int MOST_NUMBERS = 100_000;

    private final Path file;
    private final List<String> lines;
    private int read;

    RasText(Path file) throws FileException {
        this.file = file;
        this.lines = TextFiles.decode(TextFiles.bytes(file)).lines().toList();
    }

    /** Moves to the next line that is not part of a description. */
    boolean next() {
        boolean described = false;
        while (read < lines.size()) {
            String line = lines.get(read++);
            if (line.startsWith("BEGIN ") || line.startsWith("END ")) {
                described = line.startsWith("BEGIN ");
            } else if (!described) {
                return true;
            }
        }
        return false;
    }

    String line() {
        return lines.get(read - 1);
    }

    /** What stands before the equals sign. */
    String key() {
        return line().substring(0, Math.max(0, line().indexOf('='))).strip();
    }

    /** One of the values after it; empty if there is none. */
    String value(int index) {
        String[] values = line().substring(line().indexOf('=') + 1).split(",", -1);
        return index < values.length ? values[index].strip() : "";
    }

    /** The key, or the whole of a line that has none. */
    String keyword() {
        return line().contains("=") ? key() : line().strip();
    }

    /** Whether the line is empty, or part of a block of numbers. */
    boolean isData() {
        return !line().contains("=") && line().matches("[-+\\d\\s.,eETF*]*");
    }

    /** Whether none of its values is set. */
    boolean isOff() {
        return !line().substring(line().indexOf('=') + 1).matches("(?i).*([1-9]|true).*");
    }

    /** Moves to the values that stand under a line of their names. */
    void values() throws FileException {
        if (read == lines.size()) {
            throw fault("valueMissing", keyword());
        }
        read++;
    }

    /** Every column of the lines of numbers that follow. */
    List<OptionalDouble> columns() throws FileException {
        List<OptionalDouble> numbers = new ArrayList<>();
        while (read < lines.size() && lines.get(read).matches("[-\\d. ]+")) {
            String line = lines.get(read++);
            for (int start = 0; start < line.length(); start += COLUMN) {
                numbers.add(parse(line.substring(start, Math.min(line.length(), start + COLUMN))));
            }
        }
        return numbers;
    }

    /** As "river, reach", from the first two values. The oldest files name a reach alone, which is its river too. */
    String reachName() {
        return value(0) + ", " + value(key().equals("Reach") || value(1).isEmpty() ? 0 : 1);
    }

    double number(int index) throws FileException {
        return parse(value(index)).orElseThrow(() -> fault("valueMissing", keyword()));
    }

    OptionalDouble optional(int index) throws FileException {
        return parse(value(index));
    }

    int count() throws FileException {
        return count(0);
    }

    int count(int index) throws FileException {
        double count = number(index);
        if (count < 0 || count > MOST_NUMBERS || count != Math.rint(count)) {
            throw fault("badCount", value(index));
        }
        return (int) count;
    }

    /** The block that follows. Numbers may touch or be blank, so it is cut by position. A short line ends in blanks. */
    List<OptionalDouble> block(int count, int perLine) throws FileException {
        String key = key();
        List<OptionalDouble> numbers = part(count, perLine, key);
        if (read < lines.size() && lines.get(read).matches("[-\\d. ]*\\d[-\\d. ]*")) {
            throw fault("blockLong", key, count);
        }
        return numbers;
    }

    /** One of several blocks in a row. */
    List<OptionalDouble> part(int count, int perLine, String key) throws FileException {
        List<OptionalDouble> numbers = new ArrayList<>();
        while (numbers.size() < count) {
            if (read == lines.size() || lines.get(read).contains("=")) {
                throw fault("blockShort", key, count);
            }
            String line = lines.get(read++);
            for (int start = 0; start < perLine * COLUMN && numbers.size() < count; start += COLUMN) {
                numbers.add(
                        parse(line.substring(Math.min(line.length(), start), Math.min(line.length(), start + COLUMN))));
            }
            if (line.stripTrailing().length() > COLUMN * ((numbers.size() - 1) % perLine + 1)) {
                throw fault("blockLong", key, count);
            }
        }
        return numbers;
    }

    double[] fullBlock(int count) throws FileException {
        String key = key();
        double[] numbers = block(count, 10).stream()
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        if (numbers.length < count) {
            throw fault("blockShort", key, count);
        }
        return numbers;
    }

    FileException fault(String key, Object... arguments) {
        return new FileException(file, TEXTS.get("atLine", Math.max(1, read), TEXTS.get(key, arguments)));
    }

    private OptionalDouble parse(String text) throws FileException {
        OptionalDouble number = Codes.number(text);
        if (number.isEmpty() ? !text.isBlank() : Math.abs(number.getAsDouble()) > 1e9) {
            throw fault("notNumber", text.strip());
        }
        return number;
    }
}
