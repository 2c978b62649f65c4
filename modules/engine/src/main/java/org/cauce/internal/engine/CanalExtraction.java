package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.platform.SectionRef;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Presentation;

/**
 * Turns a study's own stations or reaches into a canal of the project. A backwater study then names that canal, and gives the
 * same levels. Any other study stays as it is, and the canal gets a steady study of its own.
 */
public final class CanalExtraction {
    private final ModuleRegistry registry;
    private final Presentation reader;
    private final Node study;
    private final String id;
    private Project project;

    private CanalExtraction(ModuleRegistry registry, Project project, Node study, Presentation reader) {
        this.registry = registry;
        this.project = project;
        this.study = study;
        this.reader = reader;
        this.id = project.freeId("canal");
    }

    public static boolean appliesTo(Project project, String study) {
        return project.holds(Project.Group.STUDIES, study)
                && project.item(study)
                        .filter(node -> node.attribute("canal").isEmpty()
                                && Set.of("backwater", "unsteady", "flume").contains(node.name()))
                        .isPresent();
    }

    /** The id is the new canal's. */
    public static NewItems.Added of(ModuleRegistry registry, Project project, String study, Presentation reader) {
        CanalExtraction extraction =
                new CanalExtraction(registry, project, project.item(study).orElseThrow(), reader);
        if (extraction.study.name().equals("backwater")) {
            extraction.stations();
        } else {
            extraction.reaches();
        }
        return new NewItems.Added(extraction.project, extraction.id);
    }

    private void stations() {
        Node outlet = study.child("downstream")
                .map(end -> new Node("outlet", end.attributes(), end.children()))
                .filter(end -> !end.attribute("type").equals(Optional.of("critical")))
                .orElse(Node.of("outlet").with("type", "overfall"));
        project = project.add(
                        Project.Group.CANALS,
                        canal().withRows("station", study.children("station")).plus(outlet))
                .edit(
                        study.id(),
                        node -> node.withRows("station", List.of())
                                .withRows("downstream", List.of())
                                .with("canal", id));
        project = ToolLinks.readdressed(
                ToolLinks.readdressed(project, study.id() + ".station[", id + ".station["),
                study.id() + ".downstream.",
                id + ".outlet.");
    }

    /** Its bed ends at elevation 0, as the study's does. */
    private void reaches() {
        List<Node> reaches = new ArrayList<>(study.children("reach").stream()
                .map(reach -> study.attribute("section")
                        .map(section -> reach.with("section", section))
                        .orElse(reach))
                .toList());
        if (!reaches.isEmpty()) {
            reaches.set(0, reaches.get(0).without("drop"));
        }
        double fall = reaches.stream()
                .mapToDouble(reach -> number(reach, "length") * number(reach, "slope") + number(reach, "drop"))
                .sum();
        Node canal = canal().with("bed", Codes.of(Canal.snap(fall))).withRows("reach", reaches);
        for (Node gate : study.children("gate")) {
            canal = canal.plus(copy(gate, Node.of("structure"), "at", "opening").with("use", gate(gate, reaches)));
        }
        for (Node offtake : study.children("offtake")) {
            Node turnout = offtake.attribute("name")
                    .map(name -> Node.of("turnout").with("id", name))
                    .orElse(Node.of("turnout"));
            canal = canal.plus(copy(
                    offtake,
                    turnout.with("at", Codes.of(Canal.snap(number(offtake, "at") + number(offtake, "length") / 2))),
                    "discharge"));
        }
        CanalEdits edits = new CanalEdits(registry, reader);
        project = edits.withStudy(edits.completed(project.add(Project.Group.CANALS, canal.plus(outlet())), id), id);
        Optional<String> inflow = study.attribute("discharge")
                .or(() -> study.child("inflow")
                        .flatMap(node -> node.attribute("base")
                                .or(() -> node.child("point").flatMap(point -> point.attribute("discharge")))));
        Optional<String> steady = edits.studyOf(project, id);
        if (inflow.isPresent() && steady.isPresent()) {
            project = Edits.apply(registry, project, steady.get(), Map.of("flow[1].discharge", inflow.get()));
        }
    }

    private Node outlet() {
        Node end = study.child("downstream").orElse(Node.of(""));
        String type = end.attribute("type").orElse("normal");
        Node outlet = Node.of("outlet");
        return switch (type) {
            case "depth", "overfall" -> copy(end, outlet, "type", "depth");
            case "schedule" -> copy(end.child("point").orElse(end), outlet.with("type", "depth"), "depth");
            case "rating" ->
                outlet.with("type", type)
                        .withChildren(end.children("rating").stream()
                                .map(point -> copy(point, Node.of("point"), "discharge", "depth"))
                                .toList());
            default -> outlet.with("type", "normal");
        };
    }

    /** A gate that spans its section is given the width that has the same area under its lip. */
    private String gate(Node gate, List<Node> reaches) {
        boolean radial = gate.attribute("type").equals(Optional.of("radial"));
        String width = gate.attribute("width").orElseGet(() -> {
            double end = 0;
            int reach = -1;
            while (reach + 1 < reaches.size() && (reach < 0 || end < number(gate, "at"))) {
                end += number(reaches.get(++reach), "length");
            }
            double opening = Math.max(1e-3, number(gate, "opening"));
            Section section = new Runner(registry, project)
                    .context(new Suggestions(project, "", ""))
                    .section(new SectionRef(
                            reaches.get(reach).attribute("section").orElseThrow()));
            return Codes.of(Starters.round(section.at(0.611 * opening).area() / (0.611 * opening), 4));
        });
        Node design = radial
                ? copy(gate, Node.of("radialCheck").with("width", width), "radius", "pinHeight", "study", "set")
                : copy(gate, Node.of("sluiceGate").with("width", width), "contraction");
        NewItems.Added added = NewItems.add(
                project,
                Project.Group.STRUCTURES,
                design,
                registry.structure(design.name())
                        .map(kind -> kind.name().in(reader))
                        .orElse(design.name()));
        project = added.project();
        return added.id();
    }

    private Node canal() {
        return Node.of("canal").with("id", id).with("name", study.title());
    }

    private static Node copy(Node from, Node to, String... attributes) {
        Node copy = to;
        for (String attribute : attributes) {
            copy = from.attribute(attribute).isPresent()
                    ? copy.with(attribute, from.attribute(attribute).get())
                    : copy;
        }
        return copy;
    }

    private static double number(Node node, String attribute) {
        return Codes.number(node.attribute(attribute).orElse("")).orElse(0);
    }
}
