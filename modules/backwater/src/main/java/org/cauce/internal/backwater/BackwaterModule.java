package org.cauce.internal.backwater;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Roughness;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Friction;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** Water levels through any sections, by the standard step. */
public final class BackwaterModule implements StudyModule<BackwaterInputs> {
    static final Texts TEXTS = Texts.of(BackwaterInputs.class);

    private static final Pattern ASSUMED_N = Pattern.compile("n = (\\d*\\.\\d+)");

    @Override
    public Class<BackwaterInputs> inputs() {
        return BackwaterInputs.class;
    }

    @Override
    public int rank() {
        return 40;
    }

    /** A mild kilometre, backed up from its end. */
    @Override
    public BackwaterInputs starter(StudyContext context) {
        Section section = context.section(context.suggestedSection());
        double discharge = Starters.round(section.at(0.5 * section.height()).conveyance() * Math.sqrt(0.0005));
        double head = context.datum(context.suggestedSection()).orElse(100);
        double level = head - 0.5 + Starters.round(0.8 * section.height());
        return new BackwaterInputs(
                IntStream.rangeClosed(0, 5)
                        .mapToObj(i -> new BackwaterInputs.StationRow(
                                200 * i,
                                Math.rint(1000 * head - 100 * i) / 1000,
                                context.suggestedSection(),
                                null,
                                null,
                                null,
                                null))
                        .toList(),
                Stream.of(0.5, 0.75, 1.0)
                        .map(share -> new BackwaterInputs.Flow(Starters.round(share * discharge), null, null))
                        .toList(),
                null,
                new BackwaterInputs.Downstream(
                        BackwaterInputs.Outlet.LEVEL, Math.rint(1000 * level) / 1000, null, null, List.of()),
                null,
                List.of(),
                List.of(),
                null,
                List.of(),
                Friction.SLOPE,
                null,
                null,
                2,
                null,
                null,
                null);
    }

    @Override
    public Report compute(BackwaterInputs inputs, StudyContext context) {
        Report.Builder report = Report.of(TEXTS);
        Canal canal = Canal.of(inputs, context, report);
        Boundaries boundaries = new Boundaries(inputs, canal, context, report);
        List<BackwaterInputs.Flow> flows = flows(inputs, canal.stations().size());
        if (flows.isEmpty()) {
            BackwaterWarnings.addOmitted(report, inputs.omitted(), name -> inputs.n() == null && isInUse(name, canal));
            return report.warn("noFlows")
                    .value("stationCount", Quantity.COUNT, canal.stations().size())
                    .headline("stationCount")
                    .detailTable(Table.of(TEXTS, "profiles", List.of()).build())
                    .drawing(() -> BackwaterDrawings.dry(canal))
                    .build();
        }
        Calibration calibration = new Calibration(inputs, canal, boundaries, flows, context);
        BackwaterWarnings.addOmitted(
                report, inputs.omitted(), name -> inputs.n() == null && !calibration.givesN() && isInUse(name, canal));
        List<BackwaterProfile> profiles = new ArrayList<>();
        for (BackwaterInputs.Flow flow : flows) {
            context.progress((double) profiles.size() / flows.size());
            BackwaterProfile profile = boundaries.solve(calibration.canal(), flow);
            profiles.add(profile);
            report.water(() -> water(profile));
        }
        Solved solved = new Solved(inputs, calibration.canal(), boundaries, flows, profiles);
        BackwaterTables.addTo(report, solved);
        RatingFit.addTo(report, solved);
        StepError.addTo(report, solved);
        new BackwaterWarnings(solved, report).add();
        calibration.addTo(report);
        new RoughnessTrials(solved, calibration).addTo(report);
        boundaries.warnIfExtended();
        BackwaterDrawings drawings = new BackwaterDrawings(solved);
        return report.drawing(drawings::longProfile)
                .drawing(drawings::crossSections)
                .build();
    }

    /** Whether some lining still has the n that an import assumed, which it noted as "n = 0.025". */
    private static boolean isInUse(String assumption, Canal canal) {
        Matcher n = ASSUMED_N.matcher(assumption);
        return !n.matches()
                || canal.stations().stream()
                        .filter(Station::isGiven)
                        .flatMap(station -> station.section().subsections().stream())
                        .anyMatch(part -> part.lining().roughness() instanceof Roughness.Manning lining
                                && lining.n() == Double.parseDouble(n.group(1)));
    }

    private static List<Water> water(BackwaterProfile profile) {
        List<Water> water = new ArrayList<>(profile.path().size());
        Iterator<Losses> steps = profile.losses().iterator();
        for (StationFlow flow : profile.path()) {
            if (flow.station().isListed()) {
                Losses losses = steps.hasNext() ? steps.next() : Losses.NONE;
                water.add(Water.in(flow.station().section(), flow.depth(), profile.discharge())
                        .at(flow.x())
                        .with(new Water.Energy(flow.head(), losses.friction() + losses.local())));
            } else {
                water.add(Water.in(flow.station().section(), flow.depth(), profile.discharge())
                        .at(flow.x()));
            }
        }
        return water;
    }

    private static List<BackwaterInputs.Flow> flows(BackwaterInputs inputs, int stations) {
        List<BackwaterInputs.Flow> flows = new ArrayList<>(inputs.flows());
        BackwaterInputs.Range range = inputs.range();
        if (range != null && range.to() <= range.from()) {
            throw StudyException.of(TEXTS, "emptyRange", "range.to", Quantity.DISCHARGE.of(range.from()));
        }
        for (int i = 0; range != null && i < range.count(); i++) {
            flows.add(new BackwaterInputs.Flow(
                    Math.rint(1e10 * (range.from() + (range.to() - range.from()) * i / (range.count() - 1))) / 1e10,
                    null,
                    null));
        }

        if ((long) flows.size() * stations > Canal.MOST_LEVELS) {
            throw StudyException.of(TEXTS, "tooManyLevels", "flow", flows.size(), stations, Canal.MOST_LEVELS);
        }
        return flows;
    }
}
