package org.cauce.internal.radial;

import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.gate.Bay;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.hydraulics.internal.gate.RadialGate;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** A rating curve for each opening, and the operator's table of discharge by level and opening. */
final class GateRatings {
    private static final int CURVE_POINTS = 40;
    private static final int MOST_ROWS = 2000;
    private static final int MOST_CURVES = 8;

    /** The usual coefficients of a transition, into the bays and out of them. */
    private static final double CONTRACTION = 0.1;

    private static final double EXPANSION = 0.3;

    private final Site site;
    private final Scale scale;
    private final List<Measured> measured;
    private final RadialGateInputs.Curves asked;
    private final List<GateBank.Setting> settings;
    private final double low;
    private final double high;

    GateRatings(Site site, List<Measured> measured, List<GateBank.Flow> operations) {
        this.site = site;
        this.scale = site.scale();
        this.measured = measured;
        this.asked = Objects.requireNonNullElse(
                site.inputs().ratings(), new RadialGateInputs.Curves(null, null, null, List.of()));
        List<GateBank.Flow> known = Stream.concat(
                        operations.stream(),
                        measured.stream().map(point -> point.flow(site.bank().law())))
                .filter(flow -> flow.outcome().isAnswer())
                .toList();
        double still = Math.max(0, site.bank().tailwater().applyAsDouble(0));
        low = asked.from() != null ? site.upstreamDepth(asked.from(), "ratings.from") : still;
        double deepest = known.stream()
                .mapToDouble(GateBank.Flow::upstreamDepth)
                .max()
                .orElse(site.inputs().pinHeight());
        high = asked.to() != null
                ? site.depth(asked.to())
                : deepest > low
                        ? low + 1.1 * (deepest - low)
                        : low + 0.5 * site.inputs().pinHeight();
        if (high <= low) {
            throw StudyException.of(
                    TEXTS,
                    "emptyRatings",
                    "ratings.to",
                    Quantity.DEPTH.of(site.inputs().sill() + low));
        }
        settings = asked.curves().isEmpty()
                ? usual()
                : IntStream.range(0, asked.curves().size())
                        .mapToObj(i ->
                                site.setting(asked.curves().get(i).opening(), null, "ratings.curve[" + (i + 1) + "]"))
                        .toList();
    }

    void addTo(Report.Builder report) {
        double step = asked.step() != null ? scale.length(asked.step()) : Starters.step(scale.length(high - low), 30);
        if (scale.length(high - low) / step > MOST_ROWS) {
            throw StudyException.of(TEXTS, "stepTooFine", "ratings.step", MOST_ROWS);
        }
        double first =
                asked.from() != null ? scale.level(low) : step * (Math.floor(scale.level(low) / step + 1e-6) + 1);
        List<Double> levels = IntStream.rangeClosed(0, (int) Math.floor((scale.level(high) - first) / step + 1e-6))
                .mapToObj(i -> Math.rint(1e8 * (first + i * step)) / 1e8)
                .toList();
        Table.Builder<Double> table =
                Table.of(TEXTS, "operator", levels).number("upstreamLevel", Quantity.DEPTH, level -> level);
        GateRule rule = site.rule();
        Text meaning = TEXTS.get(measured.isEmpty() ? "operator.beyond" : "operator.outside");
        int outside = 0;
        boolean drowned = false;
        for (int i = 0; i < settings.size(); i++) {
            GateBank.Setting setting = settings.get(i);
            Map<Double, GateBank.Flow> flows = new HashMap<>();
            for (double level : levels) {
                GateBank.Flow flow = site.bank().discharge(setting, scale.depth(level));
                if (site.inputs().ratings() != null) {
                    site.noted(flow);
                }
                if (flow.outcome().isAnswer()) {
                    flows.put(level, flow);
                    outside += rule.covers(flow) ? 0 : 1;
                    drowned |= flow.outcome() == GateBank.Outcome.DROWNED;
                }
            }
            table.column(
                            "discharge" + (i + 1),
                            label(setting),
                            Quantity.DISCHARGE,
                            level -> Optional.ofNullable(flows.get(level))
                                    .map(flow -> Datum.of(scale.discharge(flow.discharge()), Quantity.DISCHARGE))
                                    .orElse(Datum.none()))
                    .mark(
                            level -> Optional.ofNullable(flows.get(level))
                                    .filter(flow -> !rule.covers(flow)
                                            || !site.doubtsOf(flow).isEmpty()
                                            || rule.contradiction(site.bank(), flow, site.channelWidth())
                                                    .isPresent())
                                    .isPresent(),
                            meaning);
        }
        // A table that nobody asked for always reaches past the measurements, and its marks say so.
        if (outside > 0 && site.inputs().ratings() != null) {
            report.warn(Warning.Severity.NOTE, "tableOutsideCalibration", outside, levels.size() * settings.size());
        }
        if (drowned) {
            sayTailwater(report);
        }
        // One that was asked for is what the report is written for.
        (site.inputs().ratings() == null ? report.detailTable(table.build()) : report.keyTable(table.build()))
                .chart(this::chart);
    }

