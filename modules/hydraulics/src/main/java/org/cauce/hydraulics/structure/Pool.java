package org.cauce.hydraulics.structure;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.Roots;
import org.jspecify.annotations.Nullable;

/** The water on one side of a structure: in a channel, or so wide that it stands still. */
public final class Pool {
    private final @Nullable Section section;
    private final double bed;
    private final double level;
    private final @Nullable SectionState state;

    private Pool(@Nullable Section section, double bed, double level) {
        this.section = section;
        this.bed = bed;
        this.level = level;
        this.state = section == null || level <= bed ? null : section.at(level - bed);
    }

    /** In a channel whose lowest point is at {@code bed}. A level under that is a dry channel, and is taken as the bed's. */
    public static Pool in(Section section, double bed, double level) {
        return new Pool(section, bed, Math.max(bed, level));
    }

    /** With no velocity, as on both sides of a turnout. A level under the bed is one that the flow falls into. */
    public static Pool still(double bed, double level) {
        return new Pool(null, bed, level);
    }

    /** The same place at another level. */
    public Pool at(double otherLevel) {
        return section == null ? still(bed, otherLevel) : in(section, bed, otherLevel);
    }

    /** Absent if the water stands still. */
    public Optional<Section> section() {
        return Optional.ofNullable(section);
    }

    /** The level of its lowest point. */
    public double bed() {
        return bed;
    }

    /** The level of its surface. */
    public double level() {
        return level;
    }

    /** Over its own bed. */
    public double depth() {
        return Math.max(0, level - bed);
    }

    /** The geometry of its water; absent if it stands still or is dry. */
    public Optional<SectionState> state() {
        return Optional.ofNullable(state);
    }

    /** The area over the depth; infinite if the water stands still. */
    public double meanWidth() {
        return state == null ? Double.POSITIVE_INFINITY : state.area() / state.depth();
    }

    /** αV²/2g; 0 if the water stands still or the channel is dry. */
    public double velocityHead(double discharge, double gravity) {
        return state == null ? 0 : state.alpha() * discharge * discharge / (2 * gravity * state.area() * state.area());
    }

    /** The discharge for which its level is critical; infinite if the water stands still or fills a conduit. */
    public double criticalDischarge(double gravity) {
        if (state == null) {
            return section == null ? Double.POSITIVE_INFINITY : 0;
        }
        double perDischarge = state.froudeSquared(Criterion.ENERGY, 1, gravity);
        return perDischarge > 0 ? 1 / Math.sqrt(perDischarge) : Double.POSITIVE_INFINITY;
    }

    /** This pool, or one at critical depth if it is too shallow for a discharge. That is the least that a tailwater holds back. */
    public Pool carrying(double discharge, double gravity) {
        Section channel = section;
        if (channel == null || discharge <= (1 + 1e-9) * criticalDischarge(gravity)) {
            return this;
        }
        DoubleUnaryOperator slowness =
                depth -> 1 - Math.cbrt(channel.at(depth).froudeSquared(Criterion.ENERGY, discharge, gravity));
        double start = Math.max(depth(), channel.height() / 16);
        return at(bed
                + (slowness.applyAsDouble(start) <= 0
                        ? Roots.above(slowness, start)
                        : Roots.below(depth -> -slowness.applyAsDouble(depth), start)));
    }
}
