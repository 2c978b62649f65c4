package org.cauce.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.hydraulics.internal.unsteady.BoxCanal;
import org.cauce.hydraulics.internal.unsteady.NodeGrid;
import org.cauce.hydraulics.internal.unsteady.Simulation;
import org.junit.jupiter.api.Test;

/** Where the nodes lie, worked by hand from the lengths, slopes and drops. */
class UnsteadyGridTest {
    private static final Section CANAL = TestCanals.rectangle(4, 0.015);

    @Test
    void anOfftakeHasFourCellsAndADropTwoNodes() {
        NodeGrid grid = new NodeGrid(canal(), 50);

        assertThat(IntStream.range(0, grid.size()).mapToDouble(grid::x).toArray())
                .containsExactly(0, 40, 80, 120, 120, 130, 140, 145, 150, 155, 160, 190, 220);
        assertThat(IntStream.of(0, 1, 3, 4, 7, 12).mapToDouble(grid::bed).toArray())
                .containsExactly(new double[] {0.37, 0.33, 0.25, 0.2, 0.15, 0}, within(1e-12));
        assertThat(DoubleStream.of(0, 41, 120, 121, 500).mapToInt(grid::nodeAt).toArray())
                .containsExactly(0, 2, 3, 5, 12);
    }

    /** Still water is level, and so its depth is known between the nodes too. */
    @Test
    void aPlaceBetweenNodesIsReadOnTheLineBetweenThem() {
        BoxCanal still =
                new BoxCanal(canal().reaches(), List.of(), List.of(), time -> 0, TestCanals.depth(2), TestSections.G);

        assertThat(TestCanals.run(still, 50, 1, 0, 50, 120, 130).recording().hydrographs().stream()
                        .mapToDouble(place -> place.depth(0))
                        .toArray())
                .containsExactly(new double[] {1.68, 1.75, 1.82}, within(1e-9));
    }

    @Test
    void aFineGridIsThinnedButKeepsItsJunctionsAndOfftakes() {
        Simulation start = TestCanals.run(canal(), 0.07, 1, 0);
        List<Double> shown =
                start.recording().places().shown().stream().map(start.grid()::x).toList();

        assertThat(shown)
                .hasSizeBetween(400, 500)
                .isSorted()
                .contains(0.0, 140.0, 160.0, 220.0)
                .containsSequence(120.0, 120.0);
        assertThat(start.recording().frames().get(0).depth(shown.size() - 1))
                .isEqualTo(start.recording().firstDepth(start.grid().size() - 1));
    }

    private static BoxCanal canal() {
        return new BoxCanal(
                List.of(
                        new BoxCanal.Reach(CANAL, 120, 0.001, 0, 7, 0, 0),
                        new BoxCanal.Reach(CANAL, 100, 0.002, 0, 0.05, 0, 0)),
                List.of(new BoxCanal.Offtake(140, 20, time -> 1, OptionalDouble.empty())),
                List.of(),
                time -> 3,
                TestCanals.depth(2),
                TestSections.G);
    }
}
