package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** The sections and structures of an inventory, each made once, and what had to be assumed or left out. */
final class InventoryItems {
    private static final Texts TEXTS = TableException.TEXTS;

    final List<Node> sections = new ArrayList<>();
    final List<Node> structures = new ArrayList<>();
    final List<Node> omitted = new ArrayList<>();
    private final Map<Node, String> ids = new HashMap<>();
    private final Set<String> sites = new HashSet<>();
    private final Presentation reader;

    InventoryItems(Presentation reader) {
        this.reader = reader;
    }

    /** The id of a reach's section. */
    String section(InventoryRow reach) throws TableException {
        String n = Codes.of(reach.required("n"));
        if (reach.number("diameter").isPresent()) {
            return pipe(reach.required("diameter"), n);
        }
        double width = width(reach);
        double slope = reach.required("sideSlope");
        return add(
                sections,
                "section-",
                Node.of("trapezoid")
                        .with("bottomWidth", Codes.of(width))
                        .with("sideSlope", Codes.of(slope))
                        .with("height", Codes.of(height(reach)))
                        .with("n", n),
                TEXTS.get(
                                "trapezoid",
                                Quantity.LENGTH.of(width),
                                Quantity.LENGTH.of(height(reach)),
                                Quantity.NUMBER.of(slope))
                        .in(reader));
    }

    /**
     * The row of a structure or a turnout in its canal. One that lacks a size which cannot be assumed is listed instead.
     *
     * @param reach the one that it stands in
     */
    Optional<Node> site(InventoryRow item, InventoryRow reach) throws TableException {
        Node site = Node.of("structure").with("at", Codes.of(item.required("chainage")));
        Node turnout = new Node("turnout", site.attributes(), List.of());
        try {
            Optional<Node> made = switch (item.kind()) {
                case TURNOUT, LATERAL -> Optional.of(turnout.with("discharge", Codes.of(item.required("discharge"))));
                case CHECK, RADIAL -> Optional.of(set(site, item).with("use", structure(gate(item, reach), item)));
                case WEIR -> Optional.of(site.with("use", structure(weir(item, reach), item)));
                case SPILLWAY ->
                    Optional.of(turnout.with(
                            "use",
                            structure(
                                    Node.of("sideWeir")
                                            .with("crestHeight", Codes.of(crest(item)))
                                            .with(
                                                    "length",
                                                    Codes.of(
                                                            item.length().isPresent()
                                                                    ? item.length()
                                                                            .getAsDouble()
                                                                    : item.required("width"))),
                                    item)));
                case SIPHON, CULVERT -> Optional.of(site.with("use", structure(conduit(item), item)));
                case BRIDGE, OTHER, DROP, REACH -> Optional.empty();
            };
            if (made.isEmpty()) {
                omit(item.kind() == InventoryRow.Kind.BRIDGE ? "bridge" : "other", item.name());
            }
            return made.map(node -> NewItems.withFirst(node, "id", siteId(item.name())));
        } catch (TableException lacking) {
            omit(
                    item.kind() == InventoryRow.Kind.TURNOUT || item.kind() == InventoryRow.Kind.LATERAL
                            ? "flowChange"
                            : "structure",
                    item.name() + " (" + lacking.reason().in(reader) + ")");
            return Optional.empty();
        }
    }

    /** A gate that lets a lateral's design discharge in, which it would otherwise pass by far. */
    Node headGate(InventoryRow head, double at, double discharge, String canal) throws TableException {
        String name = TEXTS.get("headGate", canal).in(reader);
        assume("headGateAssumed", canal, Quantity.DISCHARGE.of(discharge));
        double width = head.number("diameter").isPresent() ? head.required("diameter") : width(head);
        structures.add(NewItems.named(
                Node.of("sluiceGate")
                        .with("id", "structure-" + (structures.size() + 1))
                        .with("width", Codes.of(width)),
                name));
        return Node.of("structure")
                .with("id", siteId(name))
                .with("at", Codes.of(at))
                .with("use", "structure-" + structures.size())
                .with("discharge", Codes.of(discharge));
    }

    void assume(String key, Object... arguments) {
        omit("approximated", TEXTS.get(key, arguments).in(reader));
    }

    void omit(String kind, String name) {
        omitted.add(Node.of("omitted").with("kind", kind).with("name", name));
    }

    /** A depth is the one that it holds. A discharge may be only its capacity, so it sets nothing. */
    private Node set(Node site, InventoryRow item) {
        if (item.number("opening").isEmpty() && item.number("depth").isEmpty()) {
            assume("gateOpen", item.name());
        }
        Node opened =
                item.row().has("opening") ? site.with("opening", item.row().text("opening")) : site;
        return item.row().has("depth") ? opened.with("targetDepth", item.row().text("depth")) : opened;
    }

