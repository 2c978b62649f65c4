package org.cauce.platform.internal.canal;

import org.cauce.hydraulics.SectionState;
import org.cauce.platform.report.Equation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The equations that several studies put their numbers into. */
public final class Equations {
    private Equations() {}

    public static Equation manning(Text title, SectionState state, double n, double slope) {
        return Equation.of(
                title,
                "Q=\\frac{A\\,R^{2/3}\\sqrt{S}}{n}=\\frac{#1\\times #2^{2/3}\\sqrt{#3}}{#4}=#5\\ \\mathrm{m^3/s}",
                state.area(),
                state.hydraulicRadius(),
                slope,
                n,
                state.area() * Math.pow(state.hydraulicRadius(), 2.0 / 3) * Math.sqrt(slope) / n);
    }

    /** With the one n that gives the section's divided conveyance. */
    public static Equation manning(Text title, SectionState state, double slope) {
        return manning(title, state, wholeN(state), slope);
    }

    public static Equation friction(Text title, SectionState state, double discharge) {
        return Equation.of(
                title,
                "S_f=\\left(\\frac{n\\,Q}{A\\,R^{2/3}}\\right)^2=\\left(\\frac{#1\\times #2}{#3\\times #4^{2/3}}\\right)^2=#5",
                wholeN(state),
                discharge,
                state.area(),
                state.hydraulicRadius(),
                state.frictionSlope(discharge));
    }

    public static Equation energy(Text title, SectionState state, double discharge, double gravity) {
        return Equation.of(
                title,
                "E=y+\\frac{\\alpha\\,Q^2}{2g\\,A^2}=#1+\\frac{#2\\times #3^2}{2\\times #4\\times #5^2}=#6\\ \\mathrm{m}",
                state.depth(),
                state.alpha(),
                discharge,
                gravity,
                state.area(),
                state.specificEnergy(discharge, gravity));
    }

    public static Equation momentum(Text title, SectionState state, double discharge, double gravity) {
        return Equation.of(
                title,
                "M=\\frac{\\beta\\,Q^2}{g\\,A}+\\bar{z}A=\\frac{#1\\times #2^2}{#3\\times #4}+#5=#6\\ \\mathrm{m^3}",
                state.beta(),
                discharge,
                gravity,
                state.area(),
                state.staticMoment(),
                state.momentum(discharge, gravity));
    }

    /** Where α does not change with the depth, F² has a plain form. Elsewhere, the least energy is shown. */
    public static Equation critical(SectionState state, double discharge, double gravity) {
        Text title = Texts.COMMON.get("equation.critical", Quantity.DEPTH.of(state.depth()));
        double plain = state.alpha() * discharge * discharge * state.topWidth() / (gravity * Math.pow(state.area(), 3));
        return Math.abs(plain - 1) > 1e-4
                ? energy(title, state, discharge, gravity)
                : Equation.of(
                        title,
                        "F^2=\\frac{\\alpha\\,Q^2\\,T}{g\\,A^3}=\\frac{#1\\times #2^2\\times #3}{#4\\times #5^3}=#6",
                        state.alpha(),
                        discharge,
                        state.topWidth(),
                        gravity,
                        state.area(),
                        plain);
    }

    /** The coefficient is the one that the gate's own law comes to. */
    public static Equation gate(
            Text title, double discharge, double width, double opening, double head, double gravity) {
        return Equation.of(
                title,
                "Q=C_d\\,b\\,a\\sqrt{2g\\,y_1}=#1\\times #2\\times #3\\sqrt{2\\times #4\\times #5}=#6\\ \\mathrm{m^3/s}",
                discharge / (width * opening * Math.sqrt(2 * gravity * head)),
                width,
                opening,
                gravity,
                head,
                discharge);
    }

    private static double wholeN(SectionState state) {
        return state.area() * Math.pow(state.hydraulicRadius(), 2.0 / 3) / state.conveyance();
    }
}
