package org.cauce.hydraulics.internal.canal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * Where water leaves a canal, or enters it. A gate is opened as far as its discharge needs.
 *
 * @param law absent if it simply takes its discharge
 * @param outletLevel the elevation of the water that it discharges into; absent if it discharges freely
 * @param spread the length over which one with no structure takes its discharge
 */
public record TurnoutSite(
        String id, double at, Optional<StructureLaw> law, Setting setting, OptionalDouble outletLevel, double spread) {
    /** In metres: the head with which a turnout with no structure takes all its discharge. */
    public static final double LEAST_HEAD = 0.01;

    /** A free outlet is taken to lie this far under the bed. */
    private static final double FREE_FALL = 100;

    /** At a point, or along its structure. */
    public TurnoutSite(String id, double at, Optional<StructureLaw> law, Setting setting, OptionalDouble outletLevel) {
        this(id, at, law, setting, outletLevel, 0);
    }

    public double length() {
        return law.filter(StructureLaw::isAlongside).map(StructureLaw::length).orElse(0.0);
    }

    public boolean dependsOnLevel() {
        return law.isPresent()
                || (outletLevel.isPresent() && setting.discharge().orElse(0) > 0);
    }

    /** Whether water can enter by it. */
    public boolean mayFeed() {
        return setting.discharge().orElse(0) < 0 || (law.isPresent() && !isRegulated() && outletLevel.isPresent());
    }

    /** Whether it takes no more than its discharge. */
    public boolean isRegulated() {
        return setting.discharge().isPresent()
                && law.map(known -> known.greatestOpening().isPresent()).orElse(true);
    }

    /** The level past it, over the canal's bed. */
    public double tailwater(double bed) {
        return outletLevel.isPresent() ? outletLevel.getAsDouble() - bed : -FREE_FALL;
    }

    /** What it takes from a canal with some depth of water; negative if water enters. */
    public double takes(double bed, double depth, double passingFroude, double gravity) {
        double demand = setting.discharge().orElse(0);
        double tailwater = tailwater(bed);
        if (law.isEmpty() || (isRegulated() && demand <= 0)) {
            return demand <= 0 ? demand : demand * Math.max(0, Math.min(1, (depth - tailwater) / LEAST_HEAD));
        }
        PlacedStructure placed = PlacedStructure.inBank(law.get(), passingFroude, gravity);
        if (isRegulated() && placed.passes(demand, depth, tailwater, setting.greatestOpening())) {
            return demand;
        }
        double passed = placed.pass(depth, tailwater, setting.greatestOpening()).discharge();
        return isRegulated() ? Math.max(0, passed) : passed;
    }

    public TurnoutSite with(Setting other) {
        return new TurnoutSite(id, at, law, other, outletLevel, spread);
    }

    /** With no demand and no gate, it takes water that nobody asked for. */
    public boolean isSpillway() {
        return setting.discharge().isEmpty()
                && law.filter(known -> known.greatestOpening().isEmpty()).isPresent();
    }
}
