package org.cauce.internal.window.sheet;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.cauce.internal.window.ui.Widgets;

/** The entries that a cell may take, listed under it and narrowed by what is typed. */
final class ChoiceList {
    private static final int MOST_VISIBLE = 10;

    private final List<String> all;
    private final JList<String> list = new JList<>();
    private final JScrollPane pane = new JScrollPane(list);
    private Rectangle cell = new Rectangle();

    ChoiceList(List<String> all, String current, Runnable picked) {
        this.all = all;
        list.setName("cell.choices");
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
        list.setListData(all.toArray(String[]::new));
        list.setSelectedIndex(all.indexOf(current));
        list.setFocusable(false);
        list.putClientProperty(FlatClientProperties.COMPONENT_FOCUS_OWNER, (Predicate<JComponent>) any -> true);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                picked.run();
            }
        });
    }

    /** The entries that hold a text, whatever its case and accents: an equal one first, then those that start with it. */
    static List<String> matching(List<String> entries, String typed) {
        String wanted = Widgets.folded(typed).strip();
        return entries.stream()
                .filter(entry -> Widgets.folded(entry).contains(wanted))
                .sorted(Comparator.comparing(
                                (String entry) -> !Widgets.folded(entry).equals(wanted))
                        .thenComparing(entry -> !Widgets.folded(entry).startsWith(wanted + " "))
                        .thenComparing(entry -> !Widgets.folded(entry).startsWith(wanted)))
                .toList();
    }

    void open(JComponent owner, Rectangle under) {
        JLayeredPane layers = owner.getRootPane().getLayeredPane();
        cell = SwingUtilities.convertRectangle(owner, under, layers);
        layers.add(pane, JLayeredPane.POPUP_LAYER);
        place();
    }

    void narrow(String typed) {
        list.setListData(matching(all, typed).toArray(String[]::new));
        list.setSelectedIndex(typed.isBlank() ? -1 : 0);
        place();
    }

    void step(int by) {
        list.setSelectedIndex(Math.max(0, Math.min(list.getModel().getSize() - 1, list.getSelectedIndex() + by)));
        list.ensureIndexIsVisible(list.getSelectedIndex());
    }

    Optional<String> chosen() {
        return Optional.ofNullable(list.getSelectedValue());
    }

    void close() {
        Container layers = pane.getParent();
        if (layers != null) {
            layers.remove(pane);
            layers.repaint(pane.getX(), pane.getY(), pane.getWidth(), pane.getHeight());
        }
    }

    private void place() {
        list.setVisibleRowCount(Math.min(MOST_VISIBLE, list.getModel().getSize()));
        Dimension size = pane.getPreferredSize();
        boolean fitsUnder = cell.getMaxY() + size.height <= pane.getParent().getHeight();
        pane.setBounds(
                cell.x,
                fitsUnder ? cell.y + cell.height : cell.y - size.height,
                Math.max(cell.width, Math.min(UIScale.scale(360), size.width + UIScale.scale(12))),
                size.height);
        pane.setVisible(list.getModel().getSize() > 0);
        pane.validate();
        list.ensureIndexIsVisible(list.getSelectedIndex());
    }
}
