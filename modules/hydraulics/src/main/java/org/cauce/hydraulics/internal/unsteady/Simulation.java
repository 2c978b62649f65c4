package org.cauce.hydraulics.internal.unsteady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;

/** One run. Its memory depends on the nodes and the output asked for, never on the number of steps. */
public final class Simulation {
    private static final int MOST_HALVINGS = 10;
    private static final int MOST_FRAMES = 120;
    private static final int FRAME_NODES = 400;

    /**
     * How to run.
     *
     * @param timeStep the longest
     * @param landings times at which a schedule turns; a step ends on each
     * @param firstStep the step just after a sharp change, from which it grows back to the longest
     * @param sharpChanges the times of those changes, rising
     */
    public record Settings(
            double spacing,
            double timeStep,
            double duration,
            double theta,
            double psi,
            double outputStep,
            List<Double> landings,
            double firstStep,
            List<Double> sharpChanges) {
        /** A front is smeared by a fixed share of its way if the step is a fixed share of the time since it set out. */
        private static final double STEPS_BEHIND = 200;

        /** With steps that are all alike. */
        public Settings(
                double spacing,
                double timeStep,
                double duration,
                double theta,
                double psi,
                double outputStep,
                List<Double> landings) {
            this(spacing, timeStep, duration, theta, psi, outputStep, landings, timeStep, List.of());
        }

        public Settings halved() {
            return new Settings(
                    spacing / 2, timeStep / 2, duration, theta, psi, outputStep, landings, firstStep / 2, sharpChanges);
        }

        public double stepAt(double time) {
            int found = Collections.binarySearch(sharpChanges, time);
            int last = found >= 0 ? found : -found - 2;
            return last < 0
                    ? timeStep
                    : Math.min(timeStep, Math.max(firstStep, (time - sharpChanges.get(last)) / STEPS_BEHIND));
        }
    }

    /** The flow at one time, at the nodes that are shown. */
    public record Frame(double time, List<Point> depths, List<Point> discharges) {}

    /** How hard the solver worked. */
    public record Effort(int steps, long iterations, int mostIterations, int retries) {}

    private final Settings settings;
    private final NodeGrid grid;
    private final Preissmann scheme;
    private final Balance balance;
    private final Extremes extremes;
    private final List<Hydrograph> hydrographs;
    private final List<Double> times = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final int[] shown;
    private final double[] firstDepths;
    private final double[] firstDischarges;
    private Effort effort = new Effort(0, 0, 0, 0);
    private Optional<Stop> stop = Optional.empty();

    /**
     * Runs to the end, or to a stop.
     *
     * @param places where hydrographs are kept
     * @throws Stop.AtStart if there is no steady flow to start from
     */
    public Simulation(BoxCanal canal, Settings settings, List<Double> places, DoubleConsumer progress) {
        this.settings = settings;
        grid = new NodeGrid(canal, settings.spacing());
        scheme = new Preissmann(canal, grid, settings.theta(), settings.psi());
        balance = new Balance(scheme, settings.theta());
        extremes = new Extremes(grid, canal.gravity());
        hydrographs = places.stream()
                .map(at -> new Hydrograph(grid, at, (int) (settings.duration() / settings.outputStep()) + 3))
                .toList();
        firstDepths = scheme.nodes().depth.clone();
        firstDischarges = scheme.nodes().discharge.clone();
        int stride = Math.max(1, grid.size() / FRAME_NODES);
        DoubleStream edges = DoubleStream.concat(
                DoubleStream.of(canal.length()),
                canal.offtakes().stream().flatMapToDouble(one -> DoubleStream.of(one.at(), one.at() + one.length())));
        IntStream regular = IntStream.range(0, grid.size() - 1)
                .filter(i -> i % stride == 0
                        || grid.junction[i] != null
                        || grid.junction[i - 1] != null
                        || !grid.reach[i].equals(grid.reach[i + 1]));
        shown = IntStream.concat(regular, edges.mapToInt(grid::nodeAt))
                .sorted()
                .distinct()
                .toArray();
        record(0);
        run(progress);
        balance.close(scheme);
    }

    public NodeGrid grid() {
        return grid;
    }

    /** The nodes that the frames hold: a few hundred, with every junction and every end of an offtake. */
    public List<Integer> shownNodes() {
        return Arrays.stream(shown).boxed().toList();
    }

    public double firstDepth(int node) {
        return firstDepths[node];
    }

    public double firstDischarge(int node) {
        return firstDischarges[node];
    }

    public Balance balance() {
        return balance;
    }

    public Extremes extremes() {
        return extremes;
    }

    public List<Hydrograph> hydrographs() {
        return hydrographs;
    }

    /** The times of the hydrographs' samples. */
    public List<Double> times() {
        return times;
    }

    public List<Frame> frames() {
        return frames;
    }

    public Effort effort() {
        return effort;
    }

    /** The last time that was solved. */
    public double reached() {
        return scheme.time();
    }

    public Optional<Stop> stop() {
        return stop;
    }

    private void run(DoubleConsumer progress) {
        double[] landings = DoubleStream.concat(
                        settings.landings().stream().mapToDouble(time -> time), DoubleStream.of(settings.duration()))
                .filter(time -> time > 0 && time <= settings.duration())
                .sorted()
                .distinct()
                .toArray();
        int halvings = 0;
        int retries = 0;
        for (double landing : landings) {
            while (scheme.time() < landing) {
                double from = scheme.time();
                // Equal steps up to the landing, so that none is a sliver.
                double left = Math.ceil((landing - from) / Math.scalb(settings.stepAt(from), -halvings) - 1e-6);
                Optional<Stop> failure = scheme.stepTo(left <= 1 ? landing : from + (landing - from) / left);
                retries += failure.isPresent() ? 1 : 0;
                halvings = failure.isPresent() ? halvings + 1 : Math.max(0, halvings - 1);
                if (halvings > MOST_HALVINGS) {
                    stop = failure;
                    return;
                }
                if (failure.isEmpty()) {
                    effort = new Effort(
                            effort.steps() + 1,
                            effort.iterations() + scheme.iterations(),
                            Math.max(effort.mostIterations(), scheme.iterations()),
                            retries);
                    balance.add(scheme, scheme.time() - from);
                    record(scheme.time() - from);
                }
                progress.accept(scheme.time() / settings.duration());
            }
        }
    }

    private void record(double step) {
        double time = scheme.time();
        Nodes nodes = scheme.nodes();
        extremes.read(scheme, step);
        while (times.isEmpty() || times.get(times.size() - 1) < settings.duration()) {
            double due = Math.min(settings.duration(), times.size() * settings.outputStep());
            if (due > time) {
                break;
            }
            for (Hydrograph hydrograph : hydrographs) {
                hydrograph.sample(times.size(), step == 0 ? 1 : 1 - (time - due) / step, grid, nodes);
            }
            times.add(due);
        }
        for (Hydrograph hydrograph : hydrographs) {
            hydrograph.read(time, grid, nodes);
        }
        if (time >= frames.size() * settings.duration() / MOST_FRAMES) {
            frames.add(new Frame(time, thinned(nodes.depth), thinned(nodes.discharge)));
        }
    }

    /** A view over a copy, so that a frame costs no object for each node until it is drawn. */
    private List<Point> thinned(double[] values) {
        double[] kept = new double[shown.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = values[shown[i]];
        }
        return new java.util.AbstractList<>() {
            @Override
            public Point get(int index) {
                return new Point(grid.x[shown[index]], kept[index]);
            }

            @Override
            public int size() {
                return kept.length;
            }
        };
    }
}
