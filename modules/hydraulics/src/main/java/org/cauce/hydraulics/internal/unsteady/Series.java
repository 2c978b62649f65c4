package org.cauce.hydraulics.internal.unsteady;

import java.util.function.DoubleSupplier;

/** A quantity at the output times and in the frames. */
public final class Series {
    private final DoubleSupplier source;
    private final double[] samples;
    private final double[] frames;
    private double last;

    Series(DoubleSupplier source, int samples, int frames) {
        this.source = source;
        this.samples = new double[samples];
        this.frames = new double[frames];
        this.last = source.getAsDouble();
        this.samples[0] = last;
        this.frames[0] = last;
    }

    public double at(int sample) {
        return samples[sample];
    }

    public double inFrame(int frame) {
        return frames[frame];
    }

    /** At the end of the run. */
    public double last() {
        return last;
    }

    /** Fills a sample that lies a share of the way through the step that is about to be read. */
    void sample(int sample, double share) {
        samples[sample] = (1 - share) * last + share * source.getAsDouble();
    }

    void read() {
        last = source.getAsDouble();
    }

    void frame(int frame) {
        frames[frame] = last;
    }
}
