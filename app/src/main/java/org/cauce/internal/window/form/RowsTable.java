package org.cauce.internal.window.form;

import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.window.sheet.Range;
import org.cauce.internal.window.sheet.Sheet;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.Field;
import org.cauce.platform.text.Text;

/** A list of simple rows, edited as in a spreadsheet: in the form, or wide under it. Results follow each keystroke here too. */
final class RowsTable implements Control {
    /** Where it is shown. */
    enum Width {
        IN_FORM,
        WIDE,
        /** One of a canal's, under its profile. */
        GRID
    }

    private static final int MOST_VISIBLE = 11;

    private final Ui ui;
    private final FormHost host;
    private final Rows rows;
    private final Width width;
    private final RowCells cells;
    private final Sheet sheet;
    private final Remark remark;
    private final JButton widen;
    private final JPanel buttons;
    private final Optional<ScheduleSketch> sketch;
    private final JPanel panel = Widgets.panel("insets 0, gap 8 4, fillx, hidemode 3", "[grow, fill]", "");

    RowsTable(Ui ui, FormHost host, Rows rows, Width width) {
        boolean wide = width == Width.WIDE;
        this.ui = ui;
        this.host = host;
        this.rows = rows;
        this.width = width;
        String name = (wide ? "wide/" : "") + rows.editor().name(rows.path());
        RowsPaste paste = new RowsPaste(ui, host, panel, rows);
        cells = new RowCells(ui, rows, width != Width.IN_FORM, paste);
        sheet = new Sheet(ui, cells);
        sheet.setName(name);
        sheet.getAccessibleContext().setAccessibleName(ui.say(rows.field().label()));
        remark = new Remark(ui, name);
        sketch = ScheduleSketch.of(ui, rows, () -> sheet.activeCell().top());
        widen = Widgets.iconButton(
                ui, wide ? Glyph.REMOVE : Glyph.FIT, wide ? "rows.narrow" : "rows.wide", this::toggleWidth);
        widen.setName("widen." + name);
        widen.setFont(Look.smallFont());
        widen.setForeground(ui.muted());
        addCommands();
        buttons = Widgets.panel("insets 0, gap 0, hidemode 3", "", "");
        Stream.of(
                        Widgets.iconButton(ui, Glyph.SHEET, "rows.paste", paste::pasteTable),
                        Widgets.iconButton(ui, Glyph.OPEN, "rows.open", paste::open),
                        widen)
                .forEach(button -> {
                    button.setFocusable(false);
                    buttons.add(button);
                });
        sheet.command(ui.say("rows.open"), Optional.empty(), () -> true, paste::open);
        widen.setVisible(width != Width.GRID);
        layOut();
        refresh();
    }

    JComponent component() {
        return panel;
    }

    Rows rows() {
        return rows;
    }

    /** Those that paste and read a table; a grid shows them beside its tabs. */
    JComponent buttons() {
        return buttons;
    }

    /** The section or the structure of the row under the cursor, or of the last row. */
    String part() {
        return named(
                        Range.cell(
                                Math.min(
                                        cells.rowCount() - 1, sheet.activeCell().top()),
                                0),
                        Set.of(FieldSpec.Kind.SECTION, FieldSpec.Kind.STRUCTURE))
                .stream()
                .findFirst()
                .orElse("");
    }

    void focus() {
        sheet.requestFocusInWindow();
    }

    void onMove(Runnable listener) {
        sheet.onMove(() -> {
            sketch.ifPresent(JComponent::repaint);
            listener.run();
        });
    }

    /** The place of the cell under the cursor. */
    FieldPath place() {
        return rows.path(sheet.activeCell().top())
                .then(cells.field(sheet.activeCell().left()).name());
    }

    @Override
    public void refresh() {
        cells.refresh();
        sheet.refresh();
        Dimension size = new Dimension(
                sheet.getPreferredSize().width, sheet.getRowHeight() * Math.min(MOST_VISIBLE, sheet.getRowCount()));
        if (!size.equals(sheet.getPreferredScrollableViewportSize())) {
            sheet.setPreferredScrollableViewportSize(size);
            panel.revalidate();
        }
        int hidden = cells.hiddenColumns();
        widen.setText(hidden == 0 ? "" : ui.say(hidden == 1 ? "rows.oneMoreColumn" : "rows.moreColumns", hidden));
        sketch.ifPresent(ScheduleSketch::refresh);
    }

