package org.cauce.internal.hecras;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** A group of like gates in an inline weir, in the model's own units. A sluice passes C·W·B·√(2gH), and a radial gate C·√(2g)·W·T^e·B^e·H^e. */
record RasGate(
        String name,
        int type,
        double width,
        double height,
        double sill,
        int count,
        double coefficient,
        double openingExponent,
        double headExponent,
        OptionalDouble weirCoefficient,
        double orificeCoefficient) {
    private static final int SLUICE = 0;
    private static final int RADIAL = 1;

    /** From the line under “IW Gate Name”. */
    static RasGate read(RasText text) throws FileException {
        int type = (int) text.optional(8).orElse(SLUICE);
        boolean radial = type == RADIAL;
        double trunnionExponent = radial ? text.optional(5).orElse(0) : 0;
        double trunnion = trunnionExponent == 0 ? 1 : Math.pow(Math.abs(text.number(14)), trunnionExponent);
        return new RasGate(
                text.value(0),
                type,
                text.number(1),
                text.number(2),
                text.number(3),
                text.count(13),
                text.optional(4).orElse(0.6) * trunnion,
                radial ? text.optional(6).orElse(1) : 1,
                radial ? text.optional(7).orElse(0.5) : 0.5,
                text.optional(9),
                text.optional(15).orElse(0.8));
    }

    /** Absent if they are shut, or of a kind that water flows over. */
    Optional<Node> node(RasStructure.Opening opening, double unit, DoubleFunction<String> over, RasStructure owner) {
        if (opening.count() <= 0 || opening.height() <= 0) {
            return Optional.empty();
        }
        if (type != SLUICE && type != RADIAL) {
            owner.omitted.add(
                    new Omitted(owner.reach, "structure", RasText.TEXTS.get("overflowGate"), owner.name + " " + name));
            return Optional.empty();
        }
        Node gate = Node.of("gate")
                .with("width", Codes.of(RasNode.metres(width, unit)))
                .with("height", Codes.of(RasNode.metres(Math.min(height, opening.height()), unit)))
                .with("count", Codes.of(Math.min(count, opening.count())))
                .with("sillHeight", over.apply(sill))
                .with(
                        "coefficient",
                        Codes.of(Starters.round(coefficient * Math.pow(unit, 1.5 - openingExponent - headExponent), 6)))
                .with("orificeCoefficient", Codes.of(orificeCoefficient));
        gate = weirCoefficient.isPresent()
                ? gate.with(
                        "weirCoefficient", Codes.of(Starters.round(weirCoefficient.getAsDouble() * Math.sqrt(unit), 6)))
                : gate;
        return Optional.of(
                type == SLUICE
                        ? gate
                        : gate.with("openingExponent", Codes.of(openingExponent))
                                .with("headExponent", Codes.of(headExponent)));
    }
}
