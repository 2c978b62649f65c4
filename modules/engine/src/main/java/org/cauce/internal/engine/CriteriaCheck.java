package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Holds a study's water against the project's design criteria, and finds the worst place for each. */
final class CriteriaCheck {
    /** In half heights of the bank, which is about a depth. A shorter fault is that of a brink or a jet, and not of the canal's design. */
    private static final double LOCAL = 50;

    private enum Rule {
        FREEBOARD(Quantity.LENGTH),
        LEAST_VELOCITY(Quantity.VELOCITY),
        GREATEST_VELOCITY(Quantity.VELOCITY),
        FROUDE(Quantity.NUMBER);
        private final Quantity quantity;

        Rule(Quantity quantity) {
            this.quantity = quantity;
        }

        /** With its unit, since the columns hold several. */
        Datum named() {
            Datum.Word word = Datum.of(Texts.COMMON, "criteria", this);
            return new Datum.Word(word.code(), reader -> reader.heading(word.label(), quantity));
        }
    }

    private enum Verdict {
        MET,
        LOCAL,
        /** Met in the canal, but not inside a siphon or a culvert, which gives its own warning. */
        BARREL,
        NOT_MET
    }

    /** The excess is positive where the criterion is not met. */
    private record Finding(Water water, double value, double limit, double excess, Verdict verdict) {
        static Finding of(Water water, double value, double limit, double excess) {
            return new Finding(water, value, limit, excess, excess > 5e-4 ? Verdict.NOT_MET : Verdict.MET);
        }
    }

    private final DesignCriteria criteria;
    private final double gravity;
    private final Map<Rule, Finding> worst = new EnumMap<>(Rule.class);

    CriteriaCheck(DesignCriteria criteria, double gravity) {
        this.criteria = criteria;
        this.gravity = gravity;
    }

    void meet(List<Water> flow) {
        Map<Rule, List<Finding>> runs = new EnumMap<>(Rule.class);
        for (Water water : flow) {
            if (water.isOperating()) {
                SectionState state = water.section().at(water.depth());
                for (Rule criterion : Rule.values()) {
                    List<Finding> run = runs.computeIfAbsent(criterion, none -> new ArrayList<>());
                    Optional<Finding> found = measure(criterion, water, state);
                    if (found.filter(one -> one.verdict() == Verdict.NOT_MET).isPresent()) {
                        run.add(found.get());
                    } else {
                        close(criterion, run, false);
                        found.ifPresent(one -> keep(criterion, one));
                    }
                }
            }
        }
        runs.forEach((criterion, run) -> close(criterion, run, run.size() == flow.size()));
    }

    void addTo(Report.Builder report, Set<String> told) {
        if (worst.isEmpty()) {
            return;
        }
        Table table = Table.of(Texts.COMMON, "criteria", List.copyOf(worst.entrySet()))
                .word("criterion", row -> row.getKey().named())
                .word("verdict", row -> Datum.of(Texts.COMMON, "verdict", verdict(row.getKey(), row.getValue(), told)))
                .column(
                        "value",
                        Texts.COMMON.get("criteria.value"),
                        Quantity.NUMBER,
                        row -> Datum.of(row.getValue().value(), row.getKey().quantity))
                .column(
                        "limit",
                        Texts.COMMON.get("criteria.limit"),
                        Quantity.NUMBER,
                        row -> Datum.of(row.getValue().limit(), row.getKey().quantity))
                .word(
                        "canal",
                        row -> row.getValue()
                                .water()
                                .canal()
                                .<Datum>map(name -> name instanceof Datum.Word word ? word : new Datum.Word("", name))
                                .orElse(Datum.none()))
                .optional("x", Quantity.CHAINAGE, row -> row.getValue().water().x())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> row.getValue().water().discharge())
                .build();
        report.unlisted(table)
                .keyTable(table.without(column -> column.cells().stream().allMatch(Datum.None.class::isInstance)));
        worst.forEach((criterion, found) -> {
            String code = switch (criterion) {
                case FREEBOARD -> "lowFreeboard";
                case LEAST_VELOCITY -> "tooSlow";
                case GREATEST_VELOCITY -> found.verdict() == Verdict.LOCAL ? "fastJet" : "tooFast";
                case FROUDE -> "nearCritical";
            };
            boolean tells = found.verdict() == Verdict.NOT_MET
                    ? found.value() >= 0 || !told.contains("overtops")
                    : code.equals("fastJet");
            if (tells && !told.contains(code)) {
                report.warn(
                        found.verdict() == Verdict.LOCAL ? Warning.Severity.NOTE : Warning.Severity.CAUTION,
                        code,
                        Plausibility.place(found.water()),
                        criterion.quantity.of(found.value()),
                        criterion.quantity.of(found.limit()));
            }
        });
    }

    private static Verdict verdict(Rule criterion, Finding found, Set<String> told) {
        boolean inBarrel = (criterion == Rule.LEAST_VELOCITY && told.contains("slowSiphon"))
                || (criterion == Rule.GREATEST_VELOCITY && told.contains("fastBarrel"));
        return inBarrel && found.verdict() != Verdict.NOT_MET ? Verdict.BARREL : found.verdict();
    }

    private Optional<Finding> measure(Rule criterion, Water water, SectionState state) {
        double speed = Math.abs(water.discharge()) / state.area();
        return switch (criterion) {
            case FREEBOARD -> {
                double needed = criteria.freeboard(water.depth(), water.discharge());
                double freeboard = water.section().height() - water.depth();
                yield when(
                        needed > 0 && !water.section().closed(),
                        Finding.of(water, freeboard, needed, needed - freeboard));
            }
            case LEAST_VELOCITY ->
                when(
                        criteria.leastVelocity() > 0 && speed > 0,
                        Finding.of(water, speed, criteria.leastVelocity(), criteria.leastVelocity() - speed));
            case GREATEST_VELOCITY ->
                when(
                        criteria.greatestVelocity() > 0 && speed > 0,
                        Finding.of(water, speed, criteria.greatestVelocity(), speed - criteria.greatestVelocity()));
            case FROUDE -> {
                double froude =
                        Math.sqrt(Math.max(0, state.froudeSquared(Criterion.ENERGY, water.discharge(), gravity)));
                yield when(
                        criteria.froudeMargin() > 0 && froude > 0,
                        Finding.of(
                                water,
                                froude,
                                1 + Math.copySign(criteria.froudeMargin(), froude - 1.001),
                                criteria.froudeMargin() - Math.abs(froude - 1)));
            }
        };
    }

    private static Optional<Finding> when(boolean applies, Finding finding) {
        return applies ? Optional.of(finding) : Optional.empty();
    }

    /** Ends a run of places that fail a criterion. */
    private void close(Rule criterion, List<Finding> run, boolean whole) {
        run.stream().max(Comparator.comparingDouble(Finding::excess)).ifPresent(found -> {
            double length = Math.abs(run.get(run.size() - 1).water().x().orElse(0)
                    - run.get(0).water().x().orElse(0));
            boolean local = !whole
                    && criterion != Rule.FREEBOARD
                    && length < LOCAL * found.water().section().bankFullDepth() / 2;
            keep(
                    criterion,
                    local
                            ? new Finding(found.water(), found.value(), found.limit(), found.excess(), Verdict.LOCAL)
                            : found);
        });
        run.clear();
    }

    private void keep(Rule criterion, Finding found) {
        worst.merge(
                criterion,
                found,
                (old, next) -> next.verdict().compareTo(old.verdict()) > 0
                                || (next.verdict() == old.verdict() && next.excess() > old.excess())
                        ? next
                        : old);
    }
}
