package org.cauce.hydraulics.internal.unsteady;

/** What enters each cell from the side at one time, in m³/s; what leaves is negative. */
final class Laterals {
    final double[] total;

    /** The part that moves at the canal's own velocity. */
    final double[] carried;

    /** Discharge times velocity, of the part that has a velocity of its own. */
    final double[] momentum;

    final double[] offtakes;
    double seepage;

    private final BoxCanal canal;
    private final NodeGrid grid;
    private final int[] first;
    private final int[] last;

    Laterals(BoxCanal canal, NodeGrid grid) {
        this.canal = canal;
        this.grid = grid;
        total = new double[grid.size() - 1];
        carried = new double[total.length];
        momentum = new double[total.length];
        offtakes = new double[canal.offtakes().size()];
        first = canal.offtakes().stream()
                .mapToInt(offtake -> grid.nodeAt(offtake.at()))
                .toArray();
        last = canal.offtakes().stream()
                .mapToInt(offtake -> grid.nodeAt(offtake.at() + offtake.length()))
                .toArray();
    }

    void set(double time, double[] perimeter) {
        seepage = 0;
        for (int i = 0; i < total.length; i++) {
            double lost =
                    grid.reach[i + 1].seepage() * (perimeter[i] + perimeter[i + 1]) / 2 * (grid.x[i + 1] - grid.x[i]);
            seepage += lost;
            total[i] = -lost;
            carried[i] = -lost;
            momentum[i] = 0;
        }
        for (int k = 0; k < offtakes.length; k++) {
            BoxCanal.Offtake offtake = canal.offtakes().get(k);
            offtakes[k] = offtake.discharge().applyAsDouble(time);
            for (int i = first[k]; i < last[k]; i++) {
                double entering = -offtakes[k] * (grid.x[i + 1] - grid.x[i]) / (grid.x[last[k]] - grid.x[first[k]]);
                total[i] += entering;
                carried[i] += offtake.velocity().isEmpty() && entering < 0 ? entering : 0;
                momentum[i] += entering * offtake.velocity().orElse(0);
            }
        }
    }
}
