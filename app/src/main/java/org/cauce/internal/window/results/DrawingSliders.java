package org.cauce.internal.window.results;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Ticks;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;

/** The row under a drawing: a slider that sets an input, or one that leafs through its frames. */
final class DrawingSliders {
    private static final int STEPS = 200;
    private static final int FRAME_MILLIS = 150;

    private final Ui ui;
    private final DragEditor steering;
    private final Consumer<Drawing> canvas;
    private final JPanel panel = Widgets.panel("insets 0 16 2 16, fillx, hidemode 3", "", "");
    private final JSlider slider = new JSlider();
    private final JLabel caption;
    private final JButton play;
    private final Timer player = new Timer(FRAME_MILLIS, event -> nextFrame());
    private Optional<Drawing.Slider> input = Optional.empty();
    private Optional<Drawing.Frames> frames = Optional.empty();
    private String title = "";
    private double step = 1;
    private boolean refilling;

    DrawingSliders(Ui ui, DragEditor steering, Consumer<Drawing> canvas) {
        this.ui = ui;
        this.steering = steering;
        this.canvas = canvas;
        caption = Widgets.label("", Look.smallFont(), ui.text());
        caption.setName("drawing.caption");
        caption.setLabelFor(slider);
        play = Widgets.iconButton(ui, Glyph.PLAY, "drawing.play", () -> setPlaying(!player.isRunning()));
        slider.setName("drawing.slider");
        slider.setOpaque(false);
        slider.addChangeListener(event -> {
            if (!refilling) {
                moved();
            }
        });
        panel.add(play, "split");
        panel.add(slider, "growx, wmin 0");
        panel.add(caption, "w 170:pref:pref");
    }

    JComponent component() {
        return panel;
    }

    void show(Drawing drawing) {
        boolean same = title.equals(ui.say(drawing.title()))
                && frames.map(Drawing.Frames::count).equals(drawing.frames().map(Drawing.Frames::count));
        title = ui.say(drawing.title());
        input = drawing.slider();
        frames = drawing.frames().filter(all -> all.count() > 1);
        panel.setVisible(input.isPresent() || frames.isPresent());
        play.setVisible(frames.filter(Drawing.Frames::playable).isPresent());
        refilling = true;
        input.ifPresent(this::fit);
        frames.filter(all -> !same)
                .ifPresent(all -> slider.getModel().setRangeProperties(all.shown(), 0, 0, all.count() - 1, false));
        refilling = false;
        if (frames.isPresent()) {
            moved();
        } else {
            canvas.accept(drawing);
        }
    }

    /** The scale stays as it is while the thumb is held. */
    private void fit(Drawing.Slider shown) {
        caption.setText(ui.say(shown.label()) + "  " + ui.reader().format(shown.value()));
        if (!slider.getValueIsAdjusting()) {
            double perUnit = ui.reader().shown(1, shown.value().quantity());
            step = Ticks.step((shown.to() - shown.from()) * perUnit, STEPS).doubleValue() / perUnit;
            slider.getModel()
                    .setRangeProperties(
                            (int) Math.round(shown.value().value() / step),
                            0,
                            (int) Math.ceil(shown.from() / step - 1e-9),
                            (int) Math.round(shown.to() / step),
                            false);
        }
    }

    private void moved() {
        frames.ifPresent(all -> {
            Drawing frame = all.frame().apply(slider.getValue());
            caption.setText(frame.caption().map(ui::say).orElse(""));
            canvas.accept(frame);
        });
        input.ifPresent(shown -> {
            if (!steering.isHeld()) {
                steering.grab();
            }
            steering.steer(Edit.of(shown.label()).set(shown.field(), slider.getValue() * step));
            if (!slider.getValueIsAdjusting()) {
                steering.release();
            }
        });
    }

    private void setPlaying(boolean playing) {
        play.setIcon((playing ? Glyph.PAUSE : Glyph.PLAY).in(ui.muted()));
        if (!playing) {
            player.stop();
            return;
        }
        // A drawing opens at its most telling moment, but is played from the start.
        if (slider.getValue() == slider.getMaximum()
                || frames.filter(all -> all.shown() == slider.getValue()).isPresent()) {
            slider.setValue(0);
        }
        player.start();
    }

    private void nextFrame() {
        if (frames.isEmpty() || !panel.isShowing() || slider.getValue() == slider.getMaximum()) {
            setPlaying(false);
        } else {
            slider.setValue(slider.getValue() + 1);
        }
    }
}
