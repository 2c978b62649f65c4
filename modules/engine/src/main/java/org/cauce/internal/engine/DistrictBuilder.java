package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Reach;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.CanalRef;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureRef;
import org.cauce.platform.StudyException;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.internal.canal.ReachInputs;
import org.cauce.platform.internal.canal.StationInputs;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** Checks that some canals fit together, and turns them into a network. Each fault is that of the canal that has it. */
final class DistrictBuilder {
    private final ItemContext context;
    private final Map<String, Binder> binders = new LinkedHashMap<>();
    private final Map<String, CanalInputs> inputs = new LinkedHashMap<>();
    private final Map<String, Canal> canals = new HashMap<>();
    private final Map<String, District.Site> sites = new HashMap<>();

    DistrictBuilder(ItemContext context, List<String> ids) {
        this.context = context;
        for (String id : ids) {
            Binder binder = context.binder(id);
            binders.put(id, binder);
            inputs.put(id, (CanalInputs) context.bound(binder));
        }
    }

    /** The first canal is the one that feeds the named one. */
    District build(String named) {
        inputs.keySet().forEach(id -> requireEnd(id, CanalInputs::from, "noHead", "from"));
        inputs.keySet().forEach(id -> requireEnd(id, CanalInputs::to, "noOutlet", "to"));
        String main = named;
        for (CanalRef from = inputsOf(main).from();
                from != null;
                from = inputsOf(main).from()) {
            main = from.id();
        }
        Network network = new Network(Stream.concat(Stream.of(main), inputs.keySet().stream())
                .distinct()
                .map(this::canal)
                .toList());
        for (Canal canal : network.canals()) {
            check(
                    canal.id(),
                    () -> canal.to()
                            .ifPresent(
                                    junction -> District.requireOpen(canal(junction.canal()), junction.at(), "toAt")));
        }
        return new District(
                network, inputs.keySet().stream().collect(Collectors.toMap(id -> id, context::titleOf)), sites);
    }

    /** Refuses canals that only leave one another, or only end in one another. */
    private void requireEnd(String id, Function<CanalInputs, @Nullable CanalRef> next, String code, String field) {
        Set<String> seen = new HashSet<>();
        for (CanalRef link = new CanalRef(id); link != null; link = next.apply(inputsOf(link.id()))) {
            if (!seen.add(link.id())) {
                check(id, () -> {
                    throw new StudyException(
                            code,
                            field,
                            Texts.COMMON.get(code.equals("noHead") ? "error.noHead" : "error.endsInItself"));
                });
            }
        }
    }

    private Canal canal(String id) {
        if (!canals.containsKey(id)) {
            CanalRef from = inputsOf(id).from();
            Optional<Canal> parent = from == null ? Optional.empty() : Optional.of(canal(from.id()));
            check(id, () -> canals.put(id, canal(id, inputsOf(id), parent)));
        }
        return requireNonNull(canals.get(id));
    }

    private Canal canal(String id, CanalInputs given, Optional<Canal> parent) {
        Optional<Junction> from = parent.map(source -> new Junction(source.id(), requireNonNull(given.fromAt())));
        from.ifPresent(junction -> District.requireOpen(parent.orElseThrow(), junction.at(), "fromAt"));
        List<Station> stations = stations(
                id,
                given,
                from.map(junction -> parent.orElseThrow().before(junction.at()).bed()));
        if (given.to() == null && given.outlet() == null) {
            throw StudyException.of(Texts.COMMON, "noOutlet", "outlet");
        }
        Outlet outlet = given.to() != null
                ? joined(new Junction(given.to().id(), requireNonNull(given.toAt())), given.toLength())
                : requireNonNull(given.outlet()).build(stations, context);
        Canal canal = new Canal(
                id,
                stations,
                new ArrayList<>(),
                new ArrayList<>(),
                from,
                requireNonNullElse(given.inflow(), 0.0),
                outlet);
        given.structures().forEach(row -> canal.structures().add(structure(canal, row)));
        given.turnouts().forEach(row -> canal.turnouts().add(turnout(canal, row)));
        context.note(id, doubts(canal));
        return canal;
    }

    private static Outlet joined(Junction junction, @Nullable Double length) {
        return length == null ? junction : new Outlet.Confluence(junction, length);
    }

