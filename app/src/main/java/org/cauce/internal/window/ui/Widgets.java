package org.cauce.internal.window.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.MouseWheelEvent;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.BoundedRangeModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JViewport;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;

/** Makes Swing components. Those that show text never read it as HTML, since it may be a user's. */
public final class Widgets {
    public static final int SHORTCUT = GraphicsEnvironment.isHeadless()
            ? InputEvent.CTRL_DOWN_MASK
            : Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();

    /** The client property with a line of help, which the status bar shows while its component has the focus. */
    public static final String HINT = "cauce.hint";

    private Widgets() {}

    /** In lower case and with no accents, for searching. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Scrolls a part of a component into view, in every pane around it. */
    public static void reveal(JComponent component, Rectangle part) {
        JComponent inner = component;
        Rectangle wanted = part;
        while (SwingUtilities.getAncestorOfClass(JViewport.class, inner) instanceof JViewport viewport) {
            viewport.validate();
            // Through the view, since a text field would scroll only its own text.
            ((JComponent) viewport.getView())
                    .scrollRectToVisible(SwingUtilities.convertRectangle(inner, wanted, viewport.getView()));
            wanted = SwingUtilities.convertRectangle(inner, wanted, viewport.getParent());
            wanted.grow(0, UIScale.scale(28));
            inner = (JComponent) viewport.getParent();
        }
    }

    /** The wheel scrolls what is around a pane, unless the pane has the focus and can still move. */
    public static JScrollPane passingWheel(JComponent view) {
        return new JScrollPane(view) {
            /** With room for the bar that scrolls sideways only when there is one. */
            @Override
            public Dimension getPreferredSize() {
                Dimension size = super.getPreferredSize();
                boolean counted = view instanceof Scrollable table
                        && view.getPreferredSize().width > table.getPreferredScrollableViewportSize().width;
                size.height += getHorizontalScrollBar().isVisible() && !counted
                        ? getHorizontalScrollBar().getPreferredSize().height
                        : 0;
                return size;
            }

            @Override
            protected void processMouseWheelEvent(MouseWheelEvent event) {
                BoundedRangeModel bar = getVerticalScrollBar().getModel();
                boolean moves = event.getPreciseWheelRotation() < 0
                        ? bar.getValue() > 0
                        : bar.getValue() + bar.getExtent() < bar.getMaximum();
                Container outer = SwingUtilities.getAncestorOfClass(JScrollPane.class, this);
                if (outer == null || event.isShiftDown() || (moves && view.isFocusOwner())) {
                    super.processMouseWheelEvent(event);
                } else {
                    outer.dispatchEvent(SwingUtilities.convertMouseEvent(this, event, outer));
                }
            }
        };
    }

    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    public static JLabel label(String text, Font font, Color colour) {
        JLabel label = label(text);
        label.setFont(font);
        label.setForeground(colour);
        return label;
    }

    /** Text that wraps to the width it is given. Lay it out with "growx, wmin 10". */
    public static JTextArea paragraph(String text, Color colour) {
        JTextArea area = new JTextArea() {
            /** Like a label, it lets clicks through. */
            @Override
            public boolean contains(int x, int y) {
                return false;
            }
        };
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(null);
        area.setBackground(new Color(0, true));
        area.setForeground(colour);
        // Its height is known only once it has its width.
        area.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                area.revalidate();
            }
        });
        return area;
    }

    /** Setting a paragraph's text lays out all that is around it again, even if the text is the same. */
    public static void retext(JTextArea paragraph, String text) {
        if (!text.equals(paragraph.getText())) {
            paragraph.setText(text);
        }
    }

    /** A transparent panel with a MigLayout. */
    public static JPanel panel(String layout, String columns, String rows) {
        JPanel panel = new JPanel(new MigLayout(layout, columns, rows));
        panel.setOpaque(false);
        return panel;
    }

    public static JButton button(String text, Runnable action) {
        JButton button = plain(new JButton());
        button.setText(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** A borderless button with an icon and text. */
    public static JButton flatButton(String text, Icon icon, Runnable action) {
        JButton button = button(text, action);
        button.setIcon(icon);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        return button;
    }

    public static JButton iconButton(Ui ui, Glyph glyph, String key, Runnable action) {
        JButton button = flatButton("", glyph.in(ui.muted()), action);
        button.setName(key);
        tip(button, ui.say(key));
        button.getAccessibleContext().setAccessibleName(ui.say(key));
        return button;
    }

    public static JMenuItem item(String text, Runnable action) {
        JMenuItem item = plain(new JMenuItem());
        item.setText(text);
        item.addActionListener(event -> action.run());
        return item;
    }

    public static <T> JComboBox<T> combo(List<T> options, Function<T, String> label) {
        JComboBox<T> combo = new JComboBox<>();
        options.forEach(combo::addItem);
        DefaultListCellRenderer renderer = plain(new DefaultListCellRenderer());
        combo.setRenderer((list, option, index, selected, focused) -> renderer.getListCellRendererComponent(
                list, option == null ? " " : label.apply(option), index, selected, focused));
        combo.setMaximumRowCount(16);
        combo.setKeySelectionManager(new TypedChoice<>(combo, label));
        return combo;
    }

    /** A choice may rebuild its form in the middle of a word, and the new list must go on with that word. */
    public static void passTyping(JComboBox<?> old, JComboBox<?> twin) {
        if (old.getKeySelectionManager() instanceof TypedChoice<?> before
                && twin.getKeySelectionManager() instanceof TypedChoice<?> after) {
            after.goOnFrom(before);
        }
    }

    /** Scrolls up and down only; the content takes the pane's width. */
    public static JScrollPane column(JComponent content, Color ground) {
        JScrollPane pane = new JScrollPane(
                new Column(content, ground),
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getViewport().setBackground(ground);
        return pane;
    }

    public static void tip(JComponent component, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        component.setToolTipText(text.length() > 60 ? "<html><div style='width:260px'>" + escaped : "<html>" + escaped);
    }

    public static void bind(JComponent component, int condition, KeyStroke key, Runnable action) {
        component.getInputMap(condition).put(key, key);
        component.getActionMap().put(key, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    /** Runs after each change of the text, once the document is free again and while the field is not being refilled. */
    public static void onTyping(JTextComponent field, BooleanSupplier byUser, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            private boolean queued;

            @Override
            public void insertUpdate(DocumentEvent event) {
                // Replacing a selection is two changes; only the second is what the user meant.
                if (byUser.getAsBoolean() && !queued) {
                    queued = true;
                    SwingUtilities.invokeLater(() -> {
                        queued = false;
                        action.run();
                    });
                }
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    public static void onFocus(JComponent component, Runnable gained, Runnable lost) {
        component.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                gained.run();
            }

            @Override
            public void focusLost(FocusEvent event) {
                lost.run();
            }
        });
    }

    /** Lets Tab leave a text area or a table. */
    public static void tabLeaves(JComponent component) {
        component.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        component.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    private static final class Column extends JPanel implements Scrollable {
        private static final long serialVersionUID = 1;

        Column(JComponent content, Color ground) {
            super(new BorderLayout());
            setBackground(ground);
            add(content);
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return UIScale.scale(20);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }
}
