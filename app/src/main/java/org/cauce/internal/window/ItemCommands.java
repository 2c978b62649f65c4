package org.cauce.internal.window;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.cauce.internal.engine.CanalEdits;
import org.cauce.internal.engine.CanalExtraction;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.LoadedStructure;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Relining;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tools.Tools;
import org.cauce.internal.window.form.ReliningDialog;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Adds, duplicates and deletes items. */
record ItemCommands(
        Ui ui,
        ModuleRegistry registry,
        Session session,
        Function<String, Optional<Report>> reports,
        Component parent,
        Consumer<String> status) {
    private static final int MOST_NAMED = 8;

    /** Fills a menu with the shapes of section. */
    void offerSections(JPopupMenu menu) {
        for (Schema shape : SectionKinds.schemas()) {
            menu.add(offer(
                    shape.element(),
                    shape.label(),
                    () -> NewItems.section(session.project(), shape.element(), ui.reader())));
        }
        menu.insert(
                offer(
                        "rectangle",
                        Texts.COMMON.get("rectangle"),
                        () -> NewItems.rectangle(session.project(), ui.reader())),
                1);
    }

    /** Fills a menu with the kinds of study. */
    void offerStudies(JPopupMenu menu) {
        for (LoadedModule module : registry.modules()) {
            JMenuItem item = offer(
                    module.schema().key(),
                    module.name(),
                    () -> NewItems.study(registry, session.project(), module, session.selection(), ui.reader()));
            Widgets.tip(item, ui.say(module.description()));
            menu.add(item);
        }
    }

    /** Fills a menu with the kinds of structure. */
    void offerStructures(JPopupMenu menu) {
        for (LoadedStructure kind : registry.structures()) {
            JMenuItem item = offer(
                    "structure." + kind.type(),
                    kind.name(),
                    () -> NewItems.structure(registry, session.project(), kind, session.selection(), ui.reader()));
            Widgets.tip(item, ui.say(kind.description()));
            menu.add(item);
        }
    }

    void addCanal() {
        apply(
                Ui.TEXTS.get("edit.add", Texts.COMMON.get("canal")),
                new CanalEdits(registry, ui.reader()).canal(session.project(), session.selection()));
    }

    /** Puts what can be added at a chainage of a canal at the top of a menu. */
    void offerSites(JPopupMenu menu, String canal, double at, BiConsumer<String, FieldPath> open) {
        CanalEdits edits = new CanalEdits(registry, ui.reader());
        Project project = session.project();
        List<JComponent> items = new ArrayList<>(List.of(
                Widgets.label("   " + ui.say("addAt", Quantity.CHAINAGE.of(at)), Look.strongFont(-1), ui.muted())));
        items.add(offer(
                "site.turnout",
                Texts.COMMON.get("turnout"),
                () -> new NewItems.Added(edits.turnout(project, canal, at), canal)));
        registry.structures()
                .forEach(kind -> items.add(offer(
                        "site." + kind.type(),
                        kind.name(),
                        () -> new NewItems.Added(edits.structure(project, canal, at, kind), canal))));
        edits.drop(project, canal, at)
                .ifPresent(dropped -> items.add(
                        offer("site.drop", Texts.COMMON.get("drop"), () -> new NewItems.Added(dropped, canal))));
        items.add(offer("site.lateral", Ui.TEXTS.get("lateral"), () -> edits.lateral(project, canal, at)));
        // Listeners are called last first, so this one goes on a later event, when the row is there.
        items.stream()
                .filter(JMenuItem.class::isInstance)
                .forEach(item -> ((JMenuItem) item)
                        .addActionListener(event -> SwingUtilities.invokeLater(
                                () -> newRow(project, canal).ifPresent(row -> open.accept(canal, row)))));
        items.add(new JPopupMenu.Separator());
        IntStream.range(0, items.size()).forEach(i -> menu.insert(items.get(i), i));
    }

    /** Turns the selected study's own stations or reaches into a canal. */
    void extractCanal() {
        if (reports.apply(session.selection()).isEmpty()
                && !selected().name().equals("backwater")
                && new Runner(registry, session.project()).outcome(session.selection()) instanceof Outcome.Failed failed
                && failed.problems().stream()
                        .anyMatch(problem -> !problem.field().steps().isEmpty())) {
            Dialogs.tell(ui, parent, ui.sentence(failed.problems().get(0).message()));
            return;
        }
        apply(
                Ui.TEXTS.get("edit.add", Texts.COMMON.get("canal")),
                CanalExtraction.of(registry, session.project(), session.selection(), ui.reader()));
    }

    /** Fills a menu with the design tools, which start from the selected study and its results. */
    void offerTools(JPopupMenu menu) {
        for (LoadedModule tool : registry.tools()) {
            JMenuItem item = Widgets.item(ui.say(tool.name()), () -> {
                String study = new References(registry, session.project())
                                .closure(new CanalEdits(registry, ui.reader())
                                        .studyOf(session.project(), session.selection())
                                        .orElse(session.selection()))
                                .stream()
                                .filter(id -> session.project().holds(Project.Group.STUDIES, id)
                                        && !registry.isTool(session.project()
                                                .item(id)
                                                .orElseThrow()
                                                .name()))
                                .findFirst()
                                .orElse("");
                reports.apply(study)
                        .ifPresentOrElse(
                                report -> apply(
                                        Ui.TEXTS.get("edit.add", tool.name()),
                                        Tools.add(
                                                registry, session.project(), tool.type(), study, report, ui.reader())),
                                () -> Dialogs.tell(ui, parent, ui.say("toolNeedsStudy")));
            });
            item.setName("add." + tool.type());
            Widgets.tip(item, ui.say(tool.description()));
            menu.add(item);
        }
    }

    boolean hasItem() {
        return !session.selection().equals(Project.SETTINGS);
    }

    void duplicate() {
        if (hasItem()) {
            apply(
                    Ui.TEXTS.get("edit.duplicate", selected().title()),
                    NewItems.duplicate(session.project(), session.selection(), ui.reader()));
        }
    }

    void delete() {
        if (!hasItem()) {
            return;
        }
        Project project = session.project();
        Node item = selected();
        List<Node> users = new References(registry, project).usersOf(item.id());
        String names = users.stream()
                        .limit(MOST_NAMED)
                        .map(user -> "•  " + user.title())
                        .collect(Collectors.joining("\n"))
                + (users.size() > MOST_NAMED ? "\n…" : "");
        if (!users.isEmpty()
                && Dialogs.ask(
                                parent,
                                ui.say("ask.inUse", item.title(), names),
                                ui.say("cancel"),
                                ui.say("deleteAnyway"))
                        != 1) {
            return;
        }
        List<Node> siblings = project.items(project.groupOf(item.id()).orElseThrow());
        int index = siblings.indexOf(item);
        String next = siblings.size() == 1
                ? Project.SETTINGS
                : siblings.get(index + 1 < siblings.size() ? index + 1 : index - 1)
                        .id();
        session.edit(Ui.TEXTS.get("edit.remove", item.title()), project.remove(item.id()), next);
        status.accept(ui.say("status.deleted", item.title()));
    }

    /** Starts with the sections that the selected item uses. */
    void reline() {
        reline(new References(registry, session.project()).closure(session.selection()));
    }

    void reline(List<String> suggested) {
        new ReliningDialog(ui, session.project(), suggested).ask(parent).ifPresent(choice -> {
            Project before = session.project();
            Project after = SurveyImport.withoutStaleNotes(
                    Relining.apply(before, choice.sections(), choice.part(), choice.n()));
            session.edit(Ui.TEXTS.get("relining.title"), after, session.selection());
            long changed = choice.sections().stream()
                    .filter(id -> !before.item(id).equals(session.project().item(id)))
                    .count();
            status.accept(
                    ui.say("relining.done", (int) changed, choice.sections().size()));
        });
    }

    private Node selected() {
        return session.project().item(session.selection()).orElseThrow();
    }

    /** The main cell of the site that a canal has gained since an earlier project. */
    private Optional<FieldPath> newRow(Project before, String canal) {
        return Stream.of("structure", "turnout")
                .flatMap(list -> {
                    List<Node> old = before.item(canal).orElseThrow().children(list);
                    List<Node> now = session.project().item(canal).orElseThrow().children(list);
                    return IntStream.range(0, now.size())
                            .filter(i -> !old.contains(now.get(i)))
                            .mapToObj(i -> FieldPath.of(
                                    list + "[" + (i + 1) + "]." + (list.equals("turnout") ? "discharge" : "at")));
                })
                .findFirst()
                .or(() -> newDrop(before, canal));
    }

    /** A drop cuts a reach in two, and is at the head of the second part. */
    private Optional<FieldPath> newDrop(Project before, String canal) {
        List<Node> old = before.item(canal).orElseThrow().children("reach");
        List<Node> now = session.project().item(canal).orElseThrow().children("reach");
        return IntStream.range(0, now.size() > old.size() ? old.size() : 0)
                .filter(i -> !old.get(i).equals(now.get(i)))
                .mapToObj(i -> FieldPath.of("reach[" + (i + 2) + "].drop"))
                .findFirst();
    }

    private JMenuItem offer(String name, Text label, Supplier<NewItems.Added> add) {
        JMenuItem item = Widgets.item(ui.say(label), () -> apply(Ui.TEXTS.get("edit.add", label), add.get()));
        item.setName("add." + name);
        return item;
    }

    private void apply(Text what, NewItems.Added added) {
        session.edit(what, added.project(), added.id());
    }
}
