package org.cauce.internal.window.form;

import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.SurveyDrawings;
import org.cauce.internal.tables.TableException;
import org.cauce.internal.tables.TableReader;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Shows how a table was understood, lets the user say otherwise, and hands back its rows. */
public final class TablePreview<T> {
    private static final int SHOWN_ROWS = 200;
    private static final int SHOWN_COLUMNS = 24;

    /** What the table is for. */
    public interface Purpose<T> {
        List<ColumnSpec> wanted();

        /** What each column seems to hold. */
        List<String> columns(TableReader table);

        T accept(TableReader.Read read) throws TableException;

        default List<Text> notes(T accepted, TableReader.Read read) {
            return read.notes();
        }

        default List<SurveyDrawings.View> views(T accepted) {
            return List.of();
        }
    }

    /** What was made of the rows, and the index of the button that took it. */
    public record Choice<T>(T accepted, int button) {}

    private final Ui ui;
    private final Purpose<T> purpose;
    private final JComboBox<CellGrid> sheets;
    private final JComboBox<String> decimal;
    private final JPanel mapping = Widgets.panel("insets 0, gap 6 2, flowy, wrap 2", "", "");
    private final List<JComboBox<String>> pickers = new ArrayList<>();
    private final JScrollPane rows = new JScrollPane();
    private final JTextArea message;
    private final PreviewDrawings drawings;
    private final List<JButton> buttons = new ArrayList<>();
    private TableReader table;
    private Optional<T> accepted = Optional.empty();
    private Optional<Choice<T>> choice = Optional.empty();

    /** A paste comes from a spreadsheet with the user's own decimal separator; a file may come from anywhere. */
    public TablePreview(Ui ui, List<CellGrid> grids, boolean pasted, Purpose<T> purpose) {
        this.ui = ui;
        this.purpose = purpose;
        sheets = Widgets.combo(grids, CellGrid::name);
        decimal = Widgets.combo(
                List.of("", ".", ","),
                mark -> ui.say(
                        mark.isEmpty()
                                ? "preview.automatic"
                                : mark.equals(".") ? "separator.point" : "separator.comma"));
        decimal.setSelectedItem(pasted ? String.valueOf(ui.reader().decimalSeparator()) : "");
        decimal.setName("preview.decimal");
        message = Widgets.paragraph("", ui.muted());
        message.setName("preview.message");
        drawings = new PreviewDrawings(ui);
        table = new TableReader(grids.get(0), purpose.wanted());
        sheets.addActionListener(event -> chooseSheet());
        decimal.addActionListener(event -> read());
    }

