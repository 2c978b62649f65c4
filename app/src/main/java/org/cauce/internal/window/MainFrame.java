package org.cauce.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.cauce.internal.window.ui.Glyph;

/** The program's frame, as large as the screen allows. */
final class MainFrame {
    private MainFrame() {}

    static JFrame create(Runnable onClosing) {
        JFrame frame = new JFrame();
        frame.setIconImages(
                IntStream.of(16, 32, 64).<Image>mapToObj(Glyph::logo).toList());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                onClosing.run();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(screen.width, UIScale.scale(1480)), Math.min(screen.height, UIScale.scale(920)));
        frame.setMinimumSize(
                new Dimension(Math.min(screen.width, UIScale.scale(960)), Math.min(screen.height, UIScale.scale(560))));
        frame.setLocationRelativeTo(null);
        return frame;
    }
}
