package org.cauce.hydraulics.internal.unsteady;

import java.util.Optional;

/** What is watched at every step of Preissmann's scheme: the Courant number, and the signs of trouble. */
public final class Extremes {
    /** A zigzag counts when it is over this share of the depth, several times running. */
    private static final double ZIGZAG = 1e-3;

    private static final int TURNS = 4;

    /** Something that first happened at a place and a time. */
    public record Event(double x, double time) {}

    private final NodeGrid grid;
    private final double gravity;

    private final double[] lastChange;
    private final int[] turns;
    private double courant;
    private double travel;
    private double froudeSquared;
    private Optional<Event> oscillation = Optional.empty();
    private Optional<Event> reversal = Optional.empty();
    private Optional<Event> clearGate = Optional.empty();
    private int steps;

    Extremes(NodeGrid grid, double gravity) {
        this.grid = grid;
        this.gravity = gravity;

        lastChange = new double[grid.size()];
        turns = new int[grid.size()];
    }

    /** The greatest (|V| + c)·Δt/Δx, from every eighth step. */
    public double courant() {
        return courant;
    }

    /** The greatest (|V| + c)·Δt. */
    public double travel() {
        return travel;
    }

    /** The greatest, from every eighth step. */
    public double froude() {
        return Math.sqrt(froudeSquared);
    }

    /** A saw-tooth in the surface, or a depth that turns back at every step. */
    public Optional<Event> oscillation() {
        return oscillation;
    }

    public Optional<Event> reversal() {
        return reversal;
    }

    /** A gate whose lip is out of the water, or nearly. */
    public Optional<Event> clearGate() {
        return clearGate;
    }

    void read(Preissmann scheme, double step) {
        Nodes nodes = scheme.nodes();
        double time = scheme.time();
        double[] rate = scheme.depthRate();
        int teeth = 0;
        for (int i = 0; i < turns.length; i++) {
            double depth = nodes.depth[i];

            double change = rate[i] * step;
            double least = ZIGZAG * depth;
            turns[i] = change * lastChange[i] < -least * least ? turns[i] + 1 : 0;
            lastChange[i] = change;
            teeth = i > 1 && (depth - nodes.depth[i - 1]) * (nodes.depth[i - 1] - nodes.depth[i - 2]) < -least * least
                    ? teeth + 1
                    : 0;
            if ((turns[i] >= TURNS || teeth >= TURNS) && oscillation.isEmpty()) {
                oscillation = event(i, time);
            }
            if (nodes.discharge[i] < -least * nodes.width[i] * 10 && reversal.isEmpty()) {
                reversal = event(i, time);
            }
        }
        if (steps++ % 8 <= (steps < 3 ? 1 : 0)) {
            readSpeeds(nodes, time, step);
        }
    }

    private void readSpeeds(Nodes nodes, double time, double step) {
        for (int i = 0; i < turns.length; i++) {
            froudeSquared = Math.max(froudeSquared, nodes.froudeSquared(i, gravity));
            BoxJunction junction = i == 0 ? null : grid.junction[i - 1];
            if (junction == null && i > 0) {
                double speed = Math.abs(nodes.discharge[i]) / nodes.area[i]
                        + Math.sqrt(gravity * nodes.area[i] / nodes.width[i]);
                travel = Math.max(travel, speed * step);
                courant = Math.max(courant, speed * step / (grid.x[i] - grid.x[i - 1]));
            } else if (junction != null
                    && clearGate.isEmpty()
                    && junction.isClear(time, nodes.depth[i - 1], Math.abs(nodes.discharge[i]), nodes.depth[i])) {
                clearGate = event(i, time);
            }
        }
    }

    private Optional<Event> event(int node, double time) {
        return Optional.of(new Event(grid.x[node], time));
    }
}
