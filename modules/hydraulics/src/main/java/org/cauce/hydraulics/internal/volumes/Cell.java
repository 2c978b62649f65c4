package org.cauce.hydraulics.internal.volumes;

import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.canal.Station;
import org.jspecify.annotations.Nullable;

/**
 * A length of channel, which holds a velocity. Where the flow is deep, slow and smooth, its terms are centred, and steady flow
 * is then the standard step's. Towards fronts, jumps and critical flow they pass to upwind values with van Leer's limiter.
 */
final class Cell extends Edge {
    private static final double LEAST_THETA = 0.55;

    final double length;
    final double seepage;

    /** Its neighbours within a reach. */
    @Nullable
    Cell previous;

    @Nullable
    Cell next;

    /** At the time n + θ. */
    double velocity;

    double theta = 1;

    /** The weight of the centred terms. */
    double centred;

    double faceArea;

    private final Station station;

    /** Half the velocity heads that it loses besides friction. */
    private final double minorLoss;

    private final boolean prism;
    private final boolean closed;
    private double oldVelocity;
    private double oldCentred = 1;
    private double bendFactor = 1;

    /** The velocity is freeVelocity + response·(δL − δR). */
    private double freeVelocity;

    private double response;

    /** The momentum equation: inertia·v + friction·v|v| = push. */
    private double inertia;

    private double push;

    /** @param station the one that it follows, which has its coefficients */
    Cell(Node left, Node right, Station station) {
        super(left, right);
        this.station = station;
        length = right.x - left.x;
        seepage = station.stretch().seepage();
        minorLoss = station.bend().loss() * length / 2;
        prism = left.table.equals(right.table);
        closed = left.table.closed || right.table.closed;
    }

    boolean isClosed() {
        return closed;
    }

    void start(double discharge) {
        faceArea = (left.wet.area + right.wet.area) / 2;
        boolean wet = Math.max(left.depth, right.depth) > Node.DRY;
        oldFlow = wet ? discharge : 0;
        flow = oldFlow;
        oldVelocity = wet ? discharge / faceArea : 0;
        velocity = oldVelocity;
    }

    /** What passes its upstream end. */
    double leftFlow() {
        return flow + left.gain * length / (2 * left.length);
    }

    double rightFlow() {
        return flow - right.gain * length / (2 * right.length);
    }

    @Override
    void begin(Stride stride) {
        flow = oldFlow;
        velocity = oldVelocity;
        double shallow = Math.min(left.depth, right.depth);
        theta = 1;
        centred = 0;
        if (shallow < Node.DRY) {
            return;
        }
        // Centred friction would zigzag once the surface falls by 0.6 of the depth in a cell.
        double steepness = Math.abs(left.level() - right.level()) / shallow;
        double froude = Math.abs(flow) / Math.min(left.wet.critical, right.wet.critical);
        double allowed = left.jet != 0 || right.jet != 0
                ? 0
                : Limiter.ramp(steepness, 0.5, 0.25) * Limiter.ramp(froude, 0.9, 0.65);
        // The weight falls at once and returns slowly, or a jump would rock between the two forms.
        centred = allowed < oldCentred + 1e-3 ? allowed : oldCentred + 0.15 * (allowed - oldCentred);
        double slowness = (left.wet.area + right.wet.area) / (left.wet.conveyance + right.wet.conveyance);
        double stiffness = 2
                * stride.length()
                * Math.abs(velocity)
                * ((1 - centred) / length + stride.gravity() * slowness * slowness);
        if (!closed && !stride.settling()) {
            theta = stiffness < 2 ? LEAST_THETA : Math.max(LEAST_THETA, 1 - 1 / stiffness);
        }
        if (!station.bend().equals(Station.Bend.NONE)) {
            bendFactor = (bendFactor(left) + bendFactor(right)) / 2;
        }
    }

