package org.cauce.internal.window.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import org.cauce.internal.window.ui.Widgets;

/** A list that chooses one of a report's charts, tables or drawings, and keeps the choice while the report changes. */
final class Picker<T> {
    private final Function<T, String> title;
    private final Consumer<T> show;
    private final JComboBox<String> combo = Widgets.combo(List.of(), name -> name);
    private List<T> options = List.of();
    private boolean refilling;

    Picker(String name, Function<T, String> title, Consumer<T> show) {
        this.title = title;
        this.show = show;
        combo.setName(name);
        combo.addActionListener(event -> {
            if (!refilling) {
                showChosen();
            }
        });
    }

    JComboBox<String> component() {
        return combo;
    }

    void offer(List<T> replacement) {
        List<String> titles = replacement.stream().map(title).toList();
        if (!titles.equals(options.stream().map(title).toList())) {
            int same = titles.indexOf(String.valueOf(combo.getSelectedItem()));
            int index = same >= 0 ? same : titles.size() == options.size() ? combo.getSelectedIndex() : 0;
            refilling = true;
            combo.setModel(new DefaultComboBoxModel<>(titles.toArray(String[]::new)));
            combo.setSelectedIndex(titles.isEmpty() ? -1 : index);
            refilling = false;
        }
        options = replacement;
        showChosen();
    }

    /** The first that suits, if any does. */
    void choose(Predicate<T> suits) {
        options.stream().filter(suits).findFirst().map(options::indexOf).ifPresent(combo::setSelectedIndex);
    }

    private void showChosen() {
        if (combo.getSelectedIndex() >= 0) {
            show.accept(options.get(combo.getSelectedIndex()));
        }
    }
}
