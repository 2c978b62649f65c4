package org.cauce.internal.tools;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.Sites;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The design tools as a whole: how one is added to a project, and how its form comes to know its study. */
public final class Tools {
    static final Texts TEXTS = Texts.of(Tools.class);

    private Tools() {}

    /** A tool on a study, with inputs that compute. A study that has no other of its kind is compared with a new copy. */
    public static NewItems.Added add(
            ModuleRegistry registry, Project project, String type, String study, Report report, Presentation reader) {
        Node subject = project.item(study).orElseThrow();
        Project with = project;
        Node tool = Node.of(type);
        if (type.equals("compare")) {
            NewItems.Added other = project.items(Project.Group.STUDIES).stream()
                    .filter(item -> registry.module(item).equals(registry.module(subject))
                            && !item.id().equals(study))
                    .findFirst()
                    .map(item -> new NewItems.Added(project, item.id()))
                    .orElseGet(() -> NewItems.duplicate(project, study, reader));
            with = other.project();
            tool = tool.plus(Node.of("with").with("study", study))
                    .plus(Node.of("with").with("study", other.id()));
        } else {
            Optional<Input> input = Input.all(registry, project, study).stream()
                    .filter(one -> one.value().orElse(0) != 0)
                    .min(Comparator.comparing(one -> one.quantity() != Quantity.DISCHARGE
                            && !one.path().last().name().equals("opening")));
            Optional<Result> result = Result.all(report).stream()
                    .filter(one -> one.datum().number().isPresent() && one.quantity() != Quantity.COUNT)
                    .min(Comparator.comparing(one -> input.filter(
                                    given -> given.value().equals(one.datum().number()))
                            .isPresent()));
            String address = input.map(Input::address).orElse("");
            String name = result.map(Result::address).orElse("");
            tool = type.equals("vary")
                    ? tool.with("study", study)
                            .plus(Node.of("first").with("input", address))
                            .plus(Node.of("result").with("name", name))
                    : tool.with("study", study)
                            .with("result", name)
                            .with(
                                    "target",
                                    Codes.of(Starters.round(
                                            result.map(one ->
                                                            one.datum().number().orElse(0))
                                                    .orElse(0.0),
                                            6)))
                            .with("input", address);
        }
        String id = with.freeId(type);
        return new NewItems.Added(
                with.add(
                        Project.Group.STUDIES,
                        NewItems.named(
                                tool.with("id", id),
                                TEXTS.get("labelled", TEXTS.get(type), subject.title())
                                        .in(reader))),
                id);
    }

    /**
     * An item's schema. A tool's offers the inputs and results of its study, and takes their quantities for its own numbers.
     *
     * @param reports gives a study's report, if it is at hand
     */
    public static Optional<Schema> schemaOf(
            ModuleRegistry registry, Project project, String id, Function<String, Optional<Report>> reports) {
        Optional<Schema> plain = registry.schemaOf(project, id);
        Node tool = project.item(id).orElse(Node.of(""));
        String study = tool.attribute("study").orElse("");
        if (!registry.isTool(tool.name()) || !project.holds(Project.Group.STUDIES, study)) {
            return plain.map(schema -> Sites.offered(registry, project, tool, schema));
        }
        Optional<Report> report = reports.apply(study);
        Map<String, Text> inputs = new LinkedHashMap<>();
        Input.all(registry, project, study).forEach(input -> inputs.put(input.address(), input.label()));
        Map<String, Text> results = new LinkedHashMap<>();
        report.stream()
                .flatMap(known -> Result.all(known).stream())
                .filter(result -> tool.name().equals("vary") || !(result.datum() instanceof Datum.Word))
                .forEach(result -> results.put(result.address(), result.label()));
        // A row that the study does not have just now, such as a second jump, keeps its name.
        report.flatMap(known -> Result.find(known, tool.attribute("result").orElse("")))
                .ifPresent(chosen -> results.putIfAbsent(chosen.address(), chosen.label()));
        return plain.map(schema -> schema.adapted(FieldPath.ROOT, (owner, field) -> switch (field.name()) {
            case "input" -> field.offering(inputs, List.of("from", "to"));
            case "result", "name" -> field.offering(results, List.of());
            case "target" ->
                field.measuring(report.flatMap(known ->
                                Result.find(known, tool.attribute("result").orElse("")))
                        .map(Result::quantity)
                        .orElse(Quantity.NUMBER));
            case "from", "to", "value" ->
                field.measuring(tool.at(field.name().equals("value") ? owner.parent() : owner)
                        .flatMap(axis -> axis.attribute("input"))
                        .flatMap(address -> Input.find(registry, project, study, address))
                        .map(Input::quantity)
                        .orElse(Quantity.NUMBER));
            default -> field;
        }));
    }
}
