package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.CulvertInlet;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.Pool;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;

/**
 * Like barrels from one bed to the other, by HDS-5: the energy upstream is the greater of what the inlet and the outlet need.
 * They may have a flat gate on the inlet.
 *
 * @param invert its height over the bed at each end
 */
record Barrels(Section section, int count, double length, double invert, CulvertInlet inlet, double entranceLoss) {
    private static final double GATE_CONTRACTION = 0.6;

    /** The two energies are levels. The velocity head is that inside the inlet. */
    record Need(double byInlet, double byOutlet, double velocityHead, BarrelProfile profile) {
        FlowState state() {
            return byInlet >= byOutlet ? FlowState.INLET_CONTROL : FlowState.OUTLET_CONTROL;
        }

        double energy() {
            return Math.max(byInlet, byOutlet);
        }
    }

    static Section closed(Section section) {
        if (!section.closed()) {
            throw StudyException.of(TEXTS, "barrelOpen", "section");
        }
        return section;
    }

    Passage pass(Conditions conditions) {
        double level = conditions.upstream().level();
        double floor = Math.max(
                conditions.downstream().level(),
                invert
                        + Math.max(
                                conditions.upstream().bed(),
                                conditions.downstream().bed()));
        if (level < floor + 1e-9) {
            return new Passage(0, FlowState.DRY);
        }
        double guess = count
                * section.at(Math.min(
                                conditions.opening(), conditions.upstream().depth() - invert))
                        .area()
                * Math.sqrt(conditions.gravity() * (level - floor));
        double discharge = Brackets.ofPower(
                trial -> {
                    if (trial < 1e-9 * guess) {
                        return 0;
                    }
                    Need need = need(conditions, trial);
                    return (need.energy() - approach(conditions.upstream(), need, trial, conditions.gravity()) - floor)
                            / (level - floor);
                },
                guess);
        return new Passage(discharge, need(conditions, discharge).state());
    }

    double upstreamLevel(double discharge, Conditions conditions) {
        Need need = need(conditions, discharge);
        return Brackets.root(
                level -> level
                        + approach(conditions.upstream().at(level), need, discharge, conditions.gravity())
                        - need.energy(),
                conditions.upstream().bed(),
                need.energy());
    }

    Need need(Conditions conditions, double discharge) {
        double gravity = conditions.gravity();
        double each = discharge / count;
        double floor = conditions.upstream().bed() + invert;
        double slope = (conditions.upstream().bed() - conditions.downstream().bed()) / length;
        double tailDepth =
                conditions.downstream().level() - conditions.downstream().bed() - invert;
        SectionState critical = section.at(CulvertInlet.criticalDepth(section, each, gravity));
        BarrelProfile profile = new BarrelProfile(section, critical, length, slope, each, tailDepth, gravity);
        double open = outletEnergy(profile, slope, each, gravity);
        double byOutlet = open + pastGate(profile, each, conditions);
        // Just over critical depth the entrance loss falls faster than the energy rises. A tailwater must never help,
        // so that hump is levelled.
        if (tailDepth > critical.depth()
                && (tailDepth < 2 * critical.depth()
                        || open <= withEntrance(critical, each, gravity)
                        || profile.inlet().depth() < 1.5 * critical.depth())) {
            SectionState easiest =
                    section.at(CulvertInlet.criticalDepth(section, each * Math.sqrt(1 + entranceLoss), gravity));
            BarrelProfile free = new BarrelProfile(section, critical, length, slope, each, 0, gravity);
            double hump = profile.inlet().depth() < easiest.depth()
                    ? Math.max(0, open - withEntrance(easiest, each, gravity))
                    : 0;
            byOutlet = Math.max(
                    byOutlet - hump, outletEnergy(free, slope, each, gravity) + pastGate(free, each, conditions));
        }
        return new Need(
                floor + Math.max(inlet.energy(section, each, slope, gravity), underGate(each, conditions)),
                floor + byOutlet,
                velocityHead(profile.inlet(), each, gravity),
                profile);
    }