    public Optional<Choice<T>> ask(Component parent, String title, String... verbs) {
        JDialog dialog = Dialogs.modal(parent, title);
        JPanel content = Widgets.panel("insets 14, fill, wrap, gapy 8, hidemode 3", "[grow, fill]", "");
        JLabel sheet = Widgets.label(ui.say("preview.sheet"));
        Stream.of(sheet, sheets).forEach(part -> part.setVisible(sheets.getItemCount() > 1));
        content.add(sheet, "split 4, grow 0");
        content.add(sheets, "grow 0, wmax 220");
        content.add(Widgets.label(ui.say("preview.decimal")), "grow 0");
        content.add(decimal, "grow 0");
        JScrollPane across = new JScrollPane(
                mapping,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        across.setBorder(BorderFactory.createEmptyBorder());
        content.add(across, "h 62!, w 0:500");
        content.add(rows, "split 2, push, grow, w 300:520, h 120:360");
        content.add(drawings.panel(), "grow, w 300:560");
        content.add(Widgets.column(message, dialog.getBackground()), "h 100!, w 10:500");
        JPanel actions = Widgets.panel("insets 0, alignx right", "", "");
        for (String verb : verbs) {
            int index = buttons.size();
            buttons.add(Widgets.button(verb, () -> {
                choice = accepted.map(result -> new Choice<>(result, index));
                dialog.dispose();
            }));
            buttons.get(index).setName("preview.accept" + index);
            actions.add(buttons.get(index));
        }
        actions.add(Widgets.button(ui.say("cancel"), dialog::dispose));
        content.add(actions);
        dialog.add(content);
        dialog.getRootPane().setDefaultButton(buttons.get(0));
        chooseSheet();
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return choice;
    }

    private void chooseSheet() {
        table = new TableReader(sheets.getItemAt(sheets.getSelectedIndex()), purpose.wanted());
        List<String> guessed = purpose.columns(table);
        List<String> names = Stream.concat(
                        Stream.of(""), purpose.wanted().stream().map(ColumnSpec::name))
                .toList();
        mapping.removeAll();
        pickers.clear();
        for (int column = 0; column < table.width(); column++) {
            JComboBox<String> picker = Widgets.combo(
                    names,
                    name -> name.isEmpty()
                            ? ui.say("preview.unused")
                            : ui.say(wanted(name).label()));
            picker.setSelectedItem(guessed.get(column));
            picker.setName("preview.column" + column);
            picker.addActionListener(event -> read());
            pickers.add(picker);
            mapping.add(Widgets.label(table.heading(column), Look.strongFont(-1), ui.text()), "wmax 150");
            mapping.add(picker);
        }
        mapping.revalidate();
        read();
    }

    private void read() {
        List<String> columns = pickers.stream()
                .map(picker -> picker.getItemAt(picker.getSelectedIndex()))
                .toList();
        try {
            TableReader.Read read = table.read(
                    columns,
                    ui.reader(),
                    Optional.of(decimal.getItemAt(decimal.getSelectedIndex()))
                            .filter(mark -> !mark.isEmpty())
                            .map(mark -> mark.charAt(0)),
                    true);
            T result = purpose.accept(read);
            accepted = Optional.of(result);
            drawings.show(purpose.views(result));
            show(
                    understood(read, columns),
                    Stream.concat(
                                    Stream.of(ui.say("preview.rows", read.rows().size())),
                                    purpose.notes(result, read).stream()
                                            .limit(SHOWN_ROWS)
                                            .map(ui::say))
                            .collect(Collectors.joining("\n")),
                    ui.muted());
        } catch (TableException e) {
            accepted = Optional.empty();
            drawings.show(List.of());
            show(asWritten(), ui.sentence(e.reason()), ui.error());
        }
        buttons.forEach(button -> button.setEnabled(accepted.isPresent()));
    }

    private void show(Table shown, String text, Color colour) {
        rows.setViewportView(new TableView(ui, shown));
        message.setForeground(colour);
        message.setText(text);
    }

    private Table understood(TableReader.Read read, List<String> columns) {
        Table.Builder<TableReader.Row> shown = Table.of(
                        Ui.TEXTS,
                        "preview",
                        read.rows().subList(0, Math.min(SHOWN_ROWS, read.rows().size())))
                .number("line", Quantity.COUNT, TableReader.Row::line);
        columns.stream()
                .filter(name -> !name.isEmpty())
                .map(this::wanted)
                .forEach(column -> shown.column(column.name(), column.label(), column.quantity(), row -> {
                    String value = row.values().getOrDefault(column.name(), "");
                    return column.words().isPresent()
                            ? new Datum.Word(value, column.labelOf(value))
                            : Datum.of(Codes.number(value), column.quantity());
                }));
        return shown.build();
    }

    private Table asWritten() {
        Table.Builder<CellGrid.Line> shown = Table.of(
                        Ui.TEXTS,
                        "preview",
                        table.data()
                                .subList(0, Math.min(SHOWN_ROWS, table.data().size())))
                .number("line", Quantity.COUNT, CellGrid.Line::number);
        IntStream.range(0, Math.min(SHOWN_COLUMNS, table.width()))
                .forEach(column -> shown.column(
                        "",
                        Text.literal(table.heading(column)),
                        Quantity.NUMBER,
                        line -> new Datum.Word(
                                "", Text.literal(line.cell(column).text()))));
        return shown.build();
    }

    private ColumnSpec wanted(String name) {
        return purpose.wanted().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
