package org.cauce.internal.structures;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.structure.PlacedStructure;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The structure of a rating, between its two channels. */
record RatedSite(
        StructureDesign design, Section section, Section tailSection, double fall, double gravity, StructureLaw law) {
    RatedSite with(StructureLaw other) {
        return new RatedSite(design, section, tailSection, fall, gravity, other);
    }

    PlacedStructure placed() {
        return PlacedStructure.across(law, section, tailSection, fall, gravity);
    }

    boolean isGated() {
        return law.greatestOpening().isPresent();
    }

    /** Over the bed upstream. */
    double tailwater(@Nullable Double tailDepth) {
        return requireNonNullElse(tailDepth, 0.0) - fall;
    }

    /** Refuses an opening that the structure cannot have. */
    double opening(@Nullable Double given, String row) {
        if (given != null && !isGated()) {
            throw StudyException.of(TEXTS, "noGate", row + "opening");
        }
        double greatest = law.greatestOpening().orElse(Double.POSITIVE_INFINITY);
        if (given != null && given > greatest) {
            throw StudyException.of(
                    TEXTS, "tooLarge", row + "opening", Quantity.LENGTH.of(given), Quantity.LENGTH.of(greatest));
        }
        return requireNonNullElse(given, Double.POSITIVE_INFINITY);
    }

    StructureSketch at(double depth, double tailwater, double opening) {
        return new StructureSketch(
                design, placed().conditions(depth, tailwater, opening), placed().pass(depth, tailwater, opening));
    }

    /** The operation with its unknown found; absent if no value of that will do. */
    Optional<StructureSketch> solve(RatingInputs.Operation given, String row) {
        long known = Stream.of(given.discharge(), given.depth(), given.opening())
                .filter(Objects::nonNull)
                .count();
        double opening = opening(given.opening(), row);
        if (known != (isGated() ? 2 : 1)) {
            throw StudyException.of(TEXTS, isGated() ? "giveTwo" : "giveOne", row + "discharge");
        }
        double tailwater = tailwater(given.tailDepth());
        if (given.discharge() == null) {
            return Optional.of(at(requireNonNull(given.depth()), tailwater, opening));
        }
        if (given.depth() != null) {
            double depth = given.depth();
            return placed().opening(given.discharge(), depth, tailwater).stream()
                    .mapToObj(found -> at(depth, tailwater, found))
                    .findFirst();
        }
        if (given.discharge() == 0 || opening == 0) {
            return given.discharge() > 0
                    ? Optional.empty()
                    : Optional.of(at(Math.max(placed().threshold(), tailwater), tailwater, opening));
        }
        StructureSketch found = at(placed().upstreamLevel(given.discharge(), tailwater, opening), tailwater, opening);
        return Optional.of(
                new StructureSketch(design, found.conditions(), found.passage().with(given.discharge())));
    }
}
