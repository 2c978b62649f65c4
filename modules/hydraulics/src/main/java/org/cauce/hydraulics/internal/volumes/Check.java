package org.cauce.hydraulics.internal.volumes;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.jspecify.annotations.Nullable;

/** A structure across a canal. Its gate has an opening, passes a discharge, or holds the depth upstream. */
final class Check extends Edge {
    final StructureSite site;
    final PlacedStructure placed;
    private final DoubleFunction<Setting> orders;
    private final Tangent tangent = new Tangent();
    private final @Nullable Regulator regulator;
    private final Jet jet = new Jet();
    private Setting setting;
    private double opening;

    Check(Node left, Node right, Link.Crossing crossing, Operation operation) {
        super(left, right);
        site = crossing.site();
        placed = crossing.placed();
        orders = operation.ordersOf(site.id(), site.setting());
        setting = orders.apply(0);
        opening = setting.greatestOpening();
        regulator = setting.targetDepth().isPresent() ? new Regulator(this, operation.regulation()) : null;
    }

    Setting setting() {
        return setting;
    }

    Optional<Regulator> regulator() {
        return Optional.ofNullable(regulator);
    }

    /** Over the bed upstream. */
    double tailwater() {
        return right.level() - left.bed;
    }

    /** As the gate stands; for one that passes a discharge, the opening that does. */
    double opening() {
        if (regulator != null) {
            return regulator.opening();
        }
        return setting.discharge().isEmpty() || flow < setting.discharge().getAsDouble() * (1 - 1e-9)
                ? opening
                : Math.min(
                        opening, placed.opening(flow, left.depth, tailwater()).orElse(opening));
    }

    @Override
    void begin(Stride stride) {
        flow = oldFlow;
        setting = orders.apply(stride.end());
        opening = regulator == null || !regulator.isStarted()
                ? setting.greatestOpening()
                : regulator.openingAt(stride.end());
    }

    @Override
    void linearise(Stride stride) {
        double most = setting.discharge().orElse(Double.POSITIVE_INFINITY);
        double holding = 0;
        if (regulator != null
                && !regulator.isStarted()
                && tailwater() < setting.targetDepth().orElseThrow()) {
            // The steady start has no time for a controller to settle, so a stiff spring holds the depth.
            holding = 10 * left.wet.critical / Math.max(Node.DRY, left.depth);
            most = flow + holding * (left.depth - setting.targetDepth().orElseThrow());
        }
        if (most <= 0) {
            right.jet = 0;
            set(0, 0, 0);
            return;
        }
        tangent.at(placed, left.depth, tailwater(), opening, most, flow);

        double speed = tangent.jetSpeed;
        right.takeJet(
                speed,
                left.bed + (speed > 0 && flow > 0 ? right.table.depthOf(flow / speed) : 0),
                flow,
                jet.share(),
                stride.gravity(),
                stride.gravity());
        if (tangent.discharge > most) {
            set(most, holding, 0);
        } else {
            set(tangent.discharge, tangent.byUpstream, tangent.byDownstream);
        }
    }

    @Override
    void accept(Stride stride) {
        oldFlow = flow;
        double speed = tangent.jetSpeed == 0
                ? 0
                : Math.sqrt(
                        tangent.jetSpeed * tangent.jetSpeed + 2 * stride.gravity() * Math.max(0, left.bed - right.bed));
        jet.follow(right, flow, speed, true, stride);

        if (regulator != null && !stride.settling()) {
            regulator.reach(stride.end());
        }
    }
}
