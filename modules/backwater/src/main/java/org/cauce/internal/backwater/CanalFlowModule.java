package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.steady.Capacity;
import org.cauce.platform.CanalRef;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyModule;
import org.cauce.platform.internal.canal.CanalContext;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The steady operation of a canal of the project: its levels, its gates' openings, and what each turnout and lateral gets. */
public final class CanalFlowModule implements StudyModule<CanalFlowInputs> {
    @Override
    public Class<CanalFlowInputs> inputs() {
        return CanalFlowInputs.class;
    }

    @Override
    public int rank() {
        return 5;
    }

    @Override
    public CanalFlowInputs starter(StudyContext context) {
        CanalRef canal = ((CanalContext) context).suggestedCanal();

        return new CanalFlowInputs(
                canal,
                List.of(new CanalFlowInputs.Flow(
                        ((CanalContext) context).district(canal).usualInflow(), null, null, null, null)),
                List.of(),
                List.of(),
                null,
                true,
                null,
                SteadyOptions.USUAL);
    }

    @Override
    public Report compute(CanalFlowInputs inputs, StudyContext context) {
        District district = ((CanalContext) context).district(inputs.canal());
        requireOutlet(district);
        FlowCase usual = flow(inputs, district, 0, new CanalFlowInputs.Flow(0.0, null, null, null, null));
        List<FlowCase> cases = Stream.concat(
                        IntStream.range(0, inputs.flows().size())
                                .mapToObj(i -> flow(
                                        inputs, district, i + 1, inputs.flows().get(i))),
                        usual.over(inputs.range()))
                .toList();
        List<SiteTables.Gauge> gauges = IntStream.range(0, inputs.gauges().size())
                .mapToObj(i -> {
                    CanalFlowInputs.Gauge gauge = inputs.gauges().get(i);
                    return new SiteTables.Gauge(
                            district.locate(
                                            gauge.canal(),
                                            inputs.canal().id(),
                                            gauge.at(),
                                            "gauge[" + (i + 1) + "].",
                                            "at")
                                    .id(),
                            gauge.at());
                })
                .toList();
        Report.Builder report = Report.of(TEXTS);
        if (district.network().main().inflow() > 0) {
            report.warn("inflowIgnored", district.name(district.network().main().id()));
        }
        return SteadyStudy.compute(
                SteadyCanal.of(district, inputs.canal().id(), inputs.options(), !isOutletAssumed(inputs, district)),
                cases,
                usual,
                context,
                report,
                solved -> {
                    new SiteTables(solved, gauges).addTo(report);
                    report.headline(
                                    district.isBranched() && solved.flows().size() == 1
                                            ? TEXTS.get(
                                                    "inflowTo",
                                                    district.name(district.network()
                                                            .main()
                                                            .id()))
                                            : TEXTS.get(
                                                    solved.flows().size() == 1 ? "flow.discharge" : "values.discharge"),
                                    Datum.of(
                                            solved.flows()
                                                    .get(solved.greatest())
                                                    .inflow(),
                                            Quantity.DISCHARGE))
                            .headline("delivered", "leastFreeboard");
                    if (inputs.capacity() && ((CanalContext) context).postpones()) {
                        Datum soon = new Datum.Word("", Text.literal("…"));
                        report.value("capacity", soon)
                                .value("capacityAt", soon)
                                .value("capacityCanal", soon)
                                .headline(TEXTS.get("capacity.searching"), soon);
                    } else if (inputs.capacity()) {
                        addCapacity(report, solved, requireNonNullElse(inputs.freeboard(), 0.0));
                    }
                    new SiteWarnings(solved, report).add();
                });
    }

    /** An import that knew no outlet says so in a row, which matters while the canal still ends in a free fall. */
    private static boolean isOutletAssumed(CanalFlowInputs inputs, District district) {
        return inputs.options().omitted().stream().anyMatch(row -> row.kind() == SteadyOptions.Feature.OUTLET)
                && district.network().canals().stream().anyMatch(canal -> canal.outlet() instanceof Outlet.Overfall);
    }

