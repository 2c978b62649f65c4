package org.cauce.hydraulics.internal.volumes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.NoSteadyFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.hydraulics.internal.steady.SteadySolver;
import org.cauce.hydraulics.internal.unsteady.Places;

/** Puts the first water in a mesh. A steady start is the steady solver's flow, left to come to rest on this grid. */
final class Settling {
    private static final int MOST_STEPS = 4000;

    /** In m/s: a tenth of a millimetre in a day. */
    private static final double STILL = 1e-9;

    /** A start that ends its steps moving faster than a millimetre in an hour is said to be unsettled. */
    private static final double RESTLESS = 3e-7;

    private final Mesh mesh;
    private final Operation operation;
    private final VolumeScheme scheme;

    Settling(Mesh mesh, Operation operation, VolumeScheme scheme) {
        this.mesh = mesh;
        this.operation = operation;
        this.scheme = scheme;
    }

    /**
     * Returns a node that had not come to rest, if there is one.
     *
     * @throws NoSteadyFlow if more water enters than can leave
     */
    Optional<Node> from(Start start, Runnable tick) {
        if (start instanceof Start.Given given) {
            fill(given);
            startRegulators();
            return Optional.empty();
        }
        fill(steady());
        Optional<Node> restless = settle(tick);
        return startRegulators() ? settle(tick) : restless;
    }

    /** Says whether there are any. */
    private boolean startRegulators() {
        Map<String, List<Check>> byCanal = mesh.checks.stream()
                .filter(check -> check.regulator().isPresent())
                .collect(Collectors.groupingBy(
                        check -> mesh.places.get(check.left.index).canal()));
        byCanal.values()
                .forEach(checks ->
                        checks.forEach(check -> check.regulator().orElseThrow().start(checks.size())));
        return !byCanal.isEmpty();
    }

    private Optional<Node> settle(Runnable tick) {
        Pace pace = new Pace(scheme, mesh.spacing, operation.network().gravity());
        double[] before = new double[mesh.nodes.size()];
        Node restless = mesh.nodes.get(0);
        double speed = Double.POSITIVE_INFINITY;
        for (int step = 0, calm = 0; step < MOST_STEPS && calm < 3; step++) {
            tick.run();
            mesh.nodes.forEach(node -> before[node.index] = node.depth);
            double longest = Math.min(100 * mesh.spacing, Math.scalb(mesh.spacing / 10, step));
            double length = pace.step(0, 1e6 * longest, longest, true).length();
            speed = 0;
            for (Node node : mesh.nodes) {
                double own = Math.abs(node.depth - before[node.index]) / length;
                restless = own > speed ? node : restless;
                speed = Math.max(speed, own);
            }
            calm = speed < STILL ? calm + 1 : 0;
        }
        return speed > RESTLESS ? Optional.of(restless) : Optional.empty();
    }

    /** Where the steady solver finds no flow but one exists, the canals are filled from dry. */
    private Start.Given steady() {
        try {
            NetworkFlow flow = new SteadySolver(operation.at(0), SteadySolver.Method.USUAL)
                    .fed(operation.inflow().applyAsDouble(0));
            return new Start.Given(
                    spot -> flow.canal(spot.canal()).at(spot.at(), StationFlow::depth),
                    spot -> flow.canal(spot.canal()).at(spot.at(), StationFlow::discharge));
        } catch (NoSteadyFlow none) {
            if (none.reason() == NoSteadyFlow.Cause.NO_WAY_OUT) {
                throw none;
            }
            return new Start.Given(spot -> 0, spot -> 0);
        }
    }

    private void fill(Start.Given given) {
        for (Node node : mesh.nodes) {
            node.set(given.depth().applyAsDouble(spot(node)));
            node.volume = node.length * node.wet.storage;
            node.keep();
        }
        for (Cell cell : mesh.cells) {
            cell.start(given.discharge()
                    .applyAsDouble(
                            new Places.Spot(mesh.places.get(cell.left.index).canal(), cell.left.x + cell.length / 2)));
        }
        for (Edge link : mesh.links) {
            boolean own = link.right.index != Node.OUTSIDE && link.equals(link.right.before);
            link.flow =
                    link instanceof Turnout ? 0 : given.discharge().applyAsDouble(spot(own ? link.right : link.left));
            link.oldFlow = link.flow;
        }
    }

    /** Of the nodes at one chainage, those that a cell or the outlet follows have the flow past the sites there. */
    private Places.Spot spot(Node node) {
        boolean past = node.before instanceof Check || (!(node.before instanceof Cell) && node.after instanceof Cell);
        return new Places.Spot(mesh.places.get(node.index).canal(), node.x + (past ? 1e-6 : 0));
    }
}
