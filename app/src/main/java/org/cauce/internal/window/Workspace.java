package org.cauce.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.cauce.internal.engine.CanalEdits;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.Sites;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tools.Tools;
import org.cauce.internal.window.form.CanalGrid;
import org.cauce.internal.window.form.Form;
import org.cauce.internal.window.form.FormHost;
import org.cauce.internal.window.form.WideTable;
import org.cauce.internal.window.results.ResultsPane;
import org.cauce.internal.window.results.Shown;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Edit;

/** An open project: the tree, the selected item's form, and its results. */
final class Workspace implements ResultsPane.Remedies, FormHost {
    /** The selected item's form and results. The key says what they were built for. */
    private record Page(List<Object> key, Form form, ResultsPane results) {}

    private static final double WIDE_SHARE = 0.4;

    private final Ui ui;
    private final ModuleRegistry registry;
    private final Session session;
    private final LiveResults live;
    private final ResultsPane.Arrangement arrangement;
    private final ProjectTree tree;
    private final JPanel formHolder = new JPanel(new BorderLayout());
    private final JPanel resultsHolder = new JPanel(new BorderLayout());
    private final JSplitPane panel;
    private final ItemCommands commands;
    private final ImportCommands imports;
    private final Consumer<String> status;
    private final WideTable wide = new WideTable(this::placeWideTable);
    private final JSplitPane stack;
    private final WarmUp warmUp = new WarmUp(this::repeat);
    private Optional<Page> page = Optional.empty();
    private Optional<Shown> displayed = Optional.empty();

