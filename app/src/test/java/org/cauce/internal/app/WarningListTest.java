package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes the manual's list of warnings from the texts with {@code -Dcauce.rewrite=true}, and otherwise checks it. */
class WarningListTest {
    private static final String MARK = "<!-- WarningListTest writes everything below this line. -->\n";

    /** Texts that are given under another's code. */
    private static final Map<String, String> CODES = Map.of(
            "overBanks",
            "overtops",
            "checkBeyondLaw",
            "beyondLaw",
            "checkUnmeasured",
            "beyondLaw",
            "overRange",
            "outsideRange",
            "underRange",
            "outsideRange");

    private record Chapter(String module, String en, String es) {}

    private static final List<Chapter> CHAPTERS = List.of(
            new Chapter("platform", "Any study", "Cualquier estudio"),
            new Chapter("backwater", "Canals and backwater", "Canales y remanso"),
            new Chapter("structures", "Structures", "Estructuras"),
            new Chapter("critical-depth", "Critical depth", "Tirante crítico"),
            new Chapter("normal-flow", "Normal flow", "Flujo uniforme"),
            new Chapter("flume", "Flume", "Canal con compuertas"),
            new Chapter("radial-gates", "Radial gates", "Compuertas radiales"),
            new Chapter("unsteady", "Unsteady flow", "Flujo transitorio"),
            new Chapter("design-tools", "Design tools", "Herramientas de diseño"));

    @ParameterizedTest
    @CsvSource({
        "en, warnings.md, Code, What it means and what to do",
        "es, es/warnings.md, Código, Qué significa y qué hacer"
    })
    void theManualListsEveryWarning(String language, String name, String code, String meaning) throws IOException {
        Path page = Fixtures.ROOT.resolve("docs").resolve(name);
        String present = Files.readString(page);
        StringBuilder wanted = new StringBuilder(present.substring(0, present.indexOf(MARK) + MARK.length()));
        for (Chapter chapter : CHAPTERS) {
            wanted.append("\n## %s\n\n| %s | %s |\n| --- | --- |\n"
                    .formatted(language.equals("es") ? chapter.es() : chapter.en(), code, meaning));
            rows(Fixtures.ROOT.resolve("modules").resolve(chapter.module()), language)
                    .forEach(wanted::append);
        }
        if (Boolean.getBoolean("cauce.rewrite")) {
            Files.writeString(page, wanted);
        }
        assertThat(Files.readString(page)).isEqualTo(wanted.toString());
        try (Stream<Path> modules = Files.list(Fixtures.ROOT.resolve("modules"))) {
            for (Path module : modules.toList()) {
                assertThat(wanted.toString().lines().map(line -> line + "\n").toList())
                        .containsAll(rows(module, language));
            }
        }
    }

    private static TreeSet<String> rows(Path module, String language) throws IOException {
        Properties texts = new Properties();
        for (Path file : Fixtures.files(module.resolve("src/main"), "texts_" + language + ".properties")) {
            try (Reader in = Files.newBufferedReader(file)) {
                texts.load(in);
            }
        }
        TreeSet<String> rows = new TreeSet<>();
        for (String key : texts.stringPropertyNames()) {
            String words = texts.getProperty(key).replaceAll("\\.\\{\\d+}", ".").replaceAll("\\{\\d+}", "[…]");
            // One with no words of its own only passes on another study's warning.
            if (key.startsWith("warning.") && words.chars().anyMatch(Character::isLetter)) {
                String name = key.substring("warning.".length());
                rows.add("| `%s` | %s%s |\n"
                        .formatted(
                                CODES.getOrDefault(name, name),
                                Character.isLowerCase(words.charAt(0)) ? "[…]: " : "",
                                words));
            }
        }
        return rows;
    }
}
