package org.cauce.internal.window.form;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.cauce.internal.figures.DrawingPainter;
import org.cauce.internal.tables.SurveyDrawings;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.text.Texts;

/** The long profile of a table that is being previewed, over one of its sections. The first doubtful section is shown first. */
final class PreviewDrawings {
    private final JPanel panel = Widgets.panel("insets 0, fill, wrap, gapy 4, hidemode 3", "[grow, fill]", "");
    private final Picture profile;
    private final Picture section;
    private final JComboBox<SurveyDrawings.View> picker;

    PreviewDrawings(Ui ui) {
        profile = new Picture(ui);
        section = new Picture(ui);
        section.setName("preview.section");
        picker = Widgets.combo(
                List.of(),
                view -> ui.say(view.title())
                        + (view.doubtful() ? "  ·  " + ui.say(Texts.COMMON.get("kind.doubtful")) : ""));
        picker.setName("preview.sections");
        picker.addActionListener(
                event -> section.show(Optional.ofNullable(picker.getItemAt(picker.getSelectedIndex()))));
        panel.add(profile, "push, grow, h 80:180");
        panel.add(picker, "grow 0, w 160:260");
        panel.add(section, "push, grow, h 80:180");
        panel.setVisible(false);
    }

    JPanel panel() {
        return panel;
    }

    void show(List<SurveyDrawings.View> views) {
        List<SurveyDrawings.View> sections =
                views.stream().filter(view -> !view.along()).toList();
        profile.show(views.stream().filter(SurveyDrawings.View::along).findFirst());
        picker.setModel(new DefaultComboBoxModel<>(sections.toArray(SurveyDrawings.View[]::new)));
        picker.setVisible(sections.size() > 1);
        picker.setSelectedIndex(IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).doubtful())
                .findFirst()
                .orElse(Math.min(0, sections.size() - 1)));
        panel.setVisible(!views.isEmpty());
    }

    private static final class Picture extends JComponent {
        private static final long serialVersionUID = 1;

        private final transient Ui look;
        private transient Optional<Drawing> drawing = Optional.empty();

        Picture(Ui look) {
            this.look = look;
        }

        void show(Optional<SurveyDrawings.View> view) {
            drawing = view.map(shown -> shown.drawing().get());
            setVisible(view.isPresent());
            repaint();
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = Look.smooth(graphics);
            g.setColor(look.paper());
            g.fillRect(0, 0, getWidth(), getHeight());
            drawing.map(shown -> new DrawingPainter(look.pen(), shown, g))
                    .ifPresent(painter -> painter.paint(painter.fit(getSize(), false), getSize()));
            g.dispose();
        }
    }
}
