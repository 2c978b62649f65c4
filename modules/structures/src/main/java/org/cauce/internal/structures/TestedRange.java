package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** Collects the ways in which a flow is outside what its law was tested for. */
final class TestedRange {
    private final List<Warning> warnings = new ArrayList<>();

    TestedRange from(String what, double value, double least, Quantity quantity) {
        return check(value < least * (1 - 1e-9), "underRange", what, value, least, quantity);
    }

    TestedRange upTo(String what, double value, double most, Quantity quantity) {
        return check(value > most * (1 + 1e-9), "overRange", what, value, most, quantity);
    }

    TestedRange between(String what, double value, double least, double most, Quantity quantity) {
        return from(what, value, least, quantity).upTo(what, value, most, quantity);
    }

    /** A crest or a throat cannot be wider than the water that comes to it. */
    TestedRange inside(Conditions conditions, double width) {
        double channel =
                conditions.upstream().state().map(SectionState::topWidth).orElse(0.0);
        return warn(
                channel > 0 && width > 1.02 * channel,
                Warning.Severity.GRAVE,
                "widerThanChannel",
                Quantity.LENGTH.of(width),
                Quantity.LENGTH.of(channel));
    }

    TestedRange drowned(Passage passage, double ratio) {
        return warn(
                passage.state() == FlowState.DROWNED,
                Warning.Severity.CAUTION,
                "drownedEstimate",
                Quantity.PERCENT.of(Math.rint(100 * ratio)));
    }

    TestedRange warn(boolean applies, Warning.Severity severity, String code, Object... arguments) {
        if (applies) {
            warnings.add(new Warning(code, TEXTS.get("warning." + code, arguments), severity));
        }
        return this;
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private TestedRange check(boolean outside, String key, String what, double value, double limit, Quantity quantity) {
        if (outside) {
            warnings.add(new Warning(
                    "outsideRange",
                    TEXTS.get("warning." + key, TEXTS.get("range." + what), quantity.of(value), quantity.of(limit))));
        }
        return this;
    }

    /** A barrel against the project's greatest velocity, of which 0 asks nothing. */
    TestedRange fast(double velocity, double greatest) {
        return warn(
                greatest > 0 && velocity > greatest,
                Warning.Severity.CAUTION,
                "fastBarrel",
                Quantity.VELOCITY.of(velocity),
                Quantity.VELOCITY.of(greatest));
    }
}
