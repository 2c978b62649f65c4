package org.cauce.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;

/** The project's tree, with its menu, its keys and the buttons that add to it. */
record Navigator(Ui ui, ProjectTree tree, ItemCommands commands, ImportCommands imports, Runnable rename) {
    JPanel panel() {
        JTree view = tree.component();
        Runnable delete = () -> {
            if (tree.isOnItem()) {
                commands.delete();
            }
        };
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item(ui.say("menu.rename").replace("&", ""), rename));
        menu.add(Widgets.item(ui.say("menu.duplicate").replace("&", ""), commands::duplicate));
        menu.add(Widgets.item(ui.say("menu.delete").replace("&", ""), delete));
        menu.addSeparator();
        menu.add(Widgets.item(ui.say("menu.pasteSurvey").replace("&", ""), imports::paste));
        menu.add(Widgets.item(ui.say("menu.relining").replace("&", ""), commands::reline));
        view.setComponentPopupMenu(menu);
        Widgets.bind(
                view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_V, Widgets.SHORTCUT), imports::paste);
        Widgets.bind(view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0), delete);
        Widgets.bind(view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_F2, 0), rename);
        Widgets.bind(view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), rename);
        JScrollPane scroll = new JScrollPane(view);
        scroll.setBorder(BorderFactory.createEmptyBorder());
        JPanel navigator = Widgets.panel("insets 8 4 4 0, fill", "[grow, fill]4[grow, fill]", "[]4[][grow, fill]");
        JButton canal = Widgets.button(ui.say("canal"), commands::addCanal);
        navigator.add(styled(canal, "canal"));
        navigator.add(
                adder("study", offered -> {
                    commands.offerStudies(offered);
                    offered.addSeparator();
                    commands.offerTools(offered);
                }),
                "wrap");
        navigator.add(adder("section", commands::offerSections));
        navigator.add(adder("structure", commands::offerStructures), "wrap");
        navigator.add(scroll, "span, wmin 0, hmin 0");
        return navigator;
    }

    private JButton adder(String key, Consumer<JPopupMenu> offer) {
        JPopupMenu menu = new JPopupMenu();
        JButton button = new JButton(ui.say(key));
        button.addActionListener(event -> {
            if (menu.getComponentCount() == 0) {
                offer.accept(menu);
            }
            menu.show(button, 0, button.getHeight());
        });
        return styled(button, key);
    }

    private JButton styled(JButton button, String key) {
        button.setIcon(Glyph.ADD.in(ui.ink(Ink.WATER)));
        button.setName("new." + key);
        button.setMargin(new Insets(3, 2, 3, 4));
        button.setIconTextGap(UIScale.scale(2));
        button.setHorizontalAlignment(SwingConstants.LEFT);
        return button;
    }
}
