package org.cauce.internal.window.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;

/** Lays out the controls for an item as it now is. */
final class FormBuilder {
    private static final String WIDE = "span, growx, wmin 0, wrap";

    private final Ui ui;
    private final FormHost host;
    private final ItemEditor editor;
    private final Map<String, Boolean> folds;
    private final Form form;
    private final List<Control> controls = new ArrayList<>();

    FormBuilder(Ui ui, FormHost host, ItemEditor editor, Map<String, Boolean> folds, Form form) {
        this.ui = ui;
        this.host = host;
        this.editor = editor;
        this.folds = folds;
        this.form = form;
    }

    /** The name of the "More" of an element. */
    static String more(ItemEditor editor, FieldPath path) {
        return editor.name("more." + path);
    }

    List<Control> controls() {
        return controls;
    }

    /** Of two alternatives, the one that is given is shown; or else the first. */
    static boolean isShown(Schema schema, FieldSpec field, Node node) {
        Optional<FieldSpec> other = schema.alternative(field);
        boolean chosen = other.isEmpty()
                || node.attribute(field.name()).isPresent()
                || (field.declared().insteadOf().isEmpty()
                        && node.attribute(other.get().name()).isEmpty());
        return chosen && schema.applies(field, node);
    }

    /** Rows of plain values are a table; rows that hold lists or elements of their own are cards. */
    static boolean fitsTable(FieldSpec rows) {
        return rows.only().fields().stream().allMatch(FieldSpec::isAttribute);
    }

