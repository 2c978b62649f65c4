package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Value;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** The crest, the culverts and the gates each pass what the one energy upstream gives them (HEC-RAS reference manual, chapters 6 and 8). */
record Embankment(EmbankmentModule.Inputs inputs, List<Point> crest, List<EmbankmentBarrel> barrels)
        implements StructureDesign, StructureLaw {
    /** The submergence up to which a broad crest passes its free discharge. */
    private static final double CREST_LIMIT = 0.85;

    /** The submergences at which a gate starts to drown, and is an orifice. */
    private static final double DROWNS = 2.0 / 3;

    private static final double ORIFICE = 0.8;

    private record Shares(double crest, double barrels, double gates) {
        double sum() {
            return crest + barrels + gates;
        }
    }

    @Override
    public StructureLaw law() {
        return this;
    }

    @Override
    public double sill() {
        return Math.max(
                0,
                DoubleStream.concat(
                                barrels.stream().mapToDouble(EmbankmentBarrel::sill),
                                inputs.gates().stream().mapToDouble(EmbankmentModule.Gate::sillHeight))
                        .reduce(lowestCrest(), Math::min));
    }

    @Override
    public double length() {
        return inputs.length();
    }

    /** Shut gates would stop the crest too, so the opening of a site is not theirs: each gate has its own. */
    @Override
    public Passage pass(Conditions conditions) {
        DoubleUnaryOperator excess = trial -> trial
                - inputs.correction()
                        * shares(conditions, energy(conditions, trial), trial).sum();
        double low = -excess.applyAsDouble(0);
        double most = conditions.upstream().criticalDischarge(conditions.gravity());
        double high = low;
        // The velocity head raises the discharge. The first root is the one that slow water has.
        for (int i = 0; i < 60 && high > 0 && high < most && excess.applyAsDouble(high) < 0; i++) {
            low = high;
            high = Math.min(most, 1.2 * high);
        }
        double discharge = high == low ? high : Brackets.root(excess, low, high);
        return new Passage(discharge, state(conditions));
    }

    @Override
    public OptionalDouble upstreamLevel(double discharge, Conditions conditions) {
        double floor = Math.max(sill(), conditions.downstream().level());
        double energy = floor
                + Brackets.ofPower(
                        rise -> inputs.correction()
                                * shares(conditions, floor + rise, discharge).sum()
                                / discharge,
                        0.2);
        double level = energy;
        for (int i = 0; i < 40 && level > floor; i++) {
            double next = energy - conditions.upstream().at(level).velocityHead(discharge, conditions.gravity());
            if (Math.abs(next - level) < 1e-12) {
                return energy - next < 0.5 * (energy - floor) ? OptionalDouble.of(next) : OptionalDouble.empty();
            }
            level = next;
        }
        return OptionalDouble.empty();
    }

    @Override
    public double usualDepth() {
        return Starters.round(inputs.barrels().stream()
                .mapToDouble(barrel -> Math.max(0.1, barrel.inletHeight() + barrel.rise()))
                .min()
                .orElse(1.2 * Math.max(0.1, lowestCrest())));
    }

    @Override
    public Outline outline(Conditions conditions, Passage passage) {
        Outline wall = Outlines.wall(
                conditions,
                passage.with(conditions.upstream().level() > lowestCrest() ? passage.discharge() : 0),
                Math.max(0.01, lowestCrest()),
                length());
        double face = wall.floor().get(0).x();
        List<Mark> marks = new ArrayList<>(wall.marks());
        BiConsumer<Point, Point> line = (from, to) -> marks.add(Mark.Line.dashed(List.of(from, to), Ink.STRUCTURE));
        for (EmbankmentModule.Barrel barrel : inputs.barrels()) {
            DoubleStream.of(0, barrel.rise())
                    .forEach(up -> line.accept(
                            new Point(face, barrel.inletHeight() + up),
                            new Point(face + length(), barrel.outletHeight() + up)));
        }
        for (EmbankmentModule.Gate gate : inputs.gates()) {
            DoubleStream.of(0, gate.height())
                    .forEach(up -> line.accept(
                            new Point(face, gate.sillHeight() + up),
                            new Point(face + length(), gate.sillHeight() + up)));
        }
        return new Outline(wall.floor(), wall.surface(), marks);
    }

    @Override
    public List<Value> details(Conditions conditions, Passage passage) {
        Shares shares = shares(conditions, energy(conditions, passage.discharge()), passage.discharge());
        double scale = shares.sum() > 0 ? passage.discharge() / shares.sum() : 0;
        return List.of(
                Details.of("overCrest", Quantity.DISCHARGE, scale * shares.crest()),
                Details.of("throughBarrels", Quantity.DISCHARGE, scale * shares.barrels()),
                Details.of("throughGates", Quantity.DISCHARGE, scale * shares.gates()));
    }

    @Override
    public List<Warning> warnings(Conditions conditions, Passage passage) {
        Shares shares = shares(conditions, energy(conditions, passage.discharge()), passage.discharge());
        double head = energy(conditions, passage.discharge()) - lowestCrest();
        return new TestedRange()
                .warn(
                        shares.crest() > 0 && !barrels.isEmpty(),
                        Warning.Severity.GRAVE,
                        "roadOvertopped",
                        Quantity.DISCHARGE.of(Math.min(passage.discharge(), shares.crest())))
                .warn(
                        head > 0 && conditions.downstream().level() - lowestCrest() > 0.95 * head,
                        Warning.Severity.CAUTION,
                        "crestDrowned")
                .warnings();
    }

    @Override
    public Optional<Coefficient> coefficient() {
        return Optional.of(Corrected.coefficient(this, inputs.correction()));
    }

    @Override
    public List<Drawing> views(Conditions conditions) {
        double level = conditions.upstream().level();
        double left = crest.get(0).x();
        double right = crest.get(crest.size() - 1).x();
        Drawing.Builder drawing = Drawing.of(TEXTS.get("front"))
                .add(Mark.Line.solid(crest, Ink.GROUND))
                .add(new Mark.Level(left, right, level, Ink.WATER, Chart.Style.LINE, Datum.of(level, Quantity.DEPTH)));
        // Where the openings stand along it does not matter to the flow, so they are drawn in a row.
        List<List<Point>> rings = Stream.concat(
                        barrels.stream()
                                .flatMap(barrel ->
                                        Collections.nCopies(barrel.inputs().count(), barrel.ring()).stream()),
                        inputs.gates().stream()
                                .flatMap(gate -> Collections.nCopies(
                                        gate.count(),
                                        List.of(
                                                new Point(0, gate.sillHeight()),
                                                new Point(gate.width(), gate.sillHeight()),
                                                new Point(gate.width(), gate.sillHeight() + gate.height()),
                                                new Point(0, gate.sillHeight() + gate.height()),
                                                new Point(0, gate.sillHeight())))
                                        .stream()))
                .toList();
        ToDoubleFunction<List<Point>> pitch =
                ring -> 1.15 * ring.stream().mapToDouble(Point::x).max().orElseThrow();
        double start = (left + right - rings.stream().mapToDouble(pitch).sum()) / 2;
        for (List<Point> ring : rings) {
            double from = start;
            drawing.add(Mark.Line.solid(
                    ring.stream()
                            .map(point -> new Point(from + point.x(), point.y()))
                            .toList(),
                    Ink.STRUCTURE));
            start += pitch.applyAsDouble(ring);
        }
        return List.of(drawing.build());
    }

    private FlowState state(Conditions conditions) {
        double head = conditions.upstream().level() - sill();
        return conditions.downstream().level() - sill() > (barrels.isEmpty() ? DROWNS : 0.3) * head
                ? FlowState.DROWNED
                : FlowState.FREE;
    }

    private double lowestCrest() {
        return crest.stream().mapToDouble(Point::y).min().orElseThrow();
    }

    private static double energy(Conditions conditions, double discharge) {
        return conditions.upstream().level() + conditions.upstream().velocityHead(discharge, conditions.gravity());
    }

    private Shares shares(Conditions conditions, double energy, double discharge) {
        double gravity = conditions.gravity();
        double tail = conditions.downstream().level();
        double tailHead = conditions.downstream().carrying(discharge, gravity).velocityHead(discharge, gravity);
        boolean reverse = conditions.upstream().bed() != 0;
        return new Shares(
                overCrest(energy, tail),
                barrels.stream()
                        .mapToDouble(barrel -> barrel.discharge(energy, tail, tailHead, reverse, gravity))
                        .sum(),
                inputs.gates().stream()
                        .mapToDouble(gate -> gate.count() * through(gate, energy, tail, gravity))
                        .sum());
    }

    /** C·∫H^1.5 dx along each straight piece, drowned by its own mean head. */
    private double overCrest(double energy, double tail) {
        double sum = 0;
        for (int i = 1; i < crest.size(); i++) {
            double deep = energy - Math.min(crest.get(i - 1).y(), crest.get(i).y());
            double shallow =
                    energy - Math.max(crest.get(i - 1).y(), crest.get(i).y());
            if (deep > 0) {
                double wet = Math.max(0, shallow);
                double mean = deep - shallow < 1e-6 * deep
                        ? Math.pow(deep, 1.5)
                        : 0.4 * (Math.pow(deep, 2.5) - Math.pow(wet, 2.5)) / (deep - shallow);
                sum += (crest.get(i).x() - crest.get(i - 1).x())
                        * mean
                        * Overflow.pastLimit(1 - 2 * (energy - tail) / (deep + wet), CREST_LIMIT);
            }
        }
        return inputs.coefficient() * sum;
    }

    /** A weir until the energy reaches the lip, and a gate from a quarter over that. */
    private static double through(EmbankmentModule.Gate gate, double energy, double tail, double gravity) {
        double head = energy - gate.sillHeight();
        double fall = Math.min(head, energy - tail);
        if (fall <= 0) {
            return 0;
        }
        double submergence = 1 - fall / head;
        double weir = gate.weirCoefficient() * Math.pow(head, 1.5) * Overflow.pastLimit(submergence, CREST_LIMIT);
        double free = gate.coefficient()
                * Math.sqrt(2 * gravity)
                * Math.pow(gate.height(), gate.openingExponent())
                * Math.pow(Math.min(head, 3 * fall), gate.headExponent());
        double orifice = gate.orificeCoefficient() * gate.height() * Math.sqrt(2 * gravity * fall);
        double gated = free + share(submergence, DROWNS, ORIFICE) * (orifice - free);
        return gate.width() * (weir + share(head / gate.height(), 1, 1.25) * (gated - weir));
    }

    private static double share(double value, double none, double whole) {
        return Math.max(0, Math.min(1, (value - none) / (whole - none)));
    }
}
