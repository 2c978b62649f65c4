package org.cauce.internal.window.sheet;

import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.Set;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Widgets;

/** The keys that move the cursor and type into cells. */
record SheetKeys(Sheet sheet, Cursor at) {
    private static final int FAR = 1_000_000;
    private static final Set<Integer> MODIFIERS =
            Set.of(KeyEvent.VK_SHIFT, KeyEvent.VK_CONTROL, KeyEvent.VK_ALT, KeyEvent.VK_ALT_GRAPH, KeyEvent.VK_META);
    private static final Set<Integer> ALONG =
            Set.of(KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT, KeyEvent.VK_HOME, KeyEvent.VK_END);
    private static final Set<Integer> TEXT_COMMANDS = Set.of(KeyEvent.VK_A, KeyEvent.VK_C, KeyEvent.VK_X);

    /** Returns whether the key was used up. */
    boolean handle(KeyEvent key) {
        if (key.getID() == KeyEvent.KEY_TYPED) {
            return type(key);
        }
        if (key.getID() != KeyEvent.KEY_PRESSED || MODIFIERS.contains(key.getKeyCode())) {
            return false;
        }
        Optional<CellEntry> entry = sheet.entry();
        if (entry.isPresent() && edit(entry.get(), key)) {
            return true;
        }
        boolean shortcut = isShortcut(key);
        // Undo takes back the typing itself.
        if (shortcut && key.getKeyCode() != KeyEvent.VK_Z) {
            sheet.finish();
        }
        boolean turnsTab =
                shortcut && (key.getKeyCode() == KeyEvent.VK_PAGE_UP || key.getKeyCode() == KeyEvent.VK_PAGE_DOWN);
        if (turnsTab) {
            return false;
        }
        return key.isAltDown() ? openList(key) : leaveCell(key) || select(key, shortcut) || move(key, shortcut);
    }

    /** Ctrl with Alt is AltGr, with which Spanish keyboards type. */
    private static boolean isShortcut(KeyEvent key) {
        return (key.getModifiersEx() & Widgets.SHORTCUT) != 0 && !key.isAltDown();
    }

    private boolean type(KeyEvent key) {
        char typed = key.getKeyChar();
        boolean command = key.isControlDown() != key.isAltDown() || key.isMetaDown();
        if (Character.isISOControl(typed)
                || typed == KeyEvent.CHAR_UNDEFINED
                || command
                || (typed == ' ' && sheet.entry().isEmpty())) {
            return false;
        }
        sheet.begin(false).ifPresent(entry -> entry.write(String.valueOf(typed)));
        return true;
    }

    private boolean edit(CellEntry entry, KeyEvent key) {
        int code = key.getKeyCode();
        boolean vertical = code == KeyEvent.VK_UP || code == KeyEvent.VK_DOWN;
        if (code == KeyEvent.VK_ESCAPE) {
            sheet.cancel();
        } else if (code == KeyEvent.VK_F2) {
            entry.toggleCaretKeys();
        } else if (code == KeyEvent.VK_ENTER && isShortcut(key)) {
            sheet.finishInAll();
        } else if (vertical && entry.choices().isPresent()) {
            entry.choices().get().step(code == KeyEvent.VK_UP ? -1 : 1);
        } else if (isForText(entry, key)) {
            entry.press(key);
        } else {
            return false;
        }
        return true;
    }

    private static boolean isForText(CellEntry entry, KeyEvent key) {
        int code = key.getKeyCode();
        if (isShortcut(key) && code == KeyEvent.VK_V) {
            // Several cells are pasted as cells.
            return Clipboard.text().strip().chars().noneMatch(letter -> letter == '\t' || letter == '\n');
        }
        return code == KeyEvent.VK_BACK_SPACE
                || code == KeyEvent.VK_DELETE
                || (code == KeyEvent.VK_SPACE && !isShortcut(key))
                || (entry.takesCaretKeys() && ALONG.contains(code))
                || (isShortcut(key) && TEXT_COMMANDS.contains(code));
    }

    private boolean openList(KeyEvent key) {
        return key.getKeyCode() == KeyEvent.VK_DOWN
                && !key.isShiftDown()
                && sheet.begin(true).isPresent();
    }

    private boolean leaveCell(KeyEvent key) {
        int by = key.isShiftDown() ? -1 : 1;
        switch (key.getKeyCode()) {
            case KeyEvent.VK_TAB -> {
                sheet.finish();
                if (at.tab(by)) {
                    sheet.moved();
                } else if (by > 0) {
                    sheet.transferFocus();
                } else {
                    sheet.transferFocusBackward();
                }
            }
            case KeyEvent.VK_ENTER -> {
                sheet.finish();
                at.enter(by);
                sheet.moved();
            }
            case KeyEvent.VK_F2 -> sheet.begin(true);
            case KeyEvent.VK_BACK_SPACE -> sheet.begin(false).ifPresent(CellEntry::erase);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean select(KeyEvent key, boolean shortcut) {
        Range range = at.range();
        boolean space = key.getKeyCode() == KeyEvent.VK_SPACE;
        if (shortcut && key.getKeyCode() == KeyEvent.VK_A) {
            at.select(new Range(0, 0, at.lastFilled(), at.lastColumn()));
        } else if (space && shortcut) {
            at.select(new Range(0, range.left(), at.lastFilled(), range.right()));
        } else if (space && key.isShiftDown()) {
            at.select(new Range(range.top(), 0, range.bottom(), at.lastColumn()));
        } else {
            return false;
        }
        sheet.repaint();
        return true;
    }

    private boolean move(KeyEvent key, boolean far) {
        Range from = key.isShiftDown() ? at.far() : sheet.activeCell();
        Optional<Range> to = target(key.getKeyCode(), from.top(), from.left(), far);
        to.ifPresent(cell -> {
            sheet.finish();
            if (key.isShiftDown()) {
                at.extendTo(cell.top(), cell.left());
            } else {
                at.goTo(cell.top(), cell.left());
            }
            sheet.moved();
        });
        return to.isPresent();
    }

    private Optional<Range> target(int code, int row, int column, boolean far) {
        int step = far ? FAR : 1;
        return Optional.ofNullable(
                switch (code) {
                    case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Range.cell(row, column - step);
                    case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Range.cell(row, column + step);
                    case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Range.cell(row - step, column);
                    case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN ->
                        Range.cell(far && row < at.lastFilled() ? at.lastFilled() : row + 1, column);
                    case KeyEvent.VK_PAGE_UP -> Range.cell(row - sheet.pageRows(), column);
                    case KeyEvent.VK_PAGE_DOWN -> Range.cell(row + sheet.pageRows(), column);
                    case KeyEvent.VK_HOME -> Range.cell(far ? 0 : row, 0);
                    case KeyEvent.VK_END -> Range.cell(far ? at.lastFilled() : row, FAR);
                    default -> null;
                });
    }
}
