package org.cauce.internal.unsteady;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Report;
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

    private final UnsteadyInputs inputs;
    private final BoxCanal canal;
    private final Schedules schedules;
    private final double quickest;

    GridChoice(UnsteadyInputs inputs, BoxCanal canal, Schedules schedules) {
        this.inputs = inputs;
        this.canal = canal;
        this.schedules = schedules;
        this.quickest = schedules.ramps().stream()
                .mapToDouble(Schedules.Ramp::quickness)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Simulation.Settings settings(Report.Builder report) {
        double duration = inputs.duration();
        double usualSpacing = Starters.step(canal.length(), 400);
        double usualStep = duration == 0
                ? 1
                : Starters.step(Math.max(duration / 20_000, Math.min(duration / 500, quickest / 30)), 2);
        double step = requireNonNullElse(inputs.timeStep(), usualStep);
        Simulation.Settings settings =
                requireAffordable(settings(requireNonNullElse(inputs.spacing(), usualSpacing), step, step, List.of()));
        if (Double.isInfinite(quickest)) {
            return settings;
        }
        double celerity = celerity(Math.max(usualSpacing, settings.spacing()));
        double slow = SHARP_CELLS * settings.spacing() / celerity;
        if (quickest < slow) {
            settings = requireAffordable(forSharpChanges(celerity, slow, usualSpacing));
        }
        double resolved = Math.max(settings.firstStep(), settings.spacing() / celerity);
        // A chosen grid of thousands of cells smears a front over a negligible part of the canal.
        boolean fine = inputs.timeStep() == null && canal.length() / settings.spacing() >= CHOSEN_CELLS / 3.0;
        if (quickest < 2 * resolved && !fine) {
            report.warn(
                    "changeTooSharp",
                    Quantity.TIME.of(Starters.round(quickest)),
                    Quantity.TIME.of(Starters.round(2 * resolved)));
        }
        return settings;
    }

    private Simulation.Settings forSharpChanges(double celerity, double slow, double usualSpacing) {
        List<Double> changes = schedules.ramps().stream()
                .filter(ramp -> ramp.quickness() < slow)
                .flatMap(ramp -> Stream.of(Math.max(0, ramp.start()), ramp.end()))
                .sorted()
                .distinct()
                .toList();
        Double givenStep = inputs.timeStep();
        double wanted = celerity * requireNonNullElse(givenStep, quickest / FRONT_CELLS);
        double spacing = requireNonNullElse(
                inputs.spacing(),
                Math.min(usualSpacing, Starters.round(Math.max(wanted, canal.length() / CHOSEN_CELLS))));
        while (true) {
            double first = requireNonNullElse(givenStep, Starters.round(spacing / celerity));
            double longest = requireNonNullElse(givenStep, Math.max(first, Starters.step(inputs.duration() / 500, 2)));
            Simulation.Settings settings = settings(spacing, longest, first, changes);
            if (inputs.spacing() != null
                    || spacing >= usualSpacing
                    || canal.length() / spacing * steps(settings) <= CHOSEN_WORK) {
                return settings;
            }
            spacing = Math.min(usualSpacing, Starters.round(1.25 * spacing));
        }
    }

    /** The speed at which a small wave runs upstream at the start, where that is slowest. */
    private double celerity(double spacing) {
        Simulation start = UnsteadyRun.of(
                        inputs,
                        canal,
                        new Simulation.Settings(spacing, 1, 0, inputs.theta(), inputs.psi(), 1, List.of()),
                        done -> {})
                .simulation();
        return IntStream.range(0, start.grid().size())
                .mapToDouble(node -> {
                    SectionState state = start.grid().section(node).at(start.firstDepth(node));
                    double still = Math.sqrt(canal.gravity() * state.area() / state.topWidth());
                    return Math.max(still / 3, still - Math.abs(start.firstDischarge(node)) / state.area());
                })
                .min()
                .orElseThrow();
    }

    private Simulation.Settings settings(double spacing, double longestStep, double firstStep, List<Double> changes) {
        double duration = inputs.duration();
        double output = requireNonNullElse(inputs.outputStep(), duration == 0 ? 1 : Starters.step(duration, 600));
        return new Simulation.Settings(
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

    private static double steps(Simulation.Settings settings) {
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

    private Simulation.Settings requireAffordable(Simulation.Settings settings) {
        double nodes = canal.length() / settings.spacing() * (inputs.check() ? 2 : 1);
        if (nodes > MOST_NODES) {
            throw StudyException.of(TEXTS, "tooManyNodes", "spacing", MOST_NODES);
        }
        double steps = steps(settings) * (inputs.check() ? 2 : 1);
        if ((nodes + 4 * inputs.offtakes().size() + 50 * inputs.gates().size() + 10) * steps > MOST_WORK) {
            throw StudyException.of(
                    TEXTS, "tooMuchWork", "timeStep", Quantity.COUNT.of(nodes), Quantity.COUNT.of(steps));
        }
        double samples = settings.duration() / settings.outputStep();
        if (samples * (inputs.gauges().size() + inputs.offtakes().size() + 2) > MOST_SAMPLES || samples > 100_000) {
            throw StudyException.of(TEXTS, "tooMuchOutput", "outputStep");
        }
        return settings;
    }
}