    /** The water surface, or the soffit where the barrel is full. */
    StructureDesign.Outline outline(Conditions conditions, Passage passage, double top) {
        Point from = new Point(0, invert);
        Point to = new Point(length, conditions.downstream().bed() + invert);
        StructureDesign.Outline still = Outlines.barrel(conditions, List.of(from, to), section.height(), top);
        if (passage.discharge() <= 0) {
            return still;
        }
        List<Point> surface =
                new ArrayList<>(List.of(new Point(0, conditions.upstream().level())));
        need(conditions, passage.discharge())
                .profile()
                .depths()
                .forEach(depth -> surface.add(new Point(
                        depth.x(),
                        from.y() + (to.y() - from.y()) * depth.x() / length + Math.min(depth.y(), section.height()))));
        surface.add(new Point(length, conditions.downstream().level()));
        return new StructureDesign.Outline(
                still.floor(),
                surface,
                still.marks().stream()
                        .filter(mark -> !(mark instanceof Mark.Line line && line.ink() == Ink.WATER))
                        .toList());
    }

    /** The canal's velocity head counts, as far as the barrel keeps it. */
    private static double approach(Pool pool, Need need, double discharge, double gravity) {
        return Math.min(
                Math.min(pool.velocityHead(discharge, gravity), need.velocityHead()),
                Overflow.MOST_APPROACH * pool.depth());
    }

    /** What Borda's expansion takes behind a gate, beyond that of the open inlet. */
    private double pastGate(BarrelProfile profile, double each, Conditions conditions) {
        if (Double.isInfinite(conditions.opening())) {
            return 0;
        }
        // Water that would be nearly critical is deeper than that where it leaves the gate.
        SectionState inside = section.at(
                Math.max(profile.inlet().depth(), 1.25 * profile.critical().depth()));
        double narrowing = conditions.opening() >= inside.depth()
                ? 1
                : inside.area() / section.at(conditions.opening()).area();
        return (Math.pow(narrowing / GATE_CONTRACTION - 1, 2) - Math.pow(1 / GATE_CONTRACTION - 1, 2))
                * velocityHead(inside, each, conditions.gravity());
    }

    private double withEntrance(SectionState inside, double each, double gravity) {
        return inside.specificEnergy(each, gravity) + entranceLoss * velocityHead(inside, each, gravity);
    }

    private static double velocityHead(SectionState state, double each, double gravity) {
        return Math.pow(each / state.area(), 2) / (2 * gravity);
    }

    /** A free orifice, from the centroid of the opening. It fades for a flow too small to wet the lip. */
    private double underGate(double each, Conditions conditions) {
        if (Double.isInfinite(conditions.opening())) {
            return 0;
        }
        SectionState open = section.at(conditions.opening());
        double underLip = open.staticMoment() / open.area();
        double jet = Math.pow(each / (GATE_CONTRACTION * open.area()), 2) / (2 * conditions.gravity());
        return Math.min(1, 2 * jet / underLip) * (open.depth() - underLip + jet);
    }

    /** The outlet gives up its control gradually as the barrel turns steep, or more flow could need less head. */
    private double outletEnergy(BarrelProfile profile, double slope, double each, double gravity) {
        double entrance = entranceLoss * velocityHead(profile.inlet(), each, gravity);
        double steepness = slope <= 0 ? 0 : Math.max(0, 1 - profile.critical().frictionSlope(each) / slope);
        return entrance
                + Math.max(
                        profile.energy(), profile.critical().specificEnergy(each, gravity) - 4 * steepness * entrance);
    }

    /** A steep barrel whose jump the tailwater cannot hold inside is taken to reach its normal depth, which errs on the fast side. */
    double outletVelocity(Conditions conditions, double through) {
        Need need = need(conditions, through);
        double each = through / count;
        List<Point> depths = need.profile().depths();
        double depth = depths.get(depths.size() - 1).y();
        double slope = (conditions.upstream().bed() - conditions.downstream().bed()) / length;
        SectionState critical = need.profile().critical();
        if (slope > critical.frictionSlope(each)) {
            double normal = Brackets.root(
                    trial -> section.at(trial).conveyance() * Math.sqrt(slope) - each,
                    critical.depth() / 50,
                    critical.depth());
            boolean drowned = need.state() == FlowState.OUTLET_CONTROL
                    || section.at(depth).momentum(each, conditions.gravity())
                            > section.at(normal).momentum(each, conditions.gravity());
            depth = drowned && depth > critical.depth() ? depth : normal;
        }
        return each / section.at(depth).area();
    }
}
