package org.cauce.internal.engine;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.platform.report.Warning;

/** One of the project's sections: as it is written, as it was read, and as it computes. */
record BuiltSection(Node node, SectionInputs inputs, Section section, List<Warning> warnings) {
    /** Whether another section is this one, or a copy of it with its roughness scaled. */
    boolean hasShapeOf(Section other) {
        return other.subsections().equals(section.subsections());
    }
}
