package org.cauce.platform.report;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.platform.CanalRef;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** What a steady study hands to others, as a {@link Report#output}: its water at any place. */
public interface CanalWater {
    /** One side of a place. Where the flow there is fast, the depth is that of the slow water that it runs into. */
    record Side(Section section, double bed, double depth) {}

    /**
     * One flow at a place. The two sides differ at a drop, a structure or a change of section.
     *
     * @param fast whether it arrives supercritical
     * @param lastJet the chainage and the total head of the nearest supercritical water at or upstream of the place
     */
    record Flow(double discharge, Side upstream, Side downstream, boolean fast, Optional<Point> lastJet) {}

    /**
     * One for each of the study's flows.
     *
     * @param canal null for the study's own
     * @throws org.cauce.platform.StudyException naming the field, if the place is not in the study's canals
     */
    List<Flow> at(@Nullable CanalRef canal, double chainage, String field);

    /** The edit that puts a {@link Edit#newStructure} at a place; absent if one stands there, or the study has its own stations. */
    Optional<Edit> placing(Text what, @Nullable CanalRef canal, double chainage);
}
