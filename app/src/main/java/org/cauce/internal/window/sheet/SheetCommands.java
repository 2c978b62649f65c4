package org.cauce.internal.window.sheet;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;

/** What acts on the selection: each command has a line in the context menu, and Excel's key. */
final class SheetCommands {

    private record Command(JMenuItem item, BooleanSupplier enabled, Runnable action) {}

    private final Ui ui;
    private final Sheet sheet;
    private final Cells cells;
    private final Cursor at;
    private final JPopupMenu menu = new JPopupMenu();
    private Optional<Range> cut = Optional.empty();
    private String cutText = "";
    private final List<Command> all = new ArrayList<>();
    private final Map<KeyStroke, Command> byKey = new HashMap<>();

    SheetCommands(Ui ui, Sheet sheet, Cells cells, Cursor at) {
        this.ui = ui;
        this.sheet = sheet;
        this.cells = cells;
        this.at = at;
        own("cut", this::hasRows, this::cut, shortcut(KeyEvent.VK_X));
        own("copy", this::hasRows, () -> copy(false), shortcut(KeyEvent.VK_C), shortcut(KeyEvent.VK_INSERT));
        own("copyHeaded", () -> true, () -> copy(true));
        own(
                "paste",
                () -> true,
                this::paste,
                shortcut(KeyEvent.VK_V),
                KeyStroke.getKeyStroke(KeyEvent.VK_INSERT, InputEvent.SHIFT_DOWN_MASK));
        own("clear", this::hasRows, () -> cells.clear(at.range()), KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0));
        // Excel in Spanish fills down with Ctrl+J.
        own(
                "fillDown",
                () -> at.range().bottom() > 0,
                () -> cells.fillDown(at.range()),
                shortcut(KeyEvent.VK_D),
                shortcut(KeyEvent.VK_J));
        menu.addSeparator();
        own(
                "insert",
                this::hasRows,
                () -> cells.insert(at.range().top(), at.range().height()),
                shortcut(KeyEvent.VK_PLUS),
                shortcut(KeyEvent.VK_ADD),
                shortcut(KeyEvent.VK_EQUALS),
                KeyStroke.getKeyStroke(KeyEvent.VK_EQUALS, Widgets.SHORTCUT | InputEvent.SHIFT_DOWN_MASK),
                KeyStroke.getKeyStroke(KeyEvent.VK_INSERT, 0));
        own("remove", this::hasRows, this::remove, shortcut(KeyEvent.VK_MINUS), shortcut(KeyEvent.VK_SUBTRACT));
        own(
                "up",
                () -> hasRows() && at.range().top() > 0,
                () -> move(-1),
                KeyStroke.getKeyStroke(KeyEvent.VK_PAGE_UP, InputEvent.ALT_DOWN_MASK));
        own(
                "down",
                () -> at.range().bottom() < cells.rowCount() - 1,
                () -> move(1),
                KeyStroke.getKeyStroke(KeyEvent.VK_PAGE_DOWN, InputEvent.ALT_DOWN_MASK));
        menu.addSeparator();
        menu.addPropertyChangeListener(
                "visible",
                event -> all.forEach(
                        command -> command.item().setEnabled(command.enabled().getAsBoolean())));
    }

    JPopupMenu menu() {
        return menu;
    }

    void add(String label, Optional<KeyStroke> key, BooleanSupplier enabled, Runnable action) {
        add(label, key.stream().toList(), enabled, action);
    }

    /** Returns whether the key is a command's, even one that cannot be done now. */
    boolean handle(KeyEvent key) {
        Command command = key.getID() == KeyEvent.KEY_PRESSED
                ? byKey.get(KeyStroke.getKeyStroke(key.getKeyCode(), key.getModifiersEx()))
                : null;
        if (key.getKeyCode() == KeyEvent.VK_ESCAPE) {
            cut = Optional.empty();
            sheet.repaint();
        }
        if (command != null) {
            command.action().run();
        }
        return command != null;
    }

    private void own(String name, BooleanSupplier enabled, Runnable action, KeyStroke... keys) {
        add(ui.say("sheet." + name), List.of(keys), enabled, () -> {
                    action.run();
                    sheet.repaint();
                })
                .setName("sheet." + name);
    }

    private JMenuItem add(String label, List<KeyStroke> keys, BooleanSupplier enabled, Runnable action) {
        Runnable guarded = () -> {
            sheet.finish();
            if (enabled.getAsBoolean()) {
                action.run();
            }
        };
        Command command = new Command(menu.add(Widgets.item(label, guarded)), enabled, guarded);
        keys.stream().findFirst().ifPresent(command.item()::setAccelerator);
        keys.forEach(key -> byKey.put(key, command));
        all.add(command);
        return command.item();
    }

    private static KeyStroke shortcut(int key) {
        return KeyStroke.getKeyStroke(key, Widgets.SHORTCUT);
    }

    private boolean hasRows() {
        return at.range().top() < cells.rowCount();
    }

    private int lastRow() {
        return Math.min(at.range().bottom(), cells.rowCount() - 1);
    }

    /** As in Excel, cut cells stay until they are pasted, and then move in one step. */
    private void cut() {
        copy(false);
        cut = Optional.of(new Range(
                at.range().top(), at.range().left(), lastRow(), at.range().right()));
        cutText = Clipboard.text();
    }

    /** The cells that were cut, while they are as they were. */
    Optional<Range> pendingCut() {
        cut = cut.filter(range -> range.bottom() < cells.rowCount()
                && range.right() < cells.columns().size()
                && text(range).equals(cutText));
        return cut;
    }

    private void paste() {
        Optional<Range> from = pendingCut().filter(range -> Clipboard.text().equals(cutText));
        cut = Optional.empty();
        cells.paste(at.range(), from).ifPresent(at::select);
    }

    private void copy(boolean headed) {
        cut = Optional.empty();
        String headings = line(
                at.range(),
                column -> (cells.columns().get(column).label() + " "
                                + cells.columns().get(column).unit())
                        .strip());
        Clipboard.set((headed ? headings : "") + text(at.range()));
    }

    private String text(Range range) {
        return IntStream.rangeClosed(range.top(), Math.min(range.bottom(), cells.rowCount() - 1))
                .mapToObj(row -> line(range, column -> cells.copied(row, column)))
                .collect(Collectors.joining());
    }

    private static String line(Range range, IntFunction<String> cell) {
        return IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(cell)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    private void remove() {
        int top = at.range().top();
        cells.remove(top, lastRow());
        at.goTo(top, at.column());
        sheet.moved();
    }

    private void move(int by) {
        Range range = at.range();
        int bottom = lastRow();
        cells.move(range.top(), bottom, by);
        at.select(new Range(range.top() + by, range.left(), bottom + by, range.right()));
        sheet.moved();
    }
}
