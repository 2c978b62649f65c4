package org.cauce.hydraulics.internal.unsteady;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** One run of Preissmann's scheme. */
public final class Simulation implements Run {
    private static final int MOST_HALVINGS = 10;

    /** Where a canal's head is in its project, and the elevation of the bed at its outlet. */
    public record Origin(String canal, double x, double bed) {
        public static final Origin OWN = new Origin("", 0, 0);
    }

    private record Offtake(Delivery delivery, Series discharge) implements Tap {}

    private final List<Offtake> offtakes;
    private final Settings settings;
    private final NodeGrid grid;
    private final Preissmann scheme;
    private final Balance balance;
    private final Extremes extremes;
    private final Recording recording;
    private final double[] rates;
    private int steps;
    private long iterations;
    private int mostIterations;
    private int retries;
    private Optional<Stop> stop = Optional.empty();

    /**
     * Runs to the end, or to a stop.
     *
     * @param places where hydrographs are kept
     * @throws Stop.AtStart if there is no steady flow to start from
     */
    public Simulation(BoxCanal canal, Settings settings, List<Double> places, DoubleConsumer progress) {
        this(canal, Origin.OWN, settings, places, progress);
    }

    /** The same, with its places given and recorded from another origin. */
    public Simulation(BoxCanal canal, Origin origin, Settings settings, List<Double> places, DoubleConsumer progress) {
        this.settings = settings;
        grid = new NodeGrid(canal, settings.spacing());
        scheme = new Preissmann(canal, grid, settings.theta(), settings.psi());
        rates = new double[Balance.OFFTAKES + canal.offtakes().size()];
        balance = new Balance(rates(), scheme.volume(), settings.theta());
        extremes = new Extremes(grid, canal.gravity());
        recording = new Recording(
                grid.places(canal, origin),
                settings,
                places.stream().map(at -> new Places.Spot(origin.canal(), at)).toList(),
                scheme.nodes().depth,
                scheme.nodes().discharge,
                canal.gravity());
        offtakes = IntStream.range(0, canal.offtakes().size())
                .mapToObj(i -> new Offtake(new Delivery(), recording.follow(() -> scheme.laterals().offtakes[i])))
                .toList();
        deliver(0);
        extremes.read(scheme, 0);
        run(progress);
        balance.close(scheme.volume());
    }

    public NodeGrid grid() {
        return grid;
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
        return new Effort(steps, iterations, mostIterations, retries, extremes.courant(), extremes.froude());
    }

    @Override
    public List<? extends Tap> turnouts() {
        return offtakes;
    }

    public Extremes extremes() {
        return extremes;
    }

    public Optional<Stop> stop() {
        return stop;
    }

    private void run(DoubleConsumer progress) {
        int halvings = 0;
        for (double landing : settings.stops()) {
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
                    steps++;
                    iterations += scheme.iterations();
                    mostIterations = Math.max(mostIterations, scheme.iterations());
                    balance.add(rates(), scheme.time() - from);
                    extremes.read(scheme, scheme.time() - from);
                    deliver(scheme.time() - from);
                    recording.read(scheme.time());
                }
                progress.accept(scheme.time() / settings.duration());
            }
        }
    }

    /** An offtake always gets its order. */
    private void deliver(double step) {
        for (int i = 0; i < offtakes.size(); i++) {
            double before = offtakes.get(i).discharge().last();
            double mean = before + settings.theta() * (scheme.laterals().offtakes[i] - before);
            offtakes.get(i).delivery().add(step, OptionalDouble.of(mean), mean);
        }
    }

    private double[] rates() {
        double[] discharge = scheme.nodes().discharge;
        rates[Balance.INFLOW] = discharge[0];
        rates[Balance.OUTFLOW] = discharge[discharge.length - 1];
        rates[Balance.SEEPAGE] = scheme.laterals().seepage;
        System.arraycopy(scheme.laterals().offtakes, 0, rates, Balance.OFFTAKES, rates.length - Balance.OFFTAKES);
        return rates;
    }
}
