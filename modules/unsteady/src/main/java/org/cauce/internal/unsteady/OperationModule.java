package org.cauce.internal.unsteady;

import static org.cauce.internal.unsteady.UnsteadyModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.CanalContext;
import org.cauce.platform.internal.canal.CanalWarnings;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Report;

/** Fills, operates and drains a canal of the project, with its laterals. */
public final class OperationModule implements StudyModule<OperationInputs> {
    @Override
    public Class<OperationInputs> inputs() {
        return OperationInputs.class;
    }

    @Override
    public int rank() {
        return 6;
    }

    /** After an hour, the inflow rises by a tenth: from that of another study of the canal, if there is one. */
    @Override
    public OperationInputs starter(StudyContext context) {
        CanalRef canal = ((CanalContext) context).suggestedCanal();
        District district = ((CanalContext) context).district(canal);
        double flow = ((CanalContext) context).knownInflow(canal).orElseGet(district::usualInflow);
        Canal named = district.network().main();
        double middle = named.first().x() + Starters.round(named.length() / 2);
        boolean covered = named.structures().stream().anyMatch(site -> site.at() < middle && middle < site.end());
        return new OperationInputs(
                new CanalRef(named.id()),
                43_200,
                UnsteadyInputs.Beginning.STEADY,
                null,
                new UnsteadyInputs.Inflow(
                        UnsteadyInputs.Source.TABLE,
                        null,
                        null,
                        null,
                        null,
                        List.of(
                                new UnsteadyInputs.InflowPoint(0, flow),
                                new UnsteadyInputs.InflowPoint(3600, flow),
                                new UnsteadyInputs.InflowPoint(5400, Starters.round(1.1 * flow, 3)))),
                List.of(),
                covered ? List.of() : List.of(new OperationInputs.Gauge(middle, null)),
                0.3,
                0.15,
                Numerics.USUAL);
    }

    @Override
    public Report compute(OperationInputs inputs, StudyContext context) {
        District district = ((CanalContext) context).district(inputs.canal());
        Report.Builder report = Report.of(TEXTS);
        return UnsteadyStudy.compute(new OperationLayout(inputs, district, report).scenario(), context, report, run -> {
            Deliveries deliveries = new Deliveries(run);
            deliveries.addTo(report);
            new Pools(run).addTo(report, inputs.drawdownLimit());
            run.network().ifPresent(network -> new Structures(run, network).addTo(report));
            new Moves(run, inputs).addTo(report);
            report.warn(CanalWarnings.steepBed(district));
            for (Canal canal : district.network().canals()) {
                if (canal.outlet() instanceof Outlet.Rating rating) {
                    UnsteadyWarnings.ofRating(report, rating, run, canal.id());
                }
            }
        });
    }
}
