package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNull;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.profile.Jump;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Losses;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** The levels, losses and jumps of every flow. */
final class BackwaterTables {
    /** A station's flow, with the losses from it to the next one downstream. */
    private record Row(StationFlow flow, Optional<Losses> losses) {
        /** Rounding is taken out, so that no loss reads as −0. */
        OptionalDouble loss(ToDoubleFunction<Losses> part) {
            return losses.stream()
                    .mapToDouble(part)
                    .map(loss -> Math.rint(1e10 * loss) / 1e10 + 0.0)
                    .findFirst();
        }
    }

    private record Placed(double discharge, Jump jump) {}

    private BackwaterTables() {}

    static void addTo(Report.Builder report, Solved solved) {
        BackwaterProfile greatest = solved.profiles().get(solved.greatest());
        Optional<StationFlow> tightest = solved.profiles().stream()
                .flatMap(profile -> tightest(profile).stream())
                .min(Comparator.comparingDouble(StationFlow::freeboard));
        report.value("discharge", Quantity.DISCHARGE, greatest.discharge())
                .value(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        greatest.stations().get(0).level())
                .value("headLoss", Quantity.DEPTH, headLoss(greatest))
                .value(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        tightest.stream().mapToDouble(StationFlow::freeboard).findFirst())
                .value(
                        "leastFreeboardAt",
                        Quantity.CHAINAGE,
                        tightest.stream().mapToDouble(StationFlow::x).findFirst())
                .value("stationCount", Quantity.COUNT, solved.canal().stations().size())
                .value("n", Quantity.MANNING, solved.canal().n())
                .headline("discharge", "upstreamLevel", "headLoss", "leastFreeboard");

        report.keyTable(Table.of(TEXTS, "flows", solved.profiles())
                .number("discharge", Quantity.DISCHARGE, BackwaterProfile::discharge)
                .number(
                        "upstreamLevel",
                        Quantity.DEPTH,
                        profile -> profile.inlet().level())
                .number(
                        "downstreamLevel",
                        Quantity.DEPTH,
                        profile -> profile.outlet().level())
                .number("frictionLoss", Quantity.DEPTH, profile -> total(profile, Losses::friction))
                .number("localLoss", Quantity.DEPTH, profile -> total(profile, Losses::local))
                .number("otherLoss", Quantity.DEPTH, profile -> total(profile, Losses::other))
                .optional(
                        "leastFreeboard",
                        Quantity.LENGTH,
                        profile -> tightest(profile).stream()
                                .mapToDouble(StationFlow::freeboard)
                                .findFirst())
                .build());
        report.keyTable(jumps(solved)).detailTable(profiles(solved));
    }

    private static Table jumps(Solved solved) {
        return Table.of(
                        TEXTS,
                        "jumps",
                        solved.profiles().stream()
                                .flatMap(profile ->
                                        profile.jumps().stream().map(jump -> new Placed(profile.discharge(), jump)))
                                .toList())
                .number("discharge", Quantity.DISCHARGE, Placed::discharge)
                .number("toe", Quantity.CHAINAGE, row -> row.jump().toe())
                .number("depthBefore", Quantity.DEPTH, row -> row.jump().depthBefore())
                .number("depthAfter", Quantity.DEPTH, row -> row.jump().depthAfter())
                .number("length", Quantity.DISTANCE, row -> row.jump().length())
                .word("type", row -> Datum.of(TEXTS, "jumpType", row.jump().type()))
                .number("headLoss", Quantity.DEPTH, row -> row.jump().headLoss())
                .build();
    }

    private static Table profiles(Solved solved) {

        Map<StationFlow.Kind, Datum> regimes = Arrays.stream(StationFlow.Kind.values())
                .collect(Collectors.toMap(kind -> kind, kind -> Datum.of(TEXTS, "regime", kind)));
        Table.Builder<Row> table = Table.of(
                        TEXTS,
                        "profiles",
                        solved.profiles().stream()
                                .flatMap(BackwaterTables::rows)
                                .toList())
                .number(
                        "discharge",
                        Quantity.DISCHARGE,
                        row -> row.flow().curve().discharge())
                .number("x", Quantity.CHAINAGE, row -> row.flow().x())
                .number("level", Quantity.DEPTH, row -> row.flow().level())
                .number("depth", Quantity.DEPTH, row -> row.flow().depth())
                .word("regime", row -> requireNonNull(regimes.get(row.flow().kind())))
                .number("freeboard", Quantity.LENGTH, row -> row.flow().freeboard())
                .number("velocity", Quantity.VELOCITY, row -> row.flow().velocity())
                .optional("froude", Quantity.NUMBER, row -> row.flow().froude())
                .number("bed", Quantity.DEPTH, row -> row.flow().station().bed())
                .number("criticalDepth", Quantity.DEPTH, row -> row.flow().criticalDepth())
                .number("head", Quantity.DEPTH, row -> row.flow().head())
                .optional("frictionLoss", Quantity.DEPTH, row -> row.loss(Losses::friction))
                .optional("localLoss", Quantity.DEPTH, row -> row.loss(Losses::local))
                .optional("otherLoss", Quantity.DEPTH, row -> row.loss(Losses::other));
        if (solved.inputs().spacing() != null) {
            Datum given = new Datum.Word("given", TEXTS.get("origin.given"));
            Datum interpolated = new Datum.Word("interpolated", TEXTS.get("origin.interpolated"));
            table.word("origin", row -> row.flow().station().isGiven() ? given : interpolated);
        }
        return table.build();
    }

    private static Stream<Row> rows(BackwaterProfile profile) {
        List<StationFlow> flows = profile.stations();
        return IntStream.range(0, flows.size())
                .mapToObj(i -> new Row(
                        flows.get(i),
                        i + 1 < flows.size() ? Optional.of(profile.losses().get(i)) : Optional.empty()));
    }

    private static double total(BackwaterProfile profile, ToDoubleFunction<Losses> part) {
        return rows(profile).mapToDouble(row -> row.loss(part).orElse(0)).sum();
    }

    /** A conduit under pressure has no freeboard to run short of. */
    private static Optional<StationFlow> tightest(BackwaterProfile profile) {
        return profile.path().stream()
                .filter(flow -> !flow.station().section().closed() || flow.freeboard() > 0)
                .min(Comparator.comparingDouble(BackwaterTables::rank));
    }

    /** Of places that are as tight to a tenth of a millimetre, a listed station is the one named. */
    private static double rank(StationFlow flow) {
        return flow.freeboard() - (flow.station().isListed() ? 1e-4 : 0);
    }

    private static double headLoss(BackwaterProfile profile) {
        return profile.inlet().head() - profile.outlet().head();
    }
}
