package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One flow of a study.
 *
 * @param row its path, with a final dot; empty if it is no row of the flows
 * @param given what the discharge is
 * @param settings by site, or for an inflow by canal
 * @param settingRows the path of each of those
 */
record FlowCase(
        String row,
        Optional<String> name,
        double discharge,
        Given given,
        @Nullable Double downstreamLevel,
        @Nullable Double upstreamLevel,
        Map<String, Setting> settings,
        Map<String, String> settingRows) {
    enum Given {
        INFLOW,
        TAIL,
        /** No discharge: the inflow is the least that meets them. */
        DEMANDS
    }

    static final FlowCase PLAIN = new FlowCase("", Optional.empty(), 0, Given.INFLOW, null, null, Map.of(), Map.of());

    /** The same settings with another inflow, and the study's own boundaries. */
    FlowCase fed(double inflow) {
        return new FlowCase("", Optional.empty(), inflow, Given.INFLOW, null, null, settings, settingRows);
    }

    /** Those of a range, if there is one. */
    Stream<FlowCase> over(SteadyOptions.@Nullable Range range) {
        if (range == null) {
            return Stream.empty();
        }
        if (range.to() <= range.from()) {
            throw StudyException.of(TEXTS, "emptyRange", "range.to", Quantity.DISCHARGE.of(range.from()));
        }
        return IntStream.range(0, range.count())
                .mapToObj(i ->
                        fed(Math.rint(1e10 * (range.from() + (range.to() - range.from()) * i / (range.count() - 1)))
                                / 1e10));
    }

    boolean atTail() {
        return given != Given.INFLOW;
    }
}
