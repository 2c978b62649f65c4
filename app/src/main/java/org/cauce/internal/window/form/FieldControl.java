package org.cauce.internal.window.form;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.Field;
import org.cauce.platform.internal.Codes;

/** One attribute's row in a form: its label, its text field or list, and its remark. */
final class FieldControl implements Control {
    private final FieldBinding slot;
    private final Ui ui;
    private final JComponent input;
    private final Control content;
    private final Remark remark;
    private boolean refilling;

    FieldControl(FieldBinding slot, JPanel grid) {
        this.slot = slot;
        this.ui = slot.ui();
        this.remark = new Remark(ui, slot.name());
        if (slot.isChosen()) {
            JComboBox<String> combo = Widgets.combo(slot.options(), slot::optionLabel);
            combo.addActionListener(event -> {
                if (!refilling) {
                    slot.store(new Object(), String.valueOf(combo.getSelectedItem()));
                }
            });
            input = combo;
            content = () -> refill(combo);
        } else {
            JTextField field = textField();
            input = field;
            content = new TypedText(
                    field,
                    slot::shown,
                    typed -> FieldBinding.encode(ui, slot.field(), typed).equals(slot.stored()),
                    (gesture, typed) -> slot.store(gesture, FieldBinding.encode(ui, slot.field(), typed)));
        }
        input.setName(slot.name());
        input.getAccessibleContext().setAccessibleName(ui.say(slot.field().label()));
        JComponent label = label();
        slot.field().help().ifPresent(help -> List.of(label, input).forEach(part -> Widgets.tip(part, ui.say(help))));
        // The inputs and results that a design tool offers have long names.
        boolean wide = slot.field().choices().isPresent();
        grid.add(label, (label instanceof JTextArea ? "growx, wmin 10" : "wmin 0") + (wide ? ", wrap" : ""));
        grid.add(input, (wide ? "span, " : "") + "growx, wmin 0, wrap");
        grid.add(remark.component(), "span, growx, wmin 10, wrap");
    }

    @Override
    public void refresh() {
        content.refresh();
        input.setEnabled(!slot.field().isOverridden(slot.node())
                || Codes.number(slot.stored()).orElse(-1) < 0
                || input.isFocusOwner());
    }

    @Override
    public void mark(List<Problem> problems) {
        boolean wrong = remark.show(
                "",
                Optional.of(slot),
                problems.stream()
                        .filter(problem -> problem.field().equals(slot.path()))
                        .findFirst());
        input.putClientProperty(FlatClientProperties.OUTLINE, wrong ? FlatClientProperties.OUTLINE_ERROR : null);
    }

    @Override
    public boolean reveal(FieldPath place) {
        return place.equals(slot.path()) && input.requestFocusInWindow();
    }

    private void refill(JComboBox<String> combo) {
        refilling = true;
        String value = slot.field().valueIn(slot.node()).orElse("");
        // The model, unlike the box, accepts a value that is not on the list, so a wrong one is shown as it is.
        combo.getModel().setSelectedItem(value);
        combo.repaint();
        refilling = false;
    }

    private JTextField textField() {
        FieldSpec spec = slot.field();
        JTextField field = new JTextField();
        field.putClientProperty(
                FlatClientProperties.PLACEHOLDER_TEXT,
                FieldBinding.show(ui, spec, spec.declared().fallback()));
        field.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        JPanel trailing = Widgets.panel("insets 0 2 0 4, gap 2, aligny center", "", "");
        if (spec.isNumeric()) {
            trailing.add(Widgets.label(ui.reader().unit(spec.quantity()), Look.font(), ui.muted()));
        }
        if (spec.declared().aid() != Field.Aid.NONE) {
            Runnable aid = () ->
                    AidDialog.choose(ui, field, spec).ifPresent(value -> slot.store(new Object(), Codes.of(value)));
            JButton button = Widgets.iconButton(ui, Glyph.BOOK, "aid.open", aid);
            button.setName("aid." + slot.name());
            button.setFocusable(false);
            button.setMargin(new Insets(1, 2, 1, 2));
            trailing.add(button);
            Widgets.bind(field, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_F4, 0), aid);
        }
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, trailing);
        return field;
    }

    /** A field with an alternative has a list for a label, which switches between the two. */
    private JComponent label() {
        Optional<FieldSpec> alternative = slot.schema().alternative(slot.field());
        if (alternative.isEmpty()) {
            JLabel label = Widgets.label(ui.say(slot.field().label()));
            label.setLabelFor(input);
            return label.getPreferredSize().width <= UIScale.scale(Form.LABEL_WIDTH - 9)
                    ? label
                    : Widgets.paragraph(label.getText(), ui.text());
        }
        FieldSpec other = alternative.get();
        JComboBox<FieldSpec> choice = Widgets.combo(List.of(slot.field(), other), option -> ui.say(option.label()));
        choice.setName(slot.editor().name("instead." + slot.owner()));
        choice.addActionListener(event -> {
            if (choice.getSelectedIndex() == 1) {
                new FieldBinding(ui, slot.editor(), slot.schema(), slot.owner(), other)
                        .store(new Object(), other.declared().initial());
            }
        });
        return choice;
    }
}
