package org.cauce.hydraulics.internal.volumes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.cauce.hydraulics.internal.unsteady.Balance;
import org.cauce.hydraulics.internal.unsteady.Effort;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.unsteady.Run;
import org.cauce.hydraulics.internal.unsteady.Settings;

/** One run of the finite-volume scheme. It always reaches its end. */
public final class NetworkRun implements Run {
    /** After a sharp change, the step is this share of the time since. */
    private static final double STEPS_BEHIND = 40;

    /** Something that first happened at a place and a time. */
    public record Event(int node, double time) {}

    private final Mesh mesh;
    private final Settings settings;

    private final VolumeScheme scheme;
    private final Pace pace;
    private final double[] depths;
    private final double[] discharges;
    private final double[] rates;
    private final Recording recording;
    private final Balance balance;
    private final List<SiteLog> structures;
    private final List<SiteLog> turnouts = new ArrayList<>();
    private final List<PoolLog> pools = new ArrayList<>();
    private final List<Regulator> regulators;
    private final OptionalInt restless;
    private Optional<Event> unsolved = Optional.empty();
    private int steps;
    private long passes;
    private int mostPasses;
    private double courant;
    private double froude;

    /** In cells crossed in a second, by the fastest wave. */
    private double waveRate;

    /**
     * Runs to the end.
     *
     * @param mostCourant the greatest (|V| + c)·Δt/Δx that is allowed; it may be infinite
     * @param spots where hydrographs are kept
     * @throws NoSteadyFlow if a steady start is asked for, and more water enters than can leave
     */
    public NetworkRun(
            Operation operation,
            Start start,
            Settings settings,
            double mostCourant,
            List<Places.Spot> spots,
            DoubleConsumer progress) {
        this.settings = settings;

        mesh = new Mesh(operation, settings.spacing());
        scheme = new VolumeScheme(mesh);
        pace = new Pace(scheme, settings.spacing(), operation.network().gravity());
        restless = new Settling(mesh, operation, scheme)
                .from(start, () -> progress.accept(0)).stream()
                        .mapToInt(node -> node.index)
                        .findFirst();
        regulators = mesh.regulators();
        depths = new double[mesh.nodes.size()];
        discharges = new double[depths.length];
        readWater(0, 0);
        recording = new Recording(
                mesh.places,
                settings,
                spots,
                depths,
                discharges,
                operation.network().gravity());
        structures = mesh.checks.stream()
                .map(check -> new SiteLog(check.site.id(), List.of(check), recording))
                .toList();
        mesh.turnouts.stream()
                .collect(Collectors.groupingBy(turnout -> turnout.site.id(), LinkedHashMap::new, Collectors.toList()))
                .forEach((id, shares) -> turnouts.add(new SiteLog(id, shares, recording)));
        cutPools();
        rates = new double[Balance.OFFTAKES + turnouts.size()];
        balance = new Balance(rates(), volume(), 1);
        run(mostCourant, progress);
        balance.close(volume());
    }

    @Override
    public Recording recording() {
        return recording;
    }

    @Override
    public Balance balance() {
        return balance;
    }

    @Override
    public Effort effort() {
        return new Effort(steps, passes, mostPasses, pace.retries(), courant, froude);
    }

    /** Canal by canal, from the head down. */
    public List<SiteLog> structures() {
        return structures;
    }

    /** In the same order. */
    @Override
    public List<SiteLog> turnouts() {
        return turnouts;
    }

    public List<PoolLog> pools() {
        return pools;
    }

    /** A place that was still moving when the steady start was taken. */
    public OptionalInt restless() {
        return restless;
    }

    /** The first step that was far too long, although it was the shortest. */
    public Optional<Event> unsolved() {
        return unsolved;
    }

    private void run(double mostCourant, DoubleConsumer progress) {
        double time = 0;
        for (double stop : settings.stops()) {
            while (time < stop) {
                double decision =
                        regulators.isEmpty() ? stop : regulators.get(0).nextDecision();
                double landing = decision < stop * (1 - 1e-12) ? decision : stop;
                Stride stride = pace.step(
                        time, landing, Math.min(settings.stepAt(time, STEPS_BEHIND), mostCourant / waveRate), false);
                time = stride.end() > landing - 1e-6 * stride.length() ? landing : stride.end();
                record(time, stride.length());
                progress.accept(time / settings.duration());
            }
        }
    }

    private void record(double time, double step) {
        steps++;
        passes += scheme.passes();
        mostPasses = Math.max(mostPasses, scheme.passes());
        if (pace.wasForced() && unsolved.isEmpty()) {
            unsolved = Optional.of(new Event(scheme.worst().index, time));
        }
        readWater(time, step);
        balance.add(rates(), step);
        recording.read(time);
        structures.forEach(log -> log.read(time, step));
        turnouts.forEach(log -> log.read(time, step));
        pools.forEach(log -> log.read(time));
    }

    private void readWater(double time, double step) {
        courant = Math.max(courant, waveRate * step);
        double fastest = 0;
        for (Node node : mesh.nodes) {
            boolean wet = node.depth > Node.DRY;
            double discharge = wet ? passing(node) : 0;
            depths[node.index] = wet ? node.depth : 0;
            discharges[node.index] = discharge;
            if (node.depth > node.table.height / 20
                    && node.sides.isEmpty()
                    && !(node.table.closed && node.depth > 0.9 * node.table.height)) {
                double size = Math.abs(discharge);
                froude = size > froude * node.wet.critical ? size / node.wet.critical : froude;
                fastest = size + node.wet.critical > fastest * node.wet.area
                        ? (size + node.wet.critical) / node.wet.area
                        : fastest;
            }
        }
        waveRate = fastest / settings.spacing();
        for (Intake intake : mesh.intakes) {
            discharges[intake.right.index] = intake.inflow.applyAsDouble(time);
        }
    }

    /** At a site, what arrives. */
    private static double passing(Node node) {
        Edge before = requireNonNull(node.before);
        return before instanceof Cell cell ? cell.rightFlow() : before.flow;
    }

    private double[] rates() {
        rates[Balance.INFLOW] = 0;
        rates[Balance.OUTFLOW] = 0;
        mesh.intakes.forEach(intake -> rates[Balance.INFLOW] += intake.flow);
        mesh.outlets.forEach(outlet -> rates[Balance.OUTFLOW] += outlet.flow);
        rates[Balance.SEEPAGE] = scheme.seepage();
        for (int i = 0; i < turnouts.size(); i++) {
            rates[Balance.OFFTAKES + i] = turnouts.get(i).flow();
        }
        return rates;
    }

    private double volume() {
        return mesh.nodes.stream().mapToDouble(node -> node.volume).sum();
    }

    private void cutPools() {
        int first = 0;
        for (Node node : mesh.nodes) {
            int next = node.index + 1;
            if (node.after instanceof Check
                    || next == depths.length
                    || !mesh.places
                            .get(next)
                            .canal()
                            .equals(mesh.places.get(first).canal())) {
                pools.add(new PoolLog(List.copyOf(mesh.nodes.subList(first, next)), settings.duration()));
                first = next;
            }
        }
    }
}
