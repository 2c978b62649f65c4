package org.cauce.internal.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.hydraulics.internal.ViscousFlow;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Finds sand roughness too fine for the fully rough law, and offers the n that Colebrook and White's whole law gives. */
final class SmoothLining {
    private static final double TOLERANCE = 0.02;

    /** @param excess the share by which the fully rough law overstates the discharge */
    private record Found(BuiltSection built, Water water, double excess) {}

    /** Uniform flow with the viscous term. */
    private record Corrected(double depth, double discharge, double slope) {}

    private final Map<String, Found> found = new LinkedHashMap<>();

    /** Of a section's flows that are too smooth, the greatest is the one told. */
    void meet(BuiltSection built, List<Water> places) {
        // A study that scales the roughness has an n of its own.
        if (!places.get(0).section().equals(built.section()) || !hasSand(built.section())) {
            return;
        }
        typical(places).ifPresent(water -> {
            double excess = Math.abs(water.discharge()) / law(water).discharge(water.depth(), slope(water)) - 1;
            if (excess > TOLERANCE) {
                found.merge(
                        built.node().id(),
                        new Found(built, water, excess),
                        (old, next) -> next.water().discharge() > old.water().discharge() ? next : old);
            }
        });
    }

    void addTo(Report.Builder report) {
        if (found.isEmpty()) {
            return;
        }
        Found worst = Collections.max(found.values(), Comparator.comparingDouble(Found::excess));
        Water water = worst.water();
        Corrected corrected = corrected(water);
        Water.Unknown unknown = water.uniform().map(Water.Uniform::unknown).orElse(Water.Unknown.SLOPE);
        Quantity quantity = switch (unknown) {
            case DEPTH -> Quantity.DEPTH;
            case DISCHARGE -> Quantity.DISCHARGE;
            case SLOPE -> Quantity.SLOPE;
        };
        double value = part(corrected, unknown);
        double rough = part(new Corrected(water.depth(), Math.abs(water.discharge()), slope(water)), unknown);
        boolean fills = unknown == Water.Unknown.DEPTH && value == rough;
        Measure n =
                Quantity.MANNING.of(equivalentN(water, corrected, any -> true).orElseThrow());
        report.warn(
                worst.excess() > 0.1 ? Warning.Severity.GRAVE : Warning.Severity.CAUTION,
                "notFullyRough",
                WaterCheck.names(worst.built(), found.size()),
                Plausibility.place(water),
                Quantity.PERCENT.of(Math.rint(1000 * worst.excess()) / 10),
                fills
                        ? Texts.COMMON.get("viscous.fills")
                        : Texts.COMMON.get("viscous." + Codes.of(unknown), quantity.of(value), quantity.of(rough)),
                n);
        if (water.uniform().isPresent()) {
            report.value("withViscosity", fills ? Datum.none() : Datum.of(value, quantity));
        }
        List<Edit> remedies = found.values().stream().map(SmoothLining::remedy).toList();
        boolean single = remedies.size() == 1 && remedies.get(0).values().size() == 1;
        report.offer(Edit.of(single ? Texts.COMMON.get("offer.n", n) : Texts.COMMON.get("offer.everyN"))
                .and(remedies));
    }

    private static double part(Corrected flow, Water.Unknown unknown) {
        return switch (unknown) {
            case DEPTH -> flow.depth();
            case DISCHARGE -> flow.discharge();
            case SLOPE -> flow.slope();
        };
    }

    /** The place halfway through the friction loss. A slow pool is never rough, but then it loses next to nothing. */
    private static Optional<Water> typical(List<Water> places) {
        double[] losses = new double[places.size()];
        for (int i = 0; i < losses.length; i++) {
            double length = places.get(Math.min(losses.length - 1, i + 1)).x().orElse(0)
                    - places.get(Math.max(0, i - 1)).x().orElse(0);
            losses[i] = (i == 0 ? 0 : losses[i - 1]) + slope(places.get(i)) * Math.max(Field.TINY, length);
        }
        return IntStream.range(0, losses.length)
                .filter(i -> losses[i] > 0 && losses[i] >= losses[losses.length - 1] / 2)
                .mapToObj(places::get)
                .findFirst();
    }

    /** Where the conduit would fill, it is the slope that is corrected. */
    private static Corrected corrected(Water water) {
        ViscousFlow law = law(water);
        double discharge = Math.abs(water.discharge());
        Water.Unknown unknown = water.uniform().map(Water.Uniform::unknown).orElse(Water.Unknown.SLOPE);
        if (unknown == Water.Unknown.DISCHARGE) {
            return new Corrected(water.depth(), law.discharge(water.depth(), slope(water)), slope(water));
        }
        OptionalDouble depth = unknown == Water.Unknown.DEPTH
                ? law.depth(discharge, slope(water), water.depth())
                : OptionalDouble.empty();
        return depth.isPresent()
                ? new Corrected(depth.getAsDouble(), discharge, slope(water))
                : new Corrected(water.depth(), discharge, law.slope(water.depth(), discharge));
    }

    /** Of the wet linings of some sand roughnesses, that of the one that carries the most. */
    private static OptionalDouble equivalentN(Water water, Corrected flow, DoublePredicate ks) {
        return water.section().at(flow.depth()).subsections().stream()
                .filter(wet ->
                        wet.subsection().lining().roughness() instanceof Roughness.Sand sand && ks.test(sand.ks()))
                .max(Comparator.comparingDouble(SubsectionState::conveyance))
                .stream()
                .mapToDouble(wet -> ((Roughness.Sand) wet.subsection().lining().roughness())
                        .manningN(
                                wet.hydraulicRadius(), flow.slope(), law(water).viscosity()))
                .map(n -> Starters.round(n, 3))
                .findFirst();
    }

    private static Edit remedy(Found found) {
        Corrected flow = corrected(found.water());
        Node section = found.built().node();
        Map<String, Node> linings = new LinkedHashMap<>(Map.of("", section));
        Map<String, Integer> rows = new HashMap<>();
        section.elements()
                .forEach(child ->
                        linings.put(child.name() + "[" + rows.merge(child.name(), 1, Integer::sum) + "].", child));
        Edit edit = Edit.of(Texts.COMMON.get("offer.everyN")).in(section.id());
        for (Map.Entry<String, Node> lining : linings.entrySet()) {
            double own =
                    Codes.number(lining.getValue().attribute("ks").orElse("")).orElse(0);
            OptionalDouble n = own == 0 ? OptionalDouble.empty() : equivalentN(found.water(), flow, ks -> ks == own);
            edit = n.isPresent() ? edit.set(lining.getKey() + "n", n.getAsDouble()) : edit;
        }
        return edit;
    }

    private static boolean hasSand(Section section) {
        return section.subsections().stream().anyMatch(part -> part.lining().roughness() instanceof Roughness.Sand);
    }

    private static double slope(Water water) {
        return Math.pow(water.discharge() / law(water).method().conveyance(water.section(), water.depth()), 2);
    }

    private static ViscousFlow law(Water water) {
        return water.uniform()
                .map(uniform -> new ViscousFlow(water.section(), uniform.method(), uniform.viscosity()))
                .orElseGet(() -> new ViscousFlow(water.section(), RoughnessMethod.DIVIDED, ViscousFlow.WATER));
    }
}
