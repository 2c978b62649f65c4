package org.cauce.hydraulics.internal.unsteady;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The greatest and least depth at every place, from every step, and how fast it fell. */
public final class Envelope {
    /** In seconds. Limits on drawdown, which protect a lining, are stated for an hour. */
    private static final double HOUR = 3600;

    /** So many earlier depths are kept for each place. */
    private static final int KEPT = 24;

    private final Places places;
    private final double gravity;
    private final double[] discharges;
    private final double[] dischargeAtHighest;
    private final double[] greatest;
    private final double[] depthAtGreatest;
    private final double[] banks;
    private final double[] highest;
    private final double[] highestAt;
    private final double[] lowest;
    private final double[] overAt;
    private final double[] drawdown;
    private final double[] drawdownAt;
    private final double[] previous;
    private final double[][] earlier;
    private final double interval;
    private double lastTime;
    private long marks;

    /** @param discharges the scheme's own, which it changes in place */
    Envelope(Places places, double duration, double[] first, double[] discharges, double gravity) {
        this.places = places;
        this.gravity = gravity;
        this.discharges = discharges;
        dischargeAtHighest = discharges.clone();
        greatest = discharges.clone();
        depthAtGreatest = first.clone();
        banks = IntStream.range(0, places.size())
                .mapToDouble(node -> places.get(node).section().height())
                .toArray();
        highest = first.clone();
        lowest = first.clone();
        previous = first.clone();
        highestAt = new double[first.length];
        drawdown = new double[first.length];
        drawdownAt = new double[first.length];
        overAt = IntStream.range(0, first.length)
                .mapToDouble(node -> first[node] > banks[node] ? 0 : -1)
                .toArray();
        earlier = Stream.generate(first::clone).limit(KEPT).toArray(double[][]::new);
        interval = Math.min(HOUR, duration) / KEPT;
    }

    public double highest(int node) {
        return highest[node];
    }

    public double highestAt(int node) {
        return highestAt[node];
    }

    public double dischargeAtHighest(int node) {
        return dischargeAtHighest[node];
    }

    /** The discharge of the greatest size, with its sign. */
    public double greatestDischarge(int node) {
        return greatest[node];
    }

    public double depthAtGreatest(int node) {
        return depthAtGreatest[node];
    }

    public double lowest(int node) {
        return lowest[node];
    }

    /** When the water first passed the bank, or filled the conduit. */
    public OptionalDouble overAt(int node) {
        return overAt[node] < 0 ? OptionalDouble.empty() : OptionalDouble.of(overAt[node]);
    }

    /** The greatest fall of the level within any hour. */
    public double drawdown(int node) {
        return drawdown[node];
    }

    /** When that hour ends. */
    public double drawdownAt(int node) {
        return drawdownAt[node];
    }

    void read(double time, double[] depths) {
        for (int i = 0; i < depths.length; i++) {
            double depth = depths[i];
            // Rounding must not move the peak of a steady flow.
            if (depth - 1e-9 > highest[i]) {
                if (depth > banks[i] && overAt[i] < 0) {
                    overAt[i] = time - (time - lastTime) * (depth - banks[i]) / (depth - previous[i]);
                }
                highest[i] = depth;
                highestAt[i] = time;
                dischargeAtHighest[i] = discharges[i];
            } else if (depth < lowest[i]) {
                lowest[i] = depth;
            }
            if (Math.abs(discharges[i]) > Math.abs(greatest[i]) * (1 + 1e-6)) {
                greatest[i] = discharges[i];
                depthAtGreatest[i] = depth;
            }
        }
        while ((marks + 1) * interval <= time * (1 + 1e-12)) {
            marks++;
            readFalls((marks * interval - lastTime) / (time - lastTime), depths);
        }
        System.arraycopy(depths, 0, previous, 0, depths.length);
        lastTime = time;
    }

    private void readFalls(double share, double[] depths) {
        double[] oldest = earlier[(int) (marks % KEPT)];
        for (int i = 0; i < depths.length; i++) {
            double depth = Math.min(banks[i], previous[i] + share * (depths[i] - previous[i]));
            if (highest[i] - depth > drawdown[i] + 1e-6) {
                double fall = 0;
                for (double[] then : earlier) {
                    fall = then[i] - depth > fall ? then[i] - depth : fall;
                }
                fall = Math.min(fall, banks[i] - depth);
                if (fall > drawdown[i] + 1e-6 && !isByJump(i, depths) && !isUnderFall(i, depths)) {
                    drawdown[i] = fall;
                    drawdownAt[i] = marks * interval;
                }
            }
            oldest[i] = depth;
        }
    }

    /** The place at the foot of a free fall holds the jet, whose depth is not the pool's. The next place has that. */
    private boolean isUnderFall(int node, double[] depths) {
        Places.Place foot = places.get(node);
        Places.Place brink = places.get(Math.max(0, node - 1));
        return brink.canal().equals(foot.canal())
                && brink.x() == foot.x()
                && brink.bed() > foot.bed()
                && brink.bed() + depths[node - 1] > foot.bed() + depths[node] + 0.01;
    }

    /** Where a jump has moved away, or stands, the level has fallen because the water is fast, and not because the canal drains. */
    private boolean isByJump(int node, double[] depths) {
        for (int i = node;
                i >= Math.max(0, node - 3)
                        && places.get(i).canal().equals(places.get(node).canal());
                i--) {
            if (depths[i] > banks[i] / 50
                    && places.get(i).section().at(depths[i]).conventionalFroude(discharges[i], gravity) > 1.05) {
                return true;
            }
        }
        return false;
    }
}
