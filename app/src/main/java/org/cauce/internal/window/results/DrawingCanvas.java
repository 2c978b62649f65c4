package org.cauce.internal.window.results;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.cauce.hydraulics.Point;
import org.cauce.internal.figures.DrawingPainter;
import org.cauce.internal.figures.Viewport;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Quantity;

/** A drawing on screen. The wheel zooms, a drag pans or moves a handle, and the pointer reads what it is over. */
final class DrawingCanvas extends JComponent {
    private static final long serialVersionUID = 1;
    private static final double MOST_ZOOM = 200;
    private static final int GRIP = 9;

    private final transient Ui look;
    private final transient Consumer<String> readout;
    private final transient DragEditor steering;
    private transient Optional<Drawing> drawing = Optional.empty();
    private transient Optional<Viewport> zoomed = Optional.empty();
    private transient Optional<Viewport> fitted = Optional.empty();
    private transient Optional<Point2D> pointer = Optional.empty();
    private transient Optional<Drawing.Handle> held = Optional.empty();
    private final transient DoubleConsumer onPlace;
    private transient Optional<Double> marked = Optional.empty();
    private boolean trueScale;

    DrawingCanvas(Ui look, Consumer<String> readout, DragEditor steering, DoubleConsumer onPlace) {
        this.onPlace = onPlace;
        this.look = look;
        this.readout = readout;
        this.steering = steering;
        setName("drawing");
        setOpaque(true);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        Widgets.bind(this, WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_LEFT, 0), () -> stepMark(-1));
        Widgets.bind(this, WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_RIGHT, 0), () -> stepMark(1));
    }

    void show(Drawing shown) {
        if (!title().equals(look.say(shown.title()))) {
            zoomed = Optional.empty();
        }
        drawing = Optional.of(shown);
        repaint();
    }

    String title() {
        return drawing.map(shown -> look.say(shown.title())).orElse("");
    }

    Optional<Drawing.Cut> cutAt(double x) {
        return drawing.flatMap(Drawing::cuts).map(cuts -> cuts.apply(x));
    }

    /** The canal whose long profile is shown. */
    Optional<String> subject() {
        return drawing.flatMap(Drawing::subject);
    }

    /** The round chainage in the canal that is nearest to a column of pixels. */
    Optional<Double> chainageAt(int pixel) {
        return view().flatMap(view -> cutAt(-1e9)
                .flatMap(head -> cutAt(1e9).map(tail -> {
                    double step = Starters.step(
                            Math.min(tail.x() - head.x(), view.plot().getWidth() / view.scale()), 150);
                    return Math.max(
                            head.x(),
                            Math.min(
                                    tail.x(),
                                    step * Math.rint(view.metres(pixel, 0).x() / step)));
                })));
    }

    /** Marks the place of the cross-section that is shown. */
    void mark(Optional<Double> x) {
        marked = x;
        repaint();
    }

    /** To the next cross-section that is at least a few pixels on. */
    private void stepMark(int direction) {
        view().ifPresent(view -> {
            double from = marked.orElse(view.metres(view.plot().getX(), 0).x());
            double step = direction * UIScale.scale(8) / view.scale();
            IntStream.rangeClosed(1, getWidth())
                    .mapToObj(count -> cutAt(from + count * step))
                    .flatMap(Optional::stream)
                    .filter(cut -> direction * (cut.x() - from) > 0)
                    .findFirst()
                    .ifPresent(cut -> onPlace.accept(cut.x()));
        });
    }

    void setTrueScale(boolean wanted) {
        trueScale = wanted;
        fit();
    }

    void fit() {
        zoomed = Optional.empty();
        repaint();
    }

    /** Where each handle is on screen. */
    List<Point2D> grips() {
        return drawing.stream()
                .flatMap(shown -> shown.handles().stream())
                .flatMap(handle -> view().map(view -> view.pixel(handle.at())).stream())
                .toList();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Look.smooth(graphics);
        g.setColor(look.paper());
        g.fillRect(0, 0, getWidth(), getHeight());
        drawing.ifPresent(shown -> {
            DrawingPainter painter = new DrawingPainter(look.pen(), shown, g);
            // The scale must not shift under a handle that is being dragged.
            Viewport whole =
                    fitted.filter(frozen -> held.isPresent()).orElseGet(() -> painter.fit(getSize(), trueScale));
            fitted = Optional.of(whole);
            zoomed = zoomed.map(view -> view.in(whole.plot()));
            Viewport view = zoomed.orElse(whole);
            painter.paint(view, getSize());
            if (!isPaintingForPrint()) {
                paintTools(g, shown, view);
            }
        });
        g.dispose();
    }

    private void paintTools(Graphics2D g, Drawing shown, Viewport view) {
        marked.ifPresent(x -> {
            g.setColor(look.ink(Ink.MOMENTUM));
            g.setStroke(look.pen().stroke(Chart.Style.DASHED, 1.2f));
            g.draw(new Line2D.Double(
                    view.x(x), view.plot().getMinY(), view.x(x), view.plot().getMaxY()));
        });
        float radius = UIScale.scale(4f);
        g.setStroke(new BasicStroke(UIScale.scale(1.5f)));
        for (Point2D grip : grips()) {
            Shape knob = new Ellipse2D.Double(grip.getX() - radius, grip.getY() - radius, 2 * radius, 2 * radius);
            // On a canal, the mark of a turnout shows through its handle.
            if (shown.subject().isEmpty()) {
                g.setColor(look.paper());
                g.fill(knob);
            }
            g.setColor(look.ink(Ink.MOMENTUM));
            g.draw(knob);
        }
        Optional<Drawing.Handle> over =
                held.isPresent() ? held.flatMap(this::current) : pointer.flatMap(this::handleAt);
        over.ifPresentOrElse(
                handle -> Callout.paint(
                        g,
                        look,
                        getSize(),
                        view.pixel(handle.at()),
                        look.ink(Ink.MOMENTUM),
                        List.of(look.say(handle.label()))),
                () -> pointer.flatMap(at -> shown.readingAt(
                                view.metres(at.getX(), at.getY()).x()))
                        .ifPresent(reading -> Callout.paint(
                                g,
                                look,
                                getSize(),
                                view.pixel(reading.at()),
                                look.ink(Ink.WATER),
                                reading.lines().stream().map(look::say).toList())));
    }

    /** The handle of the latest drawing that changes the same fields. */
    private Optional<Drawing.Handle> current(Drawing.Handle grabbed) {
        Edit edit = grabbed.moveTo().apply(0);
        return drawing.stream()
                .flatMap(shown -> shown.handles().stream())
                .filter(handle -> handle.moveTo().apply(0).item().equals(edit.item())
                        && handle.moveTo()
                                .apply(0)
                                .values()
                                .keySet()
                                .equals(edit.values().keySet()))
                .findFirst();
    }

    Optional<Drawing.Handle> handleAt(Point2D pixel) {
        List<Point2D> grips = grips();
        return IntStream.range(0, grips.size())
                .boxed()
                .filter(i -> grips.get(i).distance(pixel) <= UIScale.scale(GRIP))
                .min(Comparator.comparingDouble(i -> grips.get(i).distance(pixel)))
                .map(i -> drawing.orElseThrow().handles().get(i));
    }

    private Optional<Viewport> view() {
        return zoomed.or(() -> fitted);
    }

    private final class Mouse extends MouseAdapter {
        private Point2D last = new Point2D.Double();

        @Override
        public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            held = handleAt(last).filter(handle -> SwingUtilities.isLeftMouseButton(event));
            if (held.isPresent()) {
                steering.grab();
            } else if (event.getClickCount() == 2) {
                fit();
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            view().filter(view -> SwingUtilities.isLeftMouseButton(event)
                            && handleAt(event.getPoint()).isEmpty()
                            && drawing.flatMap(Drawing::cuts).isPresent())
                    .ifPresent(view -> {
                        requestFocusInWindow();
                        onPlace.accept(view.metres(event.getX(), event.getY()).x());
                    });
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            pointer = Optional.empty();
            if (held.isPresent()) {
                // From where it was grabbed, so that it does not leap to the pointer.
                Drawing.Handle handle = held.get();
                Point from = view().orElseThrow().metres(last.getX(), last.getY());
                Point to = view().orElseThrow().metres(event.getX(), event.getY());
                steering.steer(handle.moveTo()
                        .apply(
                                handle.vertical()
                                        ? handle.at().y() + to.y() - from.y()
                                        : handle.at().x() + to.x() - from.x()));
            } else {
                zoomed = zoomed.map(view -> view.moved(event.getX() - last.getX(), event.getY() - last.getY()));
                last = event.getPoint();
            }
            repaint();
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            held.ifPresent(handle -> steering.release());
            held = Optional.empty();
            repaint();
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            pointer = Optional.of(event.getPoint());
            setCursor(Cursor.getPredefinedCursor(handleAt(event.getPoint())
                    .map(handle -> handle.vertical() ? Cursor.N_RESIZE_CURSOR : Cursor.E_RESIZE_CURSOR)
                    .orElse(Cursor.DEFAULT_CURSOR)));
            view().ifPresent(view -> {
                Point at = view.metres(event.getX(), event.getY());
                boolean profile = drawing.flatMap(Drawing::cuts).isPresent();
                readout.accept(
                        drawing.filter(Drawing::isSchematic).isPresent()
                                ? ""
                                : subject().isPresent()
                                        ? look.say("drawing.siteHint")
                                        : profile && marked.isEmpty()
                                                ? look.say("drawing.cutHint")
                                                : "x = "
                                                        + look.reader()
                                                                .format((profile
                                                                                ? Quantity.CHAINAGE
                                                                                : Quantity.DISTANCE)
                                                                        .of(at.x()))
                                                        + "    y = "
                                                        + look.reader().format(Quantity.LENGTH.of(at.y())));
            });
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            pointer = Optional.empty();
            readout.accept("");
            repaint();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            fitted.filter(whole -> held.isEmpty()).ifPresent(whole -> {
                Viewport now = zoomed.orElse(whole);
                double factor = Math.min(
                        Math.pow(1.25, -event.getPreciseWheelRotation()), MOST_ZOOM * whole.scale() / now.scale());
                // A long profile is zoomed about its water, which would otherwise slide out of view.
                double y = drawing.flatMap(shown ->
                                shown.readingAt(now.metres(event.getX(), 0).x()))
                        .map(reading -> now.y(reading.at().y()))
                        .orElse((double) event.getY());
                zoomed = Optional.of(now.zoomed(factor, event.getX(), y)).filter(view -> view.scale() > whole.scale());
                repaint();
            });
        }
    }
}
