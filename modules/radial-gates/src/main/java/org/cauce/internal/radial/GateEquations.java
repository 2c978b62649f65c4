package org.cauce.internal.radial;

import java.util.List;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.internal.canal.Equations;
import org.cauce.platform.report.Equation;
import org.cauce.platform.text.Texts;

/** The law with the numbers of the first flow whose gates are all open alike, in the sizes that are shown. */
final class GateEquations {
    private GateEquations() {}

    static List<Equation> of(Site site, List<GateBank.Flow> flows, double gravity) {
        return flows.stream()
                .filter(flow -> flow.discharge() > 0
                        && flow.setting().openings().distinct().count() == 1)
                .findFirst()
                .map(flow -> of(site, flow, gravity))
                .orElse(List.of());
    }

    private static List<Equation> of(Site site, GateBank.Flow flow, double gravity) {
        Scale scale = site.scale();
        double width =
                scale.length(flow.setting().openings().count() * site.inputs().width());
        double opening = scale.length(flow.setting().widest());
        double depth = scale.length(flow.upstreamDepth());
        double discharge = scale.discharge(flow.discharge());
        double head = depth - Math.max(scale.length(flow.tailwaterDepth()), opening / 2);
        if (site.bank().law() instanceof RadialLaw.Orifice orifice
                && Math.abs(orifice.coefficient() * width * opening * Math.sqrt(2 * gravity * head) / discharge - 1)
                        < 1e-4) {
            return List.of(Equation.of(
                    RadialGateModule.TEXTS.get("equation.orifice"),
                    "Q=C\\,b\\,w\\sqrt{2g\\,h}=#1\\times #2\\times #3\\sqrt{2\\times #4\\times #5}=#6\\ \\mathrm{m^3/s}",
                    orifice.coefficient(),
                    width,
                    opening,
                    gravity,
                    head,
                    discharge));
        }
        if (!(site.bank().law() instanceof RadialLaw.Bijankhan law)) {
            return List.of(
                    Equations.gate(Texts.COMMON.get("equation.gate"), discharge, width, opening, depth, gravity));
        }
        double critical = Math.cbrt(Math.pow(discharge / width, 2) / gravity);
        return List.of(
                Equation.of(
                        RadialGateModule.TEXTS.get("equation.bijankhan"),
                        "k=a_0\\,w\\left(\\frac{y_1}{w}\\right)^{b_1}\\varphi=#1\\times #2\\left(\\frac{#3}{#2}\\right)^{#4}\\times #5=#6\\ \\mathrm{m}",
                        law.a0(),
                        opening,
                        depth,
                        law.b1(),
                        critical / (law.a0() * opening * Math.pow(depth / opening, law.b1())),
                        critical),
                Equation.of(
                        RadialGateModule.TEXTS.get("discharge"),
                        "Q=b\\sqrt{g}\\,k^{3/2}=#1\\sqrt{#2}\\times #3^{3/2}=#4\\ \\mathrm{m^3/s}",
                        width,
                        gravity,
                        critical,
                        discharge));
    }
}
