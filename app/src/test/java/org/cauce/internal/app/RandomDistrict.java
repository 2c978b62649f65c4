package org.cauce.internal.app;

import static org.cauce.internal.app.Xml.element;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A seeded network of canals, as a project file: laterals, loops, drops, chutes, seepage, and each kind of site. */
final class RandomDistrict {
    private record Laid(
            String id,
            double bed,
            double length,
            double slope,
            double depth,
            double discharge,
            List<double[]> beds,
            Set<Long> taken) {
        double bedAt(double x) {
            double[] reach = beds.stream()
                    .filter(one -> one[0] < x || one[0] == 0)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            return reach[1] - reach[2] * (x - reach[0]);
        }
    }

    private final List<RandomOperation.Order> orders = new ArrayList<>();
    private final Random random;
    private final boolean harsh;
    private final StringBuilder sections = new StringBuilder();
    private final StringBuilder structures = new StringBuilder();
    private final StringBuilder canals = new StringBuilder();
    private final List<Laid> laid = new ArrayList<>();
    private final double discharge;
    private int count;

    /** @param harsh whether it may also have shut gates, closed tails, perched laterals and demands beyond the supply */
    RandomDistrict(long seed, boolean harsh) {
        this.random = new Random(seed * 7919 + 13);
        this.harsh = harsh;
        discharge = Math.exp(between(-0.5, 3));
        canal(null, discharge);
        for (int more = random.nextInt(5); more > 0; more--) {
            Laid parent = laid.get(random.nextInt(laid.size()));
            canal(parent, parent.discharge() * between(0.08, 0.3));
        }
    }

    /** About what its main canal was sized for. */
    double discharge() {
        return discharge;
    }

    List<String> canals() {
        return laid.stream().map(Laid::id).toList();
    }

    double length(String canal) {
        return laid.get(canals().indexOf(canal)).length();
    }

    List<RandomOperation.Order> orders() {
        return orders;
    }

    /** The main canal is {@code c0}. */
    String project(String studies) {
        return "<project format='2' name='random'><sections>" + sections + "</sections><structures>" + structures
                + "</structures><canals>" + canals + "</canals><studies>" + studies + "</studies></project>";
    }

    private void canal(Laid parent, double flow) {
        String id = "c" + laid.size();
        double depth = 0.6 * Math.pow(flow, 0.38);
        Double from = parent == null ? null : place(parent, 0.6);
        double bed = parent == null ? 100 : parent.bedAt(from) + parent.depth() * between(-0.1, harsh ? 1.1 : 0.4);
        Laid canal = new Laid(
                id,
                bed,
                100 * (6 + random.nextInt(20)),
                between(2e-4, 8e-4),
                depth,
                flow,
                new ArrayList<>(),
                new HashSet<>());
        boolean loop = parent != null && random.nextInt(4) == 0;
        Double to = loop ? place(parent, 1) : null;
        canals.append(element(
                        "canal",
                        "id",
                        id,
                        "bed",
                        bed,
                        "from",
                        parent == null ? null : parent.id(),
                        "fromAt",
                        from,
                        "to",
                        loop ? parent.id() : null,
                        "toAt",
                        to)
                .replace("/>", ">"));
        if (loop) {
            canal.beds().add(new double[] {0, bed, (bed - parent.bedAt(to) - 0.2 * parent.depth()) / canal.length()});
            canals.append(element(
                    "reach",
                    "length",
                    canal.length(),
                    "slope",
                    canal.beds().get(0)[2],
                    "section",
                    section(depth, 4 * parent.depth())));
        } else {
            reaches(canal, 5 * Math.max(depth, parent == null ? 0 : parent.depth()));
        }
        if (parent != null && random.nextInt(4) > 0) {
            String use =
                    structure("sluiceGate", "width", 1.3 * depth, "coefficient", random.nextBoolean() ? null : 0.62);
            site(
                    "structure",
                    0,
                    use,
                    random.nextBoolean() ? new Object[] {"opening", 0.4 * depth} : new Object[] {"discharge", flow});
            canal.taken().add(0L);
        }
        IntStream.range(0, random.nextInt(3)).forEach(any -> crossing(canal));
        IntStream.range(0, random.nextInt(4)).forEach(any -> turnout(canal));
        canals.append(loop ? "" : outlet(canal, parent != null)).append("</canal>");
        laid.add(canal);
    }

