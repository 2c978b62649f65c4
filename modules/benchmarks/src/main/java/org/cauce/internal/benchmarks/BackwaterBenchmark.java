package org.cauce.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.report.Report;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Ten flows through a river in which every station has its own section of 100 points and three zones. */
public class BackwaterBenchmark extends Studies {
    @Param({"1000", "10000"})
    public int stations;

    private Project project = Project.empty("");

    @Setup
    public void survey() {
        Random random = new Random(1);
        List<Node> sections = new ArrayList<>();
        List<Node> rows = new ArrayList<>();
        for (int i = 0; i < stations; i++) {
            List<Node> parts = new ArrayList<>();
            for (int point = 0; point < 100; point++) {
                double across = Math.abs(point - 49.5);
                double ground =
                        across < 12 ? across * across / 60 : 2.4 + (across - 12) / 30 + Math.max(0, across - 45);
                parts.add(node(
                        "point",
                        "station",
                        point,
                        "elevation",
                        Math.rint(1000 * (ground + 0.1 * random.nextDouble())) / 1000));
            }
            parts.addAll(List.of(
                    node("zone", "from", 0, "n", 0.05),
                    node("zone", "from", 37, "n", 0.03),
                    node("zone", "from", 62, "n", 0.05)));
            sections.add(node("surveyed", "id", "s" + i).withChildren(parts));
            rows.add(node(
                    "station", "x", 50 * i, "bed", 1000 - 0.04 * i + 0.05 * random.nextDouble(), "section", "s" + i));
        }
        rows.addAll(List.of(
                node("range", "from", 10, "to", 190, "count", 10),
                node("downstream", "type", "normal", "slope", 0.0008)));
        project = new Project(project.root()
                .withChildren(List.of(
                        node("sections").withChildren(sections),
                        node("studies").plus(node("backwater", "id", "river").withChildren(rows)))));
    }

    @Benchmark
    public Report river() {
        return report(project, "river");
    }
}
