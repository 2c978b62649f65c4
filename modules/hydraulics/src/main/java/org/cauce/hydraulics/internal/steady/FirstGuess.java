package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;

/** What the turnouts leave of the inflow is shared among the open ends by their size, and marched up from there. */
final class FirstGuess {
    private FirstGuess() {}

    static void make(NetworkEquations equations, double inflow) {
        Topology topology = equations.topology();
        List<Segment> segments = topology.segments();
        double spare = inflow
                + segments.stream()
                        .skip(1)
                        .filter(segment -> segment.head() == Segment.NONE)
                        .mapToDouble(segment -> segment.canal().inflow())
                        .sum()
                - topology.demand();
        double room = segments.stream()
                .filter(segment -> segment.tail() == Segment.NONE)
                .mapToDouble(Segment::dischargeScale)
                .sum();
        double[] unknowns = equations.unknowns();
        for (int node = 0; node < topology.nodes().size(); node++) {
            Segment own = equations.ownerOf(equations.headOf(node));
            unknowns[equations.levelOf(node)] = own.tailStation().bed() + own.depthScale();
        }
        for (int index = 0; index < segments.size(); index++) {
            Segment segment = segments.get(index);
            unknowns[index] = segment.dischargeScale()
                    * (segment.outlet() instanceof Outlet.Closed
                            ? 1
                            : Math.max(0.02, spare / room) / (segment.outlet() instanceof Junction ? 2 : 1));
        }
        for (int index : topology.fromTheTails()) {
            Segment segment = segments.get(index);
            if (!segment.last()) {
                Topology.Node node = topology.nodes().get(segment.tail());
                double passed = node.leaving().stream()
                                .mapToDouble(branch ->
                                        equations.flows()[branch].head().discharge())
                                .sum()
                        - node.arriving().stream()
                                .filter(branch -> branch != index)
                                .mapToDouble(branch -> unknowns[branch])
                                .sum()
                        + (node.link() instanceof Link.Draw draw
                                ? draw.share()
                                        * draw.site().setting().discharge().orElse(0)
                                : 0);
                unknowns[index] = segment.regulator()
                        .map(site -> site.isShut()
                                ? segment.dischargeScale()
                                : site.setting().discharge().orElseThrow() + 0.2 * segment.dischargeScale())
                        .orElse(Math.max(passed, 0.01 * segment.dischargeScale()));
                unknowns[equations.headOf(segment.tail())] =
                        equations.flows()[index + 1].head().head();
            }
            equations.march(index);
        }
        IntStream.range(0, topology.nodes().size())
                .forEach(node -> unknowns[equations.levelOf(node)] = equations.seen(node));
        IntStream.range(0, segments.size())
                .filter(index ->
                        segments.get(index).last() && segments.get(index).tail() != Segment.NONE)
                .forEach(equations::march);
    }
}
