package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.cauce.platform.text.UnitSystem;

/** Makes surveyed sections from a table of points. With chainages they make a canal, which has a backwater study. */
public final class SurveyImport {
    /** For a survey that gives no roughness. The section and the study say that it is assumed. */
    private static final String ASSUMED_N = "0.025";

    private static final Node ASSUMPTION =
            Node.of("omitted").with("kind", "assumed").with("name", "n = " + ASSUMED_N);
    private static final Texts TEXTS = TableException.TEXTS;

    private final List<Text> notes;
    private final List<SurveyedSection> sections;
    private final String name;
    private final Presentation reader;

    public SurveyImport(TableReader.Read read, String name, Presentation reader) throws TableException {
        this.name = name;
        this.reader = reader;
        notes = new ArrayList<>(read.notes());
        sections = SurveyedSection.all(read, reader, notes);
    }

    /** Whether a table is a survey of several sections. */
    public static boolean holdsSeveral(CellGrid grid, Presentation reader) {
        TableReader table = new TableReader(SurveyLayout.tidy(grid), SurveyColumns.ALL);
        Optional<Character> decimal = Optional.of(reader.decimalSeparator());
        try {
            return new SurveyImport(
                                    table.read(SurveyColumns.of(table, reader, decimal), reader, decimal, true),
                                    "",
                                    reader)
                            .sections.size()
                    > 1;
        } catch (TableException other) {
            return false;
        }
    }

    /** Without the notes that an n was assumed, wherever that n is no longer in use. */
    public static Project withoutStaleNotes(Project project) {
        Predicate<Node> assumes = section -> section.children("zone").stream()
                .anyMatch(zone -> zone.attribute("n").equals(Optional.of(ASSUMED_N)));
        List<String> notes = Arrays.stream(Language.values())
                .map(language -> TEXTS.get("assumedN", ASSUMED_N).in(Presentation.plain(language)))
                .toList();
        Project tidy = project;
        for (Node section : project.items(Project.Group.SECTIONS)) {
            tidy = notes.contains(section.notes()) && !assumes.test(section)
                    ? tidy.edit(section.id(), node -> node.withNotes(""))
                    : tidy;
        }
        for (Node study : project.items(Project.Group.STUDIES)) {
            if (study.attribute("canal").flatMap(project::item).orElse(study).children("station").stream()
                    .flatMap(station -> station.attribute("section").flatMap(project::item).stream())
                    .noneMatch(assumes)) {
                tidy = tidy.edit(
                        study.id(),
                        node -> node.withRows(
                                "omitted",
                                node.children("omitted").stream()
                                        .filter(row -> !row.equals(ASSUMPTION))
                                        .toList()));
            }
        }
        return tidy;
    }

    /** The long profile if there is one, and then each section. */
    public List<SurveyDrawings.View> views() {
        return new SurveyDrawings(
                        sections,
                        IntStream.range(0, sections.size())
                                .mapToObj(this::nameOf)
                                .toList())
                .all();
    }

    /** Sections that give no roughness take this n. */
    public Imported imported(OptionalDouble n) {
        List<Text> told = new ArrayList<>();
        List<Node> omitted = new ArrayList<>();
        boolean assumed = n.isEmpty()
                && sections.stream()
                        .anyMatch(section -> section.shots().get(0).n().isEmpty());
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            List<Shot> shots = sections.get(i).shots();
            Stream<Node> points = shots.stream()
                    .map(shot -> Node.of("point")
                            .with("station", Codes.of(shot.station()))
                            .with("elevation", Codes.of(shot.elevation())));
            Node section = Node.of("surveyed")
                    .with("id", "section-" + (i + 1))
                    .with("name", nameOf(i))
                    .withChildren(Stream.concat(
                                    points,
                                    zonesOf(shots, n.isPresent() ? Codes.of(n.getAsDouble()) : ASSUMED_N).stream())
                            .toList());
            nodes.add(
                    assumed ? section.withNotes(TEXTS.get("assumedN", ASSUMED_N).in(reader)) : section);
            for (Shot slip : Slips.in(sections, i)) {
                Text place = TEXTS.get(
                        "slipAt", nameOf(i), Quantity.LENGTH.of(slip.station()), Quantity.LENGTH.of(slip.elevation()));
                told.add(TEXTS.get("slip", slip.line(), place));
                omitted.add(Node.of("omitted")
                        .with("kind", "doubtful")
                        .with(
                                "name",
                                nameOf(i) + " (x = " + Codes.of(slip.station()) + " m, z = "
                                        + Codes.of(slip.elevation()) + " m)"));
            }
        }
        told.addAll(notes);
        if (assumed) {
            told.add(TEXTS.get("assumedN", ASSUMED_N));
            omitted.add(ASSUMPTION);
        }
        if (sections.size() < 2
                || sections.stream().anyMatch(section -> section.chainage().isEmpty())) {
            Stream.of(TEXTS.get("noChainages"))
                    .filter(note -> sections.size() > 1)
                    .forEach(told::add);
            return new Imported(nodes, List.of(), List.of(), List.of(), OptionalDouble.empty(), told);
        }
        if (sections.get(sections.size() - 1).lowest() > sections.get(0).lowest()) {
            told.add(TEXTS.get("bedRises"));
        }
        omitted.add(Node.of("omitted").with("kind", "outlet").with("name", name));
        Node canal = Node.of("canal")
                .with("id", "canal-1")
                .with("name", name)
                .withChildren(IntStream.range(0, nodes.size())
                        .mapToObj(i -> Node.of("station")
                                .with("x", Codes.of(sections.get(i).chainage().orElseThrow()))
                                .with("section", nodes.get(i).id()))
                        .toList())
                .plus(Node.of("outlet").with("type", "overfall"));
        Node study = Node.of("backwater")
                .with("id", "backwater")
                .with("name", name)
                .with("canal", canal.id())
                .withChildren(omitted);
        return new Imported(nodes, List.of(), List.of(canal), List.of(study), OptionalDouble.empty(), told);
    }

    /** A zone starts at the first point, and at each one whose n is new. */
    public static List<Node> zones(List<TableReader.Row> rows, String firstN) {
        return zonesOf(
                rows.stream()
                        .map(row -> new Shot(row.line(), row.number("station"), 0, row.text("n"), false))
                        .toList(),
                firstN);
    }

    private static List<Node> zonesOf(List<Shot> shots, String firstN) {
        List<Node> zones = new ArrayList<>();
        double end = shots.get(shots.size() - 1).station();
        for (Shot shot : shots) {
            String station = Codes.of(shot.station());
            if (zones.isEmpty()
                    || (!shot.n().isEmpty()
                            && !zones.get(zones.size() - 1).attribute("n").equals(Optional.of(shot.n()))
                            && shot.station() < end)) {
                zones.removeIf(zone -> zone.attribute("from").equals(Optional.of(station)));
                zones.add(
                        Node.of("zone").with("from", station).with("n", shot.n().isEmpty() ? firstN : shot.n()));
            }
        }
        return zones;
    }

    private String nameOf(int index) {
        SurveyedSection section = sections.get(index);
        if (!section.label().isEmpty() || section.chainage().isEmpty()) {
            return section.label().isEmpty() ? name : section.label();
        }
        double metres = section.chainage().getAsDouble();
        return reader.units() == UnitSystem.SI ? Chainages.written(metres) : reader.brief(Quantity.CHAINAGE.of(metres));
    }
}
