package org.cauce.internal.radial;

import java.util.List;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.gate.BijankhanSet;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.GateRule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Texts;

/** Ratings of radial gates, free or drowned, calibrated to measurements. */
public final class RadialGateModule implements StudyModule<RadialGateInputs> {
    static final Texts TEXTS = Texts.of(RadialGateInputs.class);

    @Override
    public Class<RadialGateInputs> inputs() {
        return RadialGateInputs.class;
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public RadialGateInputs starter(StudyContext context) {
        return new RadialGateInputs(
                2,
                3,
                4.5,
                3,
                100,
                null,
                List.of(
                        new RadialGateInputs.Operation(0.6, 103.0, null, null),
                        new RadialGateInputs.Operation(null, 103.0, 15.0, null),
                        new RadialGateInputs.Operation(1.0, null, 15.0, null)),
                new RadialGateInputs.Tailwater(
                        RadialGateInputs.Source.LEVEL, 102.2, null, null, null, null, null, List.of()),
                null,
                new RadialGateInputs.Bijankhan(BijankhanSet.G_8, null, null, null, null, null),
                null,
                null,
                null,
                List.of(),
                null,
                List.of(),
                null,
                null,
                null);
    }

    @Override
    public Report compute(RadialGateInputs inputs, StudyContext context) {
        Report.Builder report = Report.of(TEXTS);
        Site site = new Site(inputs, context, report);
        List<Measured> measured = Measured.of(site, report);
        LawCalibration calibration = new LawCalibration(site, measured, context);
        site.calibrate(measured, calibration.laws());
        Operations operations = new Operations(site, report);
        calibration.addTo(report);
        new GateRatings(site, measured, operations.flows()).addTo(report);
        site.finish();
        LowTailwater.warn(report, site, operations.flows(), measured);
        List<GateBank.Flow> drawn = Stream.concat(
                        operations.flows().stream(),
                        measured.stream().map(point -> point.flow(site.bank().law())))
                .filter(flow -> flow.outcome().isAnswer())
                .toList();
        if (!drawn.isEmpty()) {
            report.drawing(() -> GateDrawing.of(site, drawn))
                    .equations(() -> GateEquations.of(site, drawn, context.gravity()));
        }
        return report.output(GateRule.class, site.rule()).build();
    }
}
