package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Path DOCS = Fixtures.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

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
                .filteredOn(page -> !page.startsWith("es/") && !page.equals("validation.md"))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(DOCS.resolve("es").resolve(page)).exists());
    }
}
