package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.steady.NoSteadyFlow;
import org.cauce.hydraulics.internal.unsteady.Envelope;
import org.cauce.hydraulics.internal.unsteady.Hydrograph;
import org.cauce.hydraulics.internal.unsteady.Places;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.unsteady.Run;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.unsteady.Stop;
import org.cauce.hydraulics.internal.volumes.NetworkRun;
import org.cauce.hydraulics.internal.volumes.Start;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/**
 * A scenario, followed by one of the two schemes. Its hydrographs are the head's, the tail's, the gauges' and then the taps'.
 *
 * @param notes what there is to say of the choice of its grid and its scheme
 */
record UnsteadyRun(Scenario scenario, Settings settings, Run run, List<Warning> notes) {
    /** Preissmann's scheme is tried first where it applies. If it cannot finish, the whole run is made again by finite volumes. */
    static UnsteadyRun of(Scenario scenario, DoubleConsumer progress) {
        GridChoice grid = new GridChoice(scenario);
        Numerics.Scheme scheme = scenario.numerics().scheme();
        if (scheme == Numerics.Scheme.PREISSMANN && scenario.box().isEmpty()) {
            throw StudyException.of(TEXTS, "notForPreissmann", "scheme");
        }
        List<Warning> notes = new ArrayList<>();
        if (scheme != Numerics.Scheme.FINITE_VOLUMES && scenario.box().isPresent()) {
            Stop stop;
            try {
                UnsteadyRun box =
                        byBox(scenario, grid.forBox(scenario.box().get().canal(), notes), notes, progress);
                Optional<Stop> failure = box.simulation().orElseThrow().stop();
                if (failure.isEmpty() || scheme == Numerics.Scheme.PREISSMANN) {
                    return box;
                }
                stop = failure.get();
            } catch (Stop.AtStart none) {
                if (scheme == Numerics.Scheme.PREISSMANN) {
                    throw refusal(scenario, none.stop());
                }
                stop = none.stop();
            }
            notes.clear();
            notes.add(new Warning(
                    "changedScheme",
                    TEXTS.get(
                            "warning.changedScheme",
                            Datum.of(TEXTS, "cause", stop.cause()),
                            Quantity.CHAINAGE.of(Starters.round(stop.x(), 4)
                                    + scenario.canal().first().x()),
                            Quantity.CLOCK.of(stop.time())),
                    Warning.Severity.NOTE));
        }
        return byVolumes(scenario, grid.forVolumes(notes), notes, progress);
    }

    /** By the same scheme, with half the spacing and the step. */
    UnsteadyRun finer(DoubleConsumer progress) {
        if (run instanceof NetworkRun) {
            return byVolumes(scenario, settings.halved(), notes, progress);
        }
        try {
            return byBox(scenario, settings.halved(), notes, progress);
        } catch (Stop.AtStart none) {
            throw refusal(scenario, none.stop());
        }
    }

    Optional<Simulation> simulation() {
        return run instanceof Simulation box ? Optional.of(box) : Optional.empty();
    }

    Optional<NetworkRun> network() {
        return run instanceof NetworkRun volumes ? Optional.of(volumes) : Optional.empty();
    }

    Datum.Word scheme() {
        return Datum.of(
                TEXTS,
                "scheme",
                run instanceof Simulation ? Numerics.Scheme.PREISSMANN : Numerics.Scheme.FINITE_VOLUMES);
    }

    Optional<Stop> stop() {
        return simulation().flatMap(Simulation::stop);
    }

    Recording recording() {
        return run.recording();
    }

    Envelope envelope() {
        return recording().envelope();
    }

    District district() {
        return scenario.district();
    }

    Places.Place place(int node) {
        return recording().places().get(node);
    }

    /** A node's chainage, with its canal if there are several. */
    Text where(int node) {
        return district().place(place(node).canal(), Math.rint(100 * place(node).x()) / 100);
    }

    boolean isSteady() {
        return scenario.duration() == 0;
    }

    Hydrograph inlet() {
        return recording().hydrographs().get(0);
    }

    Hydrograph outlet() {
        return recording().hydrographs().get(1);
    }

    List<Hydrograph> gauges() {
        return recording().hydrographs().subList(2, 2 + scenario.gauges().size());
    }

    List<Hydrograph> taps() {
        return recording()
                .hydrographs()
                .subList(2 + scenario.gauges().size(), recording().hydrographs().size());
    }

    double freeboard(int node) {
        return place(node).section().height() - envelope().highest(node);
    }

    /** Not in a conduit that filled, nor against a lateral's head gate, where the banks are those of its parent. */
    boolean hasBanks(int node) {
        Places.Place place = place(node);
        boolean isHead = node == 0 || !place(node - 1).canal().equals(place.canal());
        return (!place.section().closed() || freeboard(node) > 0)
                && (!isHead
                        || district()
                                .network()
                                .canal(place.canal())
                                .orElseThrow()
                                .hasOwnBanksAt(place.x()));
    }

    /** Of the nodes from one to another, that with the least freeboard. */
    Optional<Integer> tightest(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(this::hasBanks)
                .boxed()
                .min(Comparator.comparingDouble(this::freeboard));
    }

    Optional<Integer> tightest() {
        return tightest(0, recording().places().size() - 1);
    }

    private static UnsteadyRun byBox(
            Scenario scenario, Settings settings, List<Warning> notes, DoubleConsumer progress) {
        Scenario.Box box = scenario.box().orElseThrow();
        return new UnsteadyRun(
                scenario,
                settings,
                new Simulation(
                        box.canal(),
                        box.origin(),
                        settings,
                        scenario.spots().stream().map(Places.Spot::at).toList(),
                        progress),
                notes);
    }

    private static UnsteadyRun byVolumes(
            Scenario scenario, Settings settings, List<Warning> notes, DoubleConsumer progress) {
        try {
            return new UnsteadyRun(
                    scenario,
                    settings,
                    new NetworkRun(
                            scenario.operation(),
                            scenario.dry() ? Start.DRY : new Start.Steady(),
                            settings,
                            requireNonNullElse(scenario.numerics().courant(), Double.POSITIVE_INFINITY),
                            scenario.spots(),
                            progress),
                    notes);
        } catch (NoSteadyFlow none) {
            throw StudyException.of(
                    TEXTS, "noSteadyStart", "start", scenario.district().place(none.canal(), none.at()));
        }
    }

    private static StudyException refusal(Scenario scenario, Stop stop) {
        String code = switch (stop.cause()) {
            case RUNS_DRY -> "startsDry";
            case SUPERCRITICAL -> "startsSupercritical";
            case RUNS_FULL -> "startsFull";
            case NO_CONVERGENCE -> "startUnsettled";
        };
        return StudyException.of(
                TEXTS,
                code,
                "",
                Quantity.CHAINAGE.of(stop.x() + scenario.canal().first().x()));
    }
}
