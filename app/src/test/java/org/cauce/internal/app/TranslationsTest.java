package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.app.Fixtures.ROOT;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every text exists in both languages with the same arguments, is used, and is there when the code asks for it. */
class TranslationsTest {
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");
    private static final Pattern ASKED = Pattern.compile(
            "(?:TEXTS\\.get|COMMON\\.get|\\.say|new Malformed)\\(\\s*\"([\\w.]+)\"\\s*[,)]|\\.(warn)\\(\\s*(?:[\\w.]+,\\s*)?\"(\\w+)\"|(StudyException)\\.of\\(\\s*[\\w.]+,\\s*\"(\\w+)\"|new (UsageException)\\(\\s*\"(\\w+)\"");
    private static final Map<String, String> PREFIXES =
            Map.of("warn", "warning.", "StudyException", "error.", "UsageException", "usage.");

    static List<Path> bundles() {
        return sources("texts_en.properties");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bothLanguagesHaveTheSameKeysAndArguments(Path english) throws IOException {
        assertThat(arguments(english.resolveSibling("texts_es.properties"))).isEqualTo(arguments(english));
    }

    /** Keys are often put together in code, so each part must be a word of the sources, or the code of a constant. */
    @Test
    void noTextIsUnused() throws IOException {
        Set<String> words = new HashSet<>(Set.of("help", "description"));
        for (Path file : Stream.concat(sources(".java").stream(), sources(".txt").stream())
                .toList()) {
            Pattern.compile("\\w+")
                    .matcher(Files.readString(file))
                    .results()
                    .forEach(word -> words.add(word.group().replace("_", "").toLowerCase(Locale.ROOT)));
        }
        // A Parshall flume's code is its constant's two halves, the other way round.
        words.addAll(words.stream()
                .filter(word -> word.matches("(in|ft)\\d+"))
                .map(word -> word.substring(2) + word.substring(0, 2))
                .toList());
        for (Path bundle : bundles()) {
            assertThat(arguments(bundle).keySet())
                    .allSatisfy(key -> assertThat(words)
                            .as(key)
                            .contains(key.toLowerCase(Locale.ROOT)
                                    .replace("-", "")
                                    .split("\\.")));
        }
    }

    @Test
    void everyKeyThatTheCodeSpellsOutExists() throws IOException {
        for (Path source : sources(".java")) {
            String module = source.toString().replaceFirst("src.main.*", "");
            Set<String> keys = new HashSet<>();
            for (Path bundle : bundles().stream()
                    .filter(file ->
                            file.toString().startsWith(module) || file.startsWith(ROOT.resolve("modules/platform")))
                    .toList()) {
                keys.addAll(arguments(bundle).keySet());
            }
            List<String> asked = ASKED.matcher(Files.readString(source))
                    .results()
                    .map(match -> IntStream.rangeClosed(1, match.groupCount())
                            .mapToObj(match::group)
                            .filter(Objects::nonNull)
                            .map(part -> PREFIXES.getOrDefault(part, part))
                            .collect(Collectors.joining()))
                    .toList();
            assertThat(asked).as(source.toString()).allMatch(keys::contains);
        }
    }

    @Test
    void everyFieldHasALabelAndEveryModuleAMethodInBothLanguages() {
        SectionKinds.schemas().forEach(TranslationsTest::assertLabelled);
        Fixtures.REGISTRY.tools().forEach(tool -> assertLabelled(tool.schema()));
        for (LoadedModule module : Fixtures.REGISTRY.modules()) {
            assertLabelled(module.schema());
            assertThat(module.method(Language.ES).orElseThrow()).contains("## Hipótesis", "## Fuentes");
            assertThat(module.method(Language.EN).orElseThrow()).contains("## Assumptions", "## Sources");
        }
    }

    private static void assertLabelled(Schema schema) {
        List<Text> labels = new ArrayList<>(List.of(schema.label()));
        for (FieldSpec field : schema.fields()) {
            labels.add(field.label());
            if (field.kind() == FieldSpec.Kind.CHOICE) {
                field.options().forEach(option -> labels.add(field.optionLabel(option)));
            }
            field.nested().forEach(TranslationsTest::assertLabelled);
        }
        assertThat(labels)
                .extracting(label -> label.in(Presentation.plain(Language.ES)))
                .noneMatch(label -> label.contains("⟦"));
    }

    private static Map<String, Set<String>> arguments(Path bundle) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(bundle)));
        return texts.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> ARGUMENT.matcher(texts.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    private static List<Path> sources(String ending) {
        return Stream.of("app/src", "modules")
                .flatMap(folder -> Fixtures.files(ROOT.resolve(folder), ending).stream())
                .filter(file -> file.toString().replace('\\', '/').contains("/src/main/"))
                .toList();
    }
}
