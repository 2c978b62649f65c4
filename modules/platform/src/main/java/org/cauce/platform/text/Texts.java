package org.cauce.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A package's texts, from its UTF-8 {@code texts_en.properties} and {@code texts_es.properties}. A key that they lack is
 * looked up among the common terms. {@code {0}}, {@code {1}}… stand for arguments.
 */
public final class Texts {
    /** The common terms, such as {@code depth} and {@code discharge}. */
    public static final Texts COMMON = new Texts(Texts.class);

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Class<?> anchor;
    private final Map<Language, Properties> loaded = new ConcurrentHashMap<>();

    private Texts(Class<?> anchor) {
        this.anchor = anchor;
    }

    /** The texts beside a class. */
    public static Texts of(Class<?> anchor) {
        return new Texts(anchor);
    }

    /** A text whose arguments are each a {@link Measure}, a {@link Text}, a String or an Integer. */
    public Text get(String key, Object... arguments) {
        List<Object> fixed = List.of(arguments);
        return reader -> ARGUMENT.matcher(find(reader.language(), key).orElse(missing(key)))
                .replaceAll(match -> {
                    int index = Integer.parseInt(match.group(1));
                    return Matcher.quoteReplacement(
                            index < fixed.size() ? show(fixed.get(index), reader) : missing(key));
                });
    }

    /** The text {@code <scope>.<name>}, or else {@code <name>}. */
    public Text label(String scope, String name) {
        return reader -> find(reader.language(), scope + "." + name)
                .or(() -> find(reader.language(), name))
                .orElse(missing(name));
    }

    /** Whether the key is here or among the common terms. */
    public boolean has(String key) {
        return find(Language.EN, key).isPresent();
    }

    /** The Markdown page {@code <name>_<language>.md} beside the class. */
    public Optional<String> page(String name, Language language) {
        return resource(name + "_" + language.code() + ".md");
    }

    private Optional<String> find(Language language, String key) {
        return Optional.ofNullable(properties(language).getProperty(key))
                .or(() -> Optional.ofNullable(properties(Language.EN).getProperty(key)))
                .or(() -> anchor == Texts.class ? Optional.empty() : COMMON.find(language, key));
    }

    private Properties properties(Language language) {
        return loaded.computeIfAbsent(language, unloaded -> {
            Properties properties = new Properties();
            try {
                properties.load(new StringReader(
                        resource("texts_" + language.code() + ".properties").orElse("")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return properties;
        });
    }

    private Optional<String> resource(String name) {
        try (InputStream stream = anchor.getResourceAsStream(name)) {
            return stream == null ? Optional.empty() : Optional.of(new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String missing(String key) {
        return "⟦" + key + "⟧";
    }

    private static String show(Object argument, Presentation reader) {
        if (argument instanceof Measure measure) {
            return reader.brief(measure);
        }
        return argument instanceof Text text ? text.in(reader) : argument.toString();
    }
}
