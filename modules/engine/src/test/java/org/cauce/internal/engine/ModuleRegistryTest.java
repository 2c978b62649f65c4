package org.cauce.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.cauce.platform.StudyModule;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

class ModuleRegistryTest {
    private static final String SOURCE = """
            import org.cauce.platform.*;
            import org.cauce.platform.report.*;
            import org.cauce.platform.text.*;
            public class Plug implements StudyModule<Plug.In> {
                @Element("%s") record In(double depth) {}
                public Plug() { %s }
                public Class<In> inputs() { return In.class; }
                public In starter(StudyContext context) { return new In(1); }
                public Report compute(In in, StudyContext context) { return Report.of(Texts.COMMON).build(); }
            }
            """;

    // Open class loaders keep their jars locked on Windows.
    @TempDir(cleanup = CleanupMode.NEVER, factory = UnderTarget.class)
    Path folder;

    static final class UnderTarget implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
                throws IOException {
            return Files.createTempDirectory(Path.of("target"), "modules");
        }
    }

    @Test
    void eachJarLoadsOnItsOwnAndFailuresAreReported() throws IOException {
        jar("a-throws.jar", "first", "throw new IllegalStateException(\"no licence\");");
        Files.writeString(folder.resolve("b-garbage.jar"), "not a jar");
        jar("c-good.jar", "second", "");
        jar("d-same-class-name.jar", "third", "");
        jar("e-same-type.jar", "second", "");
        new JarOutputStream(Files.newOutputStream(folder.resolve("f-empty.jar")), new Manifest()).close();

        ModuleRegistry registry = ModuleRegistry.load(List.of(folder, folder.resolve("absent")));

        assertThat(registry.modules()).extracting(LoadedModule::type).containsExactly("second", "third");
        assertThat(registry.failures())
                .extracting(
                        failure -> failure.source() + ": " + failure.reason().in(Presentation.plain(Language.EN)))
                .satisfiesExactly(
                        line -> assertThat(line).contains("a-throws.jar", "no licence"),
                        line -> assertThat(line).contains("b-garbage.jar", "could not be loaded"),
                        line -> assertThat(line).contains("e-same-type.jar", "already provided by c-good.jar"),
                        line -> assertThat(line).contains("f-empty.jar", "no Cauce module"));
    }

    private void jar(String name, String type, String constructor) throws IOException {
        Path work = Files.createDirectory(folder.resolve(name + ".d"));
        Path source = Files.writeString(work.resolve("Plug.java"), SOURCE.formatted(type, constructor));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String entry : List.of("Plug.class", "Plug$In.class")) {
                jar.putNextEntry(new JarEntry(entry));
                Files.copy(work.resolve(entry), jar);
            }
            jar.putNextEntry(new JarEntry("META-INF/services/" + StudyModule.class.getName()));
            jar.write("Plug".getBytes(UTF_8));
        }
    }
}
