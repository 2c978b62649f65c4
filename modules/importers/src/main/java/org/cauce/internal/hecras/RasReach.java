package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** A reach laid out in metres, with its discharges. It becomes a canal. */
final class RasReach {
    /** Sections at one place are set this far apart, in metres. */
    private static final double LEAST_STEP = 0.001;

    /** With its lengths to the next: left, channel and right. */
    private record Placed(RasSection section, double x, List<Double> lengths) {}

    /** What a profile changes in a reach. */
    record Variant(List<Optional<RasPlan.Encroachment>> encroachments, List<List<RasStructure.Opening>> openings) {}

    /** Water that leaves along some length, or enters if it is negative. It has a discharge for each profile. */
    record Draw(String station, double at, double length, List<Double> discharges) {}

    final String name;
    private final RasRun run;
    private final List<Placed> placed = new ArrayList<>();

    /** By the index of the section above each. */
    private final SortedMap<Integer, RasStructure> structures = new TreeMap<>();

    /** From the section of each index down. */
    private final TreeMap<Integer, List<Double>> discharges = new TreeMap<>();

    private final List<Omitted> omitted = new ArrayList<>();

    RasReach(RasGeometry.Reach reach, RasRun run, RasItems items) throws FileException {
        this.name = reach.name();
        this.run = run;
        for (RasNode node : reach.nodes()) {
            if (node instanceof RasSection section) {
                place(section, items);
            } else if (placed.isEmpty() || structures.putIfAbsent(placed.size() - 1, (RasStructure) node) != null) {
                omitted.add(new Omitted(name, ((RasStructure) node).kind(), node.name));
            }
        }
        Optional.ofNullable(structures.remove(placed.size() - 1))
                .ifPresent(last -> omitted.add(new Omitted(name, last.kind(), last.name)));
        run.flows().changes(name).forEach(this::place);
    }

    /** Whether it has the two sections that a canal needs, and flows if any reach has. */
    boolean isCanal() {
        return placed.size() > 1 && (run.flows().count() == 0 || !discharges.isEmpty());
    }

    double length() {
        return placed.get(placed.size() - 1).x();
    }

    int sectionCount() {
        return placed.size();
    }

    int structureCount() {
        return structures.size();
    }

    /** A bridge or a lateral weir, with the chainage of the section above it. */
    Omitted located(Omitted one) {
        double station = Codes.number(RasNode.key(one.where())).orElse(Double.POSITIVE_INFINITY);
        return placed.stream()
                .filter(above -> Set.of("bridge", "lateral").contains(one.kind())
                        && Codes.number(RasNode.key(above.section().name)).orElse(0) > station)
                .reduce((first, next) -> next)
                .map(above -> new Omitted(
                        one.reach(),
                        one.kind(),
                        one.where() + " (" + run.reader().brief(Quantity.CHAINAGE.of(Math.rint(above.x()))) + ")"))
                .orElse(one);
    }

    /** In m³/s. */
    double inflow(int profile) {
        return discharges.isEmpty() ? 0 : discharges.firstEntry().getValue().get(profile);
    }

    double outflow(int profile) {
        return discharges.isEmpty() ? 0 : discharges.lastEntry().getValue().get(profile);
    }

    String station(boolean first) {
        return placed.get(first ? 0 : placed.size() - 1).section().name;
    }

    Survey end(boolean first, int profile) throws FileException {
        return survey(placed.get(first ? 0 : placed.size() - 1).section(), profile);
    }

    List<Omitted> omitted() {
        return Stream.concat(
                        omitted.stream(),
                        Stream.<RasNode>concat(placed.stream().map(Placed::section), structures.values().stream())
                                .flatMap(node -> node.omitted.stream()))
                .toList();
    }

    Variant variant(int profile) {
        return new Variant(
                placed.stream()
                        .map(one -> run.plan().encroachment(name, one.section().name, profile))
                        .toList(),
                structures.values().stream()
                        .map(structure -> openings(structure, profile))
                        .toList());
    }

    /** HEC-RAS changes the discharge within the step that ends at the section which has the new one. */
    List<Draw> draws() {
        List<Draw> draws = new ArrayList<>();
        discharges.forEach((index, after) -> Optional.ofNullable(discharges.lowerEntry(index))
                .map(Map.Entry::getValue)
                .filter(before -> !before.equals(after))
                .ifPresent(before -> {
                    double end = placed.get(index).x();
                    double start = structures.containsKey(index - 1)
                            ? end
                            : placed.get(index - 1).x();
                    draws.add(new Draw(
                            placed.get(index).section().name,
                            start,
                            Starters.round(end - start, 10),
                            IntStream.range(0, after.size())
                                    .mapToObj(profile -> Starters.round(before.get(profile) - after.get(profile), 10))
                                    .toList()));
                }));
        return draws;
    }

