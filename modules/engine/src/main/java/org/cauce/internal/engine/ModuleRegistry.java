package org.cauce.internal.engine;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cauce.platform.StudyModule;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The study modules. Each jar has a class loader of its own, so one that is broken cannot harm the others. */
public final class ModuleRegistry {
    /** A jar that gave no module, and why. */
    public record Failure(String source, Text reason) {}

    private static final Schema SETTINGS = Schema.of(ProjectSettings.class, Texts.COMMON);

    private final Map<String, LoadedModule> modules = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();

    private final Set<String> tools;

    private ModuleRegistry() {
        ServiceLoader.load(DesignTool.class, DesignTool.class.getClassLoader()).forEach(tool -> add(tool, "Cauce"));
        tools = Set.copyOf(modules.keySet());
    }

    /** Loads every jar in the folders. Where two jars give one type of study, the first holds. */
    public static ModuleRegistry load(List<Path> folders) {
        ModuleRegistry registry = new ModuleRegistry();
        for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(registry::loadJar);
            } catch (IOException e) {
                registry.fail(folder.toString(), e);
            }
        }
        return registry;
    }

    /** A registry of modules that are already instantiated. */
    public static ModuleRegistry of(Iterable<? extends StudyModule<?>> modules) {
        ModuleRegistry registry = new ModuleRegistry();
        modules.forEach(module -> registry.add(module, module.getClass().getName()));
        return registry;
    }

    /** The design tools, which work on the studies of any module. */
    public List<LoadedModule> tools() {
        return modules.values().stream().filter(loaded -> isTool(loaded.type())).toList();
    }

    public boolean isTool(String type) {
        return tools.contains(type);
    }

    public List<LoadedModule> modules() {
        return modules.values().stream()
                .filter(loaded -> !isTool(loaded.type()))
                .sorted(Comparator.comparingInt(loaded -> loaded.module().rank()))
                .toList();
    }

    public List<Failure> failures() {
        return List.copyOf(failures);
    }

    public Optional<LoadedModule> module(String type) {
        return Optional.ofNullable(modules.get(type));
    }

    /** The schema of a section, a study or the settings; absent if its kind is not known. */
    public Optional<Schema> schemaOf(Project project, String id) {
        if (id.equals(Project.SETTINGS)) {
            return Optional.of(SETTINGS);
        }
        return project.item(id)
                .flatMap(item -> project.holds(Project.Group.SECTIONS, id)
                        ? SectionKinds.schema(item.name())
                        : module(item.name()).map(LoadedModule::schema));
    }

    private void loadJar(Path jar) {
        String source = jar.getFileName().toString();
        try {
            // A class loader passes over an unreadable jar in silence.
            new JarFile(jar.toFile()).close();
            URLClassLoader loader =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, StudyModule.class.getClassLoader());
            var providers = ServiceLoader.load(StudyModule.class, loader).stream()
                    .filter(provider -> loader.equals(provider.type().getClassLoader()))
                    .toList();
            if (providers.isEmpty()) {
                failures.add(new Failure(source, Texts.COMMON.get("module.none")));
            }
            providers.forEach(provider -> add(provider.get(), source));
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
            fail(source, e);
        }
    }

    private void add(StudyModule<?> module, String source) {
        LoadedModule loaded = new LoadedModule(module, Schema.of(module.inputs(), Texts.of(module.inputs())), source);
        LoadedModule earlier = modules.putIfAbsent(loaded.type(), loaded);
        if (earlier != null) {
            failures.add(new Failure(source, Texts.COMMON.get("module.repeated", loaded.type(), earlier.source())));
        }
    }

    private void fail(String source, Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        failures.add(new Failure(
                source,
                Texts.COMMON.get("module.broken", cause.getClass().getSimpleName() + ": " + cause.getMessage())));
    }
}
