package org.cauce.internal.backwater;

import static java.util.Objects.requireNonNullElse;
import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** A study with the solution of each of its flows. */
record SolvedFlows(SteadyCanal canal, List<FlowCase> cases, List<NetworkFlow> flows) {
    District district() {
        return canal.district();
    }

    SteadyOptions options() {
        return canal.options();
    }

    /** Of every canal, flow by flow. */
    Stream<CanalProfile> profiles() {
        return flows.stream().flatMap(flow -> flow.canals().stream());
    }

    /** The index of the greatest inflow. */
    int greatest() {
        return IntStream.range(0, flows.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> flows.get(i).inflow()))
                .orElseThrow();
    }

    double ratingAt() {
        return requireNonNullElse(options().ratingAt(), canal.canal().first().x());
    }

    /** The discharge and the level where the rating is taken. */
    Point rated(NetworkFlow flow) {
        CanalProfile profile = flow.canal(canal.named());
        return new Point(
                Starters.round(
                        profile.at(ratingAt(), StationFlow::discharge),
                        district().isOwn() ? 17 : 7),
                profile.at(ratingAt(), StationFlow::level));
    }

    /** The indices of the flows by rising discharge at the rating; of several with one discharge, the first. */
    List<Integer> rated() {
        Map<Double, Integer> first = new TreeMap<>();
        IntStream.range(0, flows.size())
                .forEach(i -> first.putIfAbsent(rated(flows.get(i)).x(), i));
        return List.copyOf(first.values());
    }

    /** "Q = 5 m³/s", after the flow's name if it has one. */
    Text caption(int index) {
        return caption(index, flows.get(index).inflow());
    }

    /** With the most that one canal carries. */
    Text caption(int index, String id) {
        return caption(
                index,
                flows.get(index).canal(id).stations().stream()
                        .mapToDouble(StationFlow::discharge)
                        .max()
                        .orElseThrow());
    }

    private Text caption(int index, double carried) {
        Text discharge = TEXTS.get("flowCaption", Quantity.DISCHARGE.of(carried));
        return cases.get(index)
                .name()
                .map(name -> Text.join(" · ", List.of(Text.literal(name), discharge)))
                .orElse(discharge);
    }

    /** The levels measured in a canal. */
    Stream<SteadyOptions.Measurement> measuredIn(String id) {
        return options().measurements().stream()
                .filter(row ->
                        (row.canal() == null ? canal.named() : row.canal().id()).equals(id));
    }

    /** The levels measured with an inflow, as points (x, level). */
    List<Point> measured(double inflow) {
        return measuredIn(canal.named())
                .filter(row -> same(row.discharge(), inflow))
                .map(row -> new Point(row.x(), row.level()))
                .toList();
    }

    /** The levels measured where the rating is, as points (discharge, level). Only the inflow is measured. */
    List<Point> measuredRating() {
        boolean whole = flows.stream().allMatch(flow -> same(rated(flow).x(), flow.inflow()));
        return measuredIn(canal.named())
                .filter(row -> whole && Math.abs(row.x() - ratingAt()) < 1e-6)
                .map(row -> new Point(row.discharge(), row.level()))
                .toList();
    }

    /** A few of some items, evenly spread, with the first and the last. */
    static <T> List<T> few(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
                        .toList();
    }

    static boolean same(double discharge, double other) {
        return Math.abs(discharge / other - 1) < 1e-6;
    }
}
