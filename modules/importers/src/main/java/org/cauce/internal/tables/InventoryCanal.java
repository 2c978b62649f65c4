package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.Node;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** Lays one canal of an inventory out, from its rows. */
final class InventoryCanal {
    /** In metres: two chainages this near are one. */
    private static final double NEAR = 0.5;

    /** A length of one section and one slope, with the fall at its head. */
    private record Prism(InventoryRow source, double from, double to, double slope, double drop) {}

    private final List<InventoryRow> rows;
    private final List<Prism> prisms = new ArrayList<>();

    InventoryCanal(List<InventoryRow> rows) throws TableException {
        this.rows = rows;
        List<InventoryRow> reaches = new ArrayList<>(of(InventoryRow.Kind.REACH));
        if (reaches.isEmpty()) {
            throw rows.get(0).fault("noReaches", rows.get(0).canal());
        }
        if (reaches.stream().allMatch(reach -> reach.number("chainage").isPresent())) {
            reaches.sort(
                    Comparator.comparingDouble(reach -> reach.number("chainage").orElseThrow()));
        }
        for (int i = 0; i < reaches.size(); i++) {
            add(reaches.get(i), i + 1 < reaches.size() ? Optional.of(reaches.get(i + 1)) : Optional.empty());
        }
        for (InventoryRow drop : of(InventoryRow.Kind.DROP)) {
            cut(
                    drop,
                    drop.required("chainage"),
                    drop.required(
                            drop.number("drop").isEmpty()
                                            && drop.number("height").isPresent()
                                    ? "height"
                                    : "drop"));
        }
        followBeds();
    }

    InventoryRow head() {
        return prisms.get(0).source();
    }

    /** The rows that name another canal are left to their own. */
    Node node(InventoryItems items, Predicate<InventoryRow> leadsToCanal) throws TableException {
        List<Node> children = new ArrayList<>();
        for (Prism prism : prisms) {
            Node reach = Node.of("reach")
                    .with("length", code(prism.to() - prism.from()))
                    .with("slope", code(prism.slope()))
                    .with("section", items.section(prism.source()));
            children.add(prism.drop() == 0 ? reach : reach.with("drop", code(prism.drop())));
        }
        for (InventoryRow row : rows) {
            if (row.kind() != InventoryRow.Kind.REACH
                    && row.kind() != InventoryRow.Kind.DROP
                    && !leadsToCanal.test(row)) {
                items.site(
                                row,
                                prisms.get(indexAt(row, row.required("chainage")))
                                        .source())
                        .ifPresent(children::add);
            }
        }
        children.add(Node.of("outlet")
                .with("type", prisms.get(prisms.size() - 1).slope() > 0 ? "normal" : "overfall"));
        Node canal = Node.of("canal").withChildren(children);
        canal = prisms.get(0).from() == 0
                ? canal
                : canal.with("start", code(prisms.get(0).from()));
        return head().row().has("bed") ? canal.with("bed", head().row().text("bed")) : canal;
    }

    /** The bed from end to end, from its own level or from another. */
    List<Point> bed(double otherwise) {
        List<Point> bed = new ArrayList<>();
        double level = head().number("bed").orElse(otherwise);
        for (Prism prism : prisms) {
            bed.add(new Point(prism.from(), level - prism.drop()));
            level -= prism.drop() + prism.slope() * (prism.to() - prism.from());
            bed.add(new Point(prism.to(), level));
        }
        return bed;
    }

    /** Whether a structure stands at its head, or nearly. */
    boolean hasHeadWorks() {
        return rows.stream()
                .anyMatch(row -> Set.of(
                                        InventoryRow.Kind.CHECK,
                                        InventoryRow.Kind.RADIAL,
                                        InventoryRow.Kind.WEIR,
                                        InventoryRow.Kind.CULVERT,
                                        InventoryRow.Kind.SIPHON)
                                .contains(row.kind())
                        && row.number("chainage").orElse(0) < start() + 50);
    }

    double start() {
        return prisms.get(0).from();
    }

    List<InventoryRow> rows() {
        return rows;
    }