    /** A lateral with no bed level starts at that of its canal. */
    private List<Station> stations(String id, CanalInputs given, Optional<Double> parentBed) {
        if (given.reaches().isEmpty() == given.stations().isEmpty()
                || given.stations().size() == 1) {
            throw StudyException.of(
                    Texts.COMMON, "reachesOrStations", given.stations().isEmpty() ? "reach" : "station");
        }
        if (given.reaches().isEmpty()) {
            Report.Builder notes = Report.of(Texts.COMMON);
            List<Station> stations = StationInputs.stations(given.stations(), context, notes);
            context.note(id, notes.build());
            return stations;
        }
        double bed = Optional.ofNullable(given.bed())
                .or(() -> parentBed)
                .orElseThrow(() -> StudyException.of(Texts.COMMON, "missingValue", "bed"));
        return Reach.stations(ReachInputs.reaches(given.reaches(), context), given.start(), bed);
    }

    private StructureSite structure(Canal canal, CanalInputs.StructureRow row) {
        String field = "structure[" + (canal.structures().size() + 1) + "]";
        StructureLaw law = site(canal, row.id(), field, row.use()).orElseThrow();
        StructureSite site = new StructureSite(
                row.id(), row.at(), law, Setting.of(row.discharge(), row.opening(), row.targetDepth()));
        if (law.isAlongside()) {
            throw StudyException.of(Texts.COMMON, "notAcross", field + ".use");
        }
        District.requireInside(canal, site.at(), field + ".at");
        District.requireInside(canal, site.end(), field + ".at");
        for (StructureSite other : canal.structures()) {
            if (other.at() == site.at() || (other.at() < site.end() && site.at() < other.end())) {
                throw StudyException.of(Texts.COMMON, "sitesOverlap", field + ".at", other.id());
            }
        }
        District.requireSound(site.setting(), Optional.of(law), false, field + ".");
        return site;
    }

    private TurnoutSite turnout(Canal canal, CanalInputs.TurnoutRow row) {
        String field = "turnout[" + (canal.turnouts().size() + 1) + "]";
        TurnoutSite site = new TurnoutSite(
                row.id(),
                row.at(),
                site(canal, row.id(), field, row.use()),
                Setting.of(row.discharge(), row.opening(), null),
                row.outletLevel() == null ? OptionalDouble.empty() : OptionalDouble.of(row.outletLevel()),
                requireNonNullElse(row.length(), 0.0));
        District.requireOpen(canal, site.at(), field + ".at");
        District.requireOpen(canal, site.at() + site.length(), field + ".at");
        District.requireOpen(canal, Canal.snap(site.at() + site.spread()), field + ".length");
        if (row.discharge() == null && row.use() == null) {
            throw StudyException.of(Texts.COMMON, "takesNothing", field + ".discharge");
        }
        District.requireSound(site.setting(), site.law(), true, field + ".");
        return site;
    }

    private Optional<StructureLaw> site(Canal canal, String id, String field, @Nullable StructureRef use) {
        if (id.isBlank()) {
            throw StudyException.of(Texts.COMMON, "missingValue", field + ".id");
        }
        Optional<StructureDesign> design = Optional.ofNullable(use).map(context::structure);
        District.Site earlier = sites.putIfAbsent(id, new District.Site(canal.id(), field, design));
        if (earlier != null) {
            throw StudyException.of(Texts.COMMON, "repeatedSite", field + ".id", id, context.titleOf(earlier.canal()));
        }
        return design.map(StructureDesign::law);
    }

    private void check(String id, Runnable work) {
        Runner.guarded(requireNonNull(binders.get(id)), () -> {
            work.run();
            return id;
        });
    }

    private CanalInputs inputsOf(String id) {
        return requireNonNull(inputs.get(id));
    }

    /** An elevation typed for a height, or a depth for an elevation. */
    private static Report doubts(Canal canal) {
        Report.Builder notes = Report.of(Texts.COMMON);
        for (TurnoutSite site : canal.turnouts()) {
            Station station = canal.before(site.at());
            double height = station.section().height();
            if (site.outletLevel().orElse(station.bed()) < station.bed() - Math.max(10, 5 * height)) {
                notes.warn(
                        "outletFarDown",
                        site.id(),
                        Quantity.DEPTH.of(site.outletLevel().orElseThrow()),
                        Quantity.DEPTH.of(station.bed()));
            }
            site.law()
                    .filter(law -> law.sill() >= height)
                    .ifPresent(law -> notes.warn(
                            "sillOverBank", site.id(), Quantity.LENGTH.of(law.sill()), Quantity.LENGTH.of(height)));
        }
        return notes.build();
    }
}
