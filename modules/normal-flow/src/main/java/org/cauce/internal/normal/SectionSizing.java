package org.cauce.internal.normal;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.normal.NormalFlowModule.TEXTS;

import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.platform.SectionSize;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;

/** Finds the width or the diameter of a section for a discharge and a slope. */
record SectionSizing(NormalFlowInputs inputs, SectionSize size, double discharge, double slope) {
    private static final double NARROWEST = 1e-4;

    /** The size that was found, or absent for a study that does not ask for one. */
    static Optional<SectionSize> of(NormalFlowInputs inputs, StudyContext context) {
        if (inputs.solveFor() != NormalFlowInputs.Unknown.WIDTH && inputs.solveFor() != NormalFlowInputs.Unknown.BEST) {
            return Optional.empty();
        }
        SectionSize size =
                context.size(inputs.section()).orElseThrow(() -> StudyException.of(TEXTS, "noSize", "section"));
        SectionSizing sizing =
                new SectionSizing(inputs, size, requireNonNull(inputs.discharge()), requireNonNull(inputs.slope()));
        return Optional.of(new SectionSize(
                size.field(),
                size.label(),
                inputs.depth() == null ? sizing.best() : sizing.forDepth(inputs.depth()),
                size.with()));
    }

    private double forDepth(double depth) {
        boolean round = size.field().equals("diameter");
        Section own = size.with().apply(size.value());
        if (!round && own.closed() && depth > own.height()) {
            throw StudyException.of(
                    TEXTS, "overCrown", "depth", Quantity.DEPTH.of(depth), Quantity.DEPTH.of(own.height()));
        }
        double least = round ? depth * (1 + 1e-9) : NARROWEST;
        if (carried(least, depth) > discharge) {
            throw StudyException.of(TEXTS, "tooDeep", "depth", Quantity.DISCHARGE.of(carried(least, depth)));
        }
        return least + Brackets.rising(more -> carried(least + more, depth) / discharge - 1, size.value());
    }

    /** The least area is where it stops falling with the size. */
    private double best() {
        if (size.with().apply(size.value()).closed()) {
            throw StudyException.of(TEXTS, "bestIsOpen", "solveFor");
        }
        double best = Brackets.rising(
                width -> width < NARROWEST ? -1 : area(width * (1 + 1e-4)) / area(width * (1 - 1e-4)) - 1,
                size.value());
        double height = size.with().apply(best).height();
        if (carried(best, height) < discharge * (1 + 1e-3)) {
            throw StudyException.of(TEXTS, "bestOverBanks", "section", Quantity.LENGTH.of(height));
        }
        return best;
    }

    private double area(double width) {
        Section section = size.with().apply(width);
        double depth = Brackets.rising(
                trial -> trial <= 0
                        ? -1
                        : new UniformFlow(section, inputs.method()).discharge(trial, slope) / discharge - 1,
                section.height() / 2);
        return section.at(depth).area();
    }

    private double carried(double width, double depth) {
        return new UniformFlow(size.with().apply(width), inputs.method()).discharge(depth, slope);
    }
}