    @Override
    public void mark(List<Problem> problems) {
        List<Problem> own = problems.stream()
                .filter(problem -> problem.item().equals(rows.editor().id())
                        && rows.rowOf(problem.field()).isPresent())
                .toList();
        if (cells.mark(own.stream().map(Problem::field).collect(Collectors.toSet()))) {
            sheet.repaint();
        }
        // What was typed wrongly matters more than what has not been typed yet.
        Optional<Problem> first =
                own.stream().min(Comparator.comparing(problem -> problem.code().equals("missingValue")));
        int row =
                first.map(problem -> rows.rowOf(problem.field()).orElseThrow()).orElse(-1);
        Optional<FieldBinding> slot = first.filter(problem -> row >= 0 && row < cells.rowCount())
                .flatMap(problem ->
                        rows.schema().attribute(problem.field().last().name()))
                .map(field -> new FieldBinding(ui, rows.editor(), rows.schema(), rows.path(row), field));
        remark.show(
                row < 0
                        ? ""
                        : ui.say("rows.row", row + 1)
                                + slot.map(at -> ", " + ui.say(at.field().label()))
                                        .orElse("") + ": ",
                slot.filter(at -> at.field().declared().rowOf().isEmpty()),
                first);
    }

    @Override
    public boolean reveal(FieldPath place) {
        OptionalInt row = rows.rowOf(place);
        row.ifPresent(index ->
                sheet.select(Range.cell(index, cells.columnOf(place.last().name()))));
        return row.isPresent();
    }

    private void layOut() {
        JScrollPane pane = Widgets.passingWheel(sheet);
        pane.getViewport().setBackground(sheet.getBackground());
        String title = ui.say(rows.field().label());
        if (width == Width.GRID) {
            panel.setLayout(new MigLayout("insets 4 14 6 14, gap 12 4, fill, hidemode 3", "[fill]", "[grow, fill][]"));
            panel.add(pane, "grow, push, wmin 0, hmin 0, wrap");
        } else if (width == Width.WIDE) {
            Text owners = Text.join(
                    " › ",
                    Stream.concat(
                                    Stream.of(Text.literal(rows.editor().item().title())),
                                    host.schemaOf(rows.editor().id()).stream()
                                            .flatMap(schema -> schema.describe(rows.owner()).stream()))
                            .toList());
            panel.setLayout(
                    new MigLayout("insets 0 14 8 14, gap 12 4, fill, hidemode 3", "[fill]", "[][grow, fill][]"));
            panel.add(Form.heading(ui, ui.say(owners) + " › " + title, buttons), "span, growx, pushx, wmin 0, wrap");
            panel.add(
                    pane,
                    "span, split, growx, wmin 0, hmin 0, wmax "
                            + (60 + 170 * cells.columns().size()) + (sketch.isEmpty() ? ", wrap" : ""));
            sketch.ifPresent(drawn -> panel.add(drawn, "grow, w 200:320, hmin 0, wrap"));
        } else {
            panel.add(Form.heading(ui, title, buttons), "wmin 0, wrap");
            // Over the table, the sketch stays under the pointer as rows come and go.
            sketch.ifPresent(drawn -> panel.add(drawn, "h 124!, wmin 0, wrap"));
            panel.add(pane, "w 0:0, hmin pref, wrap");
        }
        panel.add(remark.component(), "span, growx, wmin 10");
        onMove(() -> {});
    }

    private void addCommands() {
        if (width != Width.GRID) {
            sheet.command(
                    ui.say(width == Width.WIDE ? "rows.narrow" : "rows.wide").replace(" (F11)", ""),
                    Optional.of(KeyStroke.getKeyStroke(KeyEvent.VK_F11, 0)),
                    () -> true,
                    this::toggleWidth);
        }
        if (rows.schema().fields().stream().anyMatch(field -> field.declared().aid() != Field.Aid.NONE)) {
            Supplier<FieldSpec> field = () -> cells.field(sheet.activeCell().left());
            sheet.command(
                    ui.say("aid.open").replace(" (F4)", ""),
                    Optional.of(KeyStroke.getKeyStroke(KeyEvent.VK_F4, 0)),
                    () -> field.get().declared().aid() != Field.Aid.NONE,
                    () -> AidDialog.choose(ui, sheet, field.get()).ifPresent(value -> {
                        Range range = sheet.selection();
                        int column = sheet.activeCell().left();
                        cells.type(new Range(range.top(), column, range.bottom(), column))
                                .set(ui.reader().entry(value, field.get().quantity()));
                    }));
        }
        if (rows.schema().fields().stream().anyMatch(field -> field.kind() == FieldSpec.Kind.SECTION)) {
            sheet.command(
                    ui.say("relining.title") + "…",
                    Optional.empty(),
                    () -> true,
                    () -> host.reline(named(sheet.selection(), Set.of(FieldSpec.Kind.SECTION))));
        }
    }

    private List<String> named(Range range, Set<FieldSpec.Kind> kinds) {
        return rows.nodes().stream()
                .skip(Math.max(0, range.top()))
                .limit(range.height())
                .flatMap(row -> rows.schema().fields().stream()
                        .filter(field -> kinds.contains(field.kind()))
                        .flatMap(field -> row.attribute(field.name()).stream()))
                .distinct()
                .toList();
    }

    private void toggleWidth() {
        if (width == Width.WIDE) {
            host.wide().leave();
        } else {
            host.wide().open(new RowsTable(ui, host, rows, Width.WIDE), this);
        }
    }
}
