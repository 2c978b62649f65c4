package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTable;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.cauce.internal.app.Fixtures;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.platform.text.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Works a real workbench window as a person would, with the keyboard and the pointer alone. */
@ExtendWith(VirtualDisplay.class)
abstract class WindowDriver {
    private static final int MOST_STOPS = 300;

    @TempDir
    Path folder;

    Hands hands;
    Workbench workbench;
    final AtomicBoolean exited = new AtomicBoolean();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    void takeKeyboard() throws AWTException {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
        hands = new Hands();
    }

    @AfterEach
    void closeWindow() {
        hands.close();

        workbench.recovery().close(true);
        crash();
        assertThat(faults).isEmpty();
    }

    void open(Optional<Path> file) {
        open(Fixtures.installation(folder), file);
    }

    void open(Installation installation, Optional<Path> file) {
        new Preferences(folder).set("separator", "point");
        workbench = Screen.read(() -> {
            Workbench opened = new Workbench(installation, Optional.of(Language.EN), () -> exited.set(true));
            opened.start(file);
            return opened;
        });
        hands.settle();
    }

    void openCopyOf(String sample) throws IOException {
        open(Optional.of(Files.copy(Fixtures.sample(sample), folder.resolve("copy.cauce"))));
    }

    void openProject(String sections, String studies) throws IOException {
        openProject(sections, "", studies);
    }

    void openProject(String sections, String parts, String studies) throws IOException {
        String xml = "<project format='2' gravity='9.81'><sections>" + sections + "</sections>" + parts + "<studies>"
                + studies + "</studies></project>";
        open(Optional.of(Files.writeString(folder.resolve("copy.cauce"), xml)));
    }

    /** From the welcome page, by the menus. */
    void startWith(String... kinds) {
        open(Optional.empty());
        hands.press("ctrl+N");
        Arrays.stream(kinds).forEach(kind -> menu("add." + kind));
    }

    /** Ends with no question and no saving. */
    void crash() {
        Screen.read(() -> {
            workbench.live().close();
            Arrays.stream(Window.getWindows()).forEach(Window::dispose);
            return true;
        });
    }

    Project project() {
        return Screen.read(() -> workbench.session().orElseThrow().project());
    }

    String selection() {
        return Screen.read(() -> workbench.session().orElseThrow().selection());
    }

    String attribute(String id, String path) {
        FieldPath field = FieldPath.of(path);
        return project()
                .item(id)
                .flatMap(item -> item.at(field.parent()))
                .flatMap(node -> node.attribute(field.last().name()))
                .orElse("");
    }

    void awaitAttribute(String id, String path, String value) {
        Screen.await(id + "." + path + " to be " + value, () -> attribute(id, path), value::equals);
    }

    /** The rows of the selected item, each as its values between spaces. */
    List<String> rows(String element) {
        return project().item(selection()).orElseThrow().children(element).stream()
                .map(row -> String.join(" ", row.attributes().values()))
                .toList();
    }

    /** Tabs to a control of the form. */
    void goTo(String name) {
        Screen.get(name, Component.class);
        if (!Screen.read(() -> comesLater(name))) {
            hands.press("ctrl+2");
        }
        for (int stop = 0; !name.equals(Screen.read(() -> Screen.focused().getName())); stop++) {
            assertThat(stop).as("Tabs to " + name).isLessThan(MOST_STOPS);
            hands.press(Screen.read(Screen::focused) instanceof JTable ? "ctrl+TAB" : "TAB");
        }
        Screen.await(
                name + " in view",
                () -> ((JComponent) Screen.focused()).getVisibleRect(),
                visible -> !visible.isEmpty());
    }

    void type(String field, String text) {
        goTo(field);
        hands.press("ctrl+A");
        hands.type(text);
    }

    /** Types over a table from its first cell, and deletes the rows that are left. */
    void retype(String table, String cells) {
        goTo(table);
        hands.press("ctrl+A ctrl+MINUS ctrl+HOME");
        hands.type(cells);
    }

    /** Opens a list, and goes by the arrows to an entry. */
    void choose(String list, int index) {
        goTo(list);
        hands.press("alt+DOWN HOME" + " DOWN".repeat(index) + " ENTER");
    }

