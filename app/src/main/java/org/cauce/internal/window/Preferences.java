package org.cauce.internal.window;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.file.AtomicFile;
import org.cauce.internal.file.FileException;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.UnitSystem;

/** What is remembered between runs. Losing it loses no work, so a file that cannot be read or written is passed over. */
final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();

    Preferences(Path folder) {
        file = folder.resolve("preferences.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
    }

    /** The language and the decimal separator follow the system until the user chooses. */
    Ui ui(Optional<Language> forced) {
        Language language = forced.orElse(
                switch (get("language", "system")) {
                    case "es" -> Language.ES;
                    case "en" -> Language.EN;
                    default -> Language.of(Locale.getDefault());
                });
        char separator = switch (get("separator", "system")) {
            case "point" -> '.';
            case "comma" -> ',';
            default -> SystemSeparator.VALUE;
        };
        return new Ui(
                new Presentation(language, get("units", "si").equals("us") ? UnitSystem.US : UnitSystem.SI, separator),
                get("theme", "light").equals("dark"));
    }

    String get(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    /** Returns whether it will be remembered. */
    boolean set(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(file, out -> values.store(out, null));
            return true;
        } catch (IOException | FileException unwritable) {
            return false;
        }
    }

    List<Path> recent() {
        try {
            return get("recent", "").lines().map(Path::of).toList();
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    void opened(Path project) {
        set(
                "recent",
                Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
