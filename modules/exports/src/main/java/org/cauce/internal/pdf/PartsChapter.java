package org.cauce.internal.pdf;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cauce.internal.engine.InputListing;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The canals, structures and sections that the studies stand on, each listed once. */
record PartsChapter(Dossier dossier, PdfPageWriter paper, List<Node> parts, Annex annex) {
    /** Up to so many sections are drawn. */
    private static final int MOST_DRAWN = 2;

    void write(PdfFigures figures, boolean drawn) {
        PdfTables tables = new PdfTables(paper);
        for (Node canal : of(Project.Group.CANALS)) {
            paper.heading(dossier.headingOf(canal));
            notes(List.of(canal));
            dossier.inputsOf(canal.id()).ifPresent(listing -> {
                paper.add(paper.runIn("", tables.pairs(listing.values(), true)));
                annex.print(dossier.headingOf(canal), listing.tables(), true);
            });
        }
        if (!of(Project.Group.STRUCTURES).isEmpty()) {
            paper.heading(paper.say("structures"));
            of(Project.Group.STRUCTURES).forEach(this::brief);
            notes(of(Project.Group.STRUCTURES));
        }
        List<Node> sections = of(Project.Group.SECTIONS);
        if (!sections.isEmpty()) {
            if (sections.size() < parts.size()) {
                paper.heading(paper.say("sections"));
            }
            sections.stream()
                    .filter(section -> !isSurveyed(section))
                    .collect(Collectors.groupingBy(Node::name, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(this::alike);
            surveys(sections.stream().filter(PartsChapter::isSurveyed).toList());
            notes(sections);
        }
        if (sections.size() <= MOST_DRAWN && drawn) {
            figures.add(sections.stream()
                    .flatMap(section -> drawing(section).stream()
                            .map(figures::of)
                            .map(figure -> new PdfFigures.Figure(
                                    Text.literal(section.title()), figure.wide(), figure.paint())))
                    .toList());
        }
    }

    List<Node> surveyed() {
        return of(Project.Group.SECTIONS).stream()
                .filter(PartsChapter::isSurveyed)
                .toList();
    }

    /** Each surveyed section's drawing, and its points in a paragraph. */
    void writePoints(PdfFigures figures) {
        for (Node section : surveyed()) {
            paper.subheading(section.title());
            drawing(section).ifPresent(drawing -> figures.add(List.of(figures.of(drawing))));
            dossier.inputsOf(section.id()).ifPresent(listing -> {
                paper.add(paper.runIn("", new PdfTables(paper).pairs(listing.values(), true)));
                listing.tables().forEach(this::runIn);
            });
        }
    }

    /** Several of one kind make a table, with a row for each. */
    private void alike(List<Node> items) {
        Map<Node, InputListing> listings = new LinkedHashMap<>();
        items.forEach(item -> dossier.inputsOf(item.id()).ifPresent(listing -> listings.put(item, listing)));
        if (listings.size() < 2
                || listings.values().stream()
                        .anyMatch(listing -> !listing.tables().isEmpty())) {
            items.forEach(this::brief);
            return;
        }
        Table.Builder<Node> table = Table.of(PdfPageWriter.TEXTS, "sections", List.copyOf(listings.keySet()))
                .word("section", item -> new Datum.Word(item.id(), Text.literal(item.title())));
        Set<String> seen = new HashSet<>();
        listings.values().stream()
                .flatMap(listing -> listing.values().stream())
                .filter(value -> seen.add(value.name()))
                .forEach(column -> table.column(
                        column.name(),
                        column.label(),
                        column.datum() instanceof Datum.Amount amount
                                ? amount.measure().quantity()
                                : Quantity.NUMBER,
                        item -> requireNonNull(listings.get(item)).values().stream()
                                .filter(value -> value.name().equals(column.name()))
                                .map(Value::datum)
                                .findFirst()
                                .orElse(Datum.none())));
        annex.print(
                paper.say("sections"),
                List.of(new InputListing.Listed(dossier.kindOf(items.get(0)), table.build())),
                true);
    }

    private void brief(Node item) {
        dossier.inputsOf(item.id()).ifPresent(listing -> {
            paper.add(paper.runIn(
                    item.title() + " (" + dossier.kindOf(item).in(paper.reader()) + ")",
                    new PdfTables(paper).pairs(listing.values(), true)));
            annex.print(
                    item.title(),
                    listing.tables().stream()
                            .map(listed -> new InputListing.Listed(
                                    Text.join(" › ", List.of(Text.literal(item.title()), listed.title())),
                                    listed.table()))
                            .toList(),
                    true);
        });
    }

    private void runIn(InputListing.Listed listed) {
        List<Table.Column> columns = listed.table().columns();
        int[] decimals = columns.stream()
                .mapToInt(column -> column.typedDecimals(paper.reader()))
                .toArray();
        paper.add(paper.runIn(
                listed.title().in(paper.reader()),
                List.of(Map.entry(
                        columns.stream()
                                .map(column -> paper.reader().heading(column.label(), column.quantity()))
                                .collect(Collectors.joining(" / ")),
                        IntStream.range(0, listed.table().rowCount())
                                .mapToObj(row -> IntStream.range(0, columns.size())
                                        .mapToObj(i -> columns.get(i).shown(row, paper.reader(), decimals[i]))
                                        .collect(Collectors.joining("/")))
                                .collect(Collectors.joining(";   "))))));
    }

    private void surveys(List<Node> surveys) {
        BiFunction<Node, String, DoubleSummaryStatistics> span =
                (section, attribute) -> section.children(attribute.equals("n") ? "zone" : "point").stream()
                        .flatMapToDouble(
                                row -> Codes.number(row.attribute(attribute).orElse("")).stream())
                        .summaryStatistics();
        BiFunction<DoubleSummaryStatistics, Double, OptionalDouble> any =
                (values, value) -> values.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
        Table.Builder<Node> table = Table.of(PdfPageWriter.TEXTS, "surveys", surveys)
                .word("section", section -> new Datum.Word(section.id(), Text.literal(section.title())))
                .number(
                        "points",
                        Quantity.COUNT,
                        section -> section.children("point").size());
        BiConsumer<String, ToDoubleFunction<DoubleSummaryStatistics>> column = (name, part) ->
                table.optional(name, name.endsWith("N") ? Quantity.MANNING : Quantity.LENGTH, section -> {
                    DoubleSummaryStatistics values = span.apply(
                            section, name.endsWith("N") ? "n" : name.equals("width") ? "station" : "elevation");
                    return any.apply(values, part.applyAsDouble(values));
                });
        column.accept("width", values -> values.getMax() - values.getMin());
        column.accept("lowest", DoubleSummaryStatistics::getMin);
        column.accept("highest", DoubleSummaryStatistics::getMax);
        column.accept("leastN", DoubleSummaryStatistics::getMin);
        column.accept("greatestN", DoubleSummaryStatistics::getMax);
        annex.print(
                paper.say("sections"),
                List.of(new InputListing.Listed(PdfPageWriter.TEXTS.get("surveys"), table.build())),
                false);
    }

    /** A note that several have is printed once. */
    private void notes(List<Node> items) {
        items.stream()
                .filter(item -> !item.notes().isBlank())
                .collect(Collectors.groupingBy(
                        Node::notes, LinkedHashMap::new, Collectors.mapping(Node::title, Collectors.toList())))
                .forEach((note, titles) -> paper.remark(
                        items.size() == 1
                                ? note
                                : (titles.size() > 3
                                                ? paper.say("andOthers", titles.get(0), titles.size() - 1)
                                                : String.join(", ", titles))
                                        + ": " + note));
    }

    private Optional<Drawing> drawing(Node section) {
        return new Runner(dossier.registry(), dossier.project()).outcome(section.id()) instanceof Outcome.Computed drawn
                ? drawn.report().drawings().stream().findFirst()
                : Optional.empty();
    }

    private List<Node> of(Project.Group group) {
        return dossier.project().items(group).stream().filter(parts::contains).toList();
    }

    private static boolean isSurveyed(Node section) {
        return section.name().equals("surveyed");
    }
}
