package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.Require;

/** A closed section of straight sides. */
final class Conduits {
    private Conduits() {}

    static Section build(List<Point> half, Lining lining, Roughness floor, double floorDepth) {
        Require.that(half.size() >= 2 && half.get(0).y() == 0, "half", "must start at the invert", half.size());
        List<Roughness> parts = Stream.of(lining.roughness(), floor).distinct().toList();
        int low = parts.size() - 1;
        double[] perimeters = new double[parts.size()];
        perimeters[low] = 2 * half.get(0).x();
        List<Layer> layers = new ArrayList<>();
        Layer.Wetted below = Layer.Wetted.DRY;
        for (int i = 1; i < half.size(); i++) {
            Point from = half.get(i - 1);
            Point to = half.get(i);
            Require.that(to.y() > from.y() && to.x() >= 0, "half", "must rise", to.y());
            double spread = (to.x() - from.x()) / (to.y() - from.y());
            double[] cuts = DoubleStream.of(from.y(), floorDepth, to.y())
                    .filter(y -> y >= from.y() && y <= to.y())
                    .distinct()
                    .toArray();
            for (int cut = 1; cut < cuts.length; cut++) {
                double[] rates = new double[parts.size()];
                int part = cuts[cut] <= floorDepth ? low : 0;
                rates[part] = 2 * Math.sqrt(1 + spread * spread);
                layers.add(new Layer.Straight(
                        cuts[cut - 1],
                        below,
                        2 * (from.x() + spread * (cuts[cut - 1] - from.y())),
                        2 * spread,
                        perimeters.clone(),
                        rates));
                below = layers.get(layers.size() - 1).at(cuts[cut]);
                perimeters[part] += rates[part] * (cuts[cut] - cuts[cut - 1]);
            }
        }
        Point crown = half.get(half.size() - 1);
        perimeters[0] += 2 * crown.x();
        layers.add(new Layer.Straight(crown.y(), below, 0, 0, perimeters, new double[parts.size()]));
        List<Point> ring = new ArrayList<>(
                half.stream().map(point -> new Point(-point.x(), point.y())).toList());
        Collections.reverse(ring);
        ring.addAll(half);
        ring.add(ring.get(0));
        double widest = half.stream().mapToDouble(Point::x).max().orElseThrow();
        return new Section(
                List.of(new Subsection(
                        layers, parts, lining, new Subsection.Place(Subsection.Role.MAIN, 1, -widest, widest))),
                List.of(ring),
                crown.y(),
                true,
                1);
    }
}
