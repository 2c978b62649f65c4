package org.cauce.internal.window.results;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cauce.internal.window.ui.FlowPanel;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Value;

/** The answer in a few large figures. They get smaller to share a line, then take another; none is ever cut short. */
final class Headline {
    private static final int GAP = 24;

    private final Ui ui;
    private final FlowPanel panel = new FlowPanel(GAP);
    private List<Value> values = List.of();

    Headline(Ui ui) {
        this.ui = ui;
        panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                show(values);
            }
        });
    }

    JComponent component() {
        return panel;
    }

    void show(List<Value> shown) {
        values = shown;
        Font font = IntStream.of(9, 7, 5)
                .mapToObj(Look::strongFont)
                .filter(this::fits)
                .findFirst()
                .orElse(Look.strongFont(4));
        if (panel.getComponentCount() != values.size()) {
            panel.removeAll();
            values.forEach(value -> panel.add(pair()));
            panel.revalidate();
            panel.repaint();
        }
        for (int i = 0; i < values.size(); i++) {
            JPanel pair = (JPanel) panel.getComponent(i);
            ((JLabel) pair.getComponent(0)).setText(ui.say(values.get(i).label()));
            JLabel figure = (JLabel) pair.getComponent(1);
            figure.setText(ui.say(values.get(i).datum()));
            if (!font.equals(figure.getFont())) {
                figure.setFont(font);
            }
        }
    }

    /** A label over its figure. */
    private JPanel pair() {
        JLabel figure = Widgets.label("", Look.font(), ui.text());
        figure.setName("headline." + panel.getComponentCount());
        JPanel pair = new JPanel(new BorderLayout());
        pair.setOpaque(false);
        pair.add(Widgets.label("", Look.smallFont(), ui.muted()), BorderLayout.NORTH);
        pair.add(figure);
        return pair;
    }

    private boolean fits(Font font) {
        int room = panel.getWidth() > 0 ? panel.getWidth() : UIScale.scale(730);
        return values.stream()
                        .mapToInt(value -> UIScale.scale(GAP)
                                + Math.max(
                                        panel.getFontMetrics(font).stringWidth(ui.say(value.datum())),
                                        panel.getFontMetrics(Look.smallFont()).stringWidth(ui.say(value.label()))))
                        .sum()
                <= room + UIScale.scale(GAP);
    }
}