    @Override
    void linearise(Stride stride) {
        double leftDepth = mid(left.oldDepth, left.depth);
        double rightDepth = mid(right.oldDepth, right.depth);
        if (leftDepth < Node.DRY && rightDepth < Node.DRY) {
            shut();
            return;
        }
        double leftArea = mid(left.oldArea, left.wet.area);
        double rightArea = mid(right.oldArea, right.wet.area);
        double meanArea = (leftArea + rightArea) / 2;
        double weight = leftDepth < Node.DRY || rightDepth < Node.DRY ? 0 : centred;
        double pressed = prism || weight == 0 ? meanArea : leftArea * rightArea / meanArea;
        if (weight < 1) {
            pressed = weight * pressed + (1 - weight) * (meanArea + 2 * area((leftDepth + rightDepth) / 2)) / 3;
        }
        double gravityArea = stride.gravity() * pressed;
        double held = theta * (left.oldArea + right.oldArea) + (1 - theta) * (left.wet.area + right.wet.area);
        inertia = length * Math.max(held / 2, 0.1 * meanArea) / (theta * stride.length());
        push = inertia * oldVelocity + gravityArea * (left.bed + leftDepth - right.bed - rightDepth);
        double leftSpeed = carry(left, previous == null, 1, leftArea, stride);
        double rightSpeed = carry(right, next == null, -1, rightArea, stride);
        push += weight
                * pressed
                * ((left.wet.alpha - 1) * leftSpeed * leftSpeed - (right.wet.alpha - 1) * rightSpeed * rightSpeed)
                / 2;
        double over = (push > 0 ? left.bed + leftDepth : right.bed + rightDepth) - Math.max(left.bed, right.bed);
        if (over < Node.DRY) {
            shut();
            return;
        }
        faceArea = weight * meanArea;
        double resistance = weight > 0 ? weight * centredResistance(leftArea, rightArea, stride) : 0;
        if (weight < 1) {
            double depth = Math.min(2 * over, faceDepth(leftDepth, rightDepth));
            double conveyance = prism
                    ? left.table.conveyance(depth)
                    : (left.table.conveyance(depth) + right.table.conveyance(depth)) / 2;
            faceArea += (1 - weight) * area(depth);
            resistance += (1 - weight) * length * bendFactor / (conveyance * conveyance);
        }
        // Where the water crosses the cell several times in a step, the passes converge only with a steeper rate than
        // the secant.
        double steepening =
                1 + 1.5 * (1 - weight) * Limiter.ramp(Math.abs(velocity) * stride.length() / length, 0.7, 2);
        solve(gravityArea, gravityArea * faceArea * faceArea * resistance + pressed * minorLoss, over / steepening);
    }

    @Override
    void solved() {
        flow = discharge();
        boolean emptied = left.depth + left.rise < 0 || right.depth + right.rise < 0;
        velocity = emptied && response > 0 ? flow / faceArea : freeVelocity + response * (left.rise - right.rise);
    }

    @Override
    void accept(Stride stride) {
        oldFlow = flow;
        oldCentred = centred;
        oldVelocity = response == 0 ? 0 : oldVelocity + (velocity - oldVelocity) / theta;
    }

    private void solve(double gravityArea, double friction, double over) {
        double root = Math.sqrt(inertia * inertia + 4 * friction * Math.abs(push));
        freeVelocity = 2 * push / (inertia + root);
        response = theta * gravityArea / root;
        double discharge = faceArea * freeVelocity;
        double conductance = faceArea * response;
        Node upwind = push > 0 ? left : right;
        // The secant to a dry face, and not the tangent, which would reverse a thin front.
        double deepening =
                upwind.table.closed && upwind.depth >= upwind.table.height ? 0 : theta * Math.abs(discharge) / over;
        set(discharge, conductance + (push > 0 ? deepening : 0), conductance + (push > 0 ? 0 : deepening));
    }

