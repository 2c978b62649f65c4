package org.cauce.platform;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Section;
import org.cauce.platform.report.Report;

/** What a study may ask of its project. The platform implements it, and may add methods. */
public interface StudyContext {
    /** In m/s². */
    double gravity();

    /** The section; a fault in it ends the study with that fault. */
    Section section(SectionRef reference);

    /** The elevation from which a surveyed section's depths are measured. Other shapes have none. */
    default OptionalDouble datum(SectionRef reference) {
        return OptionalDouble.empty();
    }

    /** The structure; a fault in it ends the study with that fault. */
    default StructureDesign structure(StructureRef reference) {
        throw new UnsupportedOperationException("structures");
    }

    /** For a starter: a structure of the project, which is added if there is none. */
    default StructureRef suggestedStructure() {
        throw new UnsupportedOperationException("structures");
    }

    /** For a starter: a new concrete pipe of some diameter, which is added to the project with it. */
    default SectionRef newPipe(double diameter) {
        throw new UnsupportedOperationException("new sections");
    }

    /** The section that a new study should start with. */
    SectionRef suggestedSection();

    /** Another study's report, whose warnings this study inherits; a failure of that study, or a cycle, ends this one. */
    Report report(StudyRef reference);

    /** Tells how much of a long run is done, from 0 to 1, and ends the run if it was cancelled. */
    void progress(double fraction);

    /** Absent for a shape that has no one such dimension. */
    default Optional<SectionSize> size(SectionRef reference) {
        return Optional.empty();
    }

    /** What the project asks of a design. Cauce itself checks the water that a study lists. */
    default DesignCriteria criteria() {
        throw new UnsupportedOperationException("criteria");
    }
}
