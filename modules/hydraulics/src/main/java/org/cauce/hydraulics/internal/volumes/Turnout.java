package org.cauce.hydraulics.internal.volumes;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.jspecify.annotations.Nullable;

/** A turnout, or a share of one that lies along the bank. */
final class Turnout extends Edge {
    /** A demand fades over the last of the water: this depth, or a fiftieth of the bank if that is less. */
    private static final double FADE = 0.02;

    final TurnoutSite site;
    private final double share;
    private final DoubleFunction<Setting> orders;
    private final OptionalDouble ownVelocity;
    private final Tangent tangent = new Tangent();
    private @Nullable PlacedStructure placed;
    private double passingFroude;
    private Setting setting;
    private boolean regulated;

    Turnout(Node node, Link.Draw draw, Operation operation) {
        super(node, node.outside());
        site = draw.site();
        share = draw.share();
        orders = operation.ordersOf(site.id(), site.setting());
        setting = orders.apply(0);
        regulated = site.with(setting).isRegulated();
        ownVelocity = operation.velocityOf(site.id());
        placed = site.law()
                .map(law -> PlacedStructure.inBank(law, 0, operation.network().gravity()))
                .orElse(null);
    }

    Setting setting() {
        return setting;
    }

    Optional<PlacedStructure> placed() {
        return Optional.ofNullable(placed);
    }

    /** The depth in the canal that it works with. One that lies along the bank has the mean of its two ends. */
    double seenDepth() {
        double depth = site.length() > 0 ? left.sides.meanDepth() : left.sides.seenLevel() - left.bed;
        return Math.max(0, depth);
    }

    @Override
    void begin(Stride stride) {
        flow = oldFlow;
        setting = orders.apply(stride.middle());
        Edge approach = left.before;
        if (approach == null || left.depth < Node.DRY) {
            return;
        }
        double froude = site.length() > 0 ? Math.min(1, Math.abs(approach.flow) / left.wet.critical) : 0;
        if (Math.abs(froude - passingFroude) > 0.005) {
            passingFroude = froude;
            placed = PlacedStructure.inBank(site.law().orElseThrow(), froude, stride.gravity());
            tangent.forget();
        }
        if (ownVelocity.isPresent() && left.after instanceof Joint joint) {
            // Spatially varied flow: the canal's head changes by q·(V − u)/(gA).
            double velocity =
                    Math.max(-left.wet.critical, Math.min(left.wet.critical, approach.flow - flow / 2)) / left.wet.area;
            double loss = -flow * (velocity - ownVelocity.getAsDouble()) / (stride.gravity() * left.wet.area);
            joint.sideLoss = Math.max(-left.depth / 4, Math.min(left.depth / 4, loss));
        }
    }

    @Override
    void linearise(Stride stride) {
        double demand = share * setting.discharge().orElse(0);
        double tailwater = site.tailwater(left.bed);
        PlacedStructure law = placed;
        if (demand <= 0 && (law == null || regulated)) {
            set(demand, 0, 0);
        } else if (law == null) {
            double fade = tailwater > 0 ? TurnoutSite.LEAST_HEAD : Math.min(FADE, left.table.height / 50);
            double head = (tailwater > 0 ? seenDepth() - tailwater : left.depth) / fade;
            set(demand * Math.max(0, Math.min(1, head)), head >= 0 && head < 1 ? demand / fade : 0, 0);
        } else {
            double most = regulated ? demand / share : Double.POSITIVE_INFINITY;
            tangent.at(law, seenDepth(), tailwater, setting.greatestOpening(), most, flow);
            if (tangent.discharge > most) {
                set(demand, 0, 0);
            } else if (regulated && tangent.discharge < 0) {
                set(0, 0, 0);
            } else {
                set(share * tangent.discharge, share * tangent.byUpstream, 0);
            }
        }
    }
}
