package org.cauce.internal.window.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.cauce.internal.window.form.AidDialog.TEXTS;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** A published table of low, usual and high values, from lining-tables.txt. Any cell can be picked. */
final class AidTable {
    private static final List<String> RANGE = List.of("low", "usual", "high");

    /** A line of the file: its key, then three values in SI, with "-" for one that is not published. */
    record Line(String key, List<OptionalDouble> values) {
        String group() {
            return key.substring(0, key.indexOf('.'));
        }
    }

    private final Ui ui;
    private final Quantity quantity;
    private final List<Line> all;
    private final Runnable changed;
    private final Runnable accept;
    private final JScrollPane pane = new JScrollPane();
    private Supplier<OptionalDouble> picked = OptionalDouble::empty;

    private AidTable(Ui ui, List<Line> all, Quantity quantity, Runnable changed, Runnable accept) {
        this.ui = ui;
        this.all = all;
        this.quantity = quantity;
        this.changed = changed;
        this.accept = accept;
    }

    static AidDialog.Page page(Ui ui, String name, Quantity quantity, Runnable changed, Runnable accept) {
        AidTable table = new AidTable(ui, lines(name), quantity, changed, accept);
        JTextField search = new JTextField();
        search.setName("aid.search");
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, ui.say(TEXTS.get("search")));
        Widgets.onTyping(search, () -> true, () -> {
            table.filter(search.getText());
            changed.run();
        });
        table.filter("");
        JPanel panel = Widgets.panel("insets 0, fill, wrap", "[grow, fill]", "[][grow, fill]");
        panel.add(search);
        panel.add(table.pane, "hmin 0");
        return new AidDialog.Page(name, panel, () -> table.picked.get());
    }

    static List<Line> lines(String table) {
        try (InputStream in = requireNonNull(AidTable.class.getResourceAsStream("lining-tables.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(" +", -1)))
                    .filter(cells -> cells.get(0).equals(table))
                    .map(cells -> new Line(
                            cells.get(1),
                            cells.stream().skip(2).map(Codes::number).toList()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void filter(String query) {
        List<Line> lines = all.stream()
                .filter(line -> Arrays.stream(Widgets.folded(query).split(" ", -1))
                        .allMatch(
                                Widgets.folded(ui.say(TEXTS.get(line.group())) + " " + ui.say(TEXTS.get(line.key())))
                                        ::contains))
                .toList();
        Table.Builder<Line> builder = Table.of(TEXTS, "lining", lines)
                .word("group", line -> new Datum.Word(line.group(), TEXTS.get(line.group())))
                .word("lining", line -> new Datum.Word(line.key(), TEXTS.get(line.key())));
        RANGE.forEach(column ->
                builder.optional(column, quantity, line -> line.values().get(RANGE.indexOf(column))));
        TableView view = new TableView(ui, builder.build());
        view.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        if (!lines.isEmpty()) {
            view.changeSelection(0, 3, false, false);
        }
        view.getSelectionModel().addListSelectionListener(event -> changed.run());
        view.getColumnModel().getSelectionModel().addListSelectionListener(event -> changed.run());
        view.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    accept.run();
                }
            }
        });
        Widgets.bind(view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), accept);
        picked = () -> view.getSelectedRow() < 0
                ? OptionalDouble.empty()
                : pick(lines.get(view.getSelectedRow()), view.getSelectedColumn() - 2);
        pane.setViewportView(view);
    }

    /** A click on the words, or on an empty cell, takes the usual value; or else the highest, which is the cautious one. */
    private static OptionalDouble pick(Line line, int column) {
        return IntStream.of(column < 0 ? 1 : column, 1, 2, 0)
                .mapToObj(line.values()::get)
                .flatMapToDouble(OptionalDouble::stream)
                .findFirst();
    }
}
