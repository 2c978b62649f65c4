package org.cauce.internal.window.form;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Text;

/** The line under a field that says what is wrong with it, or asks which of two numbers was meant. */
final class Remark {
    private final Ui ui;
    private final JPanel panel = Widgets.panel("insets 0 0 4 0, gap 4, fillx, hidemode 3", "[grow]", "");
    private final JTextArea text;
    private final JPanel answers = Widgets.panel("insets 0, gap 4", "", "");

    Remark(Ui ui, String name) {
        this.ui = ui;
        text = Widgets.paragraph("", ui.error());
        text.setFont(Look.smallFont());
        text.setName("remark." + name);
        panel.add(text, "growx, wmin 10, wrap");
        panel.add(answers);
        panel.setVisible(false);
    }

    JComponent component() {
        return panel;
    }

    /** Returns whether there is anything to say. What was typed explains itself better than the stored value does. */
    boolean show(String prefix, Optional<FieldBinding> slot, Optional<Problem> problem) {
        Optional<Entry> unread = slot.flatMap(FieldBinding::unread);
        Optional<Text> reason = problem.map(Problem::reason);
        if (unread.isEmpty() && reason.isEmpty() && !panel.isVisible()) {
            return false;
        }
        answers.removeAll();
        if (unread.isPresent() && unread.get() instanceof Entry.Unreadable unreadable) {
            reason = Optional.of(unreadable.reason());
        } else if (unread.isPresent() && unread.get() instanceof Entry.Ambiguous either) {
            reason = Optional.of(
                    Ui.TEXTS.get("entry.ambiguous", slot.orElseThrow().shown()));
            for (double value : new double[] {either.first(), either.second()}) {
                JButton answer = Widgets.button(
                        ui.reader().brief(slot.get().field().quantity().of(value)),
                        () -> slot.get().store(new Object(), Codes.of(value)));
                answer.setName("answer." + answers.getComponentCount());
                answers.add(answer);
            }
        }
        answers.setVisible(answers.getComponentCount() > 0);
        text.setText(reason.map(words -> prefix + ui.sentence(words)).orElse(""));
        panel.setVisible(reason.isPresent());
        panel.revalidate();
        return reason.isPresent();
    }
}
