package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.SiteMarks;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;

/** What every steady study computes and reports, whichever way its canal is given. */
final class SteadyStudy {
    private static final Pattern ASSUMED_N = Pattern.compile("n = (\\d*\\.\\d+)");

    private static final Pattern DOUBTFUL_POINT =
            Pattern.compile("(?s)(.*) \\(x = (-?\\d+(?:\\.\\d+)?) m, z = (-?\\d+(?:\\.\\d+)?) m\\)");

    private SteadyStudy() {}

    /**
     * @param usual has the settings of a flow that is only measured
     * @param sites adds what the study has to say of its flows, straight after their table
     */
    static Report compute(
            SteadyCanal canal,
            List<FlowCase> cases,
            FlowCase usual,
            StudyContext context,
            Report.Builder report,
            Consumer<SolvedFlows> sites) {
        SteadyOptions options = canal.options();
        if ((long) cases.size() * canal.stationCount() > SteadyCanal.MOST_LEVELS) {
            throw StudyException.of(
                    TEXTS, "tooManyLevels", "flow", cases.size(), canal.stationCount(), SteadyCanal.MOST_LEVELS);
        }
        if (cases.isEmpty()) {
            BackwaterWarnings.addOmitted(report, standing(canal), name -> options.n() == null && isInUse(name, canal));
            return report.warn("noFlows")
                    .value("stationCount", Quantity.COUNT, canal.stationCount())
                    .headline("stationCount")
                    .detailTable(Table.of(TEXTS, "profiles", List.of()).build())
                    .drawings(() -> canal.network().canals().stream()
                            .map(one -> SiteMarks.dry(canal.district(), one))
                            .toList())
                    .build();
        }
        LevelCalibration calibration = new LevelCalibration(canal, cases, usual, context);
        BackwaterWarnings.addOmitted(
                report, standing(canal), name -> options.n() == null && !calibration.givesN() && isInUse(name, canal));
        List<NetworkFlow> flows = new ArrayList<>();
        for (FlowCase flow : cases) {
            context.progress((double) flows.size() / cases.size());
            flows.add(calibration.canal().solve(flow));
        }
        SolvedFlows solved = new SolvedFlows(calibration.canal(), cases, flows);
        solved.profiles()
                .forEach(profile -> report.water(() -> solved.district().isBranched()
                        ? water(profile).stream()
                                .map(water -> water.of(
                                        solved.district().name(profile.canal().id())))
                                .toList()
                        : water(profile)));
        BackwaterTables tables = new BackwaterTables(solved);
        tables.addSummary(report);
        sites.accept(solved);
        tables.addProfiles(report);
        if (options.prototype() != null) {
            new PrototypeTables(solved, options.prototype()).addTo(report);
        }
        RatingFit.addTo(report, solved);
        StepError.addTo(report, solved);
        new BackwaterWarnings(solved, report).add();
        calibration.addTo(report);
        new RoughnessTrials(solved, calibration).addTo(report);
        ConduitInlets.warn(report, solved);
        return report.output(CanalWater.class, new PlacedWater(solved))
                .drawings(new BackwaterDrawings(solved)::all)
                .equations(new SteadyEquations(solved)::all)
                .build();
    }

    /** Without the doubts about surveyed points that have since been changed. */
    private static List<SteadyOptions.Omitted> standing(SteadyCanal canal) {
        return canal.options().omitted().stream()
                .filter(row -> {
                    Matcher point = DOUBTFUL_POINT.matcher(row.name());
                    return !point.matches()
                            || canal.network().canals().stream()
                                    .flatMap(one -> one.stations().stream())
                                    .anyMatch(station -> station.isGiven()
                                            && station.section().outlines().get(0).stream()
                                                    .anyMatch(ground -> Math.hypot(
                                                                    ground.x() - Double.parseDouble(point.group(2)),
                                                                    station.bed()
                                                                            + ground.y()
                                                                            - Double.parseDouble(point.group(3)))
                                                            < 1e-4));
                })
                .toList();
    }

    /** Whether some lining still has the n that an import assumed, which it noted as "n = 0.025". */
    private static boolean isInUse(String assumption, SteadyCanal canal) {
        Matcher n = ASSUMED_N.matcher(assumption);
        return !n.matches()
                || canal.network().canals().stream()
                        .flatMap(one -> one.stations().stream())
                        .filter(Station::isGiven)
                        .flatMap(station -> station.section().subsections().stream())
                        .anyMatch(part -> part.lining().roughness() instanceof Roughness.Manning lining
                                && lining.n() == Double.parseDouble(n.group(1)));
    }

    private static List<Water> water(CanalProfile profile) {
        List<Water> water = new ArrayList<>(profile.path().size());
        Iterator<Losses> steps = profile.losses().iterator();
        boolean forward = profile.stations().stream().allMatch(flow -> flow.discharge() > 0);
        double shown = 0;
        for (StationFlow flow : profile.path()) {
            boolean listed = flow.station().isListed();
            Losses losses = listed && steps.hasNext() ? steps.next() : Losses.NONE;
            // Between stations, depths within 2 % of one another tell the checks nothing new.
            if (!flow.isDry()
                    && profile.canal().hasOwnBanksAt(flow.x())
                    && (listed || Math.abs(flow.depth() - shown) > 0.02 * shown)) {
                Water here = Water.in(flow.station().section(), flow.depth(), flow.discharge())
                        .at(flow.chainage());
                water.add(
                        listed && forward
                                ? here.with(new Water.Energy(flow.head(), losses.friction() + losses.local()))
                                : here);
                shown = flow.depth();
            }
        }
        return water;
    }
}
