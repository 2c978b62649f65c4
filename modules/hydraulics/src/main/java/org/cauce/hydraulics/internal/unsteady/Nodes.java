package org.cauce.hydraulics.internal.unsteady;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;

/** The flow at every node at one time, with the geometry that the equations need and its rates with depth. */
final class Nodes {
    /** A step in conveyance is spread over this share of its depth, or Newton's method would hop to and fro across it. */
    private static final double RAMP = 0.02;

    final double[] depth;
    final double[] discharge;
    final double[] area;
    final double[] width;
    final double[] perimeter;

    /** 1/K². */
    final double[] resistance;

    final double[] resistanceRate;

    /** β/A. */
    final double[] flux;

    final double[] fluxRate;

    private final NodeGrid grid;
    private final double[][] steps;

    Nodes(NodeGrid grid) {
        int size = grid.size();
        this.grid = grid;
        depth = new double[size];
        discharge = new double[size];
        area = new double[size];
        width = new double[size];
        perimeter = new double[size];
        resistance = new double[size];
        resistanceRate = new double[size];
        flux = new double[size];
        fluxRate = new double[size];
        Map<Section, double[]> known = new HashMap<>();
        steps = IntStream.range(0, size)
                .mapToObj(node -> known.computeIfAbsent(grid.section(node), Nodes::steps))
                .toArray(double[][]::new);
    }

    void evaluate() {
        for (int i = 0; i < depth.length; i++) {
            evaluate(i);
        }
    }

    void evaluate(int i) {
        SectionState state = grid.section(i).at(depth[i]);
        double perArea = 1 / state.area();
        double perConveyance = 1 / state.conveyance();
        area[i] = state.area();
        width[i] = state.topWidth();
        perimeter[i] = state.wettedPerimeter();
        resistance[i] = perConveyance * perConveyance;
        resistanceRate[i] = -2 * resistance[i] * perConveyance * state.conveyanceRate();
        flux[i] = state.beta() * perArea;
        fluxRate[i] = -state.area() * state.froudeSquared(Criterion.MOMENTUM, 1, 1);
        for (double step : steps[i]) {
            if (depth[i] > step && depth[i] < step * (1 + RAMP)) {
                ramp(i, step);
            }
        }
    }

    /**
     * Moves a node, and its geometry along its tangents. The area then is exactly the one that the linear equations
     * conserved, so what Newton's method leaves over never adds up as lost volume.
     */
    void move(int i, double depthChange, double dischargeChange) {
        depth[i] += depthChange;
        discharge[i] += dischargeChange;
        area[i] += width[i] * depthChange;
        resistance[i] += resistanceRate[i] * depthChange;
        flux[i] += fluxRate[i] * depthChange;
    }

    /** By the momentum criterion, which is where the equations change their character. */
    double froudeSquared(int i, double gravity) {
        return -fluxRate[i] * discharge[i] * discharge[i] / (gravity * area[i]);
    }

    private void ramp(int i, double step) {
        SectionState low = grid.section(i).at(step);
        SectionState high = grid.section(i).at(step * (1 + RAMP));
        resistanceRate[i] = (high.frictionSlope(1) - low.frictionSlope(1)) / (RAMP * step);
        resistance[i] = low.frictionSlope(1) + resistanceRate[i] * (depth[i] - step);
        fluxRate[i] = (high.beta() / high.area() - low.beta() / low.area()) / (RAMP * step);
        flux[i] = low.beta() / low.area() + fluxRate[i] * (depth[i] - step);
    }

    private static double[] steps(Section section) {
        return section.corners()
                .filter(corner -> Math.abs(section.at(Math.nextUp(corner)).conveyance()
                                        / section.at(corner).conveyance()
                                - 1)
                        > 1e-6)
                .toArray();
    }
}
