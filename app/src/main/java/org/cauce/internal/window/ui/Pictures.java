package org.cauce.internal.window.ui;

import java.awt.Graphics2D;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.cauce.internal.file.AtomicFile;
import org.cauce.internal.file.FileException;

/** Copies and saves what a component shows, at twice the screen's resolution so that it prints well. */
public final class Pictures {
    private static final int SCALE = 2;

    private Pictures() {}

    /** The usual menu of a drawing or a chart, which also binds Copy to the component. */
    public static JPopupMenu menu(Ui ui, JComponent view, Supplier<String> name, Runnable resetZoom) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item(ui.say("picture.copy"), () -> copy(view)));
        menu.add(Widgets.item(ui.say("picture.save"), () -> save(ui, view, name.get())));
        menu.add(Widgets.item(ui.say("picture.fit"), resetZoom));
        Widgets.bind(
                view,
                JComponent.WHEN_FOCUSED,
                KeyStroke.getKeyStroke(KeyEvent.VK_C, Widgets.SHORTCUT),
                () -> copy(view));
        return menu;
    }

    /** The same three commands as buttons. */
    public static JPanel buttons(Ui ui, JComponent view, Supplier<String> name, Runnable resetZoom) {
        JPanel buttons = Widgets.panel("insets 0, gap 0", "", "");
        buttons.add(Widgets.iconButton(ui, Glyph.FIT, "picture.fit", resetZoom));
        buttons.add(Widgets.iconButton(ui, Glyph.COPY, "picture.copy", () -> copy(view)));
        buttons.add(Widgets.iconButton(ui, Glyph.SAVE, "picture.save", () -> save(ui, view, name.get())));
        return buttons;
    }

    private static BufferedImage of(JComponent view) {
        BufferedImage image = new BufferedImage(
                SCALE * Math.max(1, view.getWidth()),
                SCALE * Math.max(1, view.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(SCALE, SCALE);
        view.print(g);
        g.dispose();
        return image;
    }

    private static void copy(JComponent view) {
        BufferedImage image = of(view);
        Clipboard.set(new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.imageFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return DataFlavor.imageFlavor.equals(flavor);
            }

            @Override
            public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
                if (!isDataFlavorSupported(flavor)) {
                    throw new UnsupportedFlavorException(flavor);
                }
                return image;
            }
        });
    }

    private static void save(Ui ui, JComponent view, String name) {
        BufferedImage image = of(view);
        Dialogs.save(ui, view, Optional.empty(), name, "png").ifPresent(file -> {
            try {
                AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
            } catch (FileException e) {
                Dialogs.fail(ui, view, e.reason());
            }
        });
    }
}
