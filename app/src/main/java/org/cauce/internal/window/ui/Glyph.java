package org.cauce.internal.window.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javax.swing.Icon;
import org.cauce.platform.report.Ink;

/** The icons, as strokes on a grid of 16. Each stroke is a list of x y pairs. */
public enum Glyph {
    ADD("8 3 8 13; 3 8 13 8"),
    REMOVE("4 4 12 12; 12 4 4 12"),
    UP("4 10 8 6 12 10"),
    DOWN("4 6 8 10 12 6"),
    RIGHT("6 4 10 8 6 12"),
    PLAY("4.5 3 13 8 4.5 13 4.5 3"),
    PAUSE("5.5 3 5.5 13; 10.5 3 10.5 13"),
    CHECK("3 8.5 6.5 12 13 4.5"),
    WARNING("8 2 14.5 13.5 1.5 13.5 8 2; 8 6.5 8 9.3; 8 11.5 8 11.6"),
    ERROR(
            "5.3 1.5 10.7 1.5 14.5 5.3 14.5 10.7 10.7 14.5 5.3 14.5 1.5 10.7 1.5 5.3 5.3 1.5; 8 4.8 8 8.8; 8 11.2 8 11.3"),
    NOTE("5.3 1.5 10.7 1.5 14.5 5.3 14.5 10.7 10.7 14.5 5.3 14.5 1.5 10.7 1.5 5.3 5.3 1.5; 8 7.3 8 11.3; 8 4.7 8 4.8"),
    PENDING("3 8 3.1 8; 8 8 8.1 8; 13 8 13.1 8"),
    SECTION("1 4 4.5 12.5 11.5 12.5 15 4; 4.5 7.5 11.5 7.5"),
    CANAL("1 5 7 6.5 7 9.5 15 11; 1 9 5 10 5 13 15 14.5"),
    STRUCTURE("1.5 13.5 14.5 13.5; 8 2 8 10; 1.5 5.5 5.5 5.5; 10.5 10.5 14.5 10.5"),
    BOOK("8 4.5 8 13.5; 8 4.5 6 3 2 3 2 12 6 12 8 13.5 10 12 14 12 14 3 10 3 8 4.5"),
    OPEN("1.5 13 1.5 3 6 3 7.5 5 14.5 5 14.5 13 1.5 13"),
    SAVE("2.5 2.5 11 2.5 13.5 5 13.5 13.5 2.5 13.5 2.5 2.5; 5 13.5 5 9 11 9 11 13.5; 5.5 2.5 5.5 5.5 9.5 5.5"),
    UNDO("5.5 3 2.5 6 5.5 9; 2.5 6 10 6 12.4 7 13.5 9.5 12.4 12 10 13 6 13"),
    REDO("10.5 3 13.5 6 10.5 9; 13.5 6 6 6 3.6 7 2.5 9.5 3.6 12 6 13 10 13"),
    SHEET("2 3 14 3 14 13 2 13 2 3; 2 6.5 14 6.5; 2 9.8 14 9.8; 6.5 3 6.5 13"),
    REPORT("3.5 1.5 9.5 1.5 12.5 4.5 12.5 14.5 3.5 14.5 3.5 1.5; 6 8 10 8; 6 11 10 11"),
    COPY("5.5 5.5 13.5 5.5 13.5 13.5 5.5 13.5 5.5 5.5; 2.5 10.5 2.5 2.5 10.5 2.5"),
    FIT("2.5 6 2.5 2.5 6 2.5; 10 2.5 13.5 2.5 13.5 6; 13.5 10 13.5 13.5 10 13.5; 6 13.5 2.5 13.5 2.5 10");

    private static final int SIZE = 16;

    private final String strokes;

    Glyph(String strokes) {
        this.strokes = strokes;
    }

    public Icon in(Color colour) {
        return new com.formdev.flatlaf.icons.FlatAbstractIcon(SIZE, SIZE, colour) {
            @Override
            protected void paintIcon(Component component, Graphics2D g) {
                g.setColor(
                        component == null || component.isEnabled()
                                ? colour
                                : new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 80));
                g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(path());
            }
        };
    }

    /** The application's icon: a channel with water in it. */
    public static BufferedImage logo(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Look.smooth(image.getGraphics());
        g.scale(size / 22.0, size / 22.0);
        g.setColor(new Color(Ink.WATER.rgb(false)));
        g.fill(new RoundRectangle2D.Double(0, 0, 22, 22, 9, 9));
        g.translate(3, 3);
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(SECTION.path());
        g.dispose();
        return image;
    }

    private Path2D path() {
        Path2D path = new Path2D.Double();
        for (String stroke : strokes.split("; ", -1)) {
            double[] numbers = Arrays.stream(stroke.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            path.moveTo(numbers[0], numbers[1]);
            for (int i = 2; i < numbers.length; i += 2) {
                path.lineTo(numbers[i], numbers[i + 1]);
            }
        }
        return path;
    }
}
