package org.cauce.internal.window.form;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;

/** A field that lists some of a few codes, as a check box for each. */
final class CodesControl implements Control {
    private final FieldBinding slot;
    private final Schema item;
    private final Remark remark;
    private final Map<String, JCheckBox> boxes = new LinkedHashMap<>();
    private final Map<Optional<String>, JPanel> groups = new HashMap<>();

    CodesControl(FieldBinding slot, Schema item, JPanel grid) {
        this.slot = slot;
        this.item = item;
        this.remark = new Remark(slot.ui(), slot.path().toString());
        JPanel panel = Widgets.panel("insets 0, gap 0 2, wrap, fillx, hidemode 3", "[grow, fill]", "");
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
            groups.computeIfAbsent(ownerOf(code).map(FieldSpec::name), name -> addGroup(panel, code))
                    .add(box, "wmin 0");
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
        groups.values()
                .forEach(group -> group.setVisible(Arrays.stream(group.getComponents())
                        .anyMatch(part -> part instanceof JCheckBox && part.isVisible())));
    }

    /** The codes of one group, such as a law's parameters, stand together under its name. */
    private JPanel addGroup(JPanel panel, String code) {
        JPanel group = Widgets.panel("insets 0, gap 4 0, wrap 5, hidemode 3", "[56::, sg]", "");
        ownerOf(code)
                .ifPresent(owner -> group.add(
                        Widgets.label(
                                slot.ui().say(owner.label()),
                                Look.smallFont(),
                                slot.ui().muted()),
                        "span, wmin 0, wrap"));
        panel.add(group, "wmin 0");
        return group;
    }

    /** A code that names a field of an optional group applies while that group is included. */
    private boolean applies(String code) {
        return ownerOf(code)
                .map(owner -> owner.schemaIn(slot.editor().item()).isPresent())
                .orElse(true);
    }

    /** A field that depends on another, as a polynomial's c3 does on its type, only shares the name. */
    private Optional<FieldSpec> ownerOf(String code) {
        return item.fields().stream()
                .filter(owner -> owner.nested().stream()
                        .flatMap(group -> group.attribute(code).stream())
                        .anyMatch(field -> field.declared().when().isEmpty()))
                .findFirst();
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
