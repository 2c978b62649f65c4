package org.cauce.internal.engine;

import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Text;

/** A module that loaded, with the schema of its inputs and the jar that it came from. */
public record LoadedModule(StudyModule<?> module, Schema schema, String source) {
    /** Its element in the project file. */
    public String type() {
        return schema.element();
    }

    public Text name() {
        return schema.label();
    }

    public Text description() {
        return Stream.of(type() + ".description", "description")
                .filter(schema.texts()::has)
                .findFirst()
                .map(schema.texts()::get)
                .orElse(Text.literal(""));
    }

    /** The method page in Markdown; in English if it has no translation. */
    public Optional<String> method(Language language) {
        return schema.texts()
                .page(type(), language)
                .or(() -> schema.texts().page("method", language))
                .or(() -> schema.texts().page("method", Language.EN));
    }

    Report compute(Object inputs, StudyContext context) {
        return compute(module, inputs, context);
    }

    private static <I extends Record> Report compute(StudyModule<I> module, Object inputs, StudyContext context) {
        return module.compute(module.inputs().cast(inputs), context);
    }
}
