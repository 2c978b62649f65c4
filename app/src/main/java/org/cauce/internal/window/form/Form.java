package org.cauce.internal.window.form;

import java.awt.Component;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;

/** The inputs of one item. It is rebuilt only when an edit changes which fields there are. */
public final class Form {
    static final String GRID = "insets 0, gapx 8, gapy 5, fillx, hidemode 3";
    static final int LABEL_WIDTH = 172;

    private final Ui ui;
    private final FormHost host;
    private final ItemEditor editor;
    private final boolean whole;
    private final JPanel panel;
    private final FormFocus focus;
    private final Optional<CanalGrid> canalGrid;
    private final Map<String, Boolean> folds = new TreeMap<>();
    private List<Control> controls = List.of();
    private List<Problem> problems = List.of();
    private String shape = "";
    private Optional<Schema> schema = Optional.empty();

    /** Without a schema, as for a study whose module is absent, only the name and the notes can be edited. */
    public Form(Ui ui, FormHost host, ItemEditor editor) {
        this(ui, host, editor, true);
    }

    private Form(Ui ui, FormHost host, ItemEditor editor, boolean whole) {
        this.ui = ui;
        this.host = host;
        this.editor = editor;
        this.whole = whole;
        panel = Widgets.panel("insets " + (whole ? "12 14 14 14" : "0") + ", fillx, wrap", "[grow, fill]", "");
        focus = new FormFocus(panel);
        canalGrid = host.schemaOf(editor.id())
                .filter(known -> whole && editor.project().holds(Project.Group.CANALS, editor.id()))
                .map(known -> new CanalGrid(ui, host, editor, known));
        refresh();
    }

    /** Only the fields, for showing inside another form. */
    static Form inset(Ui ui, FormHost host, ItemEditor editor) {
        return new Form(ui, host, editor, false);
    }

    public JComponent component() {
        return panel;
    }

    /** A canal's rows, which the window shows under its profile. */
    public Optional<CanalGrid> grid() {
        return canalGrid;
    }

    public void refresh() {
        schema = host.schemaOf(editor.id());
        String now = host.flowOf(editor.id()) + "#"
                + schema.map(known -> shapeOf(known, editor.item(), FieldPath.ROOT))
                        .orElse("");
        if (!now.equals(shape)) {
            shape = now;
            rebuild();
        }
        controls.forEach(Control::refresh);
    }

    /** Marks each problem at its field, if that is in this form. */
    public void mark(List<Problem> all) {
        problems = all;
        // Unfolding makes the controls anew, which must not happen under the user's fingers.
        if (!FormFocus.isTyping()
                && own().stream().map(Problem::field).filter(this::unfold).count() > 0) {
            refresh();
        }
        markControls();
    }

    /** Puts the cursor in a field; or in the name, if the form has no such field. */
    public void reveal(FieldPath place) {
        unfold(place);
        refresh();
        panel.validate();
        if (controls.stream().noneMatch(control -> control.reveal(place))) {
            FormFocus.find(panel, "name").ifPresent(Component::requestFocusInWindow);
        }
    }

    static JPanel heading(Ui ui, String title, JComponent tools) {
        JPanel heading = Widgets.panel("insets 8 0 0 0, fillx", "[grow][]", "");
        JLabel label = Widgets.label(title, Look.strongFont(0), ui.text());
        Widgets.tip(label, title);
        heading.add(label, "wmin 0");
        heading.add(tools, "wmin 0, shrinkprio 50");
        return heading;
    }

    private List<Problem> own() {
        return problems.stream()
                .filter(problem -> problem.item().equals(editor.id()))
                .toList();
    }

    private void markControls() {
        List<Problem> own = own();
        controls.forEach(control -> {
            control.mark(own);
            control.markOthers(problems);
        });
    }

    /** Opens each "More" on the way to a place, and says whether any was closed. */
    private boolean unfold(FieldPath place) {
        boolean opened = false;
        for (FieldPath path = place; !path.steps().isEmpty(); path = path.parent()) {
            String name = path.last().name();
            FieldPath owner = path.parent();
            boolean folded = schema.flatMap(root -> root.at(owner)).stream()
                    .flatMap(holder -> holder.fields().stream())
                    .filter(field -> field.declared().advanced())
                    .anyMatch(field -> field.name().equals(name)
                            || field.nested().stream()
                                    .anyMatch(inner -> inner.element().equals(name)));
            opened |= folded && !Boolean.TRUE.equals(folds.put(FormBuilder.more(editor, owner), true));
        }
        return opened;
    }

    private void rebuild() {
        Optional<Component> focused = focus.current();
        FormBuilder builder = new FormBuilder(ui, host, editor, folds, this);
        JPanel grid = Widgets.panel(GRID, "[" + (whole ? LABEL_WIDTH : LABEL_WIDTH - 12) + "!][grow, fill]", "");
        if (whole) {
            builder.build(grid, schema);
        } else {
            schema.ifPresent(known -> builder.group(grid, known, FieldPath.ROOT));
        }
        focus.follow(grid);
        controls = builder.controls();
        Component[] old = panel.getComponents();
        panel.add(grid, "wmin 0");
        controls.forEach(Control::refresh);
        focused.ifPresent(control -> focus.passOn(control, grid));
        Arrays.stream(old).forEach(panel::remove);
        markControls();
        panel.revalidate();
        panel.repaint();
    }

    /** Differs between two items exactly when their forms have different controls. */
    private String shapeOf(Schema owner, Node node, FieldPath path) {
        return owner.fields().stream()
                .filter(field -> FormBuilder.isShown(owner, field, node))
                .map(field -> field.name() + shapeOf(field, node, path))
                .collect(Collectors.joining(
                        " ", folds.getOrDefault(FormBuilder.more(editor, path), false) ? "+(" : "(", ")"));
    }

    private String shapeOf(FieldSpec field, Node node, FieldPath path) {
        return switch (field.kind()) {
            case CHILD ->
                field.schemaIn(node)
                        .map(child -> child.element()
                                + shapeOf(child, node.child(child.element()).orElseThrow(), path.then(child.element())))
                        .orElse("");
            case ROWS -> {
                Schema row = field.only();
                List<Node> rows = node.children(row.element());
                yield FormBuilder.fitsTable(field)
                        ? shapeOf(row, Node.of(""), path.then(row.element()))
                        : IntStream.range(0, rows.size())
                                .mapToObj(i -> shapeOf(row, rows.get(i), path.then(row.element(), i + 1)))
                                .collect(Collectors.joining());
            }
            case SECTION, STRUCTURE, CANAL, STUDY ->
                Integer.toString(
                        path.steps().isEmpty() || !node.attributes().isEmpty()
                                ? editor.project().items(field.group().orElseThrow()).stream()
                                        .map(Node::id)
                                        .toList()
                                        .hashCode()
                                : 0);
            default ->
                field.adapted()
                        .map(adapted -> adapted.quantity() + " "
                                + adapted.choices()
                                        .map(choices -> choices.keySet().hashCode()))
                        .orElse("");
        };
    }
}
