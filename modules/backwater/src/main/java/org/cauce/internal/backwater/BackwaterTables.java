package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The levels, losses and jumps of every flow. */
record BackwaterTables(SolvedFlows solved) {
    /** A station's flow, with the losses from it to the next one downstream. */
    private record Row(int number, Canal canal, StationFlow flow, Optional<Losses> losses) {
        OptionalDouble loss(ToDoubleFunction<Losses> part) {
            return losses.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(rounded(part.applyAsDouble(losses.get())));
        }
    }

    private record Placed(int number, CanalProfile profile, Jump jump) {}

    private record Tight(Canal canal, StationFlow flow) {}

    void addSummary(Report.Builder report) {
        NetworkFlow greatest = solved.flows().get(solved.greatest());
        Optional<Tight> tightest = tightest(solved.profiles());
        report.value("discharge", Quantity.DISCHARGE, greatest.inflow())
                .value("upstreamLevel", Quantity.DEPTH, greatest.main().inlet().level())
                .value(
                        "headLoss",
                        Quantity.DEPTH,
                        greatest.main().inlet().head()
                                - greatest.main().outlet().head())
                .value(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        tightest.stream()
                                .mapToDouble(place -> place.flow().freeboard())
                                .findFirst())
                .value(
                        "leastFreeboardAt",
                        Quantity.CHAINAGE,
                        tightest.stream()
                                .mapToDouble(place -> place.flow().chainage())
                                .findFirst())
                .value("stationCount", Quantity.COUNT, solved.canal().stationCount())
                .value("n", Quantity.MANNING, solved.canal().n());
        Table.Builder<NetworkFlow> flows =
                Table.of(TEXTS, "flows", solved.flows()).number("discharge", Quantity.DISCHARGE, NetworkFlow::inflow);
        if (!solved.district().isOwn()) {
            report.value(
                            "leastFreeboardCanal",
                            tightest.<Datum>map(place ->
                                            solved.district().name(place.canal().id()))
                                    .orElse(Datum.none()))
                    .unlisted("stationCount", "stepError", "discharge", "headLoss", "n");
            SiteTables.addTotals(flows, solved);
        }
        flows.number(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        flow -> flow.main().inlet().level())
                .number(
                        "downstreamLevel",
                        Quantity.DEPTH,
                        flow -> flow.main().outlet().level());
        flows.number("frictionLoss", Quantity.DEPTH, flow -> total(flow, Losses::friction))
                .number("localLoss", Quantity.DEPTH, flow -> total(flow, Losses::local))
                .number("otherLoss", Quantity.DEPTH, flow -> total(flow, Losses::other));
        Table table = flows.optional(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        flow -> tightest(flow.canals().stream()).stream()
                                .mapToDouble(place -> place.flow().freeboard())
                                .findFirst())
                .build();
        report.unlisted(table);
        if (solved.district().isOwn() || table.rowCount() > 1) {
            report.keyTable(table.without(
                    column -> !solved.district().isOwn() && column.name().endsWith("Loss")));
        }
    }

    void addProfiles(Report.Builder report) {
        Table jumps = jumps();
        Table profiles = profiles();
        if (solved.district().isOwn()) {
            report.keyTable(jumps).detailTable(profiles);
            return;
        }
        Predicate<Table.Column> idle =
                column -> (column.name().equals("flow") && solved.flows().size() == 1)
                        || (column.name().equals("canal") && !solved.district().isBranched());
        report.unlisted(jumps).unlisted(profiles).keyTable(jumps.without(idle)).detailTable(profiles.without(idle));
    }

