package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.SectionRef;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureRef;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Texts;

/** Adds things to a canal at a chainage, each sized for the canal there. The canal must have no fault. */
public record CanalEdits(ModuleRegistry registry, Presentation reader) {
    /** In a row's {@code use}, this and a kind of structure ask for a new one. */
    public static final String NEW = "+";

    /** A canal with a steady study on it. The id is the canal's. */
    public NewItems.Added canal(Project project, String preferredSection) {
        NewItems.Added canal = NewItems.canal(registry, project, preferredSection, reader);
        return new NewItems.Added(withStudy(canal.project(), canal.id()), canal.id());
    }

    /** With a steady study on a canal, if that module is installed. */
    Project withStudy(Project project, String canal) {
        return registry.modules().stream()
                .filter(module -> module.isOnCanal() && module.type().equals("backwater"))
                .findFirst()
                .map(module ->
                        NewItems.study(registry, project, module, canal, reader).project())
                .orElse(project);
    }

    /** The first steady study that gives a canal its water. */
    public Optional<String> studyOf(Project project, String canal) {
        List<String> joined = new References(registry, project).joinedTo(canal);
        return project.items(Project.Group.STUDIES).stream()
                .filter(study -> study.name().equals("backwater")
                        && study.attribute("canal").filter(joined::contains).isPresent())
                .map(Node::id)
                .findFirst();
    }

    public Project turnout(Project project, String canal, double at) {
        Section section = sectionAt(project, canal, at).orElseThrow();
        return completed(
                withRow(project, canal, placed("turnout", at).with("discharge", Codes.of(usualDemand(section)))),
                canal);
    }

    /** A gate holds the water at two thirds of the bank. What lies along the bank is given to a turnout. */
    public Project structure(Project project, String canal, double at, LoadedStructure kind) {
        if (kind.module().isTurnout()) {
            return completed(
                    withRow(
                            project,
                            canal,
                            placed("turnout", at)
                                    .with(
                                            "discharge",
                                            Codes.of(usualDemand(sectionAt(project, canal, at)
                                                    .orElseThrow())))
                                    .with("use", NEW + kind.type())),
                    canal);
        }
        NewItems.Added made = NewItems.structure(registry, project, kind, sectionId(project, canal, at), reader);
        StructureLaw law =
                context(made.project()).structure(new StructureRef(made.id())).law();
        Node row = NewItems.withFirst(
                placed(law.isAlongside() ? "turnout" : "structure", at).with("use", made.id()),
                "id",
                Sites.freeName(project, kind.name().in(reader), List.of()));
        if (law.greatestOpening().isPresent()) {
            row = row.with(
                    "targetDepth",
                    Codes.of(Starters.round(
                            2 * sectionAt(project, canal, at).orElseThrow().bankFullDepth() / 3)));
        }
        return completed(withRow(made.project(), canal, row), canal);
    }

    /** Cuts a reach in two, with a metre's drop between them; absent unless the chainage is inside one. */
    public Optional<Project> drop(Project project, String canal, double at) {
        List<Node> reaches = new ArrayList<>(project.item(canal).orElseThrow().children("reach"));
        double start = number(project.item(canal).orElseThrow(), "start");
        for (int i = 0; i < reaches.size(); i++) {
            Node reach = reaches.get(i);
            double length = number(reach, "length");
            if (at > start && at < start + length) {
                reaches.set(i, reach.with("length", Codes.of(Canal.snap(at - start))));
                reaches.add(
                        i + 1,
                        reach.with("length", Codes.of(Canal.snap(start + length - at)))
                                .with("drop", "1"));
                return Optional.of(project.edit(canal, node -> node.withRows("reach", reaches)));
            }
            start += length;
        }
        return Optional.empty();
    }

    /** A smaller canal, with a gate at its head that holds a discharge. The id is the lateral's. */
    public NewItems.Added lateral(Project project, String canal, double at) {
        Section parent = sectionAt(project, canal, at).orElseThrow();
        NewItems.Added section = NewItems.section(project, "trapezoid", reader);
        double height = Starters.round(0.6 * parent.bankFullDepth());
        Project sized = section.project()
                .edit(
                        section.id(),
                        node -> node.with("bottomWidth", Codes.of(Starters.round(height / 2)))
                                .with("sideSlope", "1")
                                .with("height", Codes.of(height)));
        NewItems.Added lateral = NewItems.canal(registry, sized, section.id(), reader);
        Project joined = lateral.project()
                .edit(
                        lateral.id(),
                        node -> node.without("bed").with("from", canal).with("fromAt", Codes.of(at)));
        Project gated = registry.structures().isEmpty()
                ? joined
                : withRow(
                        joined,
                        lateral.id(),
                        placed("structure", 0)
                                .with("use", NEW + registry.structures().get(0).type())
                                .with("discharge", Codes.of(usualDemand(parent))));
        return new NewItems.Added(completed(gated, lateral.id()), lateral.id());
    }