    /**
     * Adds the momentum that crosses one end, and the bore viscosity there. Returns the speed at that end.
     *
     * @param inward 1 at the upstream end, and -1 at the other
     */
    private double carry(Node node, boolean reachEnds, int inward, double area, Stride stride) {
        double through = inward > 0 ? leftFlow() : rightFlow();
        double entering = inward * through;
        double speed = reachEnds ? endSpeed(node, through, entering > 0, area) : node.velocity;
        push += entering * (speed - velocity);
        double drag = entering > 0 ? (1 - centred) * entering : 0;
        if (reachEnds) {
            node.velocity = speed;
            double squeeze = 2 * inward * (flow - through);
            double viscosity = Advection.atEnd(this, node, squeeze, stride);
            push -= inward * viscosity * squeeze;
            drag += 2 * viscosity * faceArea;
        } else {
            push -= inward * node.viscosity * node.squeeze;
            drag += node.viscosity * faceArea;
        }
        // These terms hold the last pass's velocity. The drag makes the part that is the cell's own implicit.
        drag *= Math.abs(velocity) * stride.length() > length ? 2 : 1;
        inertia += drag;
        push += drag * velocity;
        return speed;
    }

    /** Water enters a reach no faster than critical, unless it was already so. */
    private double endSpeed(Node node, double through, boolean enters, double area) {
        if (node.depth < Node.DRY || area <= 0) {
            return enters ? 0 : velocity;
        }
        double speed = Math.abs(through) / area;
        double critical = node.wet.critical / node.wet.area;
        if (speed > critical) {
            speed = enters
                    ? Math.cbrt(critical * critical * speed)
                    : Math.min(speed, Math.max(critical, Math.abs(velocity)));
        }
        return Math.copySign(enters && node.jet * through > 0 ? Math.max(speed, Math.abs(node.jet)) : speed, through);
    }

    /** The head lost over the square of the discharge: the mean friction slope, and a contraction or an expansion. */
    private double centredResistance(double leftArea, double rightArea, Stride stride) {
        double leftConveyance = mid(left.oldConveyance, left.wet.conveyance);
        double rightConveyance = mid(right.oldConveyance, right.wet.conveyance);
        double product = leftConveyance * rightConveyance;
        double friction = length
                * bendFactor
                * (leftConveyance * leftConveyance + rightConveyance * rightConveyance)
                / (2 * product * product);
        if (station.contraction() + station.expansion() == 0) {
            return friction;
        }
        double growth = Math.signum(push)
                * (right.wet.alpha / (rightArea * rightArea) - left.wet.alpha / (leftArea * leftArea))
                / (2 * stride.gravity());
        return friction + (growth > 0 ? station.contraction() * growth : -station.expansion() * growth);
    }

    private double faceDepth(double leftDepth, double rightDepth) {
        Cell upwind = push > 0 ? previous : next;
        double near = push > 0 ? leftDepth : rightDepth;
        if (upwind == null) {
            // With no neighbour to limit it by, the slope is trusted only while it is gentle.
            double change = leftDepth + rightDepth - 2 * near;
            return near + change / 2 * Limiter.ramp(Math.abs(change) / near, 0.6, 0.3);
        }
        Node far = push > 0 ? upwind.left : upwind.right;
        return near
                + Limiter.vanLeer(
                                (near - mid(far.oldDepth, far.depth)) * length / upwind.length,
                                leftDepth + rightDepth - 2 * near)
                        / 2;
    }

    private double area(double depth) {
        return prism ? left.table.area(depth) : (left.table.area(depth) + right.table.area(depth)) / 2;
    }

    private double bendFactor(Node node) {
        SectionState state = node.table.section.at(node.depth);
        return 1
                + (station.bend().left() - 1) * state.overbankShare(true)
                + (station.bend().right() - 1) * state.overbankShare(false);
    }

    private double mid(double old, double now) {
        return old + theta * (now - old);
    }

    private void shut() {
        set(0, 0, 0);
        freeVelocity = 0;
        response = 0;
        faceArea = 0;
    }
}