    private Table jumps() {
        List<Placed> rows = new ArrayList<>();
        IntStream.range(0, solved.flows().size())
                .forEach(i -> solved.flows()
                        .get(i)
                        .canals()
                        .forEach(profile ->
                                profile.jumps().forEach(jump -> rows.add(new Placed(i + 1, profile, jump)))));
        return start("jumps", rows, Placed::number, row -> row.profile().canal())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> row.profile().at(row.jump().toe(), StationFlow::discharge))
                .number("toe", Quantity.CHAINAGE, row -> row.jump().toe())
                .number("depthBefore", Quantity.DEPTH, row -> row.jump().depthBefore())
                .number("depthAfter", Quantity.DEPTH, row -> row.jump().depthAfter())
                .number("length", Quantity.DISTANCE, row -> row.jump().length())
                .word("type", row -> Datum.of(TEXTS, "jumpType", row.jump().type()))
                .number("headLoss", Quantity.DEPTH, row -> row.jump().headLoss())
                .build();
    }

    private Table profiles() {
        Map<StationFlow.Kind, Datum> regimes = Arrays.stream(StationFlow.Kind.values())
                .collect(Collectors.toMap(kind -> kind, kind -> Datum.of(TEXTS, "regime", kind)));
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, solved.flows().size())
                .forEach(number -> solved.flows()
                        .get(number)
                        .canals()
                        .forEach(profile -> IntStream.range(
                                        0, profile.stations().size())
                                .forEach(i -> rows.add(new Row(
                                        number + 1,
                                        profile.canal(),
                                        profile.stations().get(i),
                                        i < profile.losses().size()
                                                ? Optional.of(profile.losses().get(i))
                                                : Optional.empty())))));
        Table.Builder<Row> table = start("profiles", rows, Row::number, Row::canal);
        // A table that is split over pages repeats its first columns, which must tell its rows apart.
        Consumer<Table.Builder<Row>> discharge = columns -> columns.number(
                "discharge", Quantity.DISCHARGE, row -> row.flow().discharge());
        Consumer<Table.Builder<Row>> place = columns ->
                columns.number("x", Quantity.CHAINAGE, row -> row.flow().chainage());
        (solved.district().isOwn() ? discharge.andThen(place) : place.andThen(discharge)).accept(table);
        table.number("level", Quantity.DEPTH, row -> row.flow().level())
                .number("depth", Quantity.DEPTH, row -> row.flow().depth())
                .word("regime", row -> requireNonNull(regimes.get(row.flow().kind())))
                .optional(
                        "freeboard",
                        Quantity.LENGTH,
                        row -> row.canal().hasOwnBanksAt(row.flow().x())
                                ? OptionalDouble.of(row.flow().freeboard())
                                : OptionalDouble.empty())
                .number("velocity", Quantity.VELOCITY, row -> row.flow().velocity())
                .optional("froude", Quantity.NUMBER, row -> row.flow().froude())
                .number("bed", Quantity.DEPTH, row -> row.flow().station().bed())
                .number("criticalDepth", Quantity.DEPTH, row -> row.flow().criticalDepth())
                .number("head", Quantity.DEPTH, row -> row.flow().head())
                .optional("frictionLoss", Quantity.DEPTH, row -> row.loss(Losses::friction))
                .optional("localLoss", Quantity.DEPTH, row -> row.loss(Losses::local))
                .optional("otherLoss", Quantity.DEPTH, row -> row.loss(Losses::other));
        if (solved.options().spacing() != null) {
            Datum given = new Datum.Word("given", TEXTS.get("origin.given"));
            Datum interpolated = new Datum.Word("interpolated", TEXTS.get("origin.interpolated"));
            table.word("origin", row -> row.flow().station().isGiven() ? given : interpolated);
        }
        if (!solved.district().isOwn()) {
            table.word(
                    "sectionName",
                    row -> row.flow().station().isGiven()
                            ? new Datum.Word(
                                    row.flow().station().stretch().section(),
                                    Text.literal(row.flow().station().stretch().section()))
                            : Datum.none());
        }
        return table.build();
    }

    /** On a canal of the project, a row starts with its flow and its canal. */
    private <T> Table.Builder<T> start(
            String name, List<T> rows, ToDoubleFunction<T> number, Function<T, Canal> canal) {
        Table.Builder<T> table = Table.of(TEXTS, name, rows);
        return solved.district().isOwn()
                ? table
                : table.column(
                                "flow",
                                TEXTS.get("flowNumber"),
                                Quantity.COUNT,
                                row -> Datum.of(number.applyAsDouble(row), Quantity.COUNT))
                        .word(
                                "canal",
                                row -> solved.district().name(canal.apply(row).id()));
    }

    private static double total(NetworkFlow flow, ToDoubleFunction<Losses> part) {
        return flow.main().losses().stream()
                .mapToDouble(part)
                .map(BackwaterTables::rounded)
                .sum();
    }

    /** Rounding is taken out, so that no loss reads as −0. */
    private static double rounded(double loss) {
        return Math.rint(1e10 * loss) / 1e10 + 0.0;
    }

    private static Optional<Tight> tightest(Stream<CanalProfile> profiles) {
        return profiles.flatMap(profile -> profile.tightest().map(flow -> new Tight(profile.canal(), flow)).stream())
                .min(Comparator.comparingDouble(place -> place.flow().freeboard()));
    }
}
