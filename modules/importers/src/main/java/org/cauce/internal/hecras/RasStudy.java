package org.cauce.internal.hecras;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** The canals and the study of one basin, for those profiles that have the same encroachments and gate openings. */
final class RasStudy {
    private final RasBasin basin;
    private final List<Integer> profiles;
    private final RasRun run;
    private final RasItems items;
    private final Map<RasReach, String> ids = new HashMap<>();
    private final Set<String> sites = new HashSet<>();
    private final List<Node> settings = new ArrayList<>();
    private final List<Omitted> omitted = new ArrayList<>();

    RasStudy(RasBasin basin, List<Integer> profiles, RasRun run, RasItems items) {
        this.basin = basin;
        this.profiles = profiles;
        this.run = run;
        this.items = items;
        basin.reaches().forEach(reach -> ids.put(reach, "canal-" + (items.canals.size() + ids.size() + 1)));
    }

    List<Omitted> omitted() {
        return omitted;
    }

    /**
     * Adds the canals to the items, and gives the study.
     *
     * @param suffix tells these canals from those of other profiles
     */
    Node build(String suffix) throws FileException {
        Optional<Node> outlet = shared(basin.last(), false);
        Optional<Node> inlet = run.plan().isSubcritical() ? Optional.empty() : shared(basin.main(), true);
        for (RasReach reach : basin.reaches()) {
            items.canals.add(NewItems.named(canal(reach, outlet), reach.name + suffix));
        }
        List<Node> rows = new ArrayList<>();
        for (int profile : profiles) {
            Node flow = Node.of("flow")
                    .with("discharge", Codes.of(basin.main().inflow(profile)))
                    .with("name", run.flows().name(profile));
            flow = withLevel(flow, basin.last(), profile, false, outlet);
            rows.add(run.plan().isSubcritical() ? flow : withLevel(flow, basin.main(), profile, true, inlet));
        }
        rows.addAll(settings);
        inlet.ifPresent(rows::add);
        if (outlet.isEmpty()) {
            rows.add(Node.of("omitted").with("kind", "outlet").with("name", basin.last().name));
        }
        Node study = Node.of("backwater")
                .with("canal", id(basin.main()))
                .with("friction", run.plan().friction())
                .with("capacity", "false")
                .withChildren(rows);
        return run.plan().isSubcritical() ? study.with("regimes", "subcritical") : study;
    }

    private Node canal(RasReach reach, Optional<Node> outlet) throws FileException {
        List<Node> rows = new ArrayList<>(reach.rows(profiles.isEmpty() ? 0 : profiles.get(0), items, this::siteId));
        Node canal = Node.of("canal").with("id", id(reach));
        List<RasReach> feeders = basin.feeders(reach);
        if (!feeders.isEmpty()) {
            // HEC-RAS does not ask that the discharges at a junction add up.
            turnout(new RasReach.Draw(
                            reach.station(true),
                            0,
                            0,
                            IntStream.range(0, run.flows().count())
                                    .mapToObj(profile -> {
                                        double excess = feeders.stream()
                                                        .mapToDouble(feeder -> feeder.outflow(profile))
                                                        .sum()
                                                - reach.inflow(profile);
                                        return Math.abs(excess) < 1e-5 * reach.inflow(profile)
                                                ? 0
                                                : Starters.round(excess, 10);
                                    })
                                    .toList()))
                    .ifPresent(rows::add);
        } else if (!reach.equals(basin.main()) && !profiles.isEmpty()) {
            canal = canal.with("inflow", set(id(reach), reach::inflow));
            if (!run.plan().isSubcritical()
                    && run.flows().boundary(reach.name, profiles.get(0), true).isGiven()) {
                omitted.add(Omitted.approximated(reach.name, "tributaryHead", reach.station(true)));
            }
        }
        reach.draws().forEach(draw -> turnout(draw).ifPresent(rows::add));
        RasBasin.Join join = basin.joins().get(reach);
        if (join == null) {
            return canal.withChildren(rows).plus(outlet.orElse(Node.of("outlet").with("type", "overfall")));
        }
        canal = canal.withChildren(rows).with("to", id(join.into())).with("toAt", "0");
        return canal.with("toLength", Codes.of(Math.max(0.001, join.length())));
    }

    private Optional<Node> turnout(RasReach.Draw draw) {
        if (profiles.stream().allMatch(profile -> draw.discharges().get(profile) == 0)) {
            return Optional.empty();
        }
        String id = siteId("Q-" + draw.station());
        Node turnout = Node.of("turnout")
                .with("id", id)
                .with("at", Codes.of(draw.at()))
                .with("discharge", set(id, draw.discharges()::get));
        return Optional.of(draw.length() > 0 ? turnout.with("length", Codes.of(draw.length())) : turnout);
    }

    /** Gives the first profile's discharge for the canal's own row, and keeps a setting for each profile that differs. */
    private String set(String site, IntToDoubleFunction discharge) {
        double first = discharge.applyAsDouble(profiles.get(0));
        IntStream.range(1, profiles.size())
                .filter(row -> discharge.applyAsDouble(profiles.get(row)) != first)
                .forEach(row -> settings.add(Node.of("setting")
                        .with("site", site)
                        .with("discharge", Codes.of(discharge.applyAsDouble(profiles.get(row))))
                        .with("flow", Codes.of(row + 1))));
        return Codes.of(first);
    }

    /** The rule at one end that every profile with a rule has. Critical depth cannot be given as a level, so it goes first. */
    private Optional<Node> shared(RasReach reach, boolean upstream) {
        return profiles.stream()
                .map(profile -> run.flows().boundary(reach.name, profile, upstream))
                .sorted(Comparator.comparing(boundary -> !boundary.isCritical()))
                .flatMap(boundary -> boundary.rule(upstream ? "upstream" : "outlet", run.unit()).stream())
                .findFirst();
    }

    /** A profile with another boundary than the shared one gets its level, from the end section. */
    private Node withLevel(Node flow, RasReach reach, int profile, boolean upstream, Optional<Node> shared)
            throws FileException {
        RasBoundary boundary = run.flows().boundary(reach.name, profile, upstream);
        if ((shared.isPresent()
                        && boundary.rule(shared.get().name(), run.unit()).equals(shared))
                || (upstream && !boundary.isGiven())) {
            return flow;
        }
        OptionalDouble level = boundary.level(
                reach.end(upstream, profile), upstream ? reach.inflow(profile) : reach.outflow(profile), run.unit());
        if (level.isEmpty()) {
            omitted.add(new Omitted(reach.name, "boundary", run.flows().name(profile)));
            return flow;
        }
        return flow.with(upstream ? "upstreamLevel" : "downstreamLevel", Codes.of(level.getAsDouble()));
    }

    private String siteId(String wanted) {
        String plain = wanted.replaceAll("\\*|\\.$", "");
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? plain : plain + "-" + copy)
                .filter(sites::add)
                .findFirst()
                .orElseThrow();
    }

    private String id(RasReach reach) {
        return requireNonNull(ids.get(reach));
    }
}
