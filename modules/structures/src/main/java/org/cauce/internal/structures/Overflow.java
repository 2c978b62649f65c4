package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.FlowState;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;

/** A crest or a throat whose free discharge follows from its head, and is cut by a factor once the tailwater drowns it. */
interface Overflow extends StructureDesign, StructureLaw {
    /** The share of the head past which the approach's velocity head is not counted: the law would have two solutions. */
    double MOST_APPROACH = 0.24;

    /** The head is the level upstream over the sill. */
    double free(Conditions conditions, double head);

    /** The share of the free discharge that passes, for a tailwater at some ratio of the head. */
    double passing(Conditions conditions, double head, double ratio);

    /** Multiplies the discharge. */
    double correction();

    @Override
    default StructureLaw law() {
        return this;
    }

    @Override
    default Passage pass(Conditions conditions) {
        double head = head(conditions);
        double ratio = submergence(conditions);
        double share = ratio > 0 ? passing(conditions, head, ratio) : 1;
        return new Passage(
                correction() * share * free(conditions, head), share < 1 ? FlowState.DROWNED : FlowState.FREE);
    }

    @Override
    default Optional<Coefficient> coefficient() {
        return Optional.of(Corrected.coefficient(this, correction()));
    }

    @Override
    default List<Value> details(Conditions conditions, Passage passage) {
        return List.of(
                Details.head("headOverCrest", head(conditions)),
                Details.of("submergence", Quantity.NUMBER, submergence(conditions)));
    }

    /** The length of its crest; 0 for a notch or a throat, whose law is another power of the head. */
    default double width() {
        return 0;
    }

    @Override
    default List<Equation> equations(Conditions conditions, Passage passage) {
        double head = head(conditions);
        double free = correction() * free(conditions, head);
        if (width() > 0) {
            return List.of(Equation.of(
                    TEXTS.get("equation.crest"),
                    "Q=\\varphi\\,C\\,b\\,h^{3/2}=#1\\times #2\\times #3\\times #4^{3/2}=#5\\ \\mathrm{m^3/s}",
                    passage.discharge() / free,
                    free / (width() * Math.pow(head, 1.5)),
                    width(),
                    head,
                    passage.discharge()));
        }
        double exponent = Math.rint(1e3
                        * Math.log(free(conditions, 1.01 * head) / free(conditions, head / 1.01))
                        / (2 * Math.log(1.01)))
                / 1e3;
        return List.of(Equation.of(
                TEXTS.get("equation.crest"),
                "Q=\\varphi\\,C\\,h^{u}=#1\\times #2\\times #3^{#4}=#5\\ \\mathrm{m^3/s}",
                passage.discharge() / free,
                free / Math.pow(head, exponent),
                head,
                exponent,
                passage.discharge()));
    }

    default double head(Conditions conditions) {
        return conditions.upstream().level() - sill();
    }

    default double submergence(Conditions conditions) {
        return Math.max(0, conditions.downstream().level() - sill()) / head(conditions);
    }

    /** Villemonte (1947), for a law that goes as the head to some exponent. */
    static double villemonte(double ratio, double exponent) {
        return Math.pow(1 - Math.pow(ratio, exponent), 0.385);
    }

    /** A quarter of an ellipse from the modular limit, which ends as the root of the fall does. */
    static double pastLimit(double ratio, double limit) {
        double past = Math.max(0, ratio - limit) / (1 - limit);
        return Math.sqrt(Math.max(0, 1 - past * past));
    }

    /** The discharge of a law that takes the energy head. */
    static double byEnergy(Conditions conditions, double head, DoubleUnaryOperator law) {
        DoubleUnaryOperator excess = approach ->
                approach - conditions.upstream().velocityHead(law.applyAsDouble(head + approach), conditions.gravity());
        double most = MOST_APPROACH * head;
        return law.applyAsDouble(head + (excess.applyAsDouble(most) <= 0 ? most : Brackets.root(excess, 0, most)));
    }
}