    private Node gate(InventoryRow item, InventoryRow reach) throws TableException {
        Node gate = Node.of("sluiceGate")
                .with("width", Codes.of(widthOr(item, reach)))
                .with("count", count(item));
        if (item.kind() == InventoryRow.Kind.CHECK) {
            return gate;
        }
        double pin = item.number("height").orElse(height(reach));
        assume("radialSizes", item.name(), Quantity.LENGTH.of(1.25 * pin), Quantity.LENGTH.of(pin));
        return new Node("radialCheck", gate.attributes(), List.of())
                .with("radius", Codes.of(Starters.round(1.25 * pin, 6)))
                .with("pinHeight", Codes.of(pin))
                .with("law", "energyMomentum");
    }

    private Node weir(InventoryRow item, InventoryRow reach) throws TableException {
        Node weir = Node.of("weir").with("type", "plain").with("crestHeight", Codes.of(crest(item)));
        assume("weirCoefficient", item.name());
        return weir.with(
                        "width",
                        Codes.of(item.number("length").isPresent() ? item.required("length") : widthOr(item, reach)))
                .with("coefficient", "1.7");
    }

    private Node conduit(InventoryRow item) throws TableException {
        double length = item.length().isPresent() ? item.length().getAsDouble() : item.required("length");
        String n = item.row().has("n") ? item.row().text("n") : "0.013";
        boolean box = item.number("diameter").isEmpty() && item.number("height").isPresent();
        String barrel = box
                ? add(
                        sections,
                        "section-",
                        Node.of("box")
                                .with("width", Codes.of(width(item)))
                                .with("height", item.row().text("height"))
                                .with("n", n),
                        item.name())
                : pipe(item.required("diameter"), n);
        assume("conduitLosses", item.name(), n);
        Node conduit = Node.of(item.kind() == InventoryRow.Kind.SIPHON ? "siphon" : "culvert")
                .with("section", barrel)
                .with("count", count(item))
                .with("length", Codes.of(length));
        return item.kind() == InventoryRow.Kind.SIPHON
                ? conduit.with("barrelLength", Codes.of(length))
                        .with("inletLoss", "0.1")
                        .with("entranceLoss", "0.5")
                        .with("outletLoss", "0.2")
                : conduit.with("inlet", box ? "box-wingwalls-90-15" : "pipe-square-headwall");
    }

    private double widthOr(InventoryRow item, InventoryRow reach) throws TableException {
        if (item.number("width").isEmpty() && item.number("bottomWidth").isEmpty()) {
            assume("bedWidth", item.name(), Quantity.LENGTH.of(width(reach)));
            return width(reach) / item.number("count").orElse(1);
        }
        return width(item);
    }

    private static double width(InventoryRow row) throws TableException {
        return row.required(
                row.number("bottomWidth").isEmpty() && row.number("width").isPresent() ? "width" : "bottomWidth");
    }

    private static double crest(InventoryRow item) throws TableException {
        return item.required(
                item.number("crestHeight").isEmpty() && item.number("height").isPresent() ? "height" : "crestHeight");
    }

    /** Its own, or its design depth and its freeboard. */
    private static double height(InventoryRow reach) throws TableException {
        return reach.number("height").isEmpty() && reach.number("depth").isPresent()
                ? Starters.round(reach.required("depth") + reach.required("freeboard"), 10)
                : reach.required("height");
    }

    private static String count(InventoryRow item) {
        return item.row().has("count") ? item.row().text("count") : "1";
    }

    private String pipe(double diameter, String n) {
        return add(
                sections,
                "section-",
                Node.of("circle").with("diameter", Codes.of(diameter)).with("n", n),
                TEXTS.get("pipe", Quantity.LENGTH.of(diameter)).in(reader));
    }

    /** Each has its own, so that its sizes can be corrected alone. */
    private String structure(Node node, InventoryRow item) {
        String id = "structure-" + (structures.size() + 1);
        structures.add(NewItems.named(node.with("id", id), item.name()));
        return id;
    }

    private String add(List<Node> items, String prefix, Node node, String name) {
        return ids.computeIfAbsent(node, absent -> {
            items.add(NewItems.named(node.with("id", prefix + (items.size() + 1)), name));
            return prefix + items.size();
        });
    }

    private String siteId(String name) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? name : name + " (" + copy + ")")
                .filter(sites::add)
                .findFirst()
                .orElseThrow();
    }
}
