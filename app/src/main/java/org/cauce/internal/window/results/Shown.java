package org.cauce.internal.window.results;

import java.util.List;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;

/** An outcome with its charts and drawings already made, off the event thread. */
public record Shown(Outcome outcome, List<Chart> charts, List<Drawing> drawings) {

    /** A chart or a drawing that cannot be made is reported as a warning; the numbers stand. */
    public static Shown of(Outcome outcome) {
        if (!(outcome instanceof Outcome.Computed computed)) {
            return new Shown(outcome, List.of(), List.of());
        }
        try {
            return new Shown(
                    outcome, computed.report().charts(), computed.report().drawings());
        } catch (RuntimeException | LinkageError e) {
            return new Shown(
                    new Outcome.Computed(
                            computed.report()
                                    .extend(Ui.TEXTS)
                                    .warn("notDrawn", e.toString())
                                    .build(),
                            computed.seconds()),
                    List.of(),
                    List.of());
        }
    }
}
