package org.cauce.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.CanalExtraction;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.text.Text;

/** The menu bar and its buttons. In a text, "&" marks the mnemonic. */
final class Menus {
    private static final int SHIFTED = Widgets.SHORTCUT | InputEvent.SHIFT_DOWN_MASK;

    private final Workbench window;
    private final Ui ui;
    private final FileCommands files;
    private final Optional<Workspace> workspace;
    private final JMenuBar bar = new JMenuBar();
    private final JPanel tools = Widgets.panel("insets 0 4 0 4, gap 0, filly", "", "[center]");
    private final List<Runnable> updates = new ArrayList<>();

    Menus(Workbench window, FileCommands files, Optional<Workspace> workspace) {
        this.window = window;
        this.ui = window.ui();
        this.files = files;
        this.workspace = workspace;
        fileMenu();
        editMenu();
        studyMenu();
        designMenu();
        viewMenu();
        helpMenu();
        tools.setMaximumSize(new Dimension(tools.getPreferredSize().width, Short.MAX_VALUE));
        tools.setAlignmentY(Component.CENTER_ALIGNMENT);
        bar.add(Box.createHorizontalStrut(UIScale.scale(12)));
        bar.add(tools);
    }

    JMenuBar bar() {
        return bar;
    }

    void refresh() {
        updates.forEach(Runnable::run);
    }

    private void fileMenu() {
        JMenu menu = bar.add(titled(new JMenu(), "file"));
        ExportCommands exports = new ExportCommands(window, files);
        item(menu, "new", KeyEvent.VK_N, Widgets.SHORTCUT, files::create);
        tool(Glyph.OPEN, item(menu, "open", KeyEvent.VK_O, Widgets.SHORTCUT, files::open));
        JMenu recent = titled(new JMenu(), "recent");
        menu.add(recent);
        updates.add(() -> {
            recent.removeAll();
            window.preferences()
                    .recent()
                    .forEach(file -> recent.add(Widgets.item(file.toString(), () -> files.open(file))));
            recent.setEnabled(recent.getItemCount() > 0);
        });
        item(menu, "importSurvey", KeyEvent.VK_I, Widgets.SHORTCUT, new ImportCommands(window)::survey);
        item(menu, "pasteSurvey", KeyEvent.VK_V, SHIFTED, new ImportCommands(window)::paste);
        item(menu, "importInventory", 0, 0, new ImportCommands(window)::inventory);
        item(menu, "importHecRas", 0, 0, new ImportCommands(window)::hecRas);
        when(session -> true, item(menu, "close", KeyEvent.VK_W, Widgets.SHORTCUT, files::close));
        menu.addSeparator();
        tool(Glyph.SAVE, when(session -> true, item(menu, "save", KeyEvent.VK_S, Widgets.SHORTCUT, files::save)));
        when(session -> true, item(menu, "saveAs", KeyEvent.VK_S, SHIFTED, files::saveAs));
        menu.addSeparator();
        tool(
                Glyph.SHEET,
                when(
                        session ->
                                !session.project().items(Project.Group.STUDIES).isEmpty(),
                        item(menu, "exportProject", KeyEvent.VK_E, Widgets.SHORTCUT, () -> exports.workbook(false))));
        when(Menus::onStudy, item(menu, "exportStudy", KeyEvent.VK_E, SHIFTED, () -> exports.workbook(true)));
        tool(
                Glyph.REPORT,
                when(
                        session ->
                                !session.project().items(Project.Group.STUDIES).isEmpty(),
                        item(menu, "reportProject", KeyEvent.VK_P, Widgets.SHORTCUT, () -> exports.report(false))));
        when(Menus::onStudy, item(menu, "reportStudy", KeyEvent.VK_P, SHIFTED, () -> exports.report(true)));
        when(session -> true, item(menu, "exportDrawings", 0, 0, exports::drawings));
        menu.addSeparator();
        item(menu, "exit", KeyEvent.VK_Q, Widgets.SHORTCUT, window::exit);
    }

    private void editMenu() {
        JMenu menu = bar.add(titled(new JMenu(), "edit"));
        tool(
                Glyph.UNDO,
                history(
                        item(
                                menu,
                                "undo",
                                KeyEvent.VK_Z,
                                Widgets.SHORTCUT,
                                () -> window.session().ifPresent(Session::undo)),
                        Session::undoable));
        JMenuItem redo = history(
                item(
                        menu,
                        "redo",
                        KeyEvent.VK_Y,
                        Widgets.SHORTCUT,
                        () -> window.session().ifPresent(Session::redo)),
                Session::redoable);
        tool(Glyph.REDO, redo);
        Widgets.bind(
                bar,
                JComponent.WHEN_IN_FOCUSED_WINDOW,
                KeyStroke.getKeyStroke(KeyEvent.VK_Z, SHIFTED),
                () -> redo.doClick(0));
        menu.addSeparator();
        Predicate<Session> onItem = session -> !session.selection().equals(Project.SETTINGS);
        when(session -> true, item(menu, "rename", KeyEvent.VK_F2, 0, () -> workspace.ifPresent(Workspace::focusForm)));
        when(
                onItem,
                item(
                        menu,
                        "duplicate",
                        KeyEvent.VK_D,
                        Widgets.SHORTCUT,
                        () -> workspace.ifPresent(open -> open.commands().duplicate())));
        when(
                onItem,
                item(
                        menu,
                        "delete",
                        0,
                        0,
                        () -> workspace.ifPresent(open -> open.commands().delete())));
        menu.addSeparator();
        when(
                session -> !session.project().items(Project.Group.SECTIONS).isEmpty(),
                item(
                        menu,
                        "relining",
                        0,
                        0,
                        () -> workspace.ifPresent(open -> open.commands().reline())));
    }

