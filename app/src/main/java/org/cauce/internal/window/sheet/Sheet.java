package org.cauce.internal.window.sheet;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A table that behaves as a spreadsheet. Its first column numbers the rows, and is not one of the cells'. */
public final class Sheet extends JTable {
    private static final long serialVersionUID = 1;

    private final transient Cells cells;
    private final transient Cursor at = new Cursor();
    private final transient SheetLayout layout;
    private final transient SheetKeys keys;
    private final transient SheetCommands commands;
    private transient Optional<CellEntry> entry = Optional.empty();
    private transient Runnable onMove = () -> {};
    private boolean wholeRows;

    public Sheet(Ui look, Cells cells) {
        this.cells = cells;
        layout = new SheetLayout(look, this, cells, at);
        commands = new SheetCommands(look, this, cells, at);
        keys = new SheetKeys(this, at);
        setComponentPopupMenu(commands.menu());
        putClientProperty(Widgets.HINT, look.say("sheet.hint"));
        Widgets.onFocus(this, this::repaint, () -> {
            finish();
            repaint();
        });
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                if (event.getCause().name().startsWith("TRAVERSAL")) {
                    select(Range.cell(0, 0));
                }
            }
        });
        getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = columnAtPoint(event.getPoint()) - 1;
                select(new Range(0, Math.max(0, column), at.lastFilled(), column < 0 ? at.lastColumn() : column));
            }
        });
    }

    /** Shows the cells as they now are. */
    public void refresh() {
        if (entry.filter(open -> !open.isCurrent()).isPresent()) {
            end(CellEntry::close);
        }
        at.fit(cells.rowCount() + 1, cells.columns().size());
        layout.refresh();
        repaint();
    }

    public Range selection() {
        return at.range();
    }

    public Range activeCell() {
        return Range.cell(at.row(), at.column());
    }

    /** Selects some cells, and takes the focus. */
    public void select(Range range) {
        finish();
        at.select(range);
        requestFocusInWindow();
        moved();
    }

    public void onMove(Runnable listener) {
        onMove = listener;
    }

    /** Adds a command to the context menu, with its key if it has one. */
    public void command(String label, Optional<KeyStroke> key, BooleanSupplier enabled, Runnable action) {
        commands.add(label, key, enabled, action);
    }

    @Override
    public boolean isCellSelected(int row, int column) {
        return at.range().contains(row, column - 1);
    }

    /** Swing calls this for a press or a drag of the pointer. */
    @Override
    public void changeSelection(int row, int column, boolean toggle, boolean extend) {
        finish();
        wholeRows = extend ? wholeRows : column == 0;
        if (extend) {
            at.extendTo(row, wholeRows ? at.lastColumn() : column - 1);
        } else {
            at.select(new Range(row, Math.max(0, column - 1), row, wholeRows ? at.lastColumn() : column - 1));
        }
        if (extend) {
            scrollRectToVisible(getCellRect(row, column, true));
        }
        onMove.run();
        repaint();
    }

    @Override
    public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
        if (event == null) {
            Rectangle cell = activeBounds();
            return new Point(cell.x, cell.y + cell.height);
        }
        int row = rowAtPoint(event.getPoint());
        int column = columnAtPoint(event.getPoint());
        if (row >= 0 && column >= 0 && !at.range().contains(row, column == 0 ? at.column() : column - 1)) {
            changeSelection(row, column, false, false);
        }
        requestFocusInWindow();
        return null;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= getPreferredSize().width;
    }

    @Override
    public void doLayout() {
        super.doLayout();
        entry.ifPresent(open -> open.setBounds(activeBounds()));
    }

    @Override
    protected void processKeyEvent(KeyEvent event) {
        if (keys.handle(event) || commands.handle(event)) {
            event.consume();
        } else {
            super.processKeyEvent(event);
        }
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        super.processMouseEvent(event);
        int column = columnAtPoint(event.getPoint());
        if (event.getID() == MouseEvent.MOUSE_PRESSED
                && SwingUtilities.isLeftMouseButton(event)
                && column > 0
                && rowAtPoint(event.getPoint()) == at.row()) {
            boolean onArrow = !cells.choices(column - 1).isEmpty()
                    && event.getX() > activeBounds().getMaxX() - UIScale.scale(SheetLayout.ARROW);
            if (event.getClickCount() == 2 || (onArrow && at.range().isOneCell())) {
                begin(true);
            }
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        commands.pendingCut()
                .ifPresent(cut -> layout.paintCut(
                        graphics,
                        getCellRect(cut.top(), cut.left() + 1, true)
                                .union(getCellRect(cut.bottom(), cut.right() + 1, true))));
        if (isFocusOwner() && entry.isEmpty()) {
            layout.paintCursor(graphics, activeBounds());
        }
    }

    Optional<CellEntry> entry() {
        return entry;
    }

    /** Starts typing in the active cell: over what it holds, or else with that to edit. */
    Optional<CellEntry> begin(boolean keep) {
        if (entry.isPresent() || cells.state(at.row(), at.column()) == Cells.State.IDLE) {
            return entry;
        }
        moved();
        at.typed();
        String held = cells.entry(at.row(), at.column());
        Optional<ChoiceList> choices = Optional.of(cells.choices(at.column()))
                .filter(all -> !all.isEmpty())
                .map(all -> new ChoiceList(all, held, this::finish));
        CellEntry opened = new CellEntry(cells.type(activeCell()), held, keep, choices);
        opened.setHorizontalAlignment(
                cells.columns().get(at.column()).words() ? SwingConstants.LEFT : SwingConstants.RIGHT);
        if (!keep || choices.isPresent()) {
            opened.selectAll();
        }
        entry = Optional.of(opened);
        add(opened);
        opened.setBounds(activeBounds());
        choices.ifPresent(list -> list.open(this, activeBounds()));
        repaint();
        return entry;
    }

    void finish() {
        end(CellEntry::finish);
    }

    void cancel() {
        end(CellEntry::cancel);
    }

    /** What is being typed goes to every selected cell. */
    void finishInAll() {
        end(open -> {
            String text = open.finish();
            open.cancel();
            cells.type(at.range()).set(text);
        });
    }

    /** Brings the cursor into view, in the table and in whatever scrolls around it. */
    public void reveal() {
        Range far = at.range().isOneCell() || entry.isPresent() ? activeCell() : at.far();
        Rectangle cell = getCellRect(far.top(), far.left() + 1, true);
        Widgets.reveal(this, far.left() == 0 ? cell.union(getCellRect(far.top(), 0, true)) : cell);
    }

    void moved() {
        reveal();
        onMove.run();
        repaint();
    }

    int pageRows() {
        return Math.max(1, getParent().getHeight() / getRowHeight() - 1);
    }

    private void end(Consumer<CellEntry> how) {
        Optional<CellEntry> open = entry;
        entry = Optional.empty();
        open.ifPresent(ended -> {
            remove(ended);
            how.accept(ended);
            layout.refresh();
            repaint();
        });
    }

    private Rectangle activeBounds() {
        return getCellRect(at.row(), at.column() + 1, true);
    }
}
