package org.cauce.hydraulics.internal.unsteady;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** What is kept of a run. Its memory depends on the places and the output asked for, never on the number of steps. */
public final class Recording {
    private static final int MOST_FRAMES = 120;

    /** The flow at one time, at the places that are shown. */
    public static final class Frame {
        private final double time;
        private final double[] depths;
        private final double[] discharges;

        private Frame(double time, double[] depths, double[] discharges) {
            this.time = time;
            this.depths = depths;
            this.discharges = discharges;
        }

        public double time() {
            return time;
        }

        /** By its position among the shown places. */
        public double depth(int shown) {
            return depths[shown];
        }

        public double discharge(int shown) {
            return discharges[shown];
        }
    }

    private final Places places;
    private final double duration;
    private final double outputStep;
    private final double[] depths;
    private final double[] discharges;
    private final double[] firstDepths;
    private final double[] firstDischarges;
    private final Envelope envelope;
    private final List<Hydrograph> hydrographs = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Double> times = new ArrayList<>(List.of(0.0));
    private final List<Frame> frames = new ArrayList<>();
    private double reached;

    /** The two arrays hold the start, and are the scheme's own: it changes them in place before each reading. */
    public Recording(
            Places places,
            Settings settings,
            List<Places.Spot> spots,
            double[] depths,
            double[] discharges,
            double gravity) {
        this.places = places;
        this.duration = settings.duration();
        this.outputStep = settings.outputStep();
        this.depths = depths;
        this.discharges = discharges;
        firstDepths = depths.clone();
        firstDischarges = discharges.clone();
        envelope = new Envelope(places, duration, depths, discharges, gravity);
        for (Places.Spot spot : spots) {
            int node = places.nodeAt(spot);
            int before = Math.max(0, node - 1);
            double share = places.shareBefore(spot);
            hydrographs.add(new Hydrograph(
                    spot,
                    follow(() -> depths[node] + share * (depths[before] - depths[node])),
                    follow(() -> discharges[node] + share * (discharges[before] - discharges[node]))));
        }
        frames.add(new Frame(0, places.thinned(depths), places.thinned(discharges)));
    }

    /** Also keeps a quantity, from the start. */
    public Series follow(DoubleSupplier source) {
        Series added = new Series(source, (int) (duration / outputStep) + 3, MOST_FRAMES + 2);
        series.add(added);
        return added;
    }

    public Places places() {
        return places;
    }

    public double firstDepth(int node) {
        return firstDepths[node];
    }

    public double firstDischarge(int node) {
        return firstDischarges[node];
    }

    public double finalDepth(int node) {
        return depths[node];
    }

    public double finalDischarge(int node) {
        return discharges[node];
    }

    public Envelope envelope() {
        return envelope;
    }

    /** One for each spot. */
    public List<Hydrograph> hydrographs() {
        return hydrographs;
    }

    /** The times of the samples. */
    public List<Double> times() {
        return times;
    }

    public List<Frame> frames() {
        return frames;
    }

    /** The last time that was solved. */
    public double reached() {
        return reached;
    }

    /** After each step. */
    public void read(double time) {
        envelope.read(time, depths);
        while (times.get(times.size() - 1) < duration) {
            double due = Math.min(duration, times.size() * outputStep);
            if (due > time) {
                break;
            }
            for (Series one : series) {
                one.sample(times.size(), (due - reached) / (time - reached));
            }
            times.add(due);
        }
        for (Series one : series) {
            one.read();
        }
        for (Hydrograph hydrograph : hydrographs) {
            hydrograph.read(time);
        }
        if (time >= Math.min(duration, frames.size() * duration / MOST_FRAMES)) {
            series.forEach(one -> one.frame(frames.size()));
            frames.add(new Frame(time, places.thinned(depths), places.thinned(discharges)));
        }
        reached = time;
    }
}
