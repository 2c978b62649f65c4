package org.cauce.internal.window.sheet;

import java.util.List;
import java.util.Optional;

/** What a sheet shows and edits. The row after the last is blank, and typing there adds it. Each edit is one undo step. */
public interface Cells {
    /** A heading. The unit is empty for a pure number, and for words. */
    record Column(String label, String unit, String help, boolean words) {}

    /** Why a cell looks as it does. */
    enum State {
        GIVEN,
        /** It shows the default that an empty cell stands for. */
        DEFAULT,
        WRONG,
        /** It does not apply to its row. */
        IDLE
    }

    /** One visit to a cell, however many keys it takes. */
    interface Typing {
        void set(String text);

        /** Puts back what there was before the visit. */
        void cancel();

        /** False once something else has changed the rows, as an undo does. */
        boolean isCurrent();
    }

    /** Without the blank row. */
    int rowCount();

    List<Column> columns();

    String shown(int row, int column);

    State state(int row, int column);

    /** As it would be typed; empty for a default. */
    String entry(int row, int column);

    /** As a spreadsheet reads it. */
    String copied(int row, int column);

    /** The only entries that a column takes; none if it takes any. */
    List<String> choices(int column);

    /** Typing goes to every cell of the range. */
    Typing type(Range range);

    void clear(Range range);

    /** Copies the top row over the others; or into a single row, the one above it. */
    void fillDown(Range range);

    /**
     * Returns the cells that the clipboard filled, unless it went elsewhere or nowhere.
     *
     * @param cut the cells that it was cut from, which are cleared in the same step
     */
    Optional<Range> paste(Range range, Optional<Range> cut);

    void insert(int row, int count);

    void remove(int top, int bottom);

    /** One place up, for -1, or down, for 1. */
    void move(int top, int bottom, int by);
}
