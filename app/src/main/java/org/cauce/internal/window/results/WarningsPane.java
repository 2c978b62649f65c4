package org.cauce.internal.window.results;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Warning;

/**
 * The warnings, gravest first. Nothing here scrolls: where room is short the last ones are cut to a line, and a button counts
 * them and shows them whole.
 */
final class WarningsPane {
    /** Of the height of the results. */
    private static final double MOST_SHARE = 0.3;

    private static final int MARGINS = 56;

    private final Ui ui;
    private final JPanel panel = list();
    private List<Warning> warnings = List.of();
    private List<String> lastSaid = List.of();

    WarningsPane(Ui ui) {
        this.ui = ui;
        panel.setName("warnings");
        panel.setOpaque(true);
        panel.setVisible(false);
        panel.setBackground(ui.warningGround());
    }

    JComponent component() {
        return panel;
    }

    void show(List<Warning> shown, Dimension room) {
        List<String> said = shown.stream()
                .map(warning -> warning.code() + warning.severity() + ui.say(warning.message()))
                .toList();
        warnings = shown;
        if (!said.equals(lastSaid)) {
            lastSaid = said;
            fit(room);
        }
    }

    /** @param room the size of the whole results pane */
    void fit(Dimension room) {
        panel.removeAll();
        panel.setVisible(!warnings.isEmpty());
        int width = Math.max(UIScale.scale(200), room.width - UIScale.scale(MARGINS));
        int line = panel.getFontMetrics(Look.font()).getHeight() + UIScale.scale(4);
        int left = (int) Math.max(3 * line, MOST_SHARE * room.height);
        List<JTextArea> texts =
                warnings.stream().map(warning -> paragraph(warning, width)).toList();
        boolean allFit = texts.stream().mapToInt(WarningsPane::height).sum() <= left;
        left -= allFit ? 0 : line;
        for (int i = 0; i < texts.size() && (allFit || left >= line); i++) {
            boolean whole = allFit || height(texts.get(i)) + (texts.size() - 1 - i) * line <= left;
            JComponent text = whole ? texts.get(i) : oneLine(warnings.get(i));
            panel.add(icon(warnings.get(i)));
            panel.add(text, "wmin 10");
            left -= whole ? height(texts.get(i)) : line;
        }
        if (!allFit) {
            JButton all = Widgets.flatButton(
                    ui.say("warnings.all", warnings.size()), Glyph.RIGHT.in(ui.text()), this::showAll);
            all.setName("warnings.all");
            all.setFont(Look.strongFont(-1));
            all.setMargin(new Insets(0, 0, 0, 4));
            panel.add(all, "span, grow 0");
        }
        panel.revalidate();
        panel.repaint();
    }

    private void showAll() {
        JDialog dialog = Dialogs.modal(panel, ui.say("warnings.title"));
        JPanel all = list();
        for (Warning warning : warnings) {
            all.add(icon(warning));
            all.add(paragraph(warning, UIScale.scale(640)), "wmin 10, gapbottom 6");
        }
        dialog.add(Widgets.column(all, ui.warningGround()));
        dialog.setSize(
                UIScale.scale(720), Math.min(UIScale.scale(560), all.getPreferredSize().height + UIScale.scale(60)));
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }

    private static JPanel list() {
        return Widgets.panel("insets 6 16 6 16, gapy 4, fillx, wrap 2", "[][grow, fill]", "[top]");
    }

    private static int height(JTextArea text) {
        return text.getPreferredSize().height + UIScale.scale(4);
    }

    private JTextArea paragraph(Warning warning, int width) {
        JTextArea text = Widgets.paragraph(ui.say(warning.message()), ui.text());
        text.setName("warning." + warning.code());
        text.setSize(width, 1);
        return text;
    }

    private JLabel oneLine(Warning warning) {
        JLabel line = Widgets.label(ui.say(warning.message()));
        line.setName("warning." + warning.code());
        Widgets.tip(line, line.getText());
        return line;
    }

    private JLabel icon(Warning warning) {
        return new JLabel(
                switch (warning.severity()) {
                    case GRAVE -> Glyph.WARNING.in(ui.error());
                    case CAUTION -> Glyph.WARNING.in(ui.warning());
                    case NOTE -> Glyph.NOTE.in(ui.muted());
                });
    }
}
