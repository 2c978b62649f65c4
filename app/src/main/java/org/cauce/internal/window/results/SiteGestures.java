package org.cauce.internal.window.results;

import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JPopupMenu;
import org.cauce.internal.engine.FieldPath;

/** On a canal's long profile, the menu adds a site where it was opened, and a double click on a site goes to its row. */
final class SiteGestures {
    private SiteGestures() {}

    static void install(DrawingCanvas canvas, ResultsPane.Remedies remedies) {
        JPopupMenu usual = canvas.getComponentPopupMenu();
        List<Component> commands = List.of(usual.getComponents());
        canvas.setComponentPopupMenu(new JPopupMenu() {
            private static final long serialVersionUID = 1;

            @Override
            public void show(Component invoker, int x, int y) {
                removeAll();
                commands.forEach(this::add);
                canvas.subject()
                        .ifPresent(canal -> canvas.chainageAt(x).ifPresent(at -> remedies.offerSites(this, canal, at)));
                super.show(invoker, x, y);
            }
        });
        canvas.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                canvas.handleAt(event.getPoint())
                        .filter(handle ->
                                event.getClickCount() == 2 && canvas.subject().isPresent())
                        .map(handle -> handle.moveTo().apply(0))
                        .ifPresent(edit -> edit.item()
                                .ifPresent(item -> remedies.open(
                                        item,
                                        FieldPath.of(edit.values()
                                                .keySet()
                                                .iterator()
                                                .next()))));
            }
        });
    }
}
