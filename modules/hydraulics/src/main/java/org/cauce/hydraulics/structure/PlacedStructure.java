package org.cauce.hydraulics.structure;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.Roots;
import org.cauce.hydraulics.internal.Transitions;

/**
 * A structure's law, as ratings and canals use it. The flow reverses with the levels. It is never more than the channel
 * upstream brings at critical depth, nor than the two channels would pass with no structure, so no law can add energy.
 */
public final class PlacedStructure {
    /** In metres. A law made of √Δh has no finite slope at equal levels, so under this fall it goes straight to zero. */
    public static final double LEAST_FALL = 0.001;

    private final StructureLaw law;
    private final Conditions place;

    /** @param place the two sides; their levels and the opening are not used */
    public PlacedStructure(StructureLaw law, Conditions place) {
        this.law = law;
        this.place = place;
    }

    /** Across a canal whose bed falls by {@code fall} from one section to the other. */
    public static PlacedStructure across(
            StructureLaw law, Section upstream, Section downstream, double fall, double gravity) {
        return new PlacedStructure(
                law, new Conditions(Pool.in(upstream, 0, 0), Pool.in(downstream, -fall, -fall), 0, 0, gravity));
    }

    /** In the bank of a canal that runs past at some Froude number. */
    public static PlacedStructure inBank(StructureLaw law, double passingFroude, double gravity) {
        return new PlacedStructure(law, new Conditions(Pool.still(0, 0), Pool.still(0, 0), 0, passingFroude, gravity));
    }

    /** The law that was placed. */
    public StructureLaw law() {
        return law;
    }

    /** The level at or under which nothing passes: the sill, or the higher bed. */
    public double threshold() {
        return Math.max(
                law.sill(), Math.max(place.upstream().bed(), place.downstream().bed()));
    }

    /** Its conditions at two levels. An opening over the greatest is taken as that. */
    public Conditions conditions(double upstreamLevel, double downstreamLevel, double opening) {
        OptionalDouble greatest = law.greatestOpening();
        return new Conditions(
                place.upstream().at(upstreamLevel),
                place.downstream().at(downstreamLevel),
                greatest.isPresent() ? Math.min(opening, greatest.getAsDouble()) : Double.POSITIVE_INFINITY,
                place.passingFroude(),
                place.gravity());
    }

    /** What it passes between two levels; negative if the one downstream is higher. */
    public Passage pass(double upstreamLevel, double downstreamLevel, double opening) {
        Conditions conditions = conditions(upstreamLevel, downstreamLevel, opening);
        if (conditions.fall() >= 0) {
            return forward(conditions);
        }
        Passage back = forward(conditions.reversed());
        return back.with(0 - back.discharge());
    }

    /** Whether it can pass a positive discharge between two levels, at or under an opening. */
    public boolean passes(double discharge, double upstreamLevel, double downstreamLevel, double opening) {
        if (opening > 0
                && upstreamLevel - downstreamLevel > LEAST_FALL
                && place.upstream().section().isEmpty()) {
            OptionalDouble needed = law.upstreamLevel(discharge, conditions(upstreamLevel, downstreamLevel, opening));
            if (needed.isPresent()) {
                return needed.getAsDouble() <= upstreamLevel;
            }
        }
        // A gate in the water is far quicker to rate than its bay.
        double half = (upstreamLevel - law.sill()) / 2;
        return (half < opening
                        && law.greatestOpening().isPresent()
                        && pass(upstreamLevel, downstreamLevel, half).discharge() >= discharge)
                || pass(upstreamLevel, downstreamLevel, opening).discharge() >= discharge;
    }

    /**
     * The level upstream that passes a positive discharge at a positive opening, to about 12 digits.
     *
     * @throws ArithmeticException if no level does
     */
    public double upstreamLevel(double discharge, double downstreamLevel, double opening) {
        Conditions tail = conditions(0, downstreamLevel, opening);
        double held = tail.downstream().level();
        double floor = Math.max(threshold(), held);
        double direct = law.upstreamLevel(discharge, tail).orElse(floor);
        double level = direct > floor + LEAST_FALL
                        && place.upstream().at(direct).criticalDischarge(place.gravity()) >= discharge
                ? direct
                : floor
                        + Roots.ofPower(
                                rise -> byLaw(tail.between(floor + rise, held)).discharge() / discharge, 0.2);
        DoubleUnaryOperator spare = rise -> -lack(tail.between(floor + rise, held), discharge);
        return spare.applyAsDouble(level - floor) >= 0
                ? level
                : floor + Roots.above(spare, Math.max(1e-9, level - floor));
    }

    /** The opening that passes a discharge between two levels; absent if it has no gate, or none is enough. */
    public OptionalDouble opening(double discharge, double upstreamLevel, double downstreamLevel) {
        double most = Math.min(law.greatestOpening().orElse(0), upstreamLevel - law.sill());
        if (discharge == 0 && law.greatestOpening().isPresent()) {
            return OptionalDouble.of(0);
        }
        DoubleUnaryOperator excess =
                opening -> pass(upstreamLevel, downstreamLevel, opening).discharge() / discharge - 1;
        if (most <= 0 || discharge < 0) {
            return OptionalDouble.empty();
        }
        if (excess.applyAsDouble(most / 2) >= 0) {
            return OptionalDouble.of(Roots.between(excess, 0, most / 2));
        }
        // A lip at the water's level can still hold a fast approach back.
        return DoubleStream.of(most, Math.min(law.greatestOpening().orElse(0), 2 * most))
                .filter(widest -> excess.applyAsDouble(widest) >= -1e-9)
                .limit(1)
                .map(widest -> Roots.between(excess, most / 2, widest))
                .findFirst();
    }

    private Passage forward(Conditions conditions) {
        Passage passage = byLaw(conditions);
        double most = passage.discharge();
        return passage.with(
                most == 0 || lack(conditions, most) <= 0
                        ? most
                        : Roots.between(trial -> lack(conditions, trial), 0, most));
    }

    private Passage byLaw(Conditions conditions) {
        double level = conditions.upstream().level();
        if (conditions.opening() <= 0 || level <= threshold()) {
            return new Passage(0, conditions.opening() <= 0 ? FlowState.CLOSED : FlowState.DRY);
        }
        boolean slight = conditions.fall() < LEAST_FALL;
        Passage passage = law.pass(slight ? conditions.between(level, level - LEAST_FALL) : conditions);
        double discharge = Math.min(passage.discharge(), conditions.upstream().criticalDischarge(place.gravity()));
        return passage.with(slight ? discharge * conditions.fall() / LEAST_FALL : discharge);
    }

    /** The head that a discharge needs between the two channels alone, less what there is. */
    private double lack(Conditions conditions, double discharge) {
        Pool tail = conditions.downstream().carrying(discharge, place.gravity());
        double before = conditions.upstream().velocityHead(discharge, place.gravity());
        double after = tail.velocityHead(discharge, place.gravity());
        return tail.level()
                + after
                + (law.length() > 0 ? 0 : Transitions.loss(before, after))
                - conditions.upstream().level()
                - before;
    }
}
