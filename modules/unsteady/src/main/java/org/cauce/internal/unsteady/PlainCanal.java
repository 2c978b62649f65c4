package org.cauce.internal.unsteady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.cauce.hydraulics.internal.volumes.Operation;

/**
 * Describes a canal of the project to Preissmann's scheme, if it is one chain of plain prisms with no structure, and its turnouts
 * take their orders whatever the level.
 *
 * @param times at which its schedules turn
 */
record PlainCanal(Operation operation, List<Double> times) {
    /** The scheme takes a turnout's water over this share of the bank's height. */
    private static final double MOUTH = 0.5;

    Optional<Scenario.Box> box() {
        Canal canal = operation.network().main();
        if (operation.network().canals().size() > 1
                || !canal.structures().isEmpty()
                || !canal.turnouts().stream().allMatch(site -> isPlain(canal, site))) {
            return Optional.empty();
        }
        List<BoxCanal.Offtake> offtakes = canal.turnouts().stream()
                .sorted(Comparator.comparingDouble(TurnoutSite::at))
                .map(site -> new BoxCanal.Offtake(
                        site.at() - canal.first().x(), mouth(canal, site), demand(site), OptionalDouble.empty()))
                .toList();
        return reaches(canal)
                .flatMap(reaches -> outlet(
                                canal, reaches.get(reaches.size() - 1).slope())
                        .map(outlet -> new Scenario.Box(
                                new BoxCanal(
                                        reaches,
                                        offtakes,
                                        List.of(),
                                        operation.inflow(),
                                        outlet,
                                        operation.network().gravity()),
                                new Simulation.Origin(
                                        canal.id(),
                                        canal.first().x(),
                                        canal.last().bed()))));
    }

    private boolean isPlain(Canal canal, TurnoutSite site) {
        double end = site.at() + mouth(canal, site);
        return site.law().isEmpty()
                && site.spread() == 0
                && site.outletLevel().isEmpty()
                && end < canal.last().x()
                && canal.stations().stream().noneMatch(station -> station.x() >= site.at() && station.x() <= end)
                && Stream.concat(Stream.of(0.0), times.stream())
                        .allMatch(time -> demand(site).applyAsDouble(time) >= 0);
    }

    private DoubleUnaryOperator demand(TurnoutSite site) {
        DoubleFunction<Setting> orders = operation.ordersOf(site.id(), site.setting());
        return time -> orders.apply(time).discharge().orElse(0);
    }

    private static double mouth(Canal canal, TurnoutSite site) {
        return MOUTH * canal.before(site.at()).section().height();
    }

    private static Optional<List<BoxCanal.Reach>> reaches(Canal canal) {
        List<BoxCanal.Reach> reaches = new ArrayList<>();
        Station edge = canal.first();
        for (int i = 1; i < canal.stations().size(); i++) {
            Station from = canal.stations().get(i - 1);
            Station to = canal.stations().get(i);
            if (to.x() > from.x()) {
                if (!from.curves().hasShapeOf(to.curves())
                        || !from.curves().isSimple()
                        || from.contraction() + from.expansion() + from.bend().loss() > 0) {
                    return Optional.empty();
                }
                reaches.add(new BoxCanal.Reach(
                        from.section(),
                        to.x() - from.x(),
                        from.slopeTo(to),
                        from.stretch().seepage(),
                        edge.bed() - from.bed(),
                        edge.contraction(),
                        edge.expansion()));
                edge = to;
            }
        }
        return Optional.of(reaches);
    }

    private static Optional<BoxCanal.Outlet> outlet(Canal canal, double lastSlope) {
        double bed = canal.last().bed();
        if (canal.outlet() instanceof Outlet.Level fixed && fixed.level() > bed) {
            return Optional.of(new BoxCanal.Outlet.Depth(time -> fixed.level() - bed));
        }
        if (canal.outlet() instanceof Outlet.Rating rating) {
            return Optional.of(
                    new BoxCanal.Outlet.Rating(discharge -> rating.level().applyAsDouble(discharge) - bed));
        }
        return canal.outlet() instanceof Outlet.Normal normal && Math.abs(normal.slope() - lastSlope) < 1e-6 * lastSlope
                ? Optional.of(new BoxCanal.Outlet.Normal())
                : Optional.empty();
    }
}