    void choose(String list, String entry) {
        int index = Screen.await(
                list + " to offer " + entry,
                () -> entries(Screen.get(list, JComboBox.class)).indexOf(entry),
                found -> found >= 0);
        choose(list, index);
    }

    /** By the mnemonic of its menu, and the arrows. */
    void menu(String name) {
        List<JMenuItem> way =
                Screen.read(() -> Arrays.stream(workbench.frame().getJMenuBar().getComponents())
                        .flatMap(top -> wayTo(top, name).stream())
                        .toList());
        for (int stop = 0; !Screen.read(() -> isHighlighted(way.get(way.size() - 1))); stop++) {
            assertThat(stop).as("keys to " + name).isLessThan(MOST_STOPS);
            hands.press(Screen.read(() -> keyAlong(way)));
        }
        hands.press("ENTER");
    }

    /** By the arrows, in the tree. */
    void select(String id) {
        hands.press("ctrl+1 HOME");
        for (int stop = 0; !selection().equals(id); stop++) {
            assertThat(stop).as("arrows to " + id).isLessThan(MOST_STOPS);
            hands.press("DOWN");
        }
    }

    void click(String name) {
        hands.click(Screen.get(name, Component.class));
    }

    /** The middle of a cell, counted from 0 without the column of row numbers. */
    Point cell(String table, int row, int column) {
        Rectangle cell = Screen.read(() -> Screen.get(table, JTable.class).getCellRect(row, column + 1, true));
        return new Point((int) cell.getCenterX(), (int) cell.getCenterY());
    }

    void paste(String text) {
        Clipboard.set(text);
        hands.press("ctrl+V");
    }

    void chooseFile(Path file) {
        Screen.await(
                "a file chooser",
                () -> SwingUtilities.getAncestorOfClass(JFileChooser.class, Screen.focused()),
                Objects::nonNull);
        hands.press("ctrl+A");
        hands.type(file + "\n");
    }

    /** Clicks a button of the message that is open, and returns what it said. */
    String answer(String button) {
        Component pane = Screen.await(
                        "a message",
                        () -> Screen.all().filter(JOptionPane.class::isInstance).findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        String message = Screen.read(() ->
                Screen.within(pane).map(Screen::text).filter(Objects::nonNull).collect(Collectors.joining("\n")));
        hands.click(Screen.read(() -> Screen.within(pane)
                .filter(part -> button.equals(Screen.text(part)))
                .findFirst()
                .orElseThrow()));
        return message;
    }

    private boolean comesLater(String name) {
        List<Component> all = Screen.all().toList();
        int focused = all.indexOf(Screen.focused());
        return focused >= all.indexOf(Screen.get("name", Component.class))
                && focused <= all.indexOf(Screen.get(name, Component.class));
    }

    private static <T> List<String> entries(JComboBox<T> list) {
        return IntStream.range(0, list.getItemCount())
                .mapToObj(i -> Screen.text(list.getRenderer()
                        .getListCellRendererComponent(new JList<>(), list.getItemAt(i), i, false, false)))
                .toList();
    }

    /** Each key follows from what is on the screen, since Swing closes a menu when the window manager moves its window. */
    private static String keyAlong(List<JMenuItem> way) {
        MenuElement[] open = MenuSelectionManager.defaultManager().getSelectedPath();
        if (!isHighlighted(way.get(0))) {
            return open.length == 0 ? "alt+" + (char) way.get(0).getMnemonic() : "ESCAPE";
        }
        return open[open.length - 1] instanceof JMenu last && way.indexOf(last) > 0 ? "RIGHT" : "DOWN";
    }

    private static boolean isHighlighted(JMenuItem item) {
        return List.of(MenuSelectionManager.defaultManager().getSelectedPath()).contains(item);
    }

    private static List<JMenuItem> wayTo(Component from, String name) {
        if (from instanceof JMenu menu) {
            List<JMenuItem> rest = Arrays.stream(menu.getMenuComponents())
                    .flatMap(item -> wayTo(item, name).stream())
                    .toList();
            return rest.isEmpty()
                    ? rest
                    : Stream.concat(Stream.of(menu), rest.stream()).toList();
        }
        return name.equals(from.getName()) ? List.of((JMenuItem) from) : List.of();
    }
}
