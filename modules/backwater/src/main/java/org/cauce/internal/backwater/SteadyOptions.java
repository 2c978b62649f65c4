package org.cauce.internal.backwater;

import java.util.List;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** What a steady study takes, whether it has stations of its own or names a canal. */
record SteadyOptions(
        @Nullable Upstream upstream,
        @Field(max = 2000) List<Measurement> measurements,
        @Field(max = 12, advanced = true) List<Trial> trials,
        @Nullable Calibrate calibrate,
        @Field(advanced = true) @Nullable Prototype prototype,
        @Field(max = 50_000, advanced = true) List<Omitted> omitted,
        @Field(fallback = "slope") Friction friction,
        @Field(fallback = "mixed", advanced = true) Regimes regimes,

        @Field(value = Quantity.DISTANCE, min = 1e-3) @Nullable
        Double spacing,

        @Field(Quantity.CHAINAGE) @Nullable Double ratingAt,

        @Field(min = 1, max = 5, fallback = "2", advanced = true)
        int degree,

        @Field(
                value = Quantity.MANNING,
                min = 1e-4,
                max = 10,
                usualMin = 0.007,
                usualMax = 0.3,
                advanced = true,
                aid = Field.Aid.MANNING)
        @Nullable
        Double n,

        @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
        Double contraction,

        @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
        Double expansion) {
    static final int MOST_FLOWS = 200;
    static final SteadyOptions USUAL = new SteadyOptions(
            null,
            List.of(),
            List.of(),
            null,
            null,
            List.of(),
            Friction.SLOPE,
            Regimes.MIXED,
            null,
            null,
            2,
            null,
            null,
            null);

    enum Feature {
        BRIDGE,
        CULVERT,
        STRUCTURE,
        LEVEE,
        LID,
        ICE,
        REACH,
        STORAGE,
        FLOW_CHANGE,
        BOUNDARY,
        ROUGHNESS,
        ASSUMED,
        LATERAL,
        DOUBTFUL,
        OUTLET,
        APPROXIMATED,
        SECTION,
        OTHER
    }

    enum Regimes {
        MIXED,
        SUBCRITICAL
    }

    enum Inlet {
        CRITICAL,
        LEVEL,
        NORMAL
    }

    /** What an import left behind. It is a warning for as long as its row is there. */
    @Element("omitted")
    record Omitted(
            @Field(fallback = "other") Feature kind,
            @Field(fallback = "?") String name) {}

    @Element("range")
    record Range(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double from,

            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "10")
            double to,

            @Field(min = 2, max = MOST_FLOWS, initial = "10")
            int count) {}

    @Element("upstream")
    record Upstream(
            @Field(initial = "normal") Inlet type,

            @Field(value = Quantity.DEPTH, when = "type=level", required = true) @Nullable
            Double level,

            @Field(value = Quantity.SLOPE, min = Field.TINY, max = 10, when = "type=normal") @Nullable
            Double slope) {}

    /** The discharge is that at the head. */
    @Element("measurement")
    record Measurement(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "1")
            double discharge,

            @Field(value = Quantity.CHAINAGE, initial = "0") double x,
            @Field(value = Quantity.DEPTH, initial = "101") double level,
            @Field(advanced = true) @Nullable CanalRef canal) {}

    /** The study is of a model. The bed is the prototype's at the first station. */
    @Element("prototype")
    record Prototype(
            @Field(min = 1e-3, max = 1e4, initial = "30") double scale,
            @Field(Quantity.LENGTH) @Nullable Double bed) {}

    @Element("trial")
    record Trial(
            @Field(value = Quantity.MANNING, min = 1e-4, max = 10, initial = "0.015")
            double n) {}

    @Element("calibrate")
    record Calibrate(
            @Field(fallback = "true") boolean n,
            @Field(fallback = "false") boolean contraction,
            @Field(fallback = "false") boolean expansion) {}
}
