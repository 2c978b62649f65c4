package org.cauce.internal.window.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Value;

/** The single values of the Results tab, in two columns. */
final class ValuesBlock {
    private final Ui ui;
    private final JPanel panel = ValuesPage.block();
    private final List<JLabel> figures = new ArrayList<>();
    private List<Value> values = List.of();
    private List<String> labels = List.of();

    ValuesBlock(Ui ui) {
        this.ui = ui;
    }

    JPanel component() {
        return panel;
    }

    void show(List<Value> shown) {
        values = shown;
        List<String> now = values.stream().map(value -> ui.say(value.label())).toList();
        if (!now.equals(labels)) {
            labels = now;
            build();
        }
        for (int i = 0; i < values.size(); i++) {
            figures.get(i).setName("value." + values.get(i).name());
            figures.get(i).setText(ui.say(values.get(i).datum()));
        }
    }

    private void build() {
        ValuesPage.begin(
                ui,
                panel,
                ui.say("results.values"),
                () -> Clipboard.set(values.stream().map(this::line).collect(Collectors.joining())));
        int rows = (labels.size() + 1) / 2;
        JPanel grid = Widgets.panel(
                "insets 0 8 0 8, fillx, gapy 5",
                "[grow, sg label][right, sg value]36[grow, sg label][right, sg value]",
                "");
        figures.clear();
        for (int i = 0; i < labels.size(); i++) {
            JLabel figure = Widgets.label("");
            figure.setHorizontalAlignment(SwingConstants.RIGHT);
            figures.add(figure);
            grid.add(
                    Widgets.paragraph(labels.get(i), ui.muted()),
                    "growx, w 10:10, cell " + (i / rows * 2) + " " + (i % rows));
            grid.add(figure, "cell " + (i / rows * 2 + 1) + " " + (i % rows));
        }
        panel.add(grid, "wmin 0");
        panel.revalidate();
        panel.repaint();
    }

    private String line(Value value) {
        String unit = value.datum() instanceof Datum.Amount amount
                ? ui.reader().unit(amount.measure().quantity())
                : "";
        return ui.say(value.label()) + "\t" + TableView.forSpreadsheet(ui.reader(), value.datum()) + "\t" + unit + "\n";
    }
}
