package org.cauce.hydraulics.internal.unsteady;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Section;

/** Where a scheme knows the water: canal by canal, and from head to tail in each. A site has a place on each side. */
public final class Places {
    /** About so many places are drawn, besides those at sites. */
    private static final int SHOWN = 400;

    /** It is marked if a site, a bend of the bed or an end is there. */
    public record Place(String canal, double x, double bed, Section section, boolean marked) {}

    /** A chainage of a canal. */
    public record Spot(String canal, double at) {}

    private final List<Place> all;
    private final Map<String, int[]> ends = new HashMap<>();
    private final int[] shown;

    public Places(List<Place> all) {
        this.all = List.copyOf(all);
        for (int i = 0; i < all.size(); i++) {
            ends.putIfAbsent(all.get(i).canal(), new int[] {i, i});
            ends(all.get(i).canal())[1] = i;
        }
        int stride = Math.max(1, all.size() / SHOWN);
        shown = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0 || all.get(i).marked())
                .toArray();
    }

    public int size() {
        return all.size();
    }

    public Place get(int node) {
        return all.get(node);
    }

    /** The places that the frames hold. */
    public List<Integer> shown() {
        return Arrays.stream(shown).boxed().toList();
    }

    /** The first place at or past a spot; at a site, the one on its upstream side. */
    public int nodeAt(Spot spot) {
        int low = ends(spot.canal())[0];
        for (int high = ends(spot.canal())[1]; low < high; ) {
            int middle = (low + high) / 2;
            if (all.get(middle).x() < spot.at() - 1e-7) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The weight of the place before that one, in a value at the spot. */
    double shareBefore(Spot spot) {
        int node = nodeAt(spot);
        double x = all.get(node).x();
        return node == ends(spot.canal())[0] || spot.at() >= x - 1e-7
                ? 0
                : (x - spot.at()) / (x - all.get(node - 1).x());
    }

    double[] thinned(double[] values) {
        double[] kept = new double[shown.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = values[shown[i]];
        }
        return kept;
    }

    private int[] ends(String canal) {
        return requireNonNull(ends.get(canal));
    }
}