    /** The table has no column for the level downstream, on which a drowned gate's discharge depends. */
    private void sayTailwater(Report.Builder report) {
        double tail = site.bank().tailwater().applyAsDouble(0);
        if (site.inputs().ratings() != null && tail == site.bank().tailwater().applyAsDouble(1)) {
            report.warn(Warning.Severity.NOTE, "tableForOneTailwater", Quantity.DEPTH.of(scale.level(tail)));
        }
    }

    /** The openings that were measured, or else a round series. */
    private List<GateBank.Setting> usual() {
        RadialGate gate = site.bank().gate();
        double step = Starters.step(scale.length(Math.min(gate.pinHeight(), 0.67 * high)), MOST_CURVES) / scale.ratio();
        DoubleStream openings = measured.isEmpty()
                ? IntStream.rangeClosed(1, MOST_CURVES)
                        .mapToDouble(i -> i * step)
                        .filter(opening -> opening <= Math.min(gate.pinHeight(), 0.67 * high) * (1 + 1e-9))
                : measured.stream()
                        .mapToDouble(point -> point.setting().opening())
                        .sorted()
                        .distinct()
                        .limit(MOST_CURVES);
        return openings.filter(gate::reaches)
                .mapToObj(opening -> site.setting(opening, null, "ratings"))
                .toList();
    }

    private Chart chart() {
        Chart.Builder chart = Chart.of(
                TEXTS.get("chart.ratings"),
                Chart.Axis.of(TEXTS.get("discharge"), Quantity.DISCHARGE),
                Chart.Axis.of(TEXTS.get("upstreamLevel"), Quantity.DEPTH)
                        .between(scale.level(Math.min(low, openDepth(0))), scale.level(high)));
        double most = 0;
        for (int i = 0; i < settings.size(); i++) {
            List<Point> curve = curve(site.bank(), settings.get(i));
            most = curve.stream().mapToDouble(Point::x).reduce(most, Math::max);
            chart.series(label(settings.get(i)), Ink.NEXT.at(i), Chart.Style.LINE, curve);
        }
        site.laws()
                .forEach((name, law) -> settings.stream()
                        .filter(setting -> name != site.law())
                        .forEach(setting -> chart.series(
                                Datum.of(TEXTS, "law", name),
                                Ink.MUTED,
                                Chart.Style.DASHED,
                                curve(site.bank().with(law), setting))));
        double widest = 1.1 * most / scale.discharge(1);
        return chart.series(
                        TEXTS.get("gatesOpen"),
                        Ink.STRUCTURE,
                        Chart.Style.DASHED,
                        IntStream.rangeClosed(0, CURVE_POINTS)
                                .mapToDouble(i -> widest * i / CURVE_POINTS)
                                .mapToObj(discharge ->
                                        new Point(scale.discharge(discharge), scale.level(openDepth(discharge))))
                                .toList())
                .series(
                        TEXTS.get("measured"),
                        Ink.STRUCTURE,
                        Chart.Style.POINTS,
                        measured.stream()
                                .map(point -> new Point(
                                        scale.discharge(point.discharge()), scale.level(point.upstreamDepth())))
                                .toList())
                .build();
    }

    /** With the gates out of the water their bays are left, which need at least their critical energy. */
    private double openDepth(double discharge) {
        double tail = site.bank().tailwater().applyAsDouble(discharge);
        if (discharge == 0) {
            return Math.max(0, tail);
        }
        double gravity = site.bank().gravity();
        Bay bays = new Bay(site.inputs().count() * site.inputs().width(), CONTRACTION, EXPANSION, gravity);
        return bays.upstreamDepth(discharge, tail, site.channelWidth());
    }

    /** Crowded at its foot, where the discharge grows as a root of the fall. */
    private List<Point> curve(GateBank bank, GateBank.Setting setting) {
        double foot = Math.max(bank.tailwater().applyAsDouble(0), Math.nextUp(setting.widest()));
        return IntStream.rangeClosed(0, foot < high ? CURVE_POINTS : -1)
                .mapToObj(i -> bank.discharge(setting, foot + (high - foot) * Math.pow((double) i / CURVE_POINTS, 2)))
                .filter(flow -> flow.outcome().isAnswer())
                .map(flow -> new Point(scale.discharge(flow.discharge()), scale.level(flow.upstreamDepth())))
                .toList();
    }

    private Text label(GateBank.Setting setting) {
        return TEXTS.get("openTo", Quantity.LENGTH.of(scale.length(setting.opening())));
    }
}
