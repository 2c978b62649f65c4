package org.cauce.internal.structures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Weirs across a canal, or in its bank. */
public final class WeirModule implements StructureModule<WeirModule.Inputs> {

    enum Kind {
        PLAIN,
        LONG_CRESTED,
        RECTANGULAR,
        TRIANGULAR,
        CIPOLLETTI,
        BROAD,
        OGEE
    }

    enum Edge {
        SQUARE,
        ROUNDED
    }

    enum Plan {
        DIAGONAL,
        DUCKBILL
    }

    @Element("weir")
    record Inputs(
            @Field(initial = "plain") Kind type,

            @Field(value = Quantity.LENGTH, min = 0, max = 200)
            double crestHeight,

            @Field(
                    value = Quantity.LENGTH,
                    min = 1e-3,
                    max = 5000,
                    when = "type=plain longCrested rectangular cipolletti broad ogee",
                    required = true,
                    initial = "1")
            @Nullable
            Double width,

            @Field(
                    min = 0.1,
                    max = 5,
                    usualMin = 1.2,
                    usualMax = 2.3,
                    initial = "1.7",
                    when = "type=plain",
                    required = true)
            @Nullable
            Double coefficient,

            @Field(when = "type=longCrested", fallback = "duckbill") @Nullable
            Plan plan,

            @Field(when = "type=longCrested", fallback = "square") @Nullable
            Edge edge,

            @Field(
                    value = Quantity.ANGLE,
                    min = 5,
                    max = 170,
                    when = "type=triangular",
                    required = true,
                    initial = "90")
            @Nullable
            Double angle,

            @Field(value = Quantity.LENGTH, min = 0.01, max = 200, when = "type=broad", required = true, initial = "1")
            @Nullable
            Double length,

            @Field(value = Quantity.LENGTH, min = 0.01, max = 50, when = "type=ogee", required = true, initial = "0.5")
            @Nullable
            Double designHead,

            @Field(min = 1, max = 3, when = "type=ogee", fallback = "2.18") @Nullable
            Double designCoefficient,

            @Field(min = 0, max = 100, when = "type=ogee", fallback = "0") @Nullable
            Integer piers,

            @Field(min = 0, max = 0.2, when = "type=ogee", fallback = "0.01", advanced = true) @Nullable
            Double pierContraction,

            @Field(min = 0, max = 0.5, when = "type=ogee", fallback = "0.1", advanced = true) @Nullable
            Double abutmentContraction,

            @Field(min = 0, max = 0.95, when = "type=broad ogee", fallback = "0.66", advanced = true) @Nullable
            Double modularLimit,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public Inputs starter(StudyContext context) {
        return new Inputs(
                Kind.PLAIN,
                Starters.round(0.7 * Sizes.of(context).depth()),
                Sizes.of(context).topWidth(),
                1.7,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        double crest = inputs.crestHeight();
        double width = requireNonNullElse(inputs.width(), 0.0);
        double correction = inputs.correction();
        if (crest < 1e-3 && inputs.type() != Kind.PLAIN) {
            throw StudyException.of(TEXTS, "noCrest", "crestHeight");
        }
        return switch (inputs.type()) {
            case PLAIN -> new PlainWeir(crest, width, requireNonNull(inputs.coefficient()), correction, false);
            case LONG_CRESTED ->
                new PlainWeir(
                        crest,
                        width,
                        (inputs.plan() == Plan.DIAGONAL ? 1.5 : 1.4) * (inputs.edge() == Edge.ROUNDED ? 1.12 : 1),
                        correction,
                        true);
            case RECTANGULAR -> new ThinPlate.Rectangular(crest, width, correction);
            case TRIANGULAR -> new ThinPlate.Triangular(crest, requireNonNull(inputs.angle()), correction);
            case CIPOLLETTI -> new ThinPlate.Cipolletti(crest, width, correction);
            case BROAD ->
                new BroadWeir(
                        crest,
                        width,
                        requireNonNull(inputs.length()),
                        requireNonNull(inputs.modularLimit()),
                        correction);
            case OGEE ->
                new OgeeWeir(
                        crest,
                        width,
                        requireNonNull(inputs.designHead()),
                        requireNonNull(inputs.designCoefficient()),
                        2
                                * (requireNonNull(inputs.piers()) * requireNonNull(inputs.pierContraction())
                                        + requireNonNull(inputs.abutmentContraction())),
                        requireNonNull(inputs.modularLimit()),
                        correction);
        };
    }
}
