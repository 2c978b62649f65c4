package org.cauce.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.ProjectContext;
import org.cauce.internal.engine.Runner;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;

/** Runs one study with other values of some inputs, on all cores. */
record Trials(ProjectContext context, String study, List<Input> inputs, List<String> results) {
    static Input input(ProjectContext context, StudyRef study, String address, String field) {
        if (context.registry()
                .isTool(context.project().item(study.id()).orElseThrow().name())) {
            throw StudyException.of(Tools.TEXTS, "toolOnTool", "study");
        }
        return Input.find(context.registry(), context.project(), study.id(), address)
                .orElseThrow(() -> StudyException.of(Tools.TEXTS, "noSuchInput", field, address));
    }

    Trial run(List<Double> values) {
        Project project = context.project();
        for (int i = 0; i < values.size(); i++) {
            project = inputs.get(i).set(context.registry(), project, values.get(i));
        }
        Outcome outcome = new Runner(context.registry(), project, fraction -> {}, context.store()).outcome(study);
        if (outcome instanceof Outcome.Failed failed) {
            Problem problem = failed.problems().get(0);
            return new Trial(
                    values,
                    results.stream().map(address -> Optional.<Result>empty()).toList(),
                    Optional.of(new Warning(problem.code(), problem.message())),
                    List.of());
        }
        Report report = ((Outcome.Computed) outcome).report();
        return new Trial(
                values,
                results.stream().map(address -> Result.find(report, address)).toList(),
                report.isPartial() ? Optional.of(report.warnings().get(0)) : Optional.empty(),
                report.distinctWarnings());
    }

    /** In the order of the points. Progress runs up to a share of the whole job. */
    List<Trial> runAll(List<List<Double>> points, double share) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), task -> {
                    Thread thread = new Thread(task, "cauce-trials");
                    thread.setDaemon(true);
                    return thread;
                });
        try {
            List<Trial> trials = new ArrayList<>();
            for (Future<Trial> trial :
                    points.stream().map(point -> cores.submit(() -> run(point))).toList()) {
                trials.add(trial.get());
                context.progress(share * trials.size() / points.size());
            }
            return trials;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            cores.shutdownNow();
        }
    }

    /** A result's label and quantity, from a run that has it. If none has, the name is wrong or every run failed. */
    Result describe(List<Trial> trials, int index, String field) {
        List<Result> found = trials.stream()
                .flatMap(trial -> trial.results().get(index).stream())
                .toList();
        if (trials.stream().allMatch(trial -> trial.failure().isPresent())) {
            throw StudyException.of(
                    Tools.TEXTS,
                    "everyPointFails",
                    "study",
                    trials.get(0).failure().orElseThrow().message());
        }
        return found.stream()
                .filter(result -> result.datum().number().isPresent())
                .findFirst()
                .or(() -> found.stream().findFirst())
                .orElseThrow(() -> StudyException.of(Tools.TEXTS, "noSuchResult", field, results.get(index)));
    }
}
