package org.cauce.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Collects the straight edges of one subsection and slices them into layers. */
final class StraightLayers {
    /** An edge that spans {@code run} metres across; its top is infinite for a wall that rises without end. */
    private record Edge(double bottom, double top, double run, int part) {}

    private final List<Edge> edges = new ArrayList<>();
    private final List<Roughness> parts = new ArrayList<>();

    StraightLayers() {}

    /** With its roughnesses in a known order. */
    StraightLayers(List<Roughness> known) {
        parts.addAll(known);
    }

    /** Drops the last bits of a sum or a difference, so that levels meant to be equal are. */
    static double level(double depth) {
        return Math.rint(depth * 1e10) / 1e10;
    }

    StraightLayers edge(double from, double to, double run, Roughness roughness) {
        if (run > 0 || from != to) {
            if (!parts.contains(roughness)) {
                parts.add(roughness);
            }
            edges.add(new Edge(Math.min(from, to), Math.max(from, to), run, parts.indexOf(roughness)));
        }
        return this;
    }

    StraightLayers wallAbove(double depth, Roughness roughness) {
        return edge(depth, Double.POSITIVE_INFINITY, 0, roughness);
    }

    Subsection build(Lining lining, Subsection.Place place) {
        return new Subsection(layers(0, Double.POSITIVE_INFINITY), parts, lining, place);
    }

    /** The layers between two depths. */
    List<Layer> layers(double from, double to) {
        DoubleStream cut =
                edges.stream().filter(edge -> edge.bottom() < from).limit(1).mapToDouble(edge -> from);
        double[] floors = DoubleStream.concat(
                        cut, edges.stream().flatMapToDouble(edge -> DoubleStream.of(edge.bottom(), edge.top())))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double[] flatWidths = new double[floors.length];
        double[] widthRates = new double[floors.length];
        double[][] perimeters = new double[floors.length][parts.size()];
        double[][] rates = new double[floors.length][parts.size()];
        for (Edge edge : edges) {
            int first = Arrays.binarySearch(floors, edge.bottom());
            double spread = edge.run() / (edge.top() - edge.bottom());
            if (edge.top() == edge.bottom()) {
                flatWidths[first] += edge.run();
                perimeters[first][edge.part()] += edge.run();
            }
            for (int i = first; i < floors.length && floors[i] < edge.top(); i++) {
                widthRates[i] += spread;
                rates[i][edge.part()] += Math.sqrt(1 + spread * spread);
            }
        }
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < floors.length; i++) {
            Layer.Wetted below = i == 0 ? Layer.Wetted.DRY : layers.get(i - 1).at(floors[i]);
            for (int part = 0; i > 0 && part < parts.size(); part++) {
                perimeters[i][part] += layers.get(i - 1).partPerimeter(part, floors[i]);
            }
            layers.add(new Layer.Straight(
                    floors[i], below, below.topWidth() + flatWidths[i], widthRates[i], perimeters[i], rates[i]));
        }
        layers.removeIf(layer -> layer.floor() < from || layer.floor() >= to);
        return layers;
    }
}
