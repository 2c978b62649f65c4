package org.cauce.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps each section's curves from one edit to the next, for as long as the section stays the same. Any thread may use it. */
public final class SectionStore {
    private final Map<String, BuiltSection> built = new ConcurrentHashMap<>();

    /** Forgets the sections that a project no longer has. */
    public void keep(Project project) {
        built.keySet().removeIf(id -> !project.holds(Project.Group.SECTIONS, id));
    }

    BuiltSection get(Node section, double gravity, Supplier<BuiltSection> build) {
        BuiltSection known = built.get(section.id());
        if (known == null || !known.isOf(section, gravity)) {
            known = build.get();
            built.put(section.id(), known);
        }
        return known;
    }
}
