package org.cauce.internal.radial;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Radial gates as a structure of the project, with a published law or the one that a study calibrated. */
public final class RadialCheckModule implements StructureModule<RadialCheckModule.Inputs> {
    private static final double SAME_SIZE = 0.02;

    @Element("radialCheck")
    record Inputs(
            @Field(value = Quantity.LENGTH, min = 1e-3, max = 1000)
            double width,

            @Field(min = 1, max = 100, fallback = "1") int count,

            @Field(value = Quantity.LENGTH, min = 1e-3, max = 100)
            double radius,

            @Field(value = Quantity.LENGTH, min = 1e-3, max = 100)
            double pinHeight,

            @Field(value = Quantity.LENGTH, min = 0, max = 100, fallback = "0")
            double sillHeight,

            @Nullable StudyRef study,

            @Field(when = "!study", fallback = "bijankhan") @Nullable
            Law law,

            @Field(when = "law=bijankhan", fallback = "sharp-mean") @Nullable
            BijankhanSet set) {}

    enum Law {
        BIJANKHAN,
        ENERGY_MOMENTUM
    }

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 15;
    }

    @Override
    public Inputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double depth = 0.6 * section.bankFullDepth();
        double pin = Starters.round(1.4 * depth);
        return new Inputs(
                Starters.round(0.6 * section.at(depth).area() / depth),
                1,
                Starters.round(1.5 * pin),
                pin,
                0,
                null,
                Law.ENERGY_MOMENTUM,
                null);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        RadialGate gate = new RadialGate(inputs.radius(), inputs.pinHeight());
        double width = inputs.count() * inputs.width();
        if (gate.leastOpening() > 0) {
            throw StudyException.of(TEXTS, "cannotShut", "radius", Quantity.LENGTH.of(inputs.pinHeight()));
        }
        if (inputs.study() != null) {
            GateRule calibrated = context.report(inputs.study())
                    .output(GateRule.class)
                    .orElseThrow(() -> StudyException.of(TEXTS, "noLaw", "study"));
            return new RadialCheck(
                    calibrated.at(gate, width), inputs.sillHeight(), false, unlike(calibrated, gate, width));
        }
        if (inputs.law() == Law.ENERGY_MOMENTUM) {
            return new RadialCheck(
                    new GateRule(RadialLaw.EnergyMomentum.ideal(width), gate, width, false, List.of()),
                    inputs.sillHeight(),
                    true,
                    List.of());
        }
        RadialLaw law = requireNonNull(inputs.set()).law(gate);
        if (law.parameters().stream().anyMatch(value -> value <= 0)) {
            throw new StudyException("trendFails", "set", TEXTS.get("error.trendUntested"));
        }
        return new RadialCheck(new GateRule(law, gate, width, true, List.of()), inputs.sillHeight(), false, List.of());
    }

    /** A study lends its law and not its sizes. Gates of the same proportions may be its prototype. */
    private static List<Warning> unlike(GateRule studied, RadialGate gate, double width) {
        double scale = gate.pinHeight() / studied.gate().pinHeight();
        return Math.abs(width / (scale * studied.width()) - 1) < SAME_SIZE
                        && Math.abs(gate.radius() / (scale * studied.gate().radius()) - 1) < SAME_SIZE
                ? List.of()
                : List.of(new Warning(
                        "otherGates",
                        TEXTS.get(
                                "warning.otherGates",
                                Quantity.LENGTH.of(studied.width()),
                                Quantity.LENGTH.of(studied.gate().radius()),
                                Quantity.LENGTH.of(studied.gate().pinHeight())),
                        Warning.Severity.NOTE));
    }
}
