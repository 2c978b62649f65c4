package org.cauce.internal.window.sheet;

/** The active cell and the selection around it, moved as in Excel. The last row is the blank one. */
final class Cursor {
    private int rows = 1;
    private int columns = 1;
    private int row;
    private int column;
    private int anchorRow;
    private int anchorColumn;
    private int farRow;
    private int farColumn;

    /** The column where a run of Tabs began, to which Enter returns; or -1. */
    private int runStart = -1;

    /** Whether the last move was a Tab that went on to the next row, as an Enter after it would. */
    private boolean wrapped;

    void fit(int rowCount, int columnCount) {
        rows = rowCount;
        columns = columnCount;
        if (range().bottom() >= rows || range().right() >= columns) {
            goTo(row, column);
        }
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    Range range() {
        return new Range(
                Math.min(anchorRow, farRow),
                Math.min(anchorColumn, farColumn),
                Math.max(anchorRow, farRow),
                Math.max(anchorColumn, farColumn));
    }

    /** The corner that Shift moves. */
    Range far() {
        return Range.cell(farRow, farColumn);
    }

    void goTo(int toRow, int toColumn) {
        extendTo(toRow, toColumn);
        row = farRow;
        column = farColumn;
        anchorRow = row;
        anchorColumn = column;
    }

    void extendTo(int toRow, int toColumn) {
        farRow = Math.max(0, Math.min(rows - 1, toRow));
        farColumn = Math.max(0, Math.min(columns - 1, toColumn));
        row = anchorRow;
        column = anchorColumn;
        runStart = -1;
        wrapped = false;
    }

    void select(Range range) {
        goTo(range.top(), range.left());
        extendTo(range.bottom(), range.right());
    }

    /** The last row that holds anything, or the blank one if it is alone. */
    int lastFilled() {
        return Math.max(0, rows - 2);
    }

    int lastColumn() {
        return columns - 1;
    }

    void typed() {
        wrapped = false;
    }

    /** Along the row, then to the next. False at either end of the table, which Tab then leaves. */
    boolean tab(int by) {
        if (!range().isOneCell()) {
            cycle(by, true);
            return true;
        }
        int next = row * columns + column + by;
        if (next < 0 || next >= rows * columns) {
            return false;
        }
        boolean sameRow = next / columns == row;
        int start = runStart < 0 ? column : runStart;
        goTo(next / columns, next % columns);
        runStart = sameRow && start <= column ? start : -1;
        wrapped = !sameRow && by > 0;
        return true;
    }

    void enter(int by) {
        if (!range().isOneCell()) {
            cycle(by, false);
        } else if (wrapped && by > 0) {
            wrapped = false;
        } else {
            goTo(row + by, runStart >= 0 && by > 0 ? runStart : column);
        }
    }

    /** Inside a selection, Tab and Enter go round it. */
    private void cycle(int by, boolean across) {
        Range range = range();
        int down = row - range.top();
        int along = column - range.left();
        int index = Math.floorMod(
                (across ? down * range.width() + along : along * range.height() + down) + by,
                range.width() * range.height());
        row = range.top() + (across ? index / range.width() : index % range.height());
        column = range.left() + (across ? index % range.width() : index / range.height());
    }
}
