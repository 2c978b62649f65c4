package org.cauce.hydraulics.internal.volumes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The water between two structures of a canal: how it filled, and how near it kept to its target. */
public final class PoolLog {
    /** A pool is full with this share of the most that it holds in the run. */
    private static final double FULL = 0.95;

    /** In metres: a target has been reached once the water is this near it. */
    private static final double REACHED = 0.01;

    private static final int SAMPLES = 500;

    private final List<Node> nodes;
    private final double duration;
    private final double[] volumes = new double[SAMPLES + 1];
    private int sampled = 1;
    private double lastTime;
    private double lastVolume;
    private boolean reached;
    private double over;
    private double under;

    PoolLog(List<Node> nodes, double duration) {
        this.nodes = nodes;
        this.duration = duration;
        lastVolume = volume();
        volumes[0] = lastVolume;
        readTarget(0.0);
    }

    /** Its places are those from this one to the last. */
    public int first() {
        return nodes.get(0).index;
    }

    public int last() {
        return nodes.get(nodes.size() - 1).index;
    }

    /** The site of the structure at its end. */
    public Optional<String> check() {
        return end().map(check -> check.site.id());
    }

    /** At the end of the run. */
    public OptionalDouble target() {
        return end().map(check -> check.setting().targetDepth()).orElse(OptionalDouble.empty());
    }

    /** The most that the depth passed its target by, since it first reached it. */
    public OptionalDouble over() {
        return reached ? OptionalDouble.of(over) : OptionalDouble.empty();
    }

    public OptionalDouble under() {
        return reached ? OptionalDouble.of(under) : OptionalDouble.empty();
    }

    /** When some pools together are first full; absent if they start so, or are still filling at the end. */
    public static OptionalDouble fillTime(List<PoolLog> pools) {
        double[] all = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(
                        i -> pools.stream().mapToDouble(pool -> pool.volumes[i]).sum())
                .toArray();
        double full = FULL * Arrays.stream(all).max().orElseThrow();
        int first = IntStream.rangeClosed(0, SAMPLES)
                .filter(i -> all[i] >= full)
                .findFirst()
                .orElseThrow();
        boolean rising = all[SAMPLES] >= full && all[SAMPLES] - all[SAMPLES * 9 / 10] > 0.003 * full;
        return first == 0 || rising
                ? OptionalDouble.empty()
                : OptionalDouble.of((first - (all[first] - full) / (all[first] - all[first - 1]))
                        * pools.get(0).duration
                        / SAMPLES);
    }

    void read(double time) {
        double volume = volume();
        for (; sampled <= SAMPLES && sampled * duration <= time * SAMPLES * (1 + 1e-12); sampled++) {
            volumes[sampled] =
                    lastVolume + (volume - lastVolume) * (sampled * duration / SAMPLES - lastTime) / (time - lastTime);
        }
        lastTime = time;
        lastVolume = volume;
        readTarget(time);
    }

    private void readTarget(double time) {
        OptionalDouble target = target();
        if (target.isPresent()) {
            double excess = nodes.get(nodes.size() - 1).depth - target.getAsDouble();
            reached |= excess > -REACHED || (time == 0 && lastVolume > 0);
            over = reached ? Math.max(over, excess) : 0;
            under = reached ? Math.max(under, -excess) : 0;
        }
    }

    private Optional<Check> end() {
        return nodes.get(nodes.size() - 1).after instanceof Check check ? Optional.of(check) : Optional.empty();
    }

    private double volume() {
        double sum = 0;
        for (Node node : nodes) {
            sum += node.volume;
        }
        return sum;
    }
}
