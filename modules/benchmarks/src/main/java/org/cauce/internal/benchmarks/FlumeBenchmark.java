package org.cauce.internal.benchmarks;

import java.util.List;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.Project;
import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.Benchmark;

/** The Jardín Hidráulico, and the backwater curve of Chow's example 10-1. */
public class FlumeBenchmark extends Studies {
    private final Project whole = sample("jardin-hidraulico");
    private final Project profileOnly = whole.edit("revisado", study -> study.remove(FieldPath.of("range")));
    private final Project chow = Project.empty("")
            .add(
                    Project.Group.SECTIONS,
                    node(
                            "trapezoid",
                            "id",
                            "s",
                            "bottomWidth",
                            6.1,
                            "sideSlope",
                            2,
                            "height",
                            2,
                            "n",
                            0.025,
                            "alpha",
                            1.1,
                            "beta",
                            1.1))
            .add(
                    Project.Group.STUDIES,
                    node("flume", "id", "f", "section", "s", "discharge", 11.33, "jumps", "point")
                            .withChildren(List.of(
                                    node("upstream", "type", "normal"),
                                    node("downstream", "type", "depth", "depth", 1.524),
                                    node("reach", "length", 700, "slope", 0.0016),
                                    node("gauge", "at", 0),
                                    node("gauge", "at", 200),
                                    node("gauge", "at", 400),
                                    node("gauge", "at", 600))));

    @Benchmark
    public Report jardin() {
        return report(profileOnly, "revisado");
    }

    @Benchmark
    public Report jardinWithRange() {
        return report(whole, "revisado");
    }

    @Benchmark
    public Report backwaterCurve() {
        return report(chow, "f");
    }
}
