package org.cauce.internal.benchmarks;

import org.cauce.internal.engine.Project;
import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A district of 100 km, 30 canals and 300 sites, and ten of them off one supply canal. */
public class DistrictBenchmark extends Studies {
    @Param({"1", "10"})
    public int districts;

    private Project project = Project.empty("");

    @Setup
    public void layOut() {
        project = Districts.of(
                districts,
                node("backwater", "id", "steady", "canal", "supply", "capacity", false)
                        .plus(node("flow", "discharge", Districts.DISCHARGE * (districts == 1 ? 1 : districts + 1))));
    }

    @Benchmark
    public Report steady() {
        return report(project, "steady");
    }
}
