package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Path DOCS = Fixtures.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    private static final Pattern OUTLINE = Pattern.compile("(?m)^(#+ |\\| |- |\\d+\\. |```)");
    private static final Pattern PAGE = Pattern.compile("([\\w-]+\\.md)");
    private static final Pattern FIGURE = Pattern.compile("(\\d+(?:[.,+]\\d+)*)");

    static List<Path> pages() {
        return Fixtures.files(DOCS, ".md");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAPageAndAHeading(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void eachPageForUsersIsInSpanishToo() throws IOException {
        assertThat(LINK.matcher(Files.readString(DOCS.resolve("manual.md")))
                        .results()
                        .map(link -> link.group(1)))
                .filteredOn(page -> !page.startsWith("es/") && !page.matches("(validation|bibliography).md"))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(DOCS.resolve("es").resolve(page)).exists());
    }

    static List<Path> spanishPages() {
        return Fixtures.files(DOCS.resolve("es"), ".md");
    }

    /** A change to one language that the other lacks nearly always shows in one of these. */
    @ParameterizedTest
    @MethodSource("spanishPages")
    void bothLanguagesHaveTheSameOutlineLinksAndFigures(Path page) throws IOException {
        String spanish = Files.readString(page);
        String english = Files.readString(DOCS.resolve(page.getFileName()));
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(found(OUTLINE, spanish))
                    .as("headings, rows and steps")
                    .isEqualTo(found(OUTLINE, english));
            for (Pattern kind : List.of(PAGE, FIGURE)) {
                softly.assertThat(new TreeSet<>(found(kind, spanish)))
                        .as(page + ": " + kind)
                        .hasSameElementsAs(new TreeSet<>(found(kind, english)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"en, .", "es, es"})
    void whatATaskNamesInBoldIsOnTheScreen(String language, String folder) throws IOException {
        List<String> labels = new ArrayList<>();
        for (Path texts : sources("texts_" + language + ".properties")) {
            Files.readAllLines(texts).forEach(line -> labels.add(line.replaceFirst(".*? = ", "")));
        }
        List<String> tasks =
                found(Pattern.compile("(?m)^\\d\\. .*\\((.*)\\)"), Files.readString(DOCS.resolve("manual.md")));
        assertThat(tasks).hasSizeGreaterThan(5);
        for (String task : tasks) {
            assertThat(found(
                            Pattern.compile("\\*\\*(.*?)\\*\\*"),
                            Files.readString(DOCS.resolve(folder).resolve(task))))
                    .as(task)
                    .isNotEmpty()
                    .filteredOn(label -> !labels.contains(label))
                    .isEmpty();
        }
    }

    @Test
    void everyWorkThatAMethodCitesIsInTheBibliography() throws IOException {
        List<String> works = Files.readAllLines(DOCS.resolve("bibliography.md"));
        Pattern citation = Pattern.compile("(\\p{Lu}[\\p{L}-]+(?: and others)? \\(\\d{4}\\))");
        List<String> cited = new ArrayList<>();
        for (Path method : sources("_en.md")) {
            cited.addAll(found(citation, Files.readString(method)));
        }
        assertThat(cited)
                .isNotEmpty()
                .filteredOn(work -> works.stream().noneMatch(line -> line.contains(work)))
                .isEmpty();
    }

    private static List<Path> sources(String ending) {
        return Stream.of("modules", "app")
                .flatMap(folder -> Fixtures.files(Fixtures.ROOT.resolve(folder), ending).stream())
                .filter(file -> !Fixtures.ROOT.relativize(file).toString().contains("target"))
                .toList();
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
