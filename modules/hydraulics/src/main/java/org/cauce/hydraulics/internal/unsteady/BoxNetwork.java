package org.cauce.hydraulics.internal.unsteady;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Reach;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.internal.profile.EnergyCurves;

/**
 * A canal of Preissmann's scheme as a network of one canal, for the other solvers. Each offtake is cut into turnouts.
 *
 * @param slices into how many
 */
public record BoxNetwork(BoxCanal box, ToIntFunction<BoxCanal.Offtake> slices) {
    /** One of the turnouts of an offtake, which is counted from 0. */
    public record Slice(String id, int offtake, double at, double share) {}

    public static String gate(int index) {
        return "gate " + index;
    }

    public List<Slice> turnouts() {
        List<Slice> all = new ArrayList<>();
        for (int i = 0; i < box.offtakes().size(); i++) {
            BoxCanal.Offtake offtake = box.offtakes().get(i);
            int count = slices.applyAsInt(offtake);
            for (int slice = 0; slice < count; slice++) {
                all.add(new Slice(
                        "offtake " + all.size(),
                        i,
                        Canal.snap(offtake.at() + offtake.length() * (slice + 0.5) / count),
                        1.0 / count));
            }
        }
        return all;
    }

    /** What each site asks, through time. */
    public Map<String, DoubleFunction<Setting>> schedules() {
        Map<String, DoubleFunction<Setting>> schedules = new HashMap<>();
        for (Slice slice : turnouts()) {
            DoubleUnaryOperator discharge = box.offtakes().get(slice.offtake()).discharge();
            schedules.put(slice.id(), time -> Setting.of(slice.share() * discharge.applyAsDouble(time), null, null));
        }
        for (int i = 0; i < box.checks().size(); i++) {
            DoubleUnaryOperator opening = box.checks().get(i).opening();
            schedules.put(gate(i), time -> Setting.of(null, opening.applyAsDouble(time), null));
        }
        return schedules;
    }

    /** As it is set at time 0. Its bed ends at elevation 0. */
    public Network network() {
        Map<Section, EnergyCurves> curves = new HashMap<>();
        List<Reach> reaches = IntStream.range(0, box.reaches().size())
                .mapToObj(index -> {
                    BoxCanal.Reach reach = box.reaches().get(index);
                    return new Reach(
                            curves.computeIfAbsent(
                                    reach.section(), section -> new EnergyCurves(section, box.gravity())),
                            "",
                            reach.length(),
                            reach.slope(),
                            index == 0 ? 0 : reach.drop(),
                            reach.seepage(),
                            reach.contraction(),
                            reach.expansion());
                })
                .toList();
        double fall = reaches.stream()
                .mapToDouble(reach -> reach.drop() + reach.slope() * reach.length())
                .sum();
        NodeGrid grid = new NodeGrid(box, box.length());
        List<StructureSite> gates = IntStream.range(0, box.checks().size())
                .mapToObj(i -> {
                    int node = grid.nodeAt(box.checks().get(i).at());
                    return new StructureSite(
                            gate(i),
                            Canal.snap(grid.x[node]),
                            requireNonNull(grid.junction[node]).law(),
                            Setting.NONE);
                })
                .sorted(Comparator.comparingDouble(StructureSite::at))
                .toList();
        List<TurnoutSite> turnouts = turnouts().stream()
                .map(slice ->
                        new TurnoutSite(slice.id(), slice.at(), Optional.empty(), Setting.NONE, OptionalDouble.empty()))
                .toList();
        Map<String, Setting> first = new HashMap<>();
        schedules().forEach((site, schedule) -> first.put(site, schedule.apply(0)));
        return Network.of(
                new Canal("", Reach.stations(reaches, 0, fall), gates, turnouts, Optional.empty(), 0, outlet())
                        .with(first));
    }

    private Outlet outlet() {
        if (box.outlet() instanceof BoxCanal.Outlet.Depth fixed) {
            return new Outlet.Level(fixed.depth().applyAsDouble(0));
        }
        return box.outlet() instanceof BoxCanal.Outlet.Rating rating
                ? new Outlet.Rating(rating.depth(), 0, Double.POSITIVE_INFINITY)
                : new Outlet.Normal(box.reaches().get(box.reaches().size() - 1).slope());
    }
}