    private List<InventoryRow> of(InventoryRow.Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind).toList();
    }

    private void add(InventoryRow reach, Optional<InventoryRow> next) throws TableException {
        double end = prisms.isEmpty()
                ? reach.number("chainage").orElse(0)
                : prisms.get(prisms.size() - 1).to();
        double from = reach.number("chainage").orElse(end);
        OptionalDouble nextAt = next.map(row -> row.number("chainage")).orElse(OptionalDouble.empty());
        double to = reach.length().isPresent()
                ? from + reach.length().getAsDouble()
                : nextAt.isPresent() ? nextAt.getAsDouble() : reach.required("end");
        if (to < from + NEAR || from < end - NEAR) {
            throw reach.fault("reachBackwards", Chainages.written(from), Chainages.written(to), Chainages.written(end));
        }
        if (from > end + NEAR) {
            bridge(reach, end, from);
        }
        OptionalDouble nextBed = reach.number("endBed").isPresent()
                ? reach.number("endBed")
                : next.map(row -> row.number("bed")).orElse(OptionalDouble.empty());
        double slope = (reach.number("slope").isEmpty()
                                || (reach.number("endBed").isPresent()
                                        && reach.number("bed").isPresent()))
                        && nextBed.isPresent()
                ? (reach.required("bed") - nextBed.getAsDouble()) / (to - from)
                : reach.required("slope");
        prisms.add(new Prism(
                reach,
                from > end + NEAR ? from : end,
                to,
                slope,
                prisms.isEmpty() ? 0 : reach.number("drop").orElse(0)));
    }

    /** Only a siphon or a culvert may stand between two reaches. The bed falls along it by its drop, or else as it did before. */
    private void bridge(InventoryRow reach, double from, double to) throws TableException {
        InventoryRow conduit = Stream.concat(
                        of(InventoryRow.Kind.SIPHON).stream(), of(InventoryRow.Kind.CULVERT).stream())
                .filter(row -> Math.abs(row.number("chainage").orElse(Double.NaN) - from) <= NEAR)
                .findFirst()
                .orElseThrow(() -> reach.fault("reachGap", Chainages.written(from), Chainages.written(to)));
        Prism before = prisms.get(prisms.size() - 1);
        prisms.add(new Prism(
                before.source(),
                from,
                to,
                conduit.number("drop").isPresent() ? conduit.required("drop") / (to - from) : before.slope(),
                0));
    }

    private void cut(InventoryRow drop, double at, double fall) throws TableException {
        int index = indexAt(drop, at + NEAR);
        Prism prism = prisms.get(index);
        if (at > prism.from() + NEAR) {
            prisms.set(index, new Prism(prism.source(), prism.from(), at, prism.slope(), prism.drop()));
            prisms.add(index + 1, new Prism(prism.source(), at, prism.to(), prism.slope(), fall));
        } else if (index > 0) {
            prisms.set(index, new Prism(prism.source(), prism.from(), prism.to(), prism.slope(), fall));
        }
    }

    /** A reach that gives its own bed level starts there, whatever the slopes and drops before it add up to. */
    private void followBeds() {
        for (int i = 1; i < prisms.size() && head().number("bed").isPresent(); i++) {
            Prism prism = prisms.get(i);
            if (!prism.source().equals(prisms.get(i - 1).source())
                    && prism.source().number("bed").isPresent()) {
                double drop = Math.rint(1e6
                                * (bed(0).get(2 * i - 1).y()
                                        - prism.source().row().number("bed")))
                        / 1e6;
                prisms.set(i, new Prism(prism.source(), prism.from(), prism.to(), prism.slope(), drop));
            }
        }
    }

    private int indexAt(InventoryRow row, double at) throws TableException {
        return IntStream.range(0, prisms.size())
                .filter(i -> at >= prisms.get(i).from() && at <= prisms.get(i).to())
                .findFirst()
                .orElseThrow(() -> row.fault(
                        "outsideCanal",
                        Chainages.written(prisms.get(0).from()),
                        Chainages.written(prisms.get(prisms.size() - 1).to())));
    }

    private static String code(double value) {
        return Codes.of(Starters.round(value, 10));
    }
}
