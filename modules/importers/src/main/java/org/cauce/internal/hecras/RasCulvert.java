package org.cauce.internal.hecras;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.internal.Codes;

/** A group of like culverts, in the model's own units. */
final class RasCulvert {
    private static final int CIRCLE = 1;
    private static final int BOX = 2;
    private static final int PIPE_ARCH = 3;
    private static final int ELLIPSE = 4;
    private static final int SEMICIRCLE = 6;
    private static final int CONSPAN = 9;

    /** The vault of a Con/Span arch, over its span. It gives the areas of that maker's usual sizes within a few per cent. */
    private static final double CONSPAN_VAULT = 0.18;

    /** By FHWA's chart and scale (HDS-5, table A.1). */
    private static final Map<String, String> INLETS = Map.of(
            "1,1",
            "pipe-square-headwall",
            "1,2",
            "pipe-groove-headwall",
            "1,3",
            "pipe-groove-projecting",
            "2,1",
            "corrugated-headwall",
            "2,2",
            "corrugated-mitred",
            "2,3",
            "corrugated-projecting",
            "3,1",
            "pipe-bevelled",
            "8,1",
            "box-wingwalls-30-75",
            "8,2",
            "box-wingwalls-90-15",
            "8,3",
            "box-parallel-wingwalls");

    private final RasStructure owner;
    private final int shape;
    private final double rise;
    private final double span;
    private final double length;
    private final double inlet;
    private final double outlet;
    private final Node numbers;
    private OptionalDouble floorN = OptionalDouble.empty();
    private double floorDepth;
    private double blocked;

    /** A single barrel has its stations among its values, where a group has its count. */
    RasCulvert(RasText text, RasStructure owner) throws FileException {
        boolean single = text.key().equals("Culvert");
        this.owner = owner;
        shape = text.count();
        rise = text.number(1);
        span = shape == CIRCLE ? rise : shape == SEMICIRCLE ? 2 * rise : text.number(2);
        length = text.number(3);
        inlet = text.number(9);
        outlet = text.number(single ? 11 : 10);
        String chart = text.value(7) + "," + text.value(8);
        numbers = Node.of("barrel")
                .with("count", Codes.of(single ? 1 : text.count(11)))
                .with("n", Codes.of(text.number(4)))
                .with(
                        "inlet",
                        INLETS.getOrDefault(
                                chart,
                                shape == BOX || shape == CONSPAN ? "box-wingwalls-90-15" : "pipe-square-headwall"))
                .with("entranceLoss", Codes.of(text.number(5)))
                .with("exitLoss", Codes.of(text.optional(6).orElse(1)));
        if (!INLETS.containsKey(chart)) {
            owner.approximate("inlet");
        }
        if (!Set.of(CIRCLE, BOX, ELLIPSE, SEMICIRCLE).contains(shape)) {
            owner.approximate("shape");
        }
        if (text.optional(single ? 14 : 13).orElse(0) != 0) {
            owner.approximate("control");
        }
    }

    /** Whether the line was one of its own. */
    boolean read(RasText text) throws FileException {
        switch (text.key().replaceFirst("^(Culvert|IW Culv) ", "")) {
            case "Bottom n" -> floorN = text.optional(0);
            case "Bottom Depth" -> floorDepth = text.optional(0).orElse(0);
            case "Depth Blocked" -> blocked = text.optional(0).orElse(0);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Silt raises the invert, and takes as much from the rise. That is exact for a box. */
    Node node(double unit, DoubleFunction<String> over) {
        DoubleFunction<String> size = value -> Codes.of(RasNode.metres(value, unit));
        String form = shape == BOX
                ? "box"
                : shape == CIRCLE && blocked == 0
                        ? "circle"
                        : shape == CIRCLE || shape == PIPE_ARCH || shape == ELLIPSE ? "ellipse" : "arch";
        if (blocked > 0 && shape != BOX) {
            owner.approximate("blocked");
        }
        Node barrel = numbers.with("shape", form)
                .with("rise", size.apply(rise - blocked))
                .with("length", size.apply(length))
                .with("inletHeight", over.apply(inlet + blocked))
                .with("outletHeight", over.apply(outlet + blocked));
        barrel = form.equals("circle") ? barrel : barrel.with("span", size.apply(span));
        barrel = form.equals("arch")
                ? barrel.with("vault", size.apply(shape == CONSPAN ? CONSPAN_VAULT * span : rise))
                : barrel;
        // A round barrel has no floor but the depth that is given for it.
        boolean floored = floorN.orElse(0) > 0 && (floorDepth > blocked || form.equals("box") || form.equals("arch"));
        return floored
                ? barrel.with("floorN", Codes.of(floorN.orElseThrow()))
                        .with("floorDepth", size.apply(Math.max(0, floorDepth - blocked)))
                : barrel;
    }
}
