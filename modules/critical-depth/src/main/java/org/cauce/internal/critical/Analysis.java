package org.cauce.internal.critical;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.CriticalCurve;
import org.cauce.hydraulics.CriticalDepth;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.profile.Controls;

/** One discharge in one section, by both criteria. The gravity already includes the slope's cosine. */
record Analysis(
        Section section,
        double discharge,
        double gravity,
        Map<Criterion, CriticalCurve> curves,
        Map<Criterion, List<CriticalDepth>> found,
        OptionalDouble ka) {

    static Analysis of(Section section, double discharge, double gravity) {
        Map<Criterion, CriticalCurve> curves = new EnumMap<>(Criterion.class);
        Map<Criterion, List<CriticalDepth>> found = new EnumMap<>(Criterion.class);
        for (Criterion criterion : Criterion.values()) {
            CriticalCurve curve = new CriticalCurve(section, criterion, gravity);
            curves.put(criterion, curve);
            found.put(criterion, curve.depths(discharge));
        }
        // ka = g·Am³/(Q²·Tm) is 1/F² at the banks. A closed section has none.
        OptionalDouble ka = section.closed()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Math.pow(section.at(section.bankFullDepth()).conventionalFroude(discharge, gravity), -2));
        return new Analysis(section, discharge, gravity, curves, found, ka);
    }

    CriticalCurve curve(Criterion criterion) {
        return requireNonNull(curves.get(criterion));
    }

    List<CriticalDepth> depths(Criterion criterion) {
        return requireNonNull(found.get(criterion));
    }

    List<CriticalDepth> minima(Criterion criterion) {
        return depths(criterion).stream()
                .filter(depth -> depth.kind() == CriticalDepth.Kind.MINIMUM)
                .toList();
    }

    /** The minima of a criterion that a flow can reach. The others are mere dips of its curve. */
    List<Double> controls(Criterion criterion) {
        return Controls.among(depths(criterion), depth -> energy(section.at(depth)));
    }

    boolean isControl(Criterion criterion, CriticalDepth depth) {
        return depth.kind() == CriticalDepth.Kind.MINIMUM
                && controls(criterion).contains(Controls.foot(depth, at -> energy(section.at(at))));
    }

    /** Whatever turns under this depth belongs to a dip. */
    double lowestControl() {
        return Math.nextDown(Math.min(
                controls(Criterion.ENERGY).get(0), controls(Criterion.MOMENTUM).get(0)));
    }

    double energy(SectionState state) {
        return state.specificEnergy(discharge, gravity);
    }

    double momentum(SectionState state) {
        return state.momentum(discharge, gravity);
    }

    OptionalDouble froude(SectionState state, Criterion criterion) {
        return state.froude(criterion, discharge, gravity);
    }

    /** FB/Fm, where Fm = 1/√ka is the main channel's Froude number at its banks. */
    OptionalDouble froudeRatio(SectionState state) {
        OptionalDouble froude = froude(state, Criterion.ENERGY);
        return ka.isPresent() && froude.isPresent()
                ? OptionalDouble.of(froude.getAsDouble() * Math.sqrt(ka.getAsDouble()))
                : OptionalDouble.empty();
    }

    /** C = ka·FM², which does not depend on the discharge. */
    OptionalDouble c(SectionState state) {
        return ka.stream()
                .map(k -> k * state.froudeSquared(Criterion.MOMENTUM, discharge, gravity))
                .findFirst();
    }

    /** The greatest C from the lowest bank up. */
    OptionalDouble cMax() {
        if (section.banks().isEmpty()) {
            return OptionalDouble.empty();
        }
        return curve(Criterion.MOMENTUM).leastDischargeFrom(section.bankFullDepth()).stream()
                .map(least -> ka.orElseThrow() * Math.pow(discharge / least, 2))
                .findFirst();
    }

    /** The section's height, or more where a critical depth lies over it. */
    double shownDepth() {
        double highest = highestRoot();
        return section.closed() || highest <= section.height() ? section.height() : 1.25 * highest;
    }

    /** The highest critical depth or bank. */
    double highestOfInterest() {
        return section.banks().stream().reduce(highestRoot(), Math::max);
    }

    private double highestRoot() {
        return found.values().stream()
                .flatMap(List::stream)
                .mapToDouble(CriticalDepth::depth)
                .max()
                .orElseThrow();
    }
}