    /** Names each row of a canal that has a place and no name, and makes each structure that a row asks for. */
    public Project completed(Project project, String canal) {
        Project done = project;
        for (String list :
                project.holds(Project.Group.CANALS, canal) ? List.of("structure", "turnout") : List.<String>of()) {
            List<Node> rows = new ArrayList<>(project.item(canal).orElseThrow().children(list));
            List<Node> before = List.copyOf(rows);
            for (int i = 0; i < rows.size(); i++) {
                Node row = rows.get(i);
                Optional<LoadedStructure> kind = row.attribute("use")
                        .filter(use -> use.startsWith(NEW) && project.item(use).isEmpty())
                        .flatMap(use -> registry.structure(use.substring(1)));
                if (kind.isPresent()) {
                    NewItems.Added made = list.equals("turnout")
                            ? forTurnout(done, kind.get(), number(row, "discharge"))
                            : NewItems.structure(
                                    registry, done, kind.get(), sectionId(done, canal, number(row, "at")), reader);
                    done = made.project();
                    row = row.with("use", made.id());
                }
                boolean unnamed =
                        row.attribute("id").isEmpty() && row.attribute("at").isPresent();
                rows.set(
                        i,
                        unnamed
                                ? NewItems.withFirst(
                                        row,
                                        "id",
                                        Sites.freeName(
                                                done, Texts.COMMON.get(list).in(reader), rows))
                                : row);
            }
            done = rows.equals(before) ? done : done.edit(canal, node -> node.withRows(list, rows));
        }
        return done;
    }

    /** It is sized for a ditch that would carry the demand. */
    private NewItems.Added forTurnout(Project project, LoadedStructure kind, double demand) {
        NewItems.Added ditch = NewItems.rectangle(project, reader);
        String size = Codes.of(Starters.round(Math.max(0.7, 2 * Math.sqrt(Math.abs(demand)))));
        NewItems.Added made = NewItems.structure(
                registry,
                ditch.project()
                        .edit(ditch.id(), node -> node.with("bottomWidth", size).with("height", size)),
                kind,
                ditch.id(),
                reader);
        return new NewItems.Added(made.project().remove(ditch.id()), made.id());
    }

    /** Before the first row that lies further downstream. */
    private Project withRow(Project project, String canal, Node row) {
        FieldSpec list = ModuleRegistry.CANAL.fields().stream()
                .filter(field -> !field.isAttribute() && field.only().element().equals(row.name()))
                .findFirst()
                .orElseThrow();
        return new RowList(canal, FieldPath.ROOT, ModuleRegistry.CANAL, list)
                .change(
                        project,
                        rows -> rows.add(
                                (int) rows.stream()
                                        .takeWhile(other -> number(other.node(), "at") <= number(row, "at"))
                                        .count(),
                                RowList.Row.added(row)));
    }

    private Optional<Section> sectionAt(Project project, String canal, double at) {
        return Optional.of(sectionId(project, canal, at))
                .filter(id -> project.holds(Project.Group.SECTIONS, id))
                .map(id -> context(project).section(new SectionRef(id)));
    }

    /** That of the reach or the station just upstream of a chainage, read from rows that may be unfinished. */
    private static String sectionId(Project project, String canal, double at) {
        Node node = project.item(canal).orElseThrow();
        String found = "";
        double x = number(node, "start");
        for (Node row : node.children(node.children("reach").isEmpty() ? "station" : "reach")) {
            found = found.isEmpty() || (row.name().equals("reach") ? x : number(row, "x")) < at
                    ? row.attribute("section").orElse(found)
                    : found;
            x += number(row, "length");
        }
        return found;
    }

    private ItemContext context(Project project) {
        return new Runner(registry, project).context(new Suggestions(project, "", ""));
    }

    /** A tenth of what a mild canal carries when half full. */
    private static double usualDemand(Section section) {
        return Starters.round(section.at(section.bankFullDepth() / 2).conveyance() * Math.sqrt(0.0003) / 10, 1);
    }

    private static Node placed(String row, double at) {
        return Node.of(row).with("at", Codes.of(Canal.snap(at)));
    }

    private static double number(Node node, String attribute) {
        return Codes.number(node.attribute(attribute).orElse("")).orElse(0);
    }
}
