package org.cauce.internal.window.sheet;

/** A block of cells, counted from 0, with both ends inside it. */
public record Range(int top, int left, int bottom, int right) {
    public static Range cell(int row, int column) {
        return new Range(row, column, row, column);
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public boolean isOneCell() {
        return height() == 1 && width() == 1;
    }

    boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }
}
