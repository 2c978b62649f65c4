package org.cauce.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cauce.hydraulics.Point;
import org.junit.jupiter.api.Test;

class PolylineTest {
    private static final Viewport VIEW = new Viewport(new Rectangle2D.Double(0, 0, 800, 300), 500, 0, 0.8, 100);

    @Test
    void aDenseProfileLosesMostOfItsPointsButNoSpikeOrStep() {
        List<Point> profile = IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> new Point(i / 2.0, Math.exp(-i / 700.0) + (i == 333 ? 0.01 : 0) - (i > 1500 ? 0.5 : 0)))
                .toList();
        List<Point2D> drawn = corners(profile);
        assertThat(drawn)
                .hasSizeLessThan(100)
                .startsWith(VIEW.pixel(profile.get(0)))
                .endsWith(VIEW.pixel(profile.get(2000)));
        for (Point point : profile) {
            assertThat(IntStream.range(1, drawn.size())
                            .mapToDouble(
                                    i -> new Line2D.Double(drawn.get(i - 1), drawn.get(i)).ptSegDist(VIEW.pixel(point)))
                            .min()
                            .orElseThrow())
                    .isLessThan(0.05);
        }
    }

    @Test
    void aRingAndALineThatTurnsBackKeepTheirShape() {
        assertThat(corners(List.of(new Point(0, 0), new Point(9, 0), new Point(9, 1), new Point(0, 0))))
                .hasSize(4);
        assertThat(corners(List.of(new Point(0, 0), new Point(0, 2), new Point(0, 1))))
                .hasSize(3);
        assertThat(corners(List.of())).isEmpty();
    }

    private static List<Point2D> corners(List<Point> points) {
        List<Point2D> corners = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = Polyline.of(VIEW, points).getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(at);
            corners.add(new Point2D.Double(at[0], at[1]));
        }
        return corners;
    }
}
