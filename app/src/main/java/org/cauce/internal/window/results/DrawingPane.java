package org.cauce.internal.window.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Pictures;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Drawing;

/** A report's drawings, with their tools; or, if it has none, its charts. */
final class DrawingPane {
    private final JPanel panel =
            Widgets.panel("insets 0, gap 0, fill, wrap, hidemode 3", "[grow, fill]", "[][grow, fill][]");
    private final JLabel title;
    private final Picker<Drawing> picker;
    private final DrawingCanvas canvas;

    private final DrawingSliders sliders;

    private final Ui ui;
    private final Consumer<Optional<Drawing>> cuts;
    private Optional<String> preferred = Optional.empty();
    private OptionalDouble place = OptionalDouble.empty();
    private final JPanel holder = new JPanel(new BorderLayout());
    private Optional<ChartPane> charts = Optional.empty();

    /**
     * @param cuts is given the cross-section at the chosen place whenever that changes, or none if the drawing has none
     * @param chosen is told that the user has just chosen a place
     */
    DrawingPane(
            Ui ui,
            DragEditor steering,
            ResultsPane.Remedies remedies,
            Consumer<Optional<Drawing>> cuts,
            Runnable chosen) {
        this.ui = ui;
        this.cuts = cuts;
        holder.setOpaque(false);
        JLabel readout = Widgets.label("", Look.smallFont(), ui.text());
        readout.setName("drawing.readout");
        title = Widgets.label("", Look.smallFont(), ui.muted());
        canvas = new DrawingCanvas(ui, readout::setText, steering, x -> {
            place = OptionalDouble.of(x);
            cut();
            chosen.run();
        });
        sliders = new DrawingSliders(ui, steering, frame -> {
            canvas.show(frame);
            cut();
        });
        canvas.setComponentPopupMenu(Pictures.menu(ui, canvas, canvas::title, canvas::fit));
        SiteGestures.install(canvas, remedies);
        picker = new Picker<>("drawings", drawing -> ui.say(drawing.title()), sliders::show);
        JToggleButton trueScale = new JToggleButton("1:1");
        trueScale.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        trueScale.setForeground(ui.muted());
        trueScale.addActionListener(event -> canvas.setTrueScale(trueScale.isSelected()));
        Widgets.tip(trueScale, ui.say("drawing.trueScale"));
        JPanel tools = Widgets.panel("insets 2 16 0 10, fillx, hidemode 2", "[]0[]12[grow, right][]0[]", "");
        tools.add(title, "wmin 0");
        tools.add(picker.component(), "wmin 0");
        tools.add(readout, "wmin 0");
        tools.add(trueScale);
        tools.add(Pictures.buttons(ui, canvas, canvas::title, canvas::fit));
        panel.add(tools, "wmin 0");
        panel.add(canvas, "hmin 0");
        panel.add(sliders.component(), "wmin 0");
    }

    JComponent component() {
        return holder;
    }

    /** The next drawings open at a canal's long profile. */
    void prefer(String canal) {
        preferred = Optional.of(canal);
    }

    void show(Shown shown) {
        List<Drawing> drawings = shown.drawings();
        if (drawings.isEmpty() && !shown.charts().isEmpty()) {
            charts = charts.or(() -> Optional.of(new ChartPane(ui)));
            charts.orElseThrow().show(shown.charts());
        }
        JComponent content =
                drawings.isEmpty() ? charts.map(ChartPane::component).orElse(panel) : panel;
        if (content.getParent() == null) {
            holder.removeAll();
            holder.add(content);
            holder.revalidate();
        }
        picker.offer(drawings);
        preferred.ifPresent(canal -> picker.choose(drawing -> drawing.subject().equals(Optional.of(canal))));
        preferred = Optional.empty();
        picker.component().setVisible(drawings.size() > 1);
        title.setVisible(drawings.size() == 1);
        title.setText(canvas.title());
    }

    /** Until a place is chosen, the tab shows the head of the canal, and the profile has no mark. */
    private void cut() {
        Optional<Drawing.Cut> cut = canvas.cutAt(place.orElse(-1e7));
        canvas.mark(cut.filter(found -> place.isPresent()).map(Drawing.Cut::x));
        cuts.accept(cut.map(Drawing.Cut::drawing));
    }
}
