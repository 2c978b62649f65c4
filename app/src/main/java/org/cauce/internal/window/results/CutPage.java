package org.cauce.internal.window.results;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Pictures;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Drawing;

/** The Section tab: the cross-section at the place of the long profile that was clicked. */
final class CutPage {
    private final Ui ui;
    private final JPanel panel = Widgets.panel("insets 0, gap 0, fill", "[grow, fill][]", "[][grow, fill]");
    private final JLabel caption;
    private final DrawingCanvas canvas;

    CutPage(Ui ui) {
        this.ui = ui;
        caption = Widgets.label("", Look.strongFont(-1), ui.text());
        caption.setName("cut.caption");
        canvas = new DrawingCanvas(ui, readout -> {}, new DragEditor((edit, gesture) -> false), x -> {});
        canvas.setName("cut");
        canvas.setComponentPopupMenu(Pictures.menu(ui, canvas, canvas::title, canvas::fit));
        panel.add(caption, "wmin 0, gapleft 16");
        panel.add(Pictures.buttons(ui, canvas, canvas::title, canvas::fit), "gapright 10, wrap");
        panel.add(canvas, "span, hmin 0");
    }

    JComponent component() {
        return panel;
    }

    void show(Drawing drawing) {
        caption.setText(drawing.caption().map(ui::say).orElse(""));
        canvas.show(drawing);
    }
}
