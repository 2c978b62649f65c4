package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The length of a profile between two depths as it is worked by hand: f(y) = dx/dy at equal steps of depth, summed by trapezoids (Chow 1959, section 10-1). */
final class StepTable {
    /** One depth, with the distance from the one before and from the first. */
    record Step(
            SectionState state,
            double velocity,
            double energy,
            double froude,
            double friction,
            double f,
            double length,
            double sum) {}

    private final SolvedFlume solved;
    private final FlumeInputs.Span span;
    private final int number;
    private final List<Step> steps = new ArrayList<>();

    /** @param number counts the spans from 1 */
    StepTable(SolvedFlume solved, FlumeInputs.Span span, int number) {
        this.solved = solved;
        this.span = span;
        this.number = number;
        double discharge = solved.inputs().discharge();
        double rise = (span.toDepth() - span.fromDepth()) / span.steps();
        for (int i = 0; i <= span.steps(); i++) {
            SectionState state = solved.section().at(span.fromDepth() + i * rise);
            double froudeSquared = state.froudeSquared(Criterion.ENERGY, discharge, gravity());
            double f = (1 - froudeSquared) / (slope() - state.frictionSlope(discharge));
            double length = i == 0 ? 0 : rise * (f + steps.get(i - 1).f()) / 2;
            steps.add(new Step(
                    state,
                    discharge / state.area(),
                    state.specificEnergy(discharge, gravity()),
                    Math.sqrt(Math.max(0, froudeSquared)),
                    state.frictionSlope(discharge),
                    f,
                    length,
                    i == 0 ? 0 : steps.get(i - 1).sum() + length));
        }
    }

    List<Step> steps() {
        return steps;
    }

    double slope() {
        return solved.flume().reaches().get(span.reach() - 1).slope();
    }

    double gravity() {
        return solved.profile().curve().gravity();
    }

    Text title() {
        return TEXTS.get(
                "stepsOf", Quantity.DEPTH.of(span.fromDepth()), Quantity.DEPTH.of(span.toDepth()), span.reach());
    }

    void addTo(Report.Builder report) {
        Table symbols = Table.of(TEXTS, "steps", steps)
                .titled(title())
                .number("depth", Quantity.DEPTH, step -> step.state().depth())
                .number("area", Quantity.AREA, step -> step.state().area())
                .number("perimeter", Quantity.LENGTH, step -> step.state().wettedPerimeter())
                .number("hydraulicRadius", Quantity.LENGTH, step -> step.state().hydraulicRadius())
                .number("velocity", Quantity.VELOCITY, Step::velocity)
                .number("energy", Quantity.DEPTH, Step::energy)
                .number("froude", Quantity.NUMBER, Step::froude)
                .number("frictionSlope", Quantity.SLOPE, Step::friction)
                .number("f", Quantity.NUMBER, Step::f)
                .number("length", Quantity.LENGTH, Step::length)
                .number("sum", Quantity.LENGTH, Step::sum)
                .build();

        report.keyTable(symbols.named("steps" + number))
                .chart(() -> Chart.of(
                                TEXTS.get("labelled", TEXTS.get("steps.f"), title()),
                                Chart.Axis.of(TEXTS.get("depth"), Quantity.DEPTH),
                                Chart.Axis.of(TEXTS.get("chart.f"), Quantity.NUMBER))
                        .series(
                                TEXTS.get("steps.f"),
                                Ink.WATER,
                                Chart.Style.LINE,
                                symbols.column("depth"),
                                symbols.column("f"))
                        .series(
                                TEXTS.get("chart.area"),
                                Ink.MUTED,
                                Chart.Style.DASHED,
                                List.of(
                                        new Point(span.fromDepth(), steps.get(0).f()),
                                        new Point(span.fromDepth(), 0),
                                        new Point(span.toDepth(), 0),
                                        new Point(
                                                span.toDepth(),
                                                steps.get(steps.size() - 1).f())))
                        .series(
                                TEXTS.get("steps.f"),
                                Ink.WATER,
                                Chart.Style.POINTS,
                                symbols.column("depth"),
                                symbols.column("f"))
                        .build())
                .worksheet(() -> new StepSheet(solved, this).worksheet());
    }
}
