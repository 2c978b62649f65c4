package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Settings;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/**
 * Chooses the spacing and the time step that a study leaves out. A slow change needs only some 200 cells and 500 steps. A
 * sharp one needs cells shorter than its front, and a step in which a wave crosses one cell: with a much shorter step the box
 * scheme sends false ripples ahead of the front (Cunge, Holly and Verwey 1980).
 */
final class GridChoice {
    private static final int MOST_NODES = 200_000;
    private static final double MOST_WORK = 3e9;
    private static final int MOST_SAMPLES = 500_000;

    /** A change is sharp if its front is shorter than so many usual cells, and is then given so many of its own. */
    private static final double SHARP_CELLS = 20;

    private static final double FRONT_CELLS = 8;

    /** The nodes times steps that a chosen grid may take: a few seconds. */
    private static final double CHOSEN_WORK = 1e7;

    private static final int CHOSEN_CELLS = 5000;

    /** In metres: the longest usual cell of a network, unless that would give more than so many. */
    private static final double NETWORK_CELL = 100;

    private static final int NETWORK_CELLS = 4000;

    private final Scenario scenario;
    private final Numerics inputs;
    private final Schedules schedules;
    private final double quickest;

    GridChoice(Scenario scenario) {
        this.scenario = scenario;
        this.inputs = scenario.numerics();
        this.schedules = scenario.schedules();
        if (inputs.timeStep() != null && inputs.courant() != null) {
            throw StudyException.of(
                    TEXTS, "bothGiven", "courant", TEXTS.get("timeStep"), TEXTS.get("unsteady.courant"));
        }
        this.quickest = schedules.ramps().stream()
                .mapToDouble(Schedules.Ramp::quickness)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The finite volumes shorten their own steps, so they need only a longest one, and a first one after a sharp change. */
    Settings forVolumes(List<Warning> warnings) {
        double length = scenario.length();
        double usual =
                Math.max(Starters.step(length, NETWORK_CELLS), Math.min(NETWORK_CELL, Starters.step(length, 500)));
        double spacing = requireNonNullElse(inputs.spacing(), usual);
        if (spacing > 10 * usual && scenario.duration() > 0 && !inputs.check()) {
            warnings.add(new Warning(
                    "fewCells",
                    TEXTS.get("warning.fewCells", Quantity.DISTANCE.of(spacing), Quantity.DISTANCE.of(usual))));
        }
        double longest = requireNonNullElse(
                inputs.timeStep(),
                scenario.duration() == 0
                        ? 1
                        : Starters.round(scenario.duration() / (inputs.courant() == null ? 300 : 20)));
        List<Double> changes = changesQuickerThan(FRONT_CELLS * longest);
        double first = changes.isEmpty()
                ? longest
                : Math.min(longest, Starters.round(Math.max(quickest / FRONT_CELLS, spacing / 10)));
        return requireAffordable(settings(spacing, longest, first, changes));
    }

    /**
     * For Preissmann's scheme.
     *
     * @param warnings takes any that the grid deserves
     * @throws Stop.AtStart if that scheme has no flow to start from
     */
    Settings forBox(BoxCanal canal, List<Warning> warnings) {
        double duration = scenario.duration();
        double usualSpacing = Starters.step(scenario.length(), 400);
        double usualStep = duration == 0
                ? 1
                : Starters.step(Math.max(duration / 20_000, Math.min(duration / 500, quickest / 30)), 2);
        double step = requireNonNullElse(inputs.timeStep(), usualStep);
        Settings settings =
                requireAffordable(settings(requireNonNullElse(inputs.spacing(), usualSpacing), step, step, List.of()));
        if (Double.isInfinite(quickest) && inputs.courant() == null) {
            return settings;
        }
        Simulation start = new Simulation(
                canal,
                new Settings(
                        Math.max(usualSpacing, settings.spacing()), 1, 0, inputs.theta(), inputs.psi(), 1, List.of()),
                List.of(),
                done -> {});
        double celerity = waves(start, canal.gravity(), -1).min().orElseThrow();
        double slow = SHARP_CELLS * settings.spacing() / celerity;
        if (quickest < slow) {
            settings = requireAffordable(forSharpChanges(celerity, slow, usualSpacing));
        }
        if (inputs.courant() != null) {
            double given = inputs.courant()
                    * settings.spacing()
                    / waves(start, canal.gravity(), 1).max().orElseThrow();
            settings = requireAffordable(settings(settings.spacing(), given, given, List.of()));
        }
        double resolved = Math.max(settings.firstStep(), settings.spacing() / celerity);
        // A chosen grid of thousands of cells smears a front over a negligible part of the canal.
        boolean fine = inputs.timeStep() == null && scenario.length() / settings.spacing() >= CHOSEN_CELLS / 3.0;
        if (quickest < 2 * resolved && !fine) {
            warnings.add(new Warning(
                    "changeTooSharp",
                    TEXTS.get(
                            "warning.changeTooSharp",
                            Quantity.TIME.of(Starters.round(quickest)),
                            Quantity.TIME.of(Starters.round(2 * resolved)))));
        }
        return settings;
    }

    private Settings forSharpChanges(double celerity, double slow, double usualSpacing) {
        List<Double> changes = changesQuickerThan(slow);
        Double givenStep = inputs.timeStep();
        double wanted = celerity * requireNonNullElse(givenStep, quickest / FRONT_CELLS);
        double spacing = requireNonNullElse(
                inputs.spacing(),
                Math.min(usualSpacing, Starters.round(Math.max(wanted, scenario.length() / CHOSEN_CELLS))));
        while (true) {
            double first = requireNonNullElse(givenStep, Starters.round(spacing / celerity));
            double longest =
                    requireNonNullElse(givenStep, Math.max(first, Starters.step(scenario.duration() / 500, 2)));
            Settings settings = settings(spacing, longest, first, changes);
            if (inputs.spacing() != null
                    || spacing >= usualSpacing
                    || scenario.length() / spacing * steps(settings) <= CHOSEN_WORK) {
                return settings;
            }
            spacing = Math.min(usualSpacing, Starters.round(1.25 * spacing));
        }
    }

    private List<Double> changesQuickerThan(double time) {
        return schedules.ramps().stream()
                .filter(ramp -> ramp.quickness() < time)
                .flatMap(ramp -> Stream.of(Math.max(0, ramp.start()), ramp.end()))
                .sorted()
                .distinct()
                .toList();
    }

    /** The speed of a small wave at each node of the start: with the flow for 1, and against it for -1. */
    private static DoubleStream waves(Simulation start, double gravity, int direction) {
        return IntStream.range(0, start.grid().size()).mapToDouble(node -> {
            SectionState state = start.grid().section(node).at(start.recording().firstDepth(node));
            double still = Math.sqrt(gravity * state.area() / state.topWidth());
            return Math.max(
                    still / 3, still + direction * Math.abs(start.recording().firstDischarge(node)) / state.area());
        });
    }

    private Settings settings(double spacing, double longestStep, double firstStep, List<Double> changes) {
        double duration = scenario.duration();
        double output = requireNonNullElse(inputs.outputStep(), duration == 0 ? 1 : usualOutput(duration));
        return new Settings(
                spacing,
                longestStep,
                duration,
                inputs.theta(),
                inputs.psi(),
                output,
                schedules.landings(),
                firstStep,
                changes);
    }

    /** On the project's canals, it is one that a clock would show. */
    private double usualOutput(double duration) {
        double round = Starters.step(duration, 600);
        return scenario.district().isOwn() || round <= 10
                ? round
                : DoubleStream.of(30, 60, 120, 300, 600, 900, 1800, 3600)
                        .filter(step -> duration / step <= 600)
                        .findFirst()
                        .orElse(3600 * Starters.step(duration / 3600, 600));
    }

    private static double steps(Settings settings) {
        double steps =
                settings.duration() / settings.timeStep() + settings.landings().size();
        List<Double> changes = settings.sharpChanges();
        for (int i = 0; i < changes.size(); i++) {
            double end =
                    Math.min(settings.duration(), i + 1 < changes.size() ? changes.get(i + 1) : settings.duration());
            for (double time = changes.get(i);
                    time < end && settings.stepAt(time) < settings.timeStep();
                    time += settings.stepAt(time)) {
                steps++;
            }
        }
        return steps;
    }

    private Settings requireAffordable(Settings settings) {
        double nodes = scenario.length() / settings.spacing() * (inputs.check() ? 2 : 1);
        if (nodes > MOST_NODES) {
            throw StudyException.of(TEXTS, "tooManyNodes", "spacing", MOST_NODES);
        }
        double steps = steps(settings) * (inputs.check() ? 2 : 1);
        int gates = scenario.district().network().canals().stream()
                .mapToInt(canal -> canal.structures().size())
                .sum();
        if ((nodes + 4 * scenario.taps().size() + 50 * gates + 10) * steps > MOST_WORK) {
            throw StudyException.of(
                    TEXTS, "tooMuchWork", "timeStep", Quantity.COUNT.of(nodes), Quantity.COUNT.of(steps));
        }
        double samples = settings.duration() / settings.outputStep();
        if (samples * (scenario.spots().size() + gates) > MOST_SAMPLES * (inputs.outputStep() == null ? 10 : 1)
                || samples > 100_000) {
            throw StudyException.of(TEXTS, "tooMuchOutput", "outputStep");
        }
        return settings;
    }
}
