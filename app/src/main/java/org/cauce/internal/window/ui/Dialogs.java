package org.cauce.internal.window.ui;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.cauce.platform.text.Text;

/** Questions, messages and file choosers, in the window's language. */
public final class Dialogs {
    private Dialogs() {}

    /** The index of the chosen button, or -1 if the dialog was closed. The first button is the default. */
    public static int ask(Component parent, String message, String... buttons) {
        return show(parent, message, JOptionPane.WARNING_MESSAGE, buttons);
    }

    /** One of a list, unless the user cancels. */
    public static Optional<String> pick(Ui ui, Component parent, String question, List<String> options) {
        JComboBox<String> list = Widgets.combo(options, option -> option);
        String[] buttons = {ui.say("accept"), ui.say("cancel")};
        int pressed = JOptionPane.showOptionDialog(
                parent,
                new Object[] {Widgets.label(question), list},
                "Cauce",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                buttons,
                buttons[0]);
        return pressed == 0 ? Optional.of(options.get(list.getSelectedIndex())) : Optional.empty();
    }

    public static void tell(Ui ui, Component parent, String message) {
        show(parent, message, JOptionPane.INFORMATION_MESSAGE, ui.say("close"));
    }

    /** Some notes, the first of which sums up. A long list scrolls. */
    public static void list(Ui ui, Component parent, String title, List<Text> notes) {
        JTextArea text = Widgets.paragraph(
                ui.say(notes.get(0)) + "\n"
                        + notes.stream()
                                .skip(1)
                                .map(note -> "\n•  " + ui.say(note))
                                .collect(Collectors.joining()),
                ui.text());
        text.setName("account");
        text.setSize(UIScale.scale(560), Short.MAX_VALUE);
        JComponent scrolled = Widgets.column(text, UIManager.getColor("Panel.background"));
        scrolled.setPreferredSize(new Dimension(
                UIScale.scale(580), Math.min(UIScale.scale(380), text.getPreferredSize().height + UIScale.scale(8))));
        String[] buttons = {ui.say("close")};
        JOptionPane.showOptionDialog(
                parent,
                scrolled,
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.INFORMATION_MESSAGE,
                null,
                buttons,
                buttons[0]);
    }

    public static void fail(Ui ui, Component parent, Text reason) {
        show(parent, ui.say(reason), JOptionPane.ERROR_MESSAGE, ui.say("close"));
    }

    public static Optional<Path> open(Component parent, Optional<Path> near, String description, String... extensions) {
        SystemFileChooser chooser = chooser(description, extensions);
        near.map(Path::getParent).ifPresent(folder -> chooser.setCurrentDirectory(folder.toFile()));
        return chooser.showOpenDialog(parent) == SystemFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    /** A file to write, with the extension added if the user left it out. */
    public static Optional<Path> save(Ui ui, Component parent, Optional<Path> near, String name, String extension) {
        SystemFileChooser chooser = chooser(ui.say("filter." + extension), extension);
        String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-").strip() + "." + extension;
        chooser.setSelectedFile(
                near.map(file -> file.resolveSibling(safe).toFile()).orElse(new File(safe)));
        if (chooser.showSaveDialog(parent) != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path chosen = chooser.getSelectedFile().toPath();
        if (chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.of(chosen);
        }
        // The chooser asked about replacing only the name that it saw.
        Path completed = chosen.resolveSibling(chosen.getFileName() + "." + extension);
        boolean allowed = !Files.exists(completed)
                || ask(
                                parent,
                                ui.say("ask.replace", completed.getFileName().toString()),
                                ui.say("cancel"),
                                ui.say("replace"))
                        == 1;
        return allowed ? Optional.of(completed) : Optional.empty();
    }

    /** A modal dialog that Escape closes. */
    public static JDialog modal(Component parent, String title) {
        Window owner = parent instanceof Window window ? window : SwingUtilities.getWindowAncestor(parent);
        JDialog dialog = new JDialog(owner, title, Dialog.ModalityType.APPLICATION_MODAL);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        Widgets.bind(
                dialog.getRootPane(),
                JComponent.WHEN_IN_FOCUSED_WINDOW,
                KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                dialog::dispose);
        return dialog;
    }

    private static SystemFileChooser chooser(String description, String... extensions) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setFileFilter(new SystemFileChooser.FileNameExtensionFilter(description, extensions));
        return chooser;
    }

    private static int show(Component parent, String message, int type, String... buttons) {
        JTextArea text = Widgets.paragraph(message, UIManager.getColor("Label.foreground"));
        text.setSize(UIScale.scale(440), Short.MAX_VALUE);
        text.setPreferredSize(
                new Dimension(UIScale.scale(440), Math.min(UIScale.scale(480), text.getPreferredSize().height)));
        return JOptionPane.showOptionDialog(
                parent, text, "Cauce", JOptionPane.DEFAULT_OPTION, type, null, buttons, buttons[0]);
    }
}