    private static void addCapacity(Report.Builder report, SolvedFlows solved, double freeboard) {
        Optional<Capacity> capacity = Capacity.of(
                solved.canal().solver(solved.cases().get(solved.greatest()), false),
                solved.flows().get(solved.greatest()),
                freeboard);
        report.value(new Value(
                        "capacity",
                        TEXTS.get(freeboard == 0 ? "capacity.brimful" : "capacity"),
                        Datum.of(capacity.map(Capacity::inflow).orElse(OptionalDouble.empty()), Quantity.DISCHARGE)))
                .value(
                        "capacityAt",
                        capacity.map(found -> Datum.of(found.limit().chainage(), Quantity.CHAINAGE))
                                .orElse(Datum.none()))
                .value(
                        "capacityCanal",
                        capacity.<Datum>map(found ->
                                        solved.district().name(found.canal().id()))
                                .orElse(Datum.none()));
        capacity.filter(found -> found.inflow().isEmpty())
                .ifPresent(found -> report.warn(
                        "noCapacity",
                        Quantity.LENGTH.of(freeboard),
                        solved.district()
                                .place(found.canal().id(), found.limit().chainage())));
        double inflow = solved.flows().get(solved.greatest()).inflow();
        capacity.filter(found -> freeboard > 0 && found.inflow().orElse(inflow) < 0.999 * inflow)
                .ifPresent(found -> report.warn(
                        "overCapacity",
                        Quantity.DISCHARGE.of(inflow),
                        Quantity.DISCHARGE.of(found.inflow().orElseThrow()),
                        Quantity.LENGTH.of(freeboard)));
        capacity.ifPresent(found -> report.headline(
                TEXTS.get(
                        freeboard == 0 ? "capacity.bankFull" : "capacity.limited",
                        solved.district()
                                .place(
                                        found.canal().id(),
                                        Math.rint(found.limit().chainage()))),
                Datum.of(found.inflow(), Quantity.DISCHARGE)));
    }

    /** Fixed demands cannot take up a change of inflow, so some water must leave by its level. */
    private static void requireOutlet(District district) {
        boolean sealed = district.network().canals().stream()
                .allMatch(canal -> (canal.outlet() instanceof Outlet.Closed
                                || canal.to().isPresent())
                        && canal.turnouts().stream().allMatch(site -> site.law().isEmpty()));
        if (sealed) {
            throw new StudyException("noOutlet", "canal", TEXTS.get("error.allClosed"));
        }
    }

    /** A setting for this flow alone overrides one for every flow. */
    private static FlowCase flow(CanalFlowInputs inputs, District district, int number, CanalFlowInputs.Flow given) {
        String row = number == 0 ? "" : "flow[" + number + "].";
        if (given.discharge() != null && given.tailDischarge() != null) {
            throw StudyException.of(
                    TEXTS, "bothGiven", row + "tailDischarge", TEXTS.get("flow.discharge"), TEXTS.get("tailDischarge"));
        }
        Map<String, Setting> settings = new HashMap<>();
        Map<String, String> rows = new HashMap<>();
        for (int scope : Stream.of(0, number).distinct().toList()) {
            Set<String> seen = new HashSet<>();
            for (int i = 0; i < inputs.settings().size(); i++) {
                CanalFlowInputs.SettingRow setting = inputs.settings().get(i);
                String path = "setting[" + (i + 1) + "]";
                int flow = requireNonNullElse(setting.flow(), 0);
                if (flow > inputs.flows().size()) {
                    throw StudyException.of(
                            TEXTS, "noSuchRow", path + ".flow", inputs.flows().size());
                }
                if (flow == scope && !seen.add(setting.site().id())) {
                    throw StudyException.of(
                            TEXTS,
                            "repeatedSetting",
                            path + ".site",
                            setting.site().id());
                }
                if (flow == scope) {
                    settings.put(setting.site().id(), setting(district, setting, path + "."));
                    rows.put(setting.site().id(), path);
                }
            }
        }
        return new FlowCase(
                row,
                Optional.ofNullable(given.name()),
                requireNonNullElse(given.discharge(), requireNonNullElse(given.tailDischarge(), 0.0)),
                given.discharge() != null
                        ? FlowCase.Given.INFLOW
                        : given.tailDischarge() != null ? FlowCase.Given.TAIL : FlowCase.Given.DEMANDS,
                given.downstreamLevel(),
                given.upstreamLevel(),
                settings,
                rows);
    }

    private static Setting setting(District district, CanalFlowInputs.SettingRow row, String path) {
        Setting setting = Setting.of(row.discharge(), row.opening(), row.targetDepth());
        if (setting.equals(Setting.NONE)) {
            throw StudyException.of(TEXTS, "emptySetting", path + "discharge");
        }
        district.requireSettable(row.site(), setting, path);
        return setting;
    }
}
