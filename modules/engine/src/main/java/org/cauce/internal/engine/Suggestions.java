package org.cauce.internal.engine;

/** What a new item starts from, and the project with whatever its starter has asked to be added. */
final class Suggestions {
    private final String section;
    private final String canal;
    private String structure = "";
    private Project project;

    Suggestions(Project project, String section, String canal) {
        this.project = project;
        this.section = section;
        this.canal = canal;
    }

    String section() {
        return section;
    }

    String canal() {
        return canal;
    }

    Project project() {
        return project;
    }

    String add(NewItems.Added added) {
        project = added.project();
        return added.id();
    }

    Suggestions preferring(String item) {
        structure = item;
        return this;
    }

    /** The preferred one, or else the last. */
    String structure() {
        return project.holds(Project.Group.STRUCTURES, structure)
                ? structure
                : project.items(Project.Group.STRUCTURES).stream()
                        .map(Node::id)
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
    }
}
