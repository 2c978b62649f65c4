package org.cauce.internal.structures;

import static java.util.Objects.requireNonNull;

import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Pool;

/** The losses of a full barrel and its transitions. */
record SiphonLosses(SiphonModule.Inputs inputs, SectionState barrel) {
    record Items(
            double rack, double inlet, double entrance, double bends, double friction, double outlet, double margin) {
        double total() {
            return rack + inlet + entrance + bends + friction + outlet + margin;
        }
    }

    private record Coefficients(double inlet, double entrance, double outlet, double factor) {}

    /** A bend loses 0.25·√(θ/90°) of the velocity head (Hinds 1928). The margin holds the practice's and the correction's. */
    Items at(Pool upstream, Pool tail, double discharge, double gravity) {
        Coefficients taken = coefficients();
        double own = velocityHead(discharge, gravity);
        double approach = upstream.velocityHead(discharge, gravity);
        double bends = 0;
        for (SiphonModule.Bend bend : inputs.bends()) {
            bends += 0.25 * Math.sqrt(bend.angle() / 90);
        }
        Items bare = new Items(
                inputs.rack() == null ? 0 : inputs.rack().loss() * approach,
                taken.inlet()
                        * Math.max(
                                approach - own,
                                Math.max(
                                        0,
                                        own
                                                - upstream.carrying(discharge * calmness(), gravity)
                                                        .velocityHead(discharge, gravity))),
                taken.entrance() * own,
                bends * own,
                inputs.barrelLength() * barrel.frictionSlope(discharge / inputs.count()),
                taken.outlet()
                        * Math.max(
                                own - tail.velocityHead(discharge, gravity),
                                Math.max(
                                        0,
                                        tail.carrying(discharge * calmness(), gravity)
                                                        .velocityHead(discharge, gravity)
                                                - own)),
                0);
        return new Items(
                bare.rack(),
                bare.inlet(),
                bare.entrance(),
                bare.bends(),
                bare.friction(),
                bare.outlet(),
                (taken.factor() * inputs.correction() - 1) * bare.total());
    }

    double velocity(double discharge) {
        return discharge / (inputs.count() * barrel.area());
    }

    double velocityHead(double discharge, double gravity) {
        return barrel.alpha() * Math.pow(velocity(discharge), 2) / (2 * gravity);
    }

    /** Nearer to critical flow than this factor on the discharge, a transition's loss would change faster than the level, and is held. */
    double calmness() {
        return Math.sqrt(1
                + Math.max(coefficients().inlet(), coefficients().outlet())
                        * coefficients().factor()
                        * inputs.correction());
    }

    private Coefficients coefficients() {
        return switch (inputs.practice()) {
            case OWN ->
                new Coefficients(
                        requireNonNull(inputs.inletLoss()),
                        requireNonNull(inputs.entranceLoss()),
                        requireNonNull(inputs.outletLoss()),
                        1);
            case LATIN_AMERICAN -> new Coefficients(0.1, 0.5, 0.2, 1);
            case USBR -> new Coefficients(0.4, 0, 0.7, 1.1);
        };
    }
}
