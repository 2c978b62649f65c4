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
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyModule;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The modules of studies and of structures. Each jar has a class loader of its own, so one that is broken cannot harm the others. */
public final class ModuleRegistry {
    /** A jar that gave no module, and why. */
    public record Failure(String source, Text reason) {}

    public static final Schema CANAL = Schema.of(CanalInputs.class, Texts.COMMON);

    private static final Schema SETTINGS = Schema.of(ProjectSettings.class, Texts.COMMON);

    private final Map<String, LoadedModule> modules = new LinkedHashMap<>();
    private final Map<String, LoadedStructure> structures = new LinkedHashMap<>();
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

    /** A registry of studies that are already instantiated, and of the structures on the class path. */
    public static ModuleRegistry of(Iterable<? extends StudyModule<?>> modules) {
        ModuleRegistry registry = new ModuleRegistry();
        modules.forEach(module -> registry.add(module, module.getClass().getName()));
        ServiceLoader.load(StructureModule.class)
                .forEach(module -> registry.add(module, module.getClass().getName()));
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

    public List<LoadedStructure> structures() {
        return structures.values().stream()
                .sorted(Comparator.comparingInt(loaded -> loaded.module().rank()))
                .toList();
    }

    /** The studies and then the structures. */
    public Stream<ItemKind> kinds() {
        return Stream.concat(modules().stream(), structures().stream());
    }

    /** By {@link Schema#key()}. */
    public Optional<LoadedModule> module(String key) {
        return Optional.ofNullable(modules.get(key));
    }

    /** That of a study, which may depend on whether it names a canal. */
    public Optional<LoadedModule> module(Node study) {
        return study.attribute("canal")
                .flatMap(canal -> modules.values().stream()
                        .filter(loaded -> loaded.isOnCanal() && loaded.type().equals(study.name()))
                        .findFirst())
                .or(() -> module(study.name()).filter(loaded -> !loaded.isOnCanal()));
    }

    public Optional<LoadedStructure> structure(String type) {
        return Optional.ofNullable(structures.get(type));
    }

    /** The module of a study or of a structure. */
    public Optional<ItemKind> kindOf(Project project, String id) {
        return project.groupOf(id).flatMap(group -> switch (group) {
            case STUDIES -> module(project.item(id).orElseThrow());
            case STRUCTURES -> structure(project.item(id).orElseThrow().name());
            default -> Optional.empty();
        });
    }

    /** The schema of an item or of the settings; absent if its kind is not known. */
    public Optional<Schema> schemaOf(Project project, String id) {
        if (id.equals(Project.SETTINGS)) {
            return Optional.of(SETTINGS);
        }
        return project.groupOf(id).flatMap(group -> switch (group) {
            case SECTIONS -> SectionKinds.schema(project.item(id).orElseThrow().name());
            case CANALS ->
                Optional.of(CANAL)
                        .filter(schema -> schema.element()
                                .equals(project.item(id).orElseThrow().name()));
            default -> kindOf(project, id).map(ItemKind::schema);
        });
    }

    private void loadJar(Path jar) {
        String source = jar.getFileName().toString();
        try {
            // A class loader passes over an unreadable jar in silence.
            new JarFile(jar.toFile()).close();
            URLClassLoader loader =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, StudyModule.class.getClassLoader());
            var studies = own(StudyModule.class, loader);
            var built = own(StructureModule.class, loader);
            if (studies.isEmpty() && built.isEmpty()) {
                failures.add(new Failure(source, Texts.COMMON.get("module.none")));
            }
            studies.forEach(module -> add(module, source));
            built.forEach(module -> add(module, source));
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
            fail(source, e);
        }
    }

    private void add(StudyModule<?> module, String source) {
        LoadedModule loaded = new LoadedModule(module, Schema.of(module.inputs(), Texts.of(module.inputs())), source);
        register(modules, loaded);
    }

    private void add(StructureModule<?> module, String source) {
        register(
                structures, new LoadedStructure(module, Schema.of(module.inputs(), Texts.of(module.inputs())), source));
    }

    private <K extends ItemKind> void register(Map<String, K> kinds, K loaded) {
        K earlier = kinds.putIfAbsent(loaded.schema().key(), loaded);
        if (earlier != null) {
            failures.add(
                    new Failure(loaded.source(), Texts.COMMON.get("module.repeated", loaded.type(), earlier.source())));
        }
    }

    private static <T> List<T> own(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get)
                .toList();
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
