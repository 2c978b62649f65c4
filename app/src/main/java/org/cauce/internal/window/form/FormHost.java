package org.cauce.internal.window.form;

import java.util.List;
import java.util.Optional;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.tables.CellGrid;

/** What a form asks of the window around it. */
public interface FormHost {
    Optional<Schema> schemaOf(String id);

    /** How many items use an item. */
    int userCount(String id);

    WideTable wide();

    /** The study whose first flow a canal's form shows, if the item is such a canal. */
    Optional<String> flowOf(String id);

    void select(String id);

    /** Says something in the status line. */
    void tell(String message);

    /** Imports a pasted table that holds several sections. */
    void importSurvey(CellGrid grid);

    /** Asks for an n to give to many sections, starting with these. */
    void reline(List<String> sections);
}
