package org.cauce.hydraulics.internal.volumes;

import org.cauce.hydraulics.internal.canal.Station;
import org.jspecify.annotations.Nullable;

/**
 * Two nodes at one place, with no structure between them. While it is drowned their heads agree, less a loss. It never passes
 * more than critical flow on either side, so a drop or a narrowing is a control.
 */
final class Joint extends Edge {
    /** A branch may gain this share of its depth in total head by starting at its canal's level, as in steady flow. */
    private static final double MOST_GAIN = 0.01;

    /** The heads are brought together by a stiff spring on the discharge: this share of a wave's own. */
    private static final double SPRING = 0.01;

    /** How the two sides are held together. */
    enum Rule {
        /** Along a canal. */
        HEAD,
        /** The left node is in the canal that a branch leaves. */
        LEAVES,
        /** The right node is in the canal that a branch ends in. */
        JOINS,
        /** The right node is a body of water, or a free fall. */
        OUTLET
    }

    private final Rule rule;
    private final double contraction;
    private final double expansion;

    /** The head that side water takes with it, or needs, by its own velocity along the canal. */
    double sideLoss;

    /** How the level outside rises with the discharge. */
    double tailRate;

    /** Whether water may enter from the right. */
    boolean twoWay = true;

    /** 1 or -1 while it is a control in that direction. */
    private int control;

    private int oldControl;
    private double length;

    /** The velocity head on the left less that on the right. */
    private double heads = Double.NaN;

    private final Jet belowBrink = new Jet();

    Joint(Node left, Node right, Rule rule, double contraction, double expansion) {
        super(left, right);
        this.rule = rule;
        this.contraction = contraction;
        this.expansion = expansion;
    }

    /** Where a canal ends in another by a step of energy over some length. */
    static Joint confluence(Node tail, Node meeting, Station last, double length) {
        Joint joint = new Joint(tail, meeting, Rule.JOINS, last.contraction(), last.expansion());
        joint.length = length;
        return joint;
    }

    @Override
    void begin(Stride stride) {
        flow = oldFlow;
        control = oldControl;
    }

    @Override
    void accept(Stride stride) {
        oldFlow = flow;
        oldControl = control;
        if (!left.sides.isEmpty() && rule == Rule.HEAD) {
            left.sides.follow(this, control > 0, stride);
        }
        if (rule == Rule.HEAD && (left.bed > right.bed || !left.sides.isEmpty() || !left.table.equals(right.table))) {
            double critical = control > 0 && left.depth > Node.DRY ? left.wet.critical / left.wet.area : 0;
            belowBrink.follow(
                    right,
                    flow,
                    critical == 0
                            ? 0
                            : Math.sqrt(critical * critical
                                    + 2 * stride.gravity() * Math.max(0, left.bed - right.bed + left.depth / 3)),
                    left.bed > right.bed || left.sides.isEmpty(),
                    stride);
        }
    }

    @Override
    void linearise(Stride stride) {
        double gravity = stride.gravity();
        double drive = drive(gravity);
        double conductance = conductance(gravity);
        double wanted = flow + conductance * drive;
        int direction = wanted >= 0 ? 1 : -1;
        Node from = direction > 0 ? left : right;
        Node to = direction > 0 ? right : left;
        double over = from.level() - Math.max(left.bed, right.bed);
        if (over < Node.DRY || conductance == 0 || (direction < 0 && !twoWay)) {
            set(0, 0, 0);
            control = direction;
            return;
        }
        double most = free(from, direction);
        double rate = freeRate(from, most);
        if (rule == Rule.HEAD && direction > 0 && !left.sides.isEmpty()) {
            most = left.sides.leave(most, left.velocityHead(passing(left.before), gravity));
        }
        if (mayChoke(from, to, Math.min(most, Math.abs(wanted)))) {
            double choke = choke(from, to, direction, gravity);
            rate = choke < most ? 2 * choke / over : rate;
            most = Math.min(most, choke);
        }
        if (most > 0 && Math.abs(wanted) <= most) {
            set(wanted, conductance, conductance);
            control = 0;
        } else {
            asControl(
                    direction,
                    most,
                    rate,
                    Math.min(conductance, (most - Math.max(0, direction * flow)) / Math.abs(drive)));
        }
        handJet(from, to, direction, gravity);
    }

    private static boolean mayChoke(Node from, Node to, double discharge) {
        return discharge > 0.7 * to.wet.critical && (to.bed > from.bed || !to.table.equals(from.table));
    }

    /** The stiffness of the spring that brings the two heads together, from the narrower side that is wet. */
    private double conductance(double gravity) {
        Node narrow =
                right.index == Node.OUTSIDE || right.depth <= Node.DRY || left.wet.area < right.wet.area ? left : right;
        Node side = narrow.depth > Node.DRY ? narrow : right;
        if (side.depth <= Node.DRY) {
            return 0;
        }
        double area = side.wet.area;
        double wave = Math.min(side.wet.critical, area * Math.sqrt(gravity * side.depth));
        return 1
                / (tailRate
                        + (SPRING * wave + (0.05 + contraction + expansion) * Math.abs(flow))
                                / (gravity * area * area));
    }

    /** A control ignores its tailwater, and could overfill it. So its first pass is a chord to the last discharge at equal heads. */
    private void asControl(int direction, double most, double rate, double firstChord) {
        double chord = control != direction && firstChord > 0 ? firstChord : 0;
        double own = most == 0 ? 0 : Math.max(rate, chord);
        set(direction * most, direction > 0 ? own : chord, direction > 0 ? chord : own);
        control = chord > 10 * rate ? 0 : direction;
    }

