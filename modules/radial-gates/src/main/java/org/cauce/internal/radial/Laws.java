package org.cauce.internal.radial;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.gate.AbdelhaleemSite;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.Field;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The laws that a study gives, with the names and limits of their parameters. */
final class Laws {
    /** A parameter, by its attribute and its place in its law. */
    record Parameter(RadialGateInputs.Law law, String name, int index, double low, double high) {
        String field() {
            return law.element() + "." + name;
        }

        Datum.Word word() {
            return new Datum.Word(name, TEXTS.get("parameters." + name));
        }
    }

    static final List<Parameter> PARAMETERS = Stream.of(
                    parameters(RadialGateInputs.Law.BIJANKHAN, RadialGateInputs.Bijankhan.class),
                    parameters(RadialGateInputs.Law.ABDELHALEEM, RadialGateInputs.Abdelhaleem.class),
                    parameters(RadialGateInputs.Law.ENERGY_MOMENTUM, RadialGateInputs.EnergyMomentum.class),
                    parameters(RadialGateInputs.Law.ORIFICE, RadialGateInputs.Orifice.class))
            .flatMap(some -> some)
            .toList();

    private Laws() {}

    static Map<RadialGateInputs.Law, RadialLaw> of(RadialGateInputs inputs, RadialGate gate) {
        Map<RadialGateInputs.Law, RadialLaw> laws = new EnumMap<>(RadialGateInputs.Law.class);
        RadialGateInputs.Bijankhan first = inputs.bijankhan();
        if (first != null) {
            List<Double> set =
                    first.set() == null ? List.of() : first.set().law(gate).parameters();
            laws.put(
                    RadialGateInputs.Law.BIJANKHAN,
                    RadialLaw.Bijankhan.of(values(
                            RadialGateInputs.Law.BIJANKHAN,
                            set,
                            first.a0(),
                            first.b1(),
                            first.alpha(),
                            first.beta(),
                            first.b2())));
        }
        RadialGateInputs.Abdelhaleem second = inputs.abdelhaleem();
        if (second != null) {
            double approach =
                    atLeastTheGates(inputs, second.approachWidth(), channelWidth(inputs), "abdelhaleem.approachWidth");
            List<Double> set = second.set() == null
                    ? List.of()
                    : second.set().law(approach).parameters();
            laws.put(
                    RadialGateInputs.Law.ABDELHALEEM,
                    AbdelhaleemSite.ABASI
                            .law(approach)
                            .with(values(
                                    RadialGateInputs.Law.ABDELHALEEM,
                                    set,
                                    second.a3(),
                                    second.b3(),
                                    second.c3(),
                                    second.d3(),
                                    second.lambda())));
        }
        RadialGateInputs.EnergyMomentum third = inputs.energyMomentum();
        if (third != null) {
            laws.put(
                    RadialGateInputs.Law.ENERGY_MOMENTUM,
                    new RadialLaw.EnergyMomentum(third.jetFactor(), third.velocityFactor(), channelWidth(inputs)));
        }
        if (inputs.orifice() != null) {
            laws.put(
                    RadialGateInputs.Law.ORIFICE,
                    new RadialLaw.Orifice(inputs.orifice().coefficient()));
        }
        return laws;
    }

    /** The study's, or else that of Abdelhaleem's approach, or else that of all the gates. */
    static double channelWidth(RadialGateInputs inputs) {
        double gates = inputs.count() * inputs.width();
        Double approach =
                inputs.abdelhaleem() == null ? null : inputs.abdelhaleem().approachWidth();
        return atLeastTheGates(
                inputs, inputs.channelWidth(), Math.max(gates, requireNonNullElse(approach, gates)), "channelWidth");
    }

    /** Whether a law is one of its published sets, with no parameter of the study's own. */
    static boolean isPublished(RadialGateInputs inputs, RadialGateInputs.Law law) {
        RadialGateInputs.Bijankhan first = inputs.bijankhan();
        RadialGateInputs.Abdelhaleem second = inputs.abdelhaleem();
        return switch (law) {
            case BIJANKHAN ->
                first != null
                        && first.equals(new RadialGateInputs.Bijankhan(first.set(), null, null, null, null, null));
            case ABDELHALEEM ->
                second != null
                        && second.equals(new RadialGateInputs.Abdelhaleem(
                                second.set(), second.approachWidth(), null, null, null, null, null));
            case ENERGY_MOMENTUM, ORIFICE -> false;
        };
    }

    private static double atLeastTheGates(
            RadialGateInputs inputs, @Nullable Double width, double otherwise, String field) {
        double gates = inputs.count() * inputs.width();
        if (width != null && width < gates * (1 - 1e-9)) {
            throw StudyException.of(TEXTS, "narrowApproach", field, Quantity.LENGTH.of(gates));
        }
        return requireNonNullElse(width, otherwise);
    }

    private static List<Double> values(RadialGateInputs.Law law, List<Double> set, @Nullable Double... own) {
        return PARAMETERS.stream()
                .filter(parameter -> parameter.law() == law)
                .map(parameter -> {
                    Double given = own[parameter.index()];
                    if (given == null && set.isEmpty()) {
                        throw StudyException.of(TEXTS, "parameterMissing", parameter.field());
                    }
                    double value = given != null ? given : set.get(parameter.index());
                    if (value < parameter.low() || value > parameter.high()) {
                        throw StudyException.of(
                                TEXTS, "trendFails", "bijankhan.set", parameter.word(), Quantity.NUMBER.of(value));
                    }
                    return value;
                })
                .toList();
    }

    /** A fit is held to the limits that the fields declare, so that its values can always be adopted. */
    private static Stream<Parameter> parameters(RadialGateInputs.Law law, Class<? extends Record> declared) {
        List<RecordComponent> components = Arrays.stream(declared.getRecordComponents())
                .filter(component -> !Set.of("set", "approachWidth").contains(component.getName()))
                .toList();
        return components.stream()
                .map(component -> new Parameter(
                        law,
                        component.getName(),
                        components.indexOf(component),
                        field(component).min(),
                        field(component).max()));
    }

    private static Field field(RecordComponent component) {
        return requireNonNull(component.getAnnotation(Field.class));
    }
}
