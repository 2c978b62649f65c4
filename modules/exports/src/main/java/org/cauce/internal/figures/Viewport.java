package org.cauce.internal.figures;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.cauce.hydraulics.Point;

/** Maps a drawing's metres to pixels. The vertical scale is the horizontal one times the exaggeration. */
public record Viewport(Rectangle2D plot, double centreX, double centreY, double scale, double exaggeration) {
    /** A drawing that at true scale would fill less than the given share of the height is exaggerated. */
    public static Viewport fitting(Rectangle2D world, Rectangle2D plot, double flattest) {
        double across = plot.getWidth() / world.getWidth();
        double up = plot.getHeight() / world.getHeight();
        double exaggeration = across / up > flattest ? 1 : roundDown(up / across);
        return new Viewport(plot, world.getCenterX(), world.getCenterY(), Math.min(across, up), exaggeration);
    }

    public double x(double metres) {
        return plot.getCenterX() + (metres - centreX) * scale;
    }

    public double y(double metres) {
        return plot.getCenterY() - (metres - centreY) * scale * exaggeration;
    }

    public Point2D pixel(Point point) {
        return new Point2D.Double(x(point.x()), y(point.y()));
    }

    public Point metres(double x, double y) {
        return new Point(
                centreX + (x - plot.getCenterX()) / scale, centreY - (y - plot.getCenterY()) / (scale * exaggeration));
    }

    /** Zoomed so that the point under a pixel stays there. */
    public Viewport zoomed(double factor, double x, double y) {
        Point fixed = metres(x, y);
        return new Viewport(
                plot,
                fixed.x() + (centreX - fixed.x()) / factor,
                fixed.y() + (centreY - fixed.y()) / factor,
                scale * factor,
                exaggeration);
    }

    public Viewport moved(double right, double down) {
        return new Viewport(
                plot, centreX - right / scale, centreY + down / (scale * exaggeration), scale, exaggeration);
    }

    public Viewport in(Rectangle2D other) {
        return new Viewport(other, centreX, centreY, scale, exaggeration);
    }

    private static double roundDown(double ratio) {
        double power = Math.pow(10, Math.floor(Math.log10(ratio / 2.5)));
        return Math.max(1, ratio < 2.5 ? Math.floor(2 * ratio) / 2 : power * Math.floor(ratio / power));
    }
}
