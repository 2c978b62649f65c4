package org.cauce.internal.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Runs whole studies through the built plug-ins, from their elements to their reports. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public abstract class Studies {
    private final ModuleRegistry registry = ModuleRegistry.load(List.of(Path.of("installer/target/cauce/modules")));

    Report report(Project project, String id) {
        return ((Outcome.Computed) new Runner(registry, project).outcome(id)).report();
    }

    static Project sample(String name) {
        try {
            return ProjectFile.read(Path.of("sample-projects", name + ".cauce"));
        } catch (FileException e) {
            throw new IllegalStateException("run the benchmarks from the root of the checkout", e);
        }
    }

    /** An element with pairs of attribute names and values. */
    static Node node(String name, Object... attributes) {
        Node node = Node.of(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node = node.with(attributes[i].toString(), attributes[i + 1].toString());
        }
        return node;
    }
}
