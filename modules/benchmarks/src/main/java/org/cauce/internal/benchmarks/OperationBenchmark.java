package org.cauce.internal.benchmarks;

import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Warmup;

/** Finite volumes, with nodes every 100 m. */
public class OperationBenchmark extends Studies {
    /** Four hours, from dry, of a canal of 4 km with a weir, a drop and a gated lateral. */
    @Benchmark
    public Report branched() {
        return report(Operations.branched(), "run");
    }

    /** A week of the district of 100 km. Its inflow changes every morning, and 58 turnouts close every night. */
    @Benchmark
    @Warmup(iterations = 1)
    @org.openjdk.jmh.annotations.Measurement(iterations = 3)
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseSerialGC", "-Xmx256m"})
    public Report week() {
        return report(Operations.week(), "run");
    }
}