    void build(JPanel grid, Optional<Schema> schema) {
        Node item = editor.item();
        String kind = schema.map(known -> ui.say(known.label())).orElse(item.name());
        JLabel type = Widgets.label(kind, Look.strongFont(-1), ui.ink(Ink.WATER));
        if (!item.id().isEmpty()) {
            Widgets.tip(type, ui.say("form.id", item.id()));
        }
        grid.add(type, WIDE);
        JTextField name = new JTextField();
        name.setFont(Look.strongFont(2));
        name.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, item.id());
        name.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        words(name, "name", node -> node.attribute("name").orElse(""), NewItems::named);
        grid.add(name, WIDE + ", gapbottom 6");
        host.flowOf(editor.id()).ifPresent(study -> inflow(grid, study));
        schema.ifPresent(known -> group(grid, known, FieldPath.ROOT));
        form.grid().ifPresent(rows -> {
            controls.add(rows);
            rows.onMove(inset(grid, FieldPath.ROOT, rows::part, true)::refresh);
        });
        JTextArea notes = new JTextArea(3, 1);
        notes.setLineWrap(true);
        notes.setWrapStyleWord(true);
        Widgets.tabLeaves(notes);
        words(notes, "notes", Node::notes, Node::withNotes);
        grid.add(Form.heading(ui, ui.say("form.notes"), new JLabel()), WIDE);
        grid.add(Widgets.passingWheel(notes), WIDE + ", h 84!");
    }

    /** A canal is drawn with the water of a study, whose inflow can be typed on the page of the canal that takes it. */
    private void inflow(JPanel grid, String study) {
        Schema row = host.schemaOf(study).flatMap(known -> known.nested("flow")).orElseThrow();
        boolean isHead = Stream.of("from", "to")
                .allMatch(link -> editor.item().attribute(link).isEmpty());
        if (isHead && editor.inset(study).item().child("flow").isPresent()) {
            controls.add(new FieldControl(
                    new FieldBinding(
                            ui,
                            editor.inset(study),
                            row,
                            FieldPath.of("flow[1]"),
                            row.attribute("discharge").orElseThrow()),
                    grid));
        }
        JButton open = Widgets.flatButton(
                ui.say("form.openStudy"), Glyph.RIGHT.in(ui.ink(Ink.WATER)), () -> host.select(study));
        open.setName("openStudy");
        open.setForeground(ui.ink(Ink.WATER));
        grid.add(open, "span, grow 0, wmin 0, gapbottom 4, wrap");
    }

    private void words(
            JTextComponent field, String name, Function<Node, String> read, BiFunction<Node, String, Node> write) {
        field.setName(name);
        field.getAccessibleContext().setAccessibleName(ui.say("form." + name));
        controls.add(new TypedText(
                field,
                () -> read.apply(editor.item()),
                typed -> typed.equals(read.apply(editor.item())),
                (gesture, typed) ->
                        editor.edit(Ui.TEXTS.get("form." + name), gesture, item -> write.apply(item, typed))));
    }

    void group(JPanel grid, Schema schema, FieldPath path) {
        Node node = editor.item().at(path).orElseThrow();
        List<FieldSpec> shown = schema.fields().stream()
                .filter(field -> isShown(schema, field, node))
                .filter(field -> field.kind() != FieldSpec.Kind.ROWS
                        || !path.steps().isEmpty()
                        || form.grid().isEmpty())
                .toList();
        List<FieldSpec> advanced =
                shown.stream().filter(field -> field.declared().advanced()).toList();
        fields(
                grid,
                schema,
                path,
                shown.stream().filter(field -> !field.declared().advanced()).toList());
        if (advanced.isEmpty()) {
            return;
        }
        Fold fold = new Fold(ui, folds, more(editor, path), false);
        fold.onToggle(form::refresh);
        boolean open = fold.isOpen();
        // A folded value still enters the result, so the button says which ones are set.
        controls.add(() -> {
            Node now = editor.item().at(path).orElse(node);
            String set = advanced.stream()
                    .filter(field -> field.isAttribute()
                            ? now.attribute(field.name()).isPresent()
                            : field.schemaIn(now).isPresent())
                    .map(field -> ui.say(field.label()))
                    .collect(Collectors.joining(", "));
            fold.button()
                    .setText((path.steps().isEmpty() ? ui.say("form.more") : ui.say("form.moreOf", schema.label()))
                            + (open || set.isEmpty() ? "" : " · " + set));
        });
        grid.add(fold.button(), "span, grow 0, wmin 0, wrap");
        if (open) {
            fields(grid, schema, path, advanced);
        }
    }

    /** A line keeps a plain field from seeming to belong to the group above it. */
    private void fields(JPanel grid, Schema schema, FieldPath path, List<FieldSpec> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0 && fields.get(i).isAttribute() && !fields.get(i - 1).isAttribute()) {
                grid.add(new JSeparator(), WIDE + ", gaptop 8, gapbottom 4");
            }
            field(grid, schema, path, fields.get(i));
        }
    }

    private void field(JPanel grid, Schema schema, FieldPath path, FieldSpec field) {
        if (field.declared().anyOf().length > 0) {
            controls.add(new CodesControl(
                    new FieldBinding(ui, editor, schema, path, field),
                    host.schemaOf(editor.id()).orElse(schema),
                    grid));
        } else if (field.isAttribute()) {
            FieldBinding slot = new FieldBinding(ui, editor, schema, path, field);
            controls.add(new FieldControl(slot, grid));
            if (field.kind() == FieldSpec.Kind.STRUCTURE) {
                inset(grid, slot.path(), slot::stored, true);
            } else if (field.kind() == FieldSpec.Kind.SECTION) {
                // In a short form there is room to have them open.
                boolean brief = schema.fields().stream().allMatch(FieldSpec::isAttribute)
                        && host.schemaOf(slot.stored())
                                .filter(section -> section.attribute("n").isPresent())
                                .isPresent();
                inset(grid, slot.path(), slot::stored, brief);
            }
        } else if (field.kind() == FieldSpec.Kind.CHILD) {
            child(grid, path, field);
        } else if (fitsTable(field)) {
            table(grid, new Rows(editor, path, schema, field));
        } else {
            cards(grid, new Rows(editor, path, schema, field));
        }
    }

    private void table(JPanel grid, Rows rows) {
        RowsTable table = new RowsTable(ui, host, rows, RowsTable.Width.IN_FORM);
        controls.add(table);
        grid.add(table.component(), WIDE);
        if (rows.schema().fields().stream().anyMatch(column -> column.kind() == FieldSpec.Kind.SECTION)) {
            table.onMove(inset(grid, rows.path(), table::part, false)::refresh);
        }
    }

    private Control inset(JPanel grid, FieldPath place, Supplier<String> section, boolean open) {
        Control inset =
                new PartInset(ui, host, editor, section, new Fold(ui, folds, "dimensions." + place, open), grid);
        controls.add(inset);
        return inset;
    }

    private void child(JPanel grid, FieldPath path, FieldSpec field) {
        Optional<Schema> present = field.schemaIn(editor.item().at(path).orElseThrow());
        JComponent chooser = new JLabel();
        if (field.nested().size() > 1) {
            JComboBox<Schema> shapes = Widgets.combo(field.nested(), option -> ui.say(option.label()));
            shapes.setSelectedItem(present.orElse(null));
            shapes.addActionListener(event -> replaceChild(
                    path, field, present, Optional.of(field.nested().get(shapes.getSelectedIndex()))));
            chooser = shapes;
        } else if (!field.required() || present.isEmpty()) {
            JCheckBox included = new JCheckBox(ui.say("form.include"), present.isPresent());
            included.addActionListener(event -> replaceChild(
                    path, field, present, included.isSelected() ? Optional.of(field.only()) : Optional.empty()));
            chooser = included;
        }
        chooser.setName(editor.name("choose." + path.then(field.name())));
        boolean onlyRows = present.filter(schema -> field.required()
                        && schema.fields().stream().allMatch(inner -> inner.kind() == FieldSpec.Kind.ROWS))
                .isPresent();
        if (!onlyRows) {
            grid.add(Form.heading(ui, ui.say(field.label()), chooser), WIDE);
        }
        present.ifPresent(schema -> group(grid, schema, path.then(schema.element())));
    }

    /** The new element keeps whichever attributes it shares with the old. */
    private void replaceChild(FieldPath path, FieldSpec field, Optional<Schema> old, Optional<Schema> replacement) {
        if (old.equals(replacement)) {
            return;
        }
        editor.edit(
                field.label(),
                item -> item.edit(path, owner -> {
                    List<Node> children = new ArrayList<>(owner.children());
                    Optional<Node> before = old.flatMap(schema -> owner.child(schema.element()));
                    int place = before.map(children::indexOf).orElse(children.size());
                    before.ifPresent(children::remove);
                    replacement.ifPresent(schema -> {
                        Map<String, String> kept =
                                new LinkedHashMap<>(before.map(Node::attributes).orElse(Map.of()));
                        kept.keySet().removeIf(name -> schema.attribute(name).isEmpty());
                        children.add(place, schema.fresh(new Node(schema.element(), kept, List.of())));
                    });
                    return owner.withChildren(children);
                }));
    }

    private void cards(JPanel grid, Rows rows) {
        int count = rows.nodes().size();
        JButton add = Widgets.iconButton(ui, Glyph.ADD, "rows.add", () -> {
            rows.addCard();
            form.reveal(rows.path(count).then(rows.schema().fields().get(0).name()));
        });
        add.setName("add." + rows.field().name());
        JPanel buttons = Widgets.panel("insets 0, gap 0", "", "");
        buttons.add(add);
        RowsPaste paste = new RowsPaste(ui, host, grid, rows);
        Stream.of(
                        Widgets.iconButton(ui, Glyph.SHEET, "rows.paste", paste::pasteTable),
                        Widgets.iconButton(ui, Glyph.OPEN, "rows.open", paste::open))
                .forEach(button -> {
                    button.setFocusable(false);
                    buttons.add(button);
                });
        grid.add(Form.heading(ui, ui.say(rows.field().label()), buttons), WIDE);
        for (int row = 0; row < count; row++) {
            int index = row;
            JPanel card = Widgets.panel(
                    Form.GRID.replace("insets 0", "insets 2 8 4 8"),
                    "[" + (Form.LABEL_WIDTH - 9) + "!][grow, fill]",
                    "");
            card.setBorder(new com.formdev.flatlaf.ui.FlatLineBorder(
                    new Insets(1, 1, 1, 1), UIManager.getColor("Component.borderColor"), 1, 10));
            card.add(
                    Widgets.label(ui.say(rows.schema().label()) + " " + (row + 1), Look.strongFont(-1), ui.muted()),
                    "span, split, growx");
            if (row > 0) {
                card.add(
                        Widgets.iconButton(ui, Glyph.UP, "rows.up", () -> rows.move(index, index, -1)),
                        "grow 0, gap 0");
            }
            card.add(
                    Widgets.iconButton(ui, Glyph.REMOVE, "rows.removeOne", () -> rows.remove(index, index)),
                    "grow 0, gap 0, wrap");
            group(card, rows.schema(), rows.path(row));
            grid.add(card, WIDE);
        }
    }
}
