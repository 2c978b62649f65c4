package org.cauce.platform.internal.canal;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.CanalRef;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyRef;

/** What a study of a canal may ask of its project. Every context that Cauce hands to a module is one. */
public interface CanalContext extends StudyContext {
    /** A canal and all that are joined to it; a fault in any of them ends the study with that fault. */
    District district(CanalRef reference);

    /** The canal that a new study should start with. */
    CanalRef suggestedCanal();

    /** The inflow that the first steady study of a canal, or of one joined to it, gives. */
    OptionalDouble knownInflow(CanalRef reference);

    /** A drop in a canal, and the steady study that gives its water. */
    record DropSite(StudyRef study, CanalRef canal, double at) {}

    /** The first drop of a computed canal that no study is placed at yet. */
    Optional<DropSite> suggestedDrop();

    /** Those of many sections at once, which is most of the work in a surveyed river. */
    Map<SectionRef, EnergyCurves> curves(Collection<SectionRef> sections);

    /** Asks whether a slow search may be left out for now. If so, the study is soon computed again, whole. */
    boolean postpones();

    /** What the user calls an item. */
    String titleOf(String id);
}
