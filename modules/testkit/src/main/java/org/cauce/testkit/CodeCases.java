package org.cauce.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Texts;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests that each warning and error is given when it should be, and only then. The cases are the lines of {@code codes.txt}
 * beside a test class:
 *
 * <pre>warning.overtops | study | changes with which it is given | changes with which it is not</pre>
 *
 * <p>Changes are those of {@link Bench#run}, between spaces; one that starts with {@code @} names another item, as {@link
 * Bench#with} does. Where the code is not the end of the text's key, it follows the key: {@code error.negative=outOfRange}.
 */
public final class CodeCases {
    private record Case(String key, String code, String study, String given, String quiet) {}

    private CodeCases() {}

    /** One test for each case, and one that lists the keys beside some classes that have no case. */
    public static Stream<DynamicTest> of(Class<?> test, Bench bench, Class<?>... owners) {
        List<Case> cases = lines(Bench.resource(test, "codes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(CodeCases::parse)
                .toList();
        Stream<DynamicTest> each = cases.stream()
                .map(one -> dynamicTest(one.key() + " in " + one.study(), () -> check(one, bench, owners)));
        return Stream.concat(
                each,
                Stream.of(dynamicTest(
                        "every code has a case",
                        () -> assertThat(Arrays.stream(owners)
                                        .flatMap(owner -> texts(owner).stringPropertyNames().stream()))
                                .filteredOn(key -> key.startsWith("warning.") || key.startsWith("error."))
                                .filteredOn(key -> cases.stream()
                                        .noneMatch(one -> one.key().equals(key)))
                                .as("codes with no case in codes.txt")
                                .isEmpty())));
    }

    private static Case parse(String line) {
        String[] cells = Arrays.stream(line.split("\\|", -1)).map(String::strip).toArray(String[]::new);
        assertThat(cells).as(line).hasSize(4);
        String[] name = cells[0].split("=", -1);
        return new Case(
                name[0],
                name.length > 1 ? name[1] : name[0].substring(name[0].indexOf('.') + 1),
                cells[1],
                cells[2],
                cells[3]);
    }

    private static void check(Case one, Bench bench, Class<?>[] owners) {
        Finding given = run(bench, one.study(), one.given());
        List<Warning> told = one.key().startsWith("error.")
                ? given.problems().stream()
                        .map(problem -> new Warning(problem.code(), problem.reason()))
                        .toList()
                : given.report().warnings();
        Pattern wording = wording(one.key(), owners);
        Predicate<Warning> isIt = warning -> warning.code().equals(one.code())
                && wording.matcher(warning.message().in(Finding.ENGLISH)).matches();

        assertThat(told.stream().filter(isIt))
                .as(() -> one.key() + " among "
                        + told.stream()
                                .map(warning -> warning.message().in(Finding.ENGLISH))
                                .toList())
                .isNotEmpty()
                .allSatisfy(warning -> assertThat(Stream.of(Language.values())
                                .map(language -> warning.message().in(Presentation.plain(language))))
                        .doesNotHaveDuplicates()
                        .noneMatch(message -> message.contains("⟦")));
        Finding quiet = run(bench, one.study(), one.quiet());
        assertThat(quiet.error())
                .as("%s, where it should not be given", one.key())
                .isEmpty();
        assertThat(quiet.report().warnings().stream().filter(isIt).map(Warning::code))
                .as("%s, where it should not be given", one.key())
                .isEmpty();
    }

    private static Finding run(Bench bench, String study, String changes) {
        return bench.with(Arrays.stream(changes.split(" +", -1))
                        .filter(change -> !change.isEmpty())
                        .map(change -> change.startsWith("@") ? change.substring(1) : study + "." + change)
                        .toArray(String[]::new))
                .run(study);
    }

    /** The English text of a key, with anything for its arguments, after the name of a place or not. */
    private static Pattern wording(String key, Class<?>[] owners) {
        String text = Stream.concat(Arrays.stream(owners), Stream.of(Texts.class))
                .flatMap(owner -> Stream.ofNullable(texts(owner).getProperty(key)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no text " + key));
        return Pattern.compile(
                Arrays.stream(text.split("\\{\\d}", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "([^:]*: )?", "")),
                Pattern.DOTALL);
    }

    private static Properties texts(Class<?> owner) {
        Properties texts = new Properties();
        try (InputStream in = requireNonNull(owner.getResourceAsStream("texts_en.properties"))) {
            texts.load(new java.io.InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
