package org.cauce.internal.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.DesignTool;
import org.cauce.internal.engine.InputListing;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.ProjectContext;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Schema;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Several studies of one kind: what differs between them, and their figures laid over one another. */
public final class CompareTool implements DesignTool<CompareTool.Inputs> {
    private static final int MOST_ROWS = 500;

    @Element("compare")
    record Inputs(@Field(min = 2, max = 8) List<With> studies) {}

    @Element("with")
    record With(StudyRef study) {}

    /** One input or result of one study. Its key is the same in all of them. */
    private record Entry(String key, Text label, Datum datum) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public Report compute(Inputs inputs, StudyContext context) {
        ProjectContext whole = (ProjectContext) context;
        List<Node> studies = inputs.studies().stream()
                .map(with -> whole.project().item(with.study().id()).orElseThrow())
                .toList();
        for (int i = 1; i < studies.size(); i++) {
            if (!whole.registry().module(studies.get(i)).equals(whole.registry().module(studies.get(0)))) {
                throw StudyException.of(
                        Tools.TEXTS,
                        "otherKind",
                        "with[" + (i + 1) + "].study",
                        studies.get(0).title());
            }
        }
        List<Report> reports = inputs.studies().stream()
                .map(with -> context.report(with.study()))
                .toList();
        List<Text> names =
                studies.stream().map(study -> Text.literal(study.title())).toList();
        Report.Builder report = Report.of(Tools.TEXTS);
        int differentInputs = add(
                report,
                "inputs",
                names,
                studies.stream().map(study -> inputsOf(whole, study)).toList());
        int differentResults = add(
                report,
                "results",
                names,
                reports.stream()
                        .map(one -> Result.all(one).stream()
                                .map(result -> new Entry(result.address(), result.label(), result.datum()))
                                .toList())
                        .toList());
        for (int i = 0; i < reports.size(); i++) {
            for (Warning warning : reports.get(i).distinctWarnings()) {
                report.warn(warning.severity(), "inStudy", names.get(i), warning.message());
            }
        }
        Overlay.addTo(report, names, reports);
        return report.value("differentInputs", Quantity.COUNT, differentInputs)
                .value("differentResults", Quantity.COUNT, differentResults)
                .headline("differentInputs", "differentResults")
                .build();
    }

    /** A study's own inputs, and those of its canals, structures and sections, which are matched by their order. */
    private static List<Entry> inputsOf(ProjectContext context, Node study) {
        List<Entry> entries = new ArrayList<>();
        List<String> items = new ArrayList<>(List.of(study.id()));
        new References(context.registry(), context.project())
                .partsOf(study.id()).stream().forEach(items::add);
        for (int i = 0; i < items.size(); i++) {
            Schema schema =
                    context.registry().schemaOf(context.project(), items.get(i)).orElseThrow();
            List<Text> owner = i == 0
                    ? List.of()
                    : List.of(
                            !context.project().holds(Project.Group.SECTIONS, items.get(i))
                                    ? schema.label()
                                    : items.size() == 2
                                            ? Tools.TEXTS.get("section")
                                            : Tools.TEXTS.get("sectionNumber", i));
            String prefix = i == 0 ? "" : "section[" + i + "].";
            InputListing.flat(
                            context.project(),
                            schema,
                            context.project().item(items.get(i)).orElseThrow())
                    .forEach((path, datum) -> entries.add(new Entry(
                            prefix + path,
                            Text.join(
                                    " › ",
                                    Stream.concat(owner.stream(), schema.describe(path).stream())
                                            .toList()),
                            datum)));
        }
        return entries;
    }

    /** Adds the table of the entries that differ, and returns how many do. */
    private static int add(Report.Builder report, String name, List<Text> names, List<List<Entry>> studies) {
        Map<String, Entry> first = new LinkedHashMap<>();
        studies.forEach(entries -> entries.forEach(entry ->
                first.merge(entry.key(), entry, (old, next) -> old.datum().equals(Datum.none()) ? next : old)));
        List<Map<String, Datum>> data = studies.stream()
                .map(entries ->
                        entries.stream().collect(Collectors.toMap(Entry::key, Entry::datum, (old, same) -> old)))
                .toList();
        List<Entry> rows = first.values().stream()
                .filter(entry -> data.stream()
                        .anyMatch(one -> differ(entry.datum(), one.getOrDefault(entry.key(), Datum.none()))))
                .toList();
        if (rows.size() > MOST_ROWS) {
            report.warn("manyDifferences", MOST_ROWS, rows.size());
        }
        Table.Builder<Entry> table = Table.of(Tools.TEXTS, name, rows.subList(0, Math.min(MOST_ROWS, rows.size())))
                .word(
                        "what",
                        entry -> new Datum.Word(
                                entry.key(),
                                entry.datum() instanceof Datum.Amount amount
                                        ? reader -> reader.heading(
                                                entry.label(), amount.measure().quantity())
                                        : entry.label()));
        IntStream.range(0, names.size())
                .forEach(i -> table.column(
                        "study" + (i + 1),
                        names.get(i),
                        Quantity.NUMBER,
                        entry -> data.get(i).getOrDefault(entry.key(), Datum.none())));
        report.keyTable(table.build());
        return rows.size();
    }

    private static boolean differ(Datum one, Datum other) {
        if (one instanceof Datum.Amount a && other instanceof Datum.Amount b) {
            return Math.abs(a.measure().value() - b.measure().value())
                    > 1e-11 * (1 + Math.abs(a.measure().value()));
        }
        return (one instanceof Datum.Word a && other instanceof Datum.Word b)
                ? !a.code().equals(b.code())
                : !one.equals(other);
    }
}
