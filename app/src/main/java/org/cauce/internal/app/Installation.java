package org.cauce.internal.app;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Texts;

/**
 * Where Cauce's files are.
 *
 * @param home holds lib, modules and sample-projects
 * @param userFolder holds the user's preferences and modules
 */
public record Installation(Path home, Path userFolder, Supplier<ModuleRegistry> modules) {
    public static final Texts TEXTS = Texts.of(Installation.class);

    /** The installation that this code runs from. */
    static Installation find() {
        try {
            Path home = Path.of(Main.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
            Path user = defaultUserFolder();
            // The modules load while the command line is parsed, or the theme is set up.
            CompletableFuture<ModuleRegistry> loading = CompletableFuture.supplyAsync(
                    () -> ModuleRegistry.load(List.of(home.resolve("modules"), user.resolve("modules"))));
            return new Installation(home, user, loading::join);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev");
    }

    /** The samples are in Spanish, with English twins in a folder of their own. */
    public Path samples(Language language) {
        return home.resolve(language == Language.ES ? "sample-projects" : "sample-projects/en");
    }

    private static Path defaultUserFolder() {
        String chosen = System.getenv("CAUCE_USER_DIR");
        String appData = System.getenv("APPDATA");
        if (chosen != null) {
            return Path.of(chosen);
        }
        return appData != null ? Path.of(appData, "Cauce") : Path.of(System.getProperty("user.home"), ".cauce");
    }
}
