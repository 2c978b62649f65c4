package org.cauce.internal.window.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Relining;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Quantity;

/** Asks which sections are to get one n, and where in them. */
public final class ReliningDialog {
    /** What the user chose. */
    public record Choice(List<String> sections, Relining.Part part, double n) {}

    private final Ui ui;
    private final FieldSpec field = SectionKinds.schemas().get(0).attribute("n").orElseThrow();
    private final JList<Node> sections;
    private final JComboBox<Relining.Part> part;
    private final JTextField n = new JTextField();
    private final JLabel remark;
    private Optional<Choice> chosen = Optional.empty();

    public ReliningDialog(Ui ui, Project project, List<String> selected) {
        this.ui = ui;
        List<Node> all = project.items(Project.Group.SECTIONS);
        sections = new JList<>(all.toArray(Node[]::new));
        DefaultListCellRenderer renderer = Widgets.plain(new DefaultListCellRenderer());
        sections.setCellRenderer((list, node, index, picked, focused) ->
                renderer.getListCellRendererComponent(list, node.title(), index, picked, focused));
        Set<String> wanted = Set.copyOf(selected);
        sections.setSelectedIndices(IntStream.range(0, all.size())
                .filter(i -> wanted.contains(all.get(i).id()))
                .toArray());
        sections.setName("relining.sections");
        part = Widgets.combo(List.of(Relining.Part.values()), option -> ui.say("relining." + Codes.of(option)));
        part.setName("relining.part");
        n.setName("relining.n");
        remark = Widgets.label(" ", Look.smallFont(), ui.error());
    }

    public Optional<Choice> ask(Component parent) {
        JDialog dialog = Dialogs.modal(parent, ui.say("relining.title"));
        JButton apply = Widgets.button("", () -> {
            chosen = choice();
            if (chosen.isPresent()) {
                dialog.dispose();
            }
        });
        apply.setName("relining.apply");
        Runnable update = () -> {
            apply.setText(ui.say("relining.apply", sections.getSelectedIndices().length));
            apply.setEnabled(!sections.isSelectionEmpty());
            remark.setText(
                    n.getText().isBlank() || value().isPresent()
                            ? " "
                            : ui.say(
                                    "relining.range",
                                    Quantity.MANNING.of(field.declared().min()),
                                    Quantity.MANNING.of(field.declared().max())));
        };
        sections.addListSelectionListener(event -> update.run());
        Widgets.onTyping(n, () -> true, update);
        update.run();
        Runnable aid = () -> AidDialog.choose(ui, dialog, field)
                .ifPresent(value -> n.setText(ui.reader().entry(value, Quantity.MANNING)));
        Widgets.bind(n, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_F4, 0), aid);
        JButton book = Widgets.iconButton(ui, Glyph.BOOK, "aid.open", aid);
        book.setFocusable(false);
        n.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, book);
        JPanel content = Widgets.panel("insets 14, fill, wrap 2, gapy 6", "[][grow, fill]", "");
        content.add(Widgets.label(ui.say(field.label())));
        content.add(n);
        content.add(remark, "skip");
        content.add(Widgets.label(ui.say("relining.part")));
        content.add(part);
        content.add(Widgets.label(ui.say("relining.sections")), "span, gaptop 6");
        content.add(new JScrollPane(sections), "span, push, grow, w 380, h 240");
        content.add(apply, "span, split 2, grow 0, right");
        content.add(Widgets.button(ui.say("cancel"), dialog::dispose), "grow 0");
        dialog.add(content);
        dialog.getRootPane().setDefaultButton(apply);
        dialog.pack();
        sections.ensureIndexIsVisible(sections.getMinSelectionIndex());
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return chosen;
    }

    private Optional<Choice> choice() {
        return value().stream()
                .mapToObj(value -> new Choice(
                        sections.getSelectedValuesList().stream().map(Node::id).toList(),
                        part.getItemAt(part.getSelectedIndex()),
                        value))
                .findFirst();
    }

    private OptionalDouble value() {
        return Codes.number(FieldBinding.encode(ui, field, n.getText())).stream()
                .filter(value -> value >= field.declared().min()
                        && value <= field.declared().max())
                .findFirst();
    }
}
