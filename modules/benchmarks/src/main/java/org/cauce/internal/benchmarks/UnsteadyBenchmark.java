package org.cauce.internal.benchmarks;

import java.util.List;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.Benchmark;

/** The wave down the 16 km canal with no offtakes, and the same with ten times the nodes or the steps. */
public class UnsteadyBenchmark extends Studies {
    @Benchmark
    public Report wave() {
        return report(canal(100, 15), "wave");
    }

    @Benchmark
    public Report tenTimesTheNodes() {
        return report(canal(10, 15), "wave");
    }

    @Benchmark
    public Report tenTimesTheSteps() {
        return report(canal(100, 1.5), "wave");
    }

    private static Project canal(double spacing, double step) {
        Node inflow = node("inflow")
                .withChildren(List.of(
                        node("point", "time", 0, "discharge", 375),
                        node("point", "time", 900, "discharge", 506.25),
                        node("point", "time", 1800, "discharge", 375)));
        return Project.empty("")
                .add(
                        Project.Group.SECTIONS,
                        node("trapezoid", "id", "s", "bottomWidth", 20, "sideSlope", 1.5, "height", 10, "n", 0.015))
                .add(
                        Project.Group.STUDIES,
                        node(
                                        "unsteady",
                                        "id",
                                        "wave",
                                        "duration",
                                        14_400,
                                        "spacing",
                                        spacing,
                                        "timeStep",
                                        step,
                                        "theta",
                                        0.52)
                                .withChildren(List.of(
                                        inflow,
                                        node("downstream", "type", "normal"),
                                        node("reach", "section", "s", "length", 16_000, "slope", 0.0001),
                                        node("gauge", "at", 4000),
                                        node("gauge", "at", 8000),
                                        node("gauge", "at", 16_000))));
    }
}
