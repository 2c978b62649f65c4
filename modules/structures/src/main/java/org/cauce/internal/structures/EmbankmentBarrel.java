package org.cauce.internal.structures;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Lining;
import org.cauce.hydraulics.MainChannel;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Pool;

/** A group of like culverts through an embankment, with inverts of their own. */
record EmbankmentBarrel(EmbankmentModule.Barrel inputs, Barrels barrels) {
    /** The sides of a curved half. */
    private static final int SIDES = 24;

    static EmbankmentBarrel of(EmbankmentModule.Barrel inputs) {
        Lining lining = Lining.manning(inputs.n());
        Roughness floor =
                Lining.manning(requireNonNullElse(inputs.floorN(), inputs.n())).roughness();
        Section section = inputs.shape() == EmbankmentModule.Shape.CIRCLE && floor.equals(lining.roughness())
                ? Sections.of(new MainChannel.Circle(inputs.rise(), inputs.rise(), lining))
                : Sections.conduit(half(inputs), lining, floor, inputs.floorDepth());
        return new EmbankmentBarrel(
                inputs,
                new Barrels(
                        section,
                        inputs.count(),
                        inputs.length(),
                        0,
                        inputs.inlet(),
                        requireNonNullElse(inputs.entranceLoss(), inputs.inlet().entranceLoss())));
    }

    /** The outline of its inlet, from x = 0. */
    List<Point> ring() {
        List<Point> outline = barrels.section().outlines().get(0);
        double left = outline.stream().mapToDouble(Point::x).min().orElseThrow();
        return outline.stream()
                .map(point -> new Point(point.x() - left, inputs.inletHeight() + point.y()))
                .toList();
    }

    double sill() {
        return Math.max(inputs.inletHeight(), inputs.outletHeight());
    }

    /** For the energy upstream. The exit loses its coefficient times the fall of velocity head, and gives the rest back. */
    double discharge(double energy, double tailLevel, double tailVelocityHead, boolean reverse, double gravity) {
        double inlet = reverse ? inputs.outletHeight() : inputs.inletHeight();
        double outlet = reverse ? inputs.inletHeight() : inputs.outletHeight();
        double floor = Math.max(tailLevel, sill());
        if (energy < floor + 1e-9) {
            return 0;
        }
        double guess =
                inputs.count() * barrels.section().at(energy - inlet).area() * Math.sqrt(gravity * (energy - floor));
        double exitArea = inputs.count()
                * barrels.section()
                        .at(Math.max(tailLevel - outlet, inputs.rise() / 2))
                        .area();
        return Brackets.ofPower(
                trial -> {
                    if (trial < 1e-9 * guess) {
                        return 0;
                    }
                    double recovered = (1 - inputs.exitLoss())
                            * Math.max(0, Math.pow(trial / exitArea, 2) / (2 * gravity) - tailVelocityHead);
                    Conditions own = new Conditions(
                            Pool.still(inlet, energy),
                            Pool.still(outlet, tailLevel - recovered),
                            Double.POSITIVE_INFINITY,
                            0,
                            gravity);
                    return Math.max(
                            1e-12 * trial / guess, (barrels.need(own, trial).energy() - floor) / (energy - floor));
                },
                guess);
    }

    /** An arch has straight legs under half an ellipse. */
    private static List<Point> half(EmbankmentModule.Barrel inputs) {
        double rise = inputs.rise();
        double reach = requireNonNullElse(inputs.span(), rise) / 2;
        if (inputs.shape() == EmbankmentModule.Shape.BOX) {
            return List.of(new Point(reach, 0), new Point(reach, rise));
        }
        boolean arch = inputs.shape() == EmbankmentModule.Shape.ARCH;
        double vault = arch ? Math.min(rise, requireNonNullElse(inputs.vault(), reach)) : rise / 2;
        Stream<Point> curve = IntStream.rangeClosed(arch ? 0 : -SIDES, SIDES)
                .mapToDouble(side -> Math.PI / 2 * side / SIDES)
                .mapToObj(angle ->
                        new Point(reach * Math.max(0, Math.cos(angle)), rise - vault + vault * Math.sin(angle)));
        return Stream.concat(arch && vault < rise ? Stream.of(new Point(reach, 0)) : Stream.empty(), curve)
                .toList();
    }
}