    /**
     * The rows of its stations and its structures, in one profile.
     *
     * @param siteId gives a site its id, from the one that it would like
     */
    List<Node> rows(int profile, RasItems items, UnaryOperator<String> siteId) throws FileException {
        List<Node> rows = new ArrayList<>();
        for (Map.Entry<Integer, RasStructure> entry : structures.entrySet()) {
            Placed above = placed.get(entry.getKey());
            RasStructure structure = entry.getValue();
            try {
                Node node = structure.node(
                        survey(above.section(), profile),
                        Starters.round(placed.get(entry.getKey() + 1).x() - above.x(), 10),
                        run.unit(),
                        openings(structure, profile));
                String title = Texts.COMMON.get("kind." + structure.kind()).in(run.reader()) + " " + structure.name;
                rows.add(Node.of("structure")
                        .with("id", siteId.apply(title))
                        .with("at", Codes.of(above.x()))
                        .with("use", items.structure(structure, node, title)));
            } catch (FileException fault) {
                omitted.add(new Omitted(name, structure.kind(), fault.cause(), structure.name));
            }
        }
        for (Placed one : placed) {
            rows.add(station(one, items.section(one.section(), survey(one.section(), profile))));
        }
        return rows;
    }

    /** A faulty section is left out, and the one before it takes its lengths. */
    private void place(RasSection section, RasItems items) throws FileException {
        List<Double> lengths = IntStream.range(0, 3)
                .mapToObj(part -> section.length(part) * run.unit())
                .toList();
        Optional<Placed> before = placed.isEmpty() ? Optional.empty() : Optional.of(placed.get(placed.size() - 1));
        try {
            items.section(section, survey(section, 0));
            placed.add(new Placed(
                    section,
                    before.map(one -> Starters.round(
                                    one.x() + Math.max(LEAST_STEP, one.lengths().get(1)), 12))
                            .orElse(0.0),
                    lengths));
        } catch (FileException fault) {
            if (run.strict()) {
                throw fault;
            }
            omitted.add(new Omitted(name, "section", fault.cause(), section.name));
            before.ifPresent(one -> placed.set(
                    placed.size() - 1,
                    new Placed(
                            one.section(),
                            one.x(),
                            IntStream.range(0, 3)
                                    .mapToObj(part -> one.lengths().get(part) + lengths.get(part))
                                    .toList())));
        }
    }

    /** The first discharge holds from the head. One at a structure, or at a section that was left out, holds from the next section. */
    private void place(RasFlows.Change change) {
        double station = Codes.number(RasNode.key(change.station())).orElse(Double.NEGATIVE_INFINITY);
        OptionalInt index = discharges.isEmpty()
                ? OptionalInt.of(0)
                : IntStream.range(0, placed.size())
                        .filter(i -> {
                            String key = RasNode.key(placed.get(i).section().name);
                            return key.equals(RasNode.key(change.station()))
                                    || Codes.number(key).orElse(Double.POSITIVE_INFINITY) < station;
                        })
                        .findFirst();
        index.ifPresentOrElse(
                found -> discharges.put(
                        found, change.discharges().stream().map(run::discharge).toList()),
                () -> omitted.add(new Omitted(name, "flowChange", change.station())));
    }

    /** Gates that the flows do not set are taken as wide open, and listed. */
    private List<RasStructure.Opening> openings(RasStructure structure, int profile) {
        return structure.gates().stream()
                .map(gates -> run.flows().opening(structure, gates, profile).orElseGet(() -> {
                    omitted.add(new Omitted(
                            name, "structure", RasText.TEXTS.get("noOpening"), structure.name + " " + gates.name()));
                    return new RasStructure.Opening(gates.height(), gates.count());
                }))
                .toList();
    }

    private Survey survey(RasSection section, int profile) throws FileException {
        return section.survey(
                run.unit(), run.geometry().compositeSlope(), run.plan().encroachment(name, section.name, profile));
    }

    private Node station(Placed one, String section) {
        Node station = Node.of("station")
                .with("x", Codes.of(one.x()))
                .with("section", section)
                .with("contraction", Codes.of(one.section().contraction()))
                .with("expansion", Codes.of(one.section().expansion()));
        double[] lengths = one.lengths().stream().mapToDouble(length -> length).toArray();
        if (one.x() < length() && (lengths[0] != lengths[1] || lengths[2] != lengths[1])) {
            station = station.with("leftLength", Codes.of(Starters.round(lengths[0], 12)))
                    .with("rightLength", Codes.of(Starters.round(lengths[2], 12)));
        }
        return one.section().minorLoss() > 0
                ? station.with("minorLoss", Codes.of(one.section().minorLoss()))
                : station;
    }
}