    private void reaches(Laid canal, double height) {
        String section = section(canal.depth(), height);
        double bed = canal.bed();
        for (double x = 0; x < canal.length(); ) {
            boolean chute = x > 0 && x + 300 < canal.length() && random.nextInt(7) == 0;
            double length = chute ? 100 : Math.min(canal.length() - x, 100 * (3 + random.nextInt(10)));
            double slope = chute ? between(0.01, 0.04) : canal.slope() * between(0.6, 1.4);
            double drop = x > 0 && random.nextInt(4) == 0 ? between(0.1, 1.5) * canal.depth() : 0;
            section = x > 0 && random.nextInt(3) == 0 ? section(canal.depth(), height) : section;
            canals.append(element(
                    "reach",
                    "length",
                    length,
                    "slope",
                    slope,
                    "section",
                    section,
                    "drop",
                    drop,
                    "seepage",
                    random.nextInt(3) == 0 ? between(0, 3e-6) : null));
            canal.beds().add(new double[] {x, bed - drop, slope});
            bed -= drop + slope * length;
            x += length;
        }
    }

    private void crossing(Laid canal) {
        double at = place(canal, 0.9);
        double depth = canal.depth();
        switch (random.nextInt(8)) {
            case 5, 6, 7 -> site("structure", at, measuredOrCovered(canal));
            case 0 ->
                site(
                        "structure",
                        at,
                        structure(
                                "weir",
                                "type",
                                "plain",
                                "crestHeight",
                                depth * between(0.4, 1.2),
                                "width",
                                depth * between(4, 10),
                                "coefficient",
                                1.7));
            case 1 ->
                site(
                        "structure",
                        at,
                        structure("sluiceGate", "width", 2 * depth, "sillHeight", 0.1 * depth),
                        "opening",
                        harsh && random.nextInt(8) == 0 ? 0 : depth * between(0.4, 1.4));
            case 2 ->
                site(
                        "structure",
                        at,
                        structure("sluiceGate", "width", 2 * depth, "coefficient", random.nextBoolean() ? null : 0.65),
                        "targetDepth",
                        depth * between(1.1, 1.8));
            case 3 ->
                site(
                        "structure",
                        at,
                        structure(
                                "radialCheck",
                                "width",
                                2 * depth,
                                "radius",
                                3 * depth,
                                "pinHeight",
                                2 * depth,
                                "law",
                                random.nextBoolean() ? null : "energyMomentum"),
                        "opening",
                        depth * between(0.4, 0.9));
            default -> siphon(canal, at);
        }
    }

    private void siphon(Laid canal, double at) {
        String barrel = pipe(canal.discharge());
        site(
                "structure",
                at,
                structure(
                        "siphon",
                        "section",
                        barrel,
                        "length",
                        20,
                        "barrelLength",
                        24,
                        "inletLoss",
                        0.1,
                        "outletLoss",
                        0.2,
                        "entranceLoss",
                        0.5));
    }

