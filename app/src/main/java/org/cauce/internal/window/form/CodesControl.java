package org.cauce.internal.window.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;

/** A field that lists some of a few codes, as a check box for each. */
final class CodesControl implements Control {
    private final FieldBinding slot;
    private final Schema item;
    private final Remark remark;
    private final Map<String, JCheckBox> boxes = new LinkedHashMap<>();

    CodesControl(FieldBinding slot, Schema item, JPanel grid) {
        this.slot = slot;
        this.item = item;
        this.remark = new Remark(slot.ui(), slot.path().toString());
        JPanel panel = Widgets.panel("insets 0, gap 4 0, wrap 5, fillx, hidemode 3", "[sg]", "");
        for (String code : slot.field().declared().anyOf()) {
            JCheckBox box = new JCheckBox(slot.ui().say(slot.field().optionLabel(code)));
            box.setName(slot.path() + "." + code);
            box.addActionListener(event -> slot.store(
                    new Object(),
                    boxes.entrySet().stream()
                            .filter(entry -> entry.getValue().isSelected())
                            .map(Map.Entry::getKey)
                            .collect(Collectors.joining(" "))));
            boxes.put(code, box);
            panel.add(box, "wmin 0");
        }
        grid.add(Widgets.label(slot.ui().say(slot.field().label())), "span, wmin 0, wrap");
        grid.add(panel, "span, growx, wmin 0, wrap");
        grid.add(remark.component(), "span, growx, wmin 10, wrap");
    }

    @Override
    public void refresh() {
        boxes.forEach((code, box) -> {
            box.setSelected(Codes.list(slot.stored()).contains(code));
            box.setVisible(box.isSelected() || box.isFocusOwner() || applies(code));
        });
    }

    /** A code that names a field of an optional group, such as a law's parameter, applies while that group is included. */
    private boolean applies(String code) {
        List<Schema> owners = item.fields().stream()
                .flatMap(field -> field.nested().stream())
                // A field that depends on another, as a polynomial's c3 does on its type, only shares the name.
                .filter(group -> group.attribute(code)
                        .filter(field -> field.declared().when().isEmpty())
                        .isPresent())
                .toList();
        return owners.isEmpty()
                || owners.stream()
                        .anyMatch(group ->
                                slot.editor().item().child(group.element()).isPresent());
    }

    @Override
    public void mark(List<Problem> problems) {
        remark.show(
                "",
                Optional.empty(),
                problems.stream()
                        .filter(problem -> problem.field().equals(slot.path()))
                        .findFirst());
    }

    @Override
    public boolean reveal(FieldPath place) {
        return place.equals(slot.path()) && boxes.values().iterator().next().requestFocusInWindow();
    }
}
