package org.cauce.internal.engine;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.report.Warning;
import org.jspecify.annotations.Nullable;

/** One of the project's sections: as it is written, as it was read, and as it computes. */
final class BuiltSection {
    private final Node node;
    private final double gravity;
    private final SectionInputs inputs;
    private final Section section;
    private final List<Warning> warnings;
    private @Nullable EnergyCurves curves;

    BuiltSection(Node node, double gravity, SectionInputs inputs, List<Warning> warnings) {
        this.node = node;
        this.gravity = gravity;
        this.inputs = inputs;
        this.section = inputs.build(gravity);
        this.warnings = warnings;
    }

    Node node() {
        return node;
    }

    SectionInputs inputs() {
        return inputs;
    }

    Section section() {
        return section;
    }

    List<Warning> warnings() {
        return warnings;
    }

    synchronized EnergyCurves curves() {
        if (curves == null) {
            curves = new EnergyCurves(section, gravity);
        }
        return curves;
    }

    boolean isOf(Node written, double otherGravity) {
        return gravity == otherGravity && node.equals(written);
    }

    /** Whether another section is this one, or a copy of it with its roughness scaled. */
    boolean hasShapeOf(Section other) {
        return other.subsections().equals(section.subsections());
    }
}
