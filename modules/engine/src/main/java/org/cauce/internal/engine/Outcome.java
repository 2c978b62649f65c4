package org.cauce.internal.engine;

import java.util.List;
import org.cauce.platform.report.Report;

/** How computing a section or a study ended. */
public sealed interface Outcome {
    record Computed(Report report, double seconds) implements Outcome {}

    /** There is at least one problem. */
    record Failed(List<Problem> problems) implements Outcome {
        public Failed {
            problems = List.copyOf(problems);
        }
    }
}