    private void studyMenu() {
        JMenu menu = when(session -> true, bar.add(titled(new JMenu(), "study")));
        JMenu sections = titled(new JMenu(), "addSection");
        JMenu structures = titled(new JMenu(), "addStructure");
        workspace.ifPresent(open -> {
            open.commands().offerStudies(menu.getPopupMenu());
            open.commands().offerSections(sections.getPopupMenu());
            open.commands().offerStructures(structures.getPopupMenu());
        });
        menu.addSeparator();
        item(
                menu,
                "addCanal",
                KeyEvent.VK_L,
                Widgets.SHORTCUT,
                () -> workspace.ifPresent(open -> open.commands().addCanal()));
        menu.add(structures);
        menu.add(sections);
        menu.addSeparator();
        when(
                session -> CanalExtraction.appliesTo(session.project(), session.selection()),
                item(
                        menu,
                        "extractCanal",
                        0,
                        0,
                        () -> workspace.ifPresent(open -> open.commands().extractCanal())));
    }

    private void designMenu() {
        JMenu menu = when(session -> true, bar.add(titled(new JMenu(), "design")));
        workspace.ifPresent(open -> open.commands().offerTools(menu.getPopupMenu()));
    }

    private void viewMenu() {
        JMenu menu = bar.add(titled(new JMenu(), "view"));
        preference(menu, "language", "system", "es", "en");
        preference(menu, "units", "si", "us");
        preference(menu, "separator", "system", "point", "comma");
        preference(menu, "theme", "light", "dark");
        menu.addSeparator();
        when(
                session -> true,
                item(menu, "goTree", KeyEvent.VK_1, Widgets.SHORTCUT, () -> workspace.ifPresent(Workspace::focusTree)));
        when(
                session -> true,
                item(
                        menu,
                        "goInputs",
                        KeyEvent.VK_2,
                        Widgets.SHORTCUT,
                        () -> workspace.ifPresent(Workspace::focusForm)));
        when(
                session -> true,
                item(
                        menu,
                        "goResults",
                        KeyEvent.VK_3,
                        Widgets.SHORTCUT,
                        () -> workspace.ifPresent(Workspace::focusResults)));
    }

    private void helpMenu() {
        JMenu menu = bar.add(titled(new JMenu(), "help"));
        item(menu, "manual", KeyEvent.VK_F1, 0, window::showManual);
        when(
                Menus::onStudy,
                item(
                        menu,
                        "method",
                        KeyEvent.VK_F1,
                        InputEvent.SHIFT_DOWN_MASK,
                        () -> workspace.ifPresent(Workspace::showMethod)));
        item(menu, "modules", 0, 0, window::showModules);
        item(
                menu,
                "about",
                0,
                0,
                () -> Dialogs.tell(
                        ui,
                        window.frame(),
                        ui.say(
                                "about",
                                Installation.version(),
                                Runtime.version().toString())));
    }

    private static boolean onStudy(Session session) {
        return session.project().holds(Project.Group.STUDIES, session.selection());
    }

    /** The first option is the default. */
    private void preference(JMenu parent, String key, String... options) {
        JMenu menu = titled(new JMenu(), key);
        for (String option : options) {
            JRadioButtonMenuItem item = new JRadioButtonMenuItem(
                    ui.say(key + "." + option),
                    window.preferences().get(key, options[0]).equals(option));
            item.setName(key + "." + option);
            item.addActionListener(event -> window.prefer(key, option));
            menu.add(item);
        }
        parent.add(menu);
    }

    private JMenuItem history(JMenuItem item, Function<Session, Optional<Text>> step) {
        String verb = item.getText();
        updates.add(() -> item.setText(verb
                + window.session()
                        .flatMap(step)
                        .map(what -> ": " + ui.say(what))
                        .orElse("")));
        return when(session -> step.apply(session).isPresent(), item);
    }

    private <T extends JMenuItem> T when(Predicate<Session> enabled, T item) {
        updates.add(() -> item.setEnabled(window.session().filter(enabled).isPresent()));
        return item;
    }

    private void tool(Glyph glyph, JMenuItem item) {
        JButton button = Widgets.flatButton("", glyph.in(ui.text()), () -> item.doClick(0));
        button.setFocusable(false);
        updates.add(() -> {
            button.setEnabled(item.isEnabled());
            button.getAccessibleContext().setAccessibleName(item.getText());
            Widgets.tip(button, item.getText());
        });
        tools.add(button);
    }

    private JMenuItem item(JMenu menu, String key, int shortcut, int modifiers, Runnable action) {
        // Run later, so that a keystroke still on its way into the project gets there first.
        JMenuItem item = titled(Widgets.item("", () -> SwingUtilities.invokeLater(action)), key);
        if (shortcut != 0) {
            item.setAccelerator(KeyStroke.getKeyStroke(shortcut, modifiers));
        }
        return menu.add(item);
    }

    private <T extends JMenuItem> T titled(T item, String key) {
        String text = ui.say("menu." + key);
        item.setName("menu." + key);
        item.setText(text.replace("&", ""));
        item.setMnemonic(text.charAt(text.indexOf('&') + 1));
        return item;
    }
}
