package org.cauce.internal.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cauce.internal.engine.CanalExtraction;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.text.Presentation;
import picocli.CommandLine.ParseResult;

/** {@code cauce convert}: turns a study's own stations or reaches into a canal of the project. */
record ConvertCommand(ModuleRegistry registry, Presentation reader, PrintWriter out) {
    void run(Path file, ParseResult options) throws UsageException, FileException {
        Project project = ProjectFile.read(file);
        String study = options.matchedOptionValue("--study", "");
        if (!options.hasMatchedOption("-o") || !CanalExtraction.appliesTo(project, study)) {
            throw new UsageException("badConvert");
        }
        Path target = options.matchedOption("-o").getValue();
        if (Files.exists(target) && !options.hasMatchedOption("--force")) {
            throw new UsageException("exists", target.toString());
        }
        if (new Runner(registry, project).outcome(study) instanceof Outcome.Failed failed
                && failed.problems().stream()
                        .anyMatch(problem -> !problem.field().steps().isEmpty())) {
            throw new FileException(file, failed.problems().get(0).message());
        }
        NewItems.Added canal = CanalExtraction.of(registry, project, study, reader);
        ProjectFile.save(canal.project(), target);
        out.println(Installation.TEXTS
                .get("converted", target.toString(), canal.id())
                .in(reader));
    }
}
