package org.cauce.testkit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Edit;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;

/** A project on which to run studies. Each change gives a new bench. */
public final class Bench {
    private final ModuleRegistry registry;
    private final Project project;

    private Bench(ModuleRegistry registry, Project project) {
        this.registry = registry;
        this.project = project;
    }

    /** The project {@code cases.cauce} beside a test class, with the modules on the class path and some more. */
    public static Bench beside(Class<?> test, StudyModule<?>... more) {
        List<StudyModule<?>> modules = new ArrayList<>(List.of(more));
        ServiceLoader.load(StudyModule.class).forEach(modules::add);
        try {
            return new Bench(ModuleRegistry.of(modules), ProjectFile.read(resource(test, "cases.cauce")));
        } catch (FileException e) {
            throw new IllegalArgumentException(e.reason().in(Presentation.plain(Language.EN)), e);
        }
    }

    /**
     * The project with some attributes written as they are given, such as {@code canal.berm[1].n=0.02}. An empty value
     * removes the attribute or the element, the row after the last is added, {@code project} is the project itself,
     * and {@code #name} is the name of an item's element.
     */
    public Bench with(String... assignments) {
        Project changed = project;
        for (String assignment : assignments) {
            int dot = assignment.indexOf('.');
            int equals = assignment.indexOf('=');
            String id = assignment.substring(0, dot);
            FieldPath path = FieldPath.of(assignment.substring(dot + 1, equals));
            String value = assignment.substring(equals + 1);
            changed = changed.edit(
                    id.equals("project") ? Project.SETTINGS : id,
                    item -> path.toString().equals("#name")
                            ? new Node(value, item.attributes(), item.children())
                            : value.isEmpty()
                                    ? item.remove(path)
                                    : item.edit(
                                            path.parent(),
                                            owner -> owner.with(path.last().name(), value)));
        }
        return new Bench(registry, changed);
    }

    /** Computes a study or a section, after some changes to its own attributes, such as {@code gate[2].at=40}. */
    public Finding run(String id, String... assignments) {
        Bench changed =
                with(Arrays.stream(assignments).map(one -> id + "." + one).toArray(String[]::new));
        return new Finding(changed, id, new Runner(registry, changed.project).outcome(id));
    }

    /** An attribute as it is written, such as {@code canal.berm[1].n}; empty if it is absent. */
    public String attribute(String address) {
        FieldPath path = FieldPath.of(address.substring(address.indexOf('.') + 1));
        return project.item(address.substring(0, address.indexOf('.')))
                .flatMap(item -> item.at(path.parent()))
                .flatMap(owner -> owner.attribute(path.last().name()))
                .orElse("");
    }

    Bench after(String study, Edit edit) {
        return new Bench(registry, Edits.apply(registry, project, study, edit));
    }

    static Path resource(Class<?> test, String name) {
        try {
            return Path.of(requireNonNull(test.getResource(name), name).toURI());
        } catch (java.net.URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** One of the project's structures, after some changes to its own attributes. */
    public StructureDesign structure(String id, String... assignments) {
        return run(id, assignments).report().output(StructureDesign.class).orElseThrow();
    }
}
