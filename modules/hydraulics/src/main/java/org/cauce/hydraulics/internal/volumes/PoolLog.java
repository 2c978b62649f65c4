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

    /** When the last of some pools is first full; absent if all start so or stay dry, or if one is still filling at the end. */
    public static OptionalDouble fillTime(List<PoolLog> pools) {
        return pools.stream().anyMatch(PoolLog::isFilling)
                ? OptionalDouble.empty()
                : pools.stream()
                        .mapToDouble(PoolLog::firstFull)
                        .filter(time -> time > 0)
                        .max();
    }

    private double full() {
        return FULL * Arrays.stream(volumes).max().orElseThrow();
    }

    private boolean isFilling() {
        return volumes[SAMPLES] >= full() && volumes[SAMPLES] - volumes[SAMPLES * 9 / 10] > 0.003 * full();
    }

    private double firstFull() {
        double full = full();
        int first = IntStream.rangeClosed(0, SAMPLES)
                .filter(i -> volumes[i] >= full)
                .findFirst()
                .orElseThrow();
        return first == 0
                ? 0
                : (first - (volumes[first] - full) / (volumes[first] - volumes[first - 1])) * duration / SAMPLES;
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
