package org.cauce.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;

/** A main canal of 27.5 km with checks, and 29 laterals of 2.5 km whose flows depend on its levels. Everything seeps. */
final class Districts {
    static final double DISCHARGE = 24;

    private Districts() {}

    /** Its first canal is {@code supply}. One district is its own supply canal. */
    static Project of(int count, Node study) {
        List<Node> canals = new ArrayList<>();
        if (count > 1) {
            canals.add(Studies.node("canal", "id", "supply", "bed", 100)
                    .plus(Studies.node("reach", "length", 200 * count + 200, "slope", 0.00005, "section", "river"))
                    .plus(Studies.node("outlet", "type", "depth", "depth", 2.9)));
        }
        for (int district = 0; district < count; district++) {
            String main = count == 1 ? "supply" : "main" + district;
            canals.add(
                    count == 1
                            ? main(main)
                            : main(main)
                                    .with("from", "supply")
                                    .with("fromAt", Integer.toString(200 * district + 200))
                                    .plus(Studies.node(
                                            "structure",
                                            "id",
                                            main + "head",
                                            "at",
                                            0,
                                            "use",
                                            "check",
                                            "discharge",
                                            DISCHARGE)));
            IntStream.range(0, 29).mapToObj(number -> lateral(main, number)).forEach(canals::add);
        }
        return Project.empty("")
                .addAll(
                        Project.Group.SECTIONS,
                        List.of(trapezoid("river", 130, 5), trapezoid("large", 8, 4), trapezoid("small", 0.8, 2)))
                .addAll(
                        Project.Group.STRUCTURES,
                        List.of(
                                Studies.node("sluiceGate", "id", "check", "width", 3, "count", 3),
                                Studies.node("sluiceGate", "id", "head", "width", 0.8),
                                Studies.node("sluiceGate", "id", "farm", "width", 0.4, "coefficient", 0.62),
                                Studies.node(
                                        "weir",
                                        "id",
                                        "crest",
                                        "type",
                                        "plain",
                                        "crestHeight",
                                        0.5,
                                        "width",
                                        4,
                                        "coefficient",
                                        1.6)))
                .addAll(Project.Group.CANALS, canals)
                .add(Project.Group.STUDIES, study);
    }

    /** With 10 sites. */
    private static Node main(String id) {
        Node canal = Studies.node("canal", "id", id, "bed", 100)
                .plus(Studies.node("reach", "length", 27_500, "slope", 0.00015, "section", "large", "seepage", 1e-6));
        for (int check = 1; check <= 10; check++) {
            canal = canal.plus(Studies.node(
                    "structure", "id", id + "c" + check, "at", 2700 * check, "use", "check", "targetDepth", 2.4));
        }
        return canal.plus(Studies.node("outlet", "type", "normal"));
    }

    /** With 10 sites: a head gate, a weir, and turnouts with a demand, an opening, or a gate and a demand. */
    private static Node lateral(String main, int number) {
        String id = main + "l" + number;
        double at = 900 * number + 800;
        Node canal = Studies.node("canal", "id", id, "bed", 101 - 0.00015 * at, "from", main, "fromAt", at)
                .plus(Studies.node("reach", "length", 2500, "slope", 0.0005, "section", "small", "seepage", 1e-6))
                .plus(Studies.node("structure", "id", id + "h", "at", 0, "use", "head", "opening", 0.3))
                .plus(Studies.node("structure", "id", id + "w", "at", 1300, "use", "crest"));
        for (int turnout = 1; turnout <= 8; turnout++) {
            Node row = Studies.node("turnout", "id", id + "t" + turnout, "at", 280 * turnout);
            canal = canal.plus(
                    turnout % 4 == 0
                            ? row.with("use", "farm").with("opening", "0.08")
                            : turnout % 4 == 1
                                    ? row.with("use", "farm").with("discharge", "0.05")
                                    : row.with("discharge", "0.05"));
        }
        return canal.plus(Studies.node("outlet", "type", "normal"));
    }

    private static Node trapezoid(String id, double width, double height) {
        return Studies.node(
                "trapezoid", "id", id, "bottomWidth", width, "sideSlope", 1.5, "height", height, "n", 0.016);
    }
}
