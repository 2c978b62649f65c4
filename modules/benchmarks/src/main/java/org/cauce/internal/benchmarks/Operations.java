package org.cauce.internal.benchmarks;

import static org.cauce.internal.benchmarks.Studies.node;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;

/** The projects of {@link OperationBenchmark}, each with the study {@code run}. */
final class Operations {
    private static final int HOUR = 3600;

    private Operations() {}

    static Project branched() {
        return Project.empty("")
                .addAll(
                        Project.Group.SECTIONS,
                        IntStream.rangeClosed(1, 3)
                                .mapToObj(width -> node(
                                        "trapezoid",
                                        "id",
                                        "s" + width,
                                        "bottomWidth",
                                        width,
                                        "sideSlope",
                                        1.5,
                                        "height",
                                        3,
                                        "n",
                                        0.015))
                                .toList())
                .addAll(
                        Project.Group.STRUCTURES,
                        List.of(
                                node("sluiceGate", "id", "gate", "width", 1, "sillHeight", 0.6, "coefficient", 0.61),
                                node(
                                        "weir",
                                        "id",
                                        "weir",
                                        "type",
                                        "plain",
                                        "crestHeight",
                                        0.7,
                                        "width",
                                        4,
                                        "coefficient",
                                        1.7)))
                .addAll(
                        Project.Group.CANALS,
                        List.of(
                                node("canal", "id", "main", "bed", 10)
                                        .plus(node("reach", "length", 2500, "slope", 0.0004, "section", "s3"))
                                        .plus(node(
                                                "reach", "length", 1500, "slope", 0.0004, "section", "s2", "drop", 1))
                                        .plus(node("structure", "id", "crest", "at", 2500, "use", "weir"))
                                        .plus(node("outlet", "type", "normal")),
                                node("canal", "id", "side", "bed", 8.6, "from", "main", "fromAt", 2000)
                                        .plus(node("reach", "length", 1500, "slope", 0.0005, "section", "s1"))
                                        .plus(node("structure", "id", "head", "at", 1, "opening", 0.4, "use", "gate"))
                                        .plus(node("outlet", "type", "normal"))))
                .add(
                        Project.Group.STUDIES,
                        node(
                                        "unsteady",
                                        "id",
                                        "run",
                                        "canal",
                                        "main",
                                        "start",
                                        "dry",
                                        "duration",
                                        4 * HOUR,
                                        "spacing",
                                        100)
                                .plus(node("inflow")
                                        .plus(node("point", "time", 0, "discharge", 0))
                                        .plus(node("point", "time", 600, "discharge", 4)))
                                .plus(node("gauge", "at", 1000))
                                .plus(node("gauge", "at", 3000))
                                .plus(node("gauge", "at", 1000, "canal", "side")));
    }

    static Project week() {
        Node inflow = node("inflow");
        List<Node> nights = new ArrayList<>();
        for (int day = 0; day < 7; day++) {
            int dawn = (24 * day + 6) * HOUR;
            int dusk = dawn + 13 * HOUR;
            inflow = inflow.plus(node("point", "time", dawn - HOUR, "discharge", Districts.DISCHARGE - 2 * (day % 3)))
                    .plus(node("point", "time", dawn, "discharge", Districts.DISCHARGE - 2 * ((day + 1) % 3)));
            nights.addAll(List.of(
                    node("point", "time", dawn, "value", 0),
                    node("point", "time", dawn + 600, "value", 0.05),
                    node("point", "time", dusk, "value", 0.05),
                    node("point", "time", dusk + 600, "value", 0)));
        }
        Node study = node("unsteady", "id", "run", "canal", "supply", "duration", 7 * 24 * HOUR, "spacing", 100)
                .plus(inflow);
        for (int turnout = 0; turnout < 58; turnout++) {
            study = study.plus(node(
                            "schedule",
                            "site",
                            "supplyl" + turnout / 2 + (turnout % 2 == 0 ? "t1" : "t6"),
                            "of",
                            "discharge")
                    .withChildren(nights));
        }
        return Districts.of(1, study);
    }
}