    Workspace(Workbench window, Session session, ResultsPane.Arrangement arrangement) {
        this.ui = window.ui();
        this.registry = window.registry();
        this.session = session;
        this.live = window.live();
        this.imports = new ImportCommands(window);
        this.status = window::status;
        this.arrangement = arrangement;
        this.tree = new ProjectTree(ui, session, live);
        this.commands = new ItemCommands(ui, registry, session, live::report, resultsHolder, status);
        formHolder.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, ui.rule()));
        resultsHolder.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, ui.rule()));
        wide.component().setBorder(BorderFactory.createMatteBorder(1, 1, 0, 0, ui.rule()));
        stack = new JSplitPane(JSplitPane.VERTICAL_SPLIT, beside(formHolder, 392, resultsHolder), wide.component());
        stack.getTopComponent().setMinimumSize(new Dimension());
        wide.component().setMinimumSize(new Dimension(0, UIScale.scale(140)));
        stack.setResizeWeight(1 - WIDE_SHARE);
        stack.setDividerSize(0);
        panel = beside(new Navigator(ui, tree, commands, imports, this::focusForm).panel(), 206, stack);
        panel.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, ui.rule()));

        live.onChange(this::showResults, this::progress);
    }

    JComponent component() {
        return panel;
    }

    ItemCommands commands() {
        return commands;
    }

    void refresh() {
        String id = session.selection();
        live.follow(session.project(), computed());
        tree.refresh();
        List<Object> key = List.of(
                id, registry.schemaOf(session.project(), id).map(Schema::key).orElse(""));
        if (page.filter(open -> open.key().equals(key)).isEmpty()) {
            boolean added = session.isJustAdded();
            boolean typing = formHolder.isAncestorOf(
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
            show(id, key);
            if (added && page.orElseThrow().form().grid().isPresent()) {
                SwingUtilities.invokeLater(this::focusResults);
            } else if (added) {
                focusForm();
            } else if (typing) {
                focusTree();
            }
        }
        page.orElseThrow().form().refresh();
        wide.refresh();
        if (live.shown().isEmpty()) {
            page.orElseThrow().results().waiting();
        }
        showResults();
    }

    void focusTree() {
        tree.component().requestFocusInWindow();
    }

    /** Puts the cursor in the name, which is the form's first field. */
    void focusForm() {
        page.ifPresent(open -> open.form().reveal(FieldPath.ROOT));
    }

    void focusResults() {
        page.ifPresent(open -> open.form().grid().ifPresentOrElse(CanalGrid::focus, open.results()::focus));
    }

    void showMethod() {
        page.ifPresent(open -> open.results().showMethod());
    }

    @Override
    public void remove(Problem stray) {
        session.edit(
                Ui.TEXTS.get("edit.remove", stray.field().toString()),
                session.project().edit(stray.item(), item -> item.remove(stray.field())),
                session.selection());
    }

    @Override
    public void cancel() {
        live.cancel();
    }

    @Override
    public void resume() {
        page.ifPresent(open -> open.results().waiting());
        live.resume();
    }

    @Override
    public boolean apply(Edit edit, Object gesture) {
        Project before = session.project();
        session.edit(edit.what(), gesture, applied(edit), session.selection());
        edit.item()
                .filter(item -> before.holds(Project.Group.CANALS, item)
                        && before.holds(Project.Group.STUDIES, session.selection())
                        && !before.item(item).equals(session.project().item(item)))
                .ifPresent(canal -> status.accept(ui.say(
                        "status.canalChanged", before.item(canal).orElseThrow().title())));
        return !session.project().equals(before);
    }

    @Override
    public Optional<Schema> schemaOf(String id) {
        return Tools.schemaOf(registry, session.project(), id, live::report);
    }

    @Override
    public int userCount(String id) {
        return new References(registry, session.project()).usersOf(id).size();
    }

    @Override
    public void tell(String message) {
        status.accept(message);
    }

    @Override
    public boolean changes(Edit edit) {
        return !applied(edit).equals(session.project());
    }

    @Override
    public WideTable wide() {
        return wide;
    }

    @Override
    public void importSurvey(CellGrid grid) {
        imports.pasted(grid);
    }

    @Override
    public void reline(List<String> sections) {
        commands.reline(sections);
    }

    @Override
    public Optional<String> flowOf(String id) {
        return Optional.of(id)
                .filter(canal -> session.project().holds(Project.Group.CANALS, canal))
                .flatMap(canal -> new CanalEdits(registry, ui.reader()).studyOf(session.project(), canal))
                .filter(study -> schemaOf(study).isPresent());
    }

    @Override
    public void select(String id) {
        session.select(id);
    }

    @Override
    public void offerSites(JPopupMenu menu, String canal, double at) {
        commands.offerSites(menu, canal, at, this::open);
    }

    @Override
    public void open(String item, FieldPath field) {
        session.select(item);
        SwingUtilities.invokeLater(() -> page.ifPresent(open -> open.form().reveal(field)));
    }

    /** The item whose results are shown: for a canal, the study that gives it water. */
    private String computed() {
        return flowOf(session.selection()).orElse(session.selection());
    }

    /** A run that is under way has no fault in its inputs, whatever the last one had. */
    private void progress(double fraction) {
        page.ifPresent(open -> {
            open.results().progress(fraction);
            open.form().mark(List.of());
            wide.mark(List.of());
        });
    }

    private void placeWideTable() {
        stack.setDividerSize(wide.isOpen() ? UIManager.getInt("SplitPane.dividerSize") : 0);
        stack.setDividerLocation(wide.isOpen() ? 1 - WIDE_SHARE : 1);
        page.ifPresent(open -> open.results().showTabs(!wide.isOpen()));
    }

    private void show(String id, List<Object> key) {
        wide.close();
        Optional<String> method = registry.kindOf(session.project(), id)
                .flatMap(kind -> kind.method(ui.reader().language()));
        Page opened = new Page(
                key,
                new Form(ui, this, new SessionEditor(session, registry, ui.reader(), id, "")),
                new ResultsPane(ui, method, arrangement, this));
        page = Optional.of(opened);
        displayed = Optional.empty();
        replace(formHolder, Widgets.column(opened.form().component(), formHolder.getBackground()));
        replace(
                resultsHolder,
                opened.form()
                        .grid()
                        .map(grid -> opened.results().over(grid.component(), id))
                        .orElse(opened.results().component()));
    }

    private void showResults() {
        tree.repaintChanged();
        Optional<Shown> now = live.shown();
        page.ifPresent(open -> {
            if (registry.isTool(
                    session.project().item(session.selection()).orElseThrow().name())) {
                open.form().refresh();
            }
            if (now.isPresent() && !now.equals(displayed)) {
                open.results().show(now.get());
                List<Problem> problems =
                        now.get().outcome() instanceof Outcome.Failed failed ? failed.problems() : List.of();
                open.form().mark(problems);
                wide.mark(problems);
            } else if (live.status(computed()) == LiveResults.Status.CANCELLED) {
                open.results().cancelled();
            }
        });
        displayed = now;
        if (now.isPresent()) {
            warmUp.start();
        }
    }

    private WarmUp.Round repeat() {
        if (!panel.isShowing() || !live.isQuick() || session.isModified()) {
            return WarmUp.Round.NEEDLESS;
        }
        if (!live.rehearse()) {
            return WarmUp.Round.PUT_OFF;
        }
        displayed = Optional.empty();
        refresh();
        resultsHolder.repaint();
        return WarmUp.Round.DONE;
    }

    private static JSplitPane beside(JComponent left, int width, JComponent right) {
        left.setMinimumSize(new Dimension(UIScale.scale(width * 3 / 4), 0));
        right.setMinimumSize(new Dimension());
        // Or Swing would lay both out once more, only to learn sizes that the divider overrules.
        left.setPreferredSize(left.getMinimumSize());
        right.setPreferredSize(new Dimension());
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, left, right);
        split.setDividerLocation(UIScale.scale(width));
        return split;
    }

    private static void replace(JPanel holder, JComponent content) {
        holder.removeAll();
        holder.add(content);
        holder.revalidate();
        holder.repaint();
    }

    private Project applied(Edit edit) {
        return Edits.apply(
                registry, session.project(), computed(), Sites.asSetting(session.project(), session.selection(), edit));
    }
}
