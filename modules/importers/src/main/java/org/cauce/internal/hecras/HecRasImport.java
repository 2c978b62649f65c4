package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.internal.tables.Imported;
import org.cauce.platform.Starters;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;

/** Makes canals and their backwater studies from a HEC-RAS model. Whatever is left behind stays on its study as a warning. */
public final class HecRasImport {
    private static final double FOOT = 0.3048;

    /** HEC-RAS's own, in feet and in metres. */
    private static final double GRAVITY_US = 32.2 * FOOT;

    private static final double GRAVITY_SI = 9.81;

    private final RasFiles files;
    private final RasGeometry geometry;

    public HecRasImport(RasFiles files) throws FileException {
        this.files = files;
        geometry = new RasGeometry(files.geometry());
    }

    /** As "river, reach". */
    public List<String> reaches() {
        return geometry.reaches().stream().map(RasGeometry.Reach::name).toList();
    }

    /** The whole model, or one reach of it. The first note is the account of what came in. */
    public Imported read(Optional<String> only, UnitSystem units, Presentation reader) throws FileException {
        RasRun run = new RasRun(
                geometry,
                new RasFlows(files.flows()),
                new RasPlan(files.plan()),
                units == UnitSystem.US ? FOOT : 1,
                only.isPresent() || reaches().size() == 1,
                reader);
        RasItems items = new RasItems();
        List<Omitted> everywhere = new ArrayList<>();
        List<RasReach> reaches = reaches(only, run, items, everywhere);
        List<RasBasin> basins = RasBasin.of(reaches, run, everywhere);
        List<Omitted> lines = Stream.of(
                        geometry.omitted(), run.flows().omitted(), run.plan().omitted())
                .flatMap(List::stream)
                .map(one -> reaches.stream()
                        .filter(reach -> reach.name.equals(one.reach()))
                        .findFirst()
                        .map(reach -> reach.located(one))
                        .orElse(one))
                .toList();
        List<Omitted> all = new ArrayList<>(everywhere);
        List<Node> studies = new ArrayList<>();
        for (RasBasin basin : basins) {
            Collection<List<Integer>> groups = groups(basin, run.flows().count());
            for (List<Integer> profiles : groups) {
                String suffix = groups.size() == 1
                        ? ""
                        : " · "
                                + profiles.stream()
                                        .limit(3)
                                        .map(run.flows()::name)
                                        .collect(Collectors.joining(", ")) + (profiles.size() > 3 ? "…" : "");
                RasStudy study = new RasStudy(basin, profiles, run, items);
                Node node = study.build(suffix);
                List<Omitted> omitted = Stream.of(
                                everywhere.stream(),
                                study.omitted().stream(),
                                basin.reaches().stream().flatMap(reach -> reach.omitted().stream()),
                                lines.stream()
                                        .filter(one -> one.reach().isEmpty()
                                                || basin.reaches().stream()
                                                        .anyMatch(reach -> reach.name.equalsIgnoreCase(one.reach()))))
                        .flatMap(some -> some)
                        .toList();
                all.addAll(omitted);
                studies.add(NewItems.named(
                        node.with("id", studies.isEmpty() ? "backwater" : "backwater-" + (studies.size() + 1))
                                .withChildren(Stream.concat(
                                                node.children().stream(),
                                                Omitted.rows(omitted, reaches.size() > 1, reader).stream())
                                        .toList()),
                        (geometry.title().isEmpty() || basins.size() > 1 ? basin.main().name : geometry.title())
                                + suffix));
            }
        }
        List<Text> notes = new ArrayList<>(account(run, reaches, studies.size()));
        notes.addAll(Imported.told(Omitted.rows(all, reaches.size() > 1, reader)));
        return new Imported(
                items.sections,
                items.structures,
                items.canals,
                studies,
                OptionalDouble.of(Starters.round(units == UnitSystem.US ? GRAVITY_US : GRAVITY_SI, 8)),
                notes);
    }

    private List<RasReach> reaches(Optional<String> only, RasRun run, RasItems items, List<Omitted> omitted)
            throws FileException {
        List<RasGeometry.Reach> wanted = geometry.reaches().stream()
                .filter(reach -> only.orElse(reach.name()).equals(reach.name()))
                .toList();
        if (files.flows().isPresent()
                && wanted.stream()
                        .allMatch(reach -> run.flows().changes(reach.name()).isEmpty())) {
            throw new FileException(
                    files.flows().get(),
                    RasText.TEXTS.get("noFlows", wanted.get(0).name()));
        }
        List<RasReach> reaches = new ArrayList<>();
        for (RasGeometry.Reach reach : geometry.reaches()) {
            Optional<RasReach> laid =
                    wanted.contains(reach) ? Optional.of(new RasReach(reach, run, items)) : Optional.empty();
            laid.filter(RasReach::isCanal)
                    .ifPresentOrElse(reaches::add, () -> omitted.add(new Omitted("", "reach", reach.name())));
        }
        if (items.sections.isEmpty()) {
            throw new FileException(files.geometry(), RasText.TEXTS.get("noSections"));
        }
        return reaches;
    }

    /** The profiles, by the canals that they need. */
    private static Collection<List<Integer>> groups(RasBasin basin, int count) {
        return count == 0
                ? List.of(List.of())
                : IntStream.range(0, count)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                profile -> basin.reaches().stream()
                                        .map(reach -> reach.variant(profile))
                                        .toList(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values();
    }

    private List<Text> account(RasRun run, List<RasReach> reaches, int studies) {
        List<Text> account = new ArrayList<>();
        account.add(RasText.TEXTS.get(
                "account",
                files.title(),
                RasText.TEXTS.get(run.unit() == 1 ? "metres" : "feet"),
                reaches.size(),
                reaches.stream().mapToInt(RasReach::sectionCount).sum(),
                reaches.stream().mapToInt(RasReach::structureCount).sum(),
                reaches.stream().mapToInt(reach -> reach.draws().size()).sum(),
                run.flows().count()));
        account.add(RasText.TEXTS.get(
                files.flows().isEmpty()
                        ? "noSteadyFlows"
                        : files.plan().isEmpty()
                                ? "noPlan"
                                : run.plan().isSubcritical() ? "subcriticalPlan" : "mixedPlan"));
        if (studies > 1) {
            account.add(RasText.TEXTS.get("severalStudies", studies));
        }
        return account;
    }
}
