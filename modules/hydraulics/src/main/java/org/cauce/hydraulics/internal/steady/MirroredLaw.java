package org.cauce.hydraulics.internal.steady;

import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.hydraulics.structure.StructureLaw;

/**
 * A structure seen from downstream, with its levels over the bed on that side.
 *
 * @param fall how much lower that bed is than the structure's own datum
 */
record MirroredLaw(StructureLaw law, double fall) implements StructureLaw {
    static Link.Crossing of(StructureSite site, Station upstream, Station downstream) {
        double fall = upstream.bed() - downstream.bed();
        StructureLaw law = new MirroredLaw(site.law(), fall);
        return new Link.Crossing(
                new StructureSite(
                        site.id(),
                        site.at(),
                        law,
                        new Setting(OptionalDouble.empty(), site.setting().opening(), OptionalDouble.empty())),
                PlacedStructure.across(
                        law,
                        downstream.section(),
                        upstream.section(),
                        -fall,
                        upstream.curves().gravity()));
    }

    @Override
    public Passage pass(Conditions conditions) {
        return law.pass(new Conditions(
                lowered(conditions.upstream()),
                lowered(conditions.downstream()),
                conditions.opening(),
                0,
                conditions.gravity()));
    }

    @Override
    public double sill() {
        return law.sill() + fall;
    }

    @Override
    public double length() {
        return law.length();
    }

    @Override
    public OptionalDouble greatestOpening() {
        return law.greatestOpening();
    }

    private Pool lowered(Pool pool) {
        return Pool.in(pool.section().orElseThrow(), pool.bed() - fall, pool.level() - fall);
    }
}
