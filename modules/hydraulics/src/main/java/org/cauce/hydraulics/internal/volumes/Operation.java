package org.cauce.hydraulics.internal.volumes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Setting;

/**
 * A network and what is done to it. Schedules are functions of the time in seconds.
 *
 * @param schedules by site, or by the id of a canal that has an inflow of its own; each replaces what that site asks
 * @param tailLevel the level past the first canal's outlet, if that follows a schedule
 * @param velocities along the canal, of the turnouts whose water does not have the canal's own
 */
public record Operation(
        Network network,
        DoubleUnaryOperator inflow,
        Map<String, DoubleFunction<Setting>> schedules,
        Optional<DoubleUnaryOperator> tailLevel,
        Map<String, Double> velocities,
        Regulation regulation) {

    /** With no other schedule than the inflow. */
    public static Operation of(Network network, DoubleUnaryOperator inflow) {
        return new Operation(network, inflow, Map.of(), Optional.empty(), Map.of(), Regulation.USUAL);
    }

    /** The network with the settings of a time. */
    public Network at(double time) {
        Map<String, Setting> settings = new HashMap<>();
        schedules.forEach((site, schedule) -> settings.put(site, schedule.apply(time)));
        return network.map(canal -> {
            Canal set = canal.with(settings).withInflow(inflowOf(canal).applyAsDouble(time));
            return tailLevel
                    .filter(level -> canal.id().equals(network.main().id()))
                    .map(level -> set.with(new Outlet.Level(level.applyAsDouble(time))))
                    .orElse(set);
        });
    }

    DoubleUnaryOperator inflowOf(Canal canal) {
        if (canal.id().equals(network.main().id())) {
            return inflow;
        }
        DoubleFunction<Setting> own = canal.from().isPresent() ? null : schedules.get(canal.id());
        return own == null
                ? time -> canal.inflow()
                : time -> own.apply(time).discharge().orElse(0);
    }

    public DoubleFunction<Setting> ordersOf(String site, Setting own) {
        return schedules.getOrDefault(site, time -> own);
    }

    OptionalDouble velocityOf(String site) {
        Double velocity = velocities.get(site);
        return velocity == null ? OptionalDouble.empty() : OptionalDouble.of(velocity);
    }
}
