package org.cauce.internal.window.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.function.BiConsumer;
import javax.swing.JPanel;

/** Components in a row, which goes on to the next line rather than cut one short. */
public final class FlowPanel extends JPanel {
    private static final long serialVersionUID = 1;

    private final int gap;

    public FlowPanel(int gap) {
        super(null);
        this.gap = UIScale.scale(gap);
        setOpaque(false);
        // Its height is known only once it has its width.
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                revalidate();
            }
        });
    }

    @Override
    public void doLayout() {
        arrange(Component::setBounds);
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, arrange((component, bounds) -> {}));
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    /** Returns the height that it takes. */
    private int arrange(BiConsumer<Component, Rectangle> place) {
        int room = getWidth() > 0 ? getWidth() : Integer.MAX_VALUE;
        int x = 0;
        int top = 0;
        int bottom = 0;
        for (Component component : getComponents()) {
            Dimension size = component.getPreferredSize();
            if (x > 0 && x + size.width > room) {
                x = 0;
                top = bottom + UIScale.scale(4);
            }
            place.accept(component, new Rectangle(x, top, Math.min(room, size.width), size.height));
            x += size.width + gap;
            bottom = Math.max(bottom, top + size.height);
        }
        return bottom;
    }
}