    private void turnout(Laid canal) {
        double at = place(canal, 1);
        double depth = canal.depth();
        double demand = canal.discharge() * between(0.02, harsh ? 0.5 : 0.12);
        switch (random.nextInt(8)) {
            case 6 ->
                site(
                        "turnout",
                        at,
                        structure("sideWeir", "crestHeight", depth * between(0.9, 1.6), "length", 3 * depth));
            case 7 ->
                site(
                        "turnout",
                        at,
                        structure("gatedPipe", "section", pipe(demand), "length", 8),
                        "discharge",
                        demand,
                        "outletLevel",
                        canal.bedAt(at) + depth * between(-0.5, 1));
            case 0 ->
                site(
                        "turnout",
                        at,
                        structure(
                                "weir",
                                "type",
                                "plain",
                                "crestHeight",
                                depth * between(0.9, 1.6),
                                "width",
                                3 * depth,
                                "coefficient",
                                1.7));
            case 1 ->
                site(
                        "turnout",
                        at,
                        structure("sluiceGate", "width", depth / 2, "sillHeight", 0.1 * depth, "coefficient", 0.61),
                        "opening",
                        0.15 * depth);
            case 2 ->
                site(
                        "turnout",
                        at,
                        structure("sluiceGate", "width", 0.7 * depth),
                        "discharge",
                        demand,
                        "outletLevel",
                        canal.bedAt(at) + depth * between(-0.5, 1));
            case 3 -> site("turnout", at, null, "discharge", -demand / 2);
            default -> site("turnout", at, null, "discharge", demand);
        }
    }

    private String outlet(Laid canal, boolean lateral) {
        return switch (random.nextInt(harsh && lateral ? 5 : 4)) {
            case 0 -> element("outlet", "type", "overfall");
            case 1 -> element("outlet", "type", "depth", "depth", canal.depth() * between(0.7, 1.3));
            case 4 -> element("outlet", "type", "closed");
            default -> element("outlet", "type", "normal");
        };
    }

    private String section(double depth, double height) {
        String id = "s" + count++;
        sections.append(element(
                "trapezoid",
                "id",
                id,
                "bottomWidth",
                depth * between(1, 2.5),
                "sideSlope",
                0.5 * random.nextInt(4) + 0.5,
                "height",
                height,
                "n",
                between(0.013, 0.022)));
        return id;
    }

    private String structure(String kind, Object... attributes) {
        String id = "u" + count++;
        structures.append(element(kind, attributes).replaceFirst(" ", " id='" + id + "' "));
        return id;
    }

    private void site(String row, double at, String use, Object... attributes) {
        String id = "p" + count++;
        if (attributes.length > 0) {
            orders.add(new RandomOperation.Order(id, (String) attributes[0], ((Number) attributes[1]).doubleValue()));
        }
        canals.append(element(row, attributes)
                .replace("/>", " id='" + id + "' at='" + at + "'" + (use == null ? "" : " use='" + use + "'") + "/>"));
    }

    /** A multiple of 50 m that nothing else has, within a share of the length. */
    private double place(Laid canal, double share) {
        for (int tries = 0; ; tries++) {
            long slot = 1 + random.nextInt((int) ((tries < 20 ? share : 1) * canal.length() / 50) - 1);
            if (canal.taken().add(slot)) {
                return 50 * slot;
            }
            if (tries > 200) {
                return 50 * slot + 25;
            }
        }
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private String pipe(double discharge) {
        String id = "s" + count++;
        sections.append(element("circle", "id", id, "diameter", Math.sqrt(discharge / between(1, 2)), "n", 0.013));
        return id;
    }

    private String measuredOrCovered(Laid canal) {
        double depth = canal.depth();
        return switch (random.nextInt(4)) {
            case 0 ->
                structure("culvert", "section", pipe(canal.discharge()), "length", 15, "inlet", "pipe-square-headwall");
            case 1 ->
                structure(
                        "parshall",
                        "size",
                        canal.discharge() > 2 ? "8ft" : "3ft",
                        "crestHeight",
                        depth * between(0.1, 0.7));
            case 2 ->
                structure(
                        "longThroat",
                        "crestHeight",
                        depth * between(0.3, 0.8),
                        "bottomWidth",
                        1.5 * depth,
                        "sideSlope",
                        0.5,
                        "length",
                        depth,
                        "rampLength",
                        2 * depth,
                        "gaugeDistance",
                        depth,
                        "ks",
                        3e-4);
            default ->
                structure(
                        "weir",
                        "type",
                        "broad",
                        "crestHeight",
                        depth * between(0.4, 1),
                        "width",
                        2 * depth,
                        "length",
                        depth);
        };
    }
}