    /** The most that leaves a node over a brink: critical flow, or whatever arrives faster. */
    static double free(Node from, int direction) {
        Edge approach = direction > 0 ? from.before : from.after;
        return approach instanceof Cell cell
                ? Math.max(from.wet.critical, from.wet.area * direction * cell.velocity)
                : from.wet.critical;
    }

    static double freeRate(Node from, double free) {
        return free > from.wet.critical
                ? free / from.depth
                : Math.max(free / from.depth, (from.table.critical(1.01 * from.depth) - free) / (0.01 * from.depth));
    }

    /** The head on the left less that on the right, and less the loss. Velocities are those of the cells beside it. */
    private double drive(double gravity) {
        double leftHead = left.velocityHead(passing(left.before), gravity);
        double rightHead =
                right.velocityHead(rule == Rule.JOINS ? passing(right.before) : passing(right.after), gravity);
        // Velocity heads lag by a pass. Half of each change is taken, or a branch and its canal would rock the water
        // between them.
        heads = (left.sides.isEmpty() && right.sides.isEmpty()) || Double.isNaN(heads)
                ? leftHead - rightHead
                : (heads + leftHead - rightHead) / 2;
        double byHead = left.level() - right.level() + heads;
        double pastSides = rule == Rule.HEAD && !left.sides.isEmpty()
                ? left.sides.pass(leftHead, passing(right.after), gravity)
                : leftHead;
        return switch (rule) {
            case HEAD ->
                byHead
                        + jumpHeight(left, 1)
                        - jumpHeight(right, -1)
                        - sideLoss
                        - Math.signum(flow) * loss(flow > 0 ? rightHead - pastSides : pastSides - rightHead);
            case LEAVES ->
                Math.min(
                        left.sides.seenLevel() - right.level(),
                        flow > 0 ? byHead - left.sides.sag() + MOST_GAIN * right.depth : Double.POSITIVE_INFINITY);
            case JOINS ->
                length > 0
                        ? byHead - confluenceLoss(leftHead, gravity)
                        : Math.max(
                                left.level() - right.sides.seenLevel(),
                                flow < 0 ? byHead - MOST_GAIN * left.depth : Double.NEGATIVE_INFINITY);
            case OUTLET -> left.level() + jumpHeight(left, 1) - right.level();
        };
    }

    /** Supercritical water is drowned only by its sequent depth. This is Bélanger's rise, somewhat less for a trapezoid. */
    private static double jumpHeight(Node from, int direction) {
        double speed = jet(from, direction);
        if (speed == 0) {
            return 0;
        }
        double froude = speed * from.wet.area / from.wet.critical;
        return 0.7 * from.wet.area / from.wet.width * (Math.sqrt(1 + 8 * froude * froude) - 3) / 2;
    }

    private double confluenceLoss(double leftHead, double gravity) {
        double whole = passing(right.after);
        double conveyance = left.wet.conveyance + right.wet.conveyance;
        double slope = conveyance > 0 ? Math.min(0.1, Math.pow((flow + whole) / conveyance, 2)) : 0;
        return flow > 0 ? length * slope + loss(right.velocityHead(whole, gravity) - leftHead) : 0;
    }

    private double passing(@Nullable Edge beside) {
        return beside == null ? 0 : beside.flow;
    }

    private double loss(double growth) {
        return growth > 0 ? contraction * growth : -expansion * growth;
    }

    /** What the far side passes at critical depth, with the head that there is. */
    private double choke(Node from, Node to, int direction, double gravity) {
        if (to.index == Node.OUTSIDE || rule == (direction > 0 ? Rule.JOINS : Rule.LEAVES)) {
            return Double.POSITIVE_INFINITY;
        }
        double arriving = passing(direction > 0 || rule == Rule.JOINS ? from.before : from.after);
        double approach =
                Math.max(from.velocityHead(arriving, gravity), Math.pow(jet(from, direction), 2) / (2 * gravity));
        double energy = from.level() + approach - to.bed;
        return to.table.choke(energy - contraction * Math.max(0, 0.28 * energy - approach));
    }

    /** Supercritical water keeps its energy through a joint. So does the jet below a brink, if it is followed. */
    private void handJet(Node from, Node to, int direction, double gravity) {
        if (rule == Rule.HEAD) {
            double speed = jet(from, direction);
            double share = speed == 0 ? 0 : Limiter.ramp(speed * from.wet.area / from.wet.critical, 1.05, 1.3);
            if (direction > 0 && belowBrink.share() > 0) {
                speed = Math.max(
                        speed, Math.min(Math.max(flow, passing(left.before)), from.wet.critical) / from.wet.area);
                share = Math.max(share, belowBrink.share());
            }
            to.takeJet(direction * speed, from.level(), flow, share, gravity / (1 + contraction), gravity);
        }
    }

    /** The speed of the water that arrives, if it is supercritical; else 0. */
    private static double jet(Node from, int direction) {
        Edge approach = direction > 0 ? from.before : from.after;
        double speed = approach instanceof Cell cell
                ? Math.min(direction * cell.velocity, direction * cell.flow / from.wet.area)
                : direction * from.jet;
        return speed * from.wet.area > from.wet.critical ? speed : 0;
    }
}
