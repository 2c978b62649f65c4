package org.cauce.internal.engine;

import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Text;

/** A kind of study or of structure that a module gave. */
public sealed interface ItemKind permits LoadedModule, LoadedStructure {
    Schema schema();

    /** The jar that it came from. */
    String source();

    /** Its element in the project file. */
    default String type() {
        return schema().element();
    }

    default Text name() {
        return schema().label();
    }

    default Text description() {
        return Stream.of(schema().key() + ".description", "description")
                .filter(schema().texts()::has)
                .findFirst()
                .map(schema().texts()::get)
                .orElse(Text.literal(""));
    }

    /** The method page in Markdown; in English if it has no translation. */
    default Optional<String> method(Language language) {
        return schema().texts()
                .page(schema().key(), language)
                .or(() -> schema().texts().page("method", language))
                .or(() -> schema().texts().page("method", Language.EN));
    }
}
