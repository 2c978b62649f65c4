package org.cauce.internal.window.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.cauce.hydraulics.lining.LiningFormulas;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.Field;
import org.cauce.platform.report.Datum;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** The tables and formulas that help to choose n, ks, α or β. */
final class AidDialog {
    static final Texts TEXTS = Texts.of(AidDialog.class);

    /** One tab: a component, and the value that it now gives. */
    record Page(String key, JComponent component, Supplier<OptionalDouble> value) {}

    private OptionalDouble chosen = OptionalDouble.empty();

    private AidDialog() {}

    /** The value to put in the field, unless the user cancels. */
    static OptionalDouble choose(Ui ui, Component parent, FieldSpec field) {
        return new AidDialog().show(ui, parent, field);
    }

    private OptionalDouble show(Ui ui, Component parent, FieldSpec field) {
        JDialog dialog = Dialogs.modal(parent, ui.say(field.label()));
        JTabbedPane tabs = new JTabbedPane();
        JLabel result = Widgets.label("", Look.strongFont(5), ui.text());
        List<Page> pages = new ArrayList<>();
        JButton use = Widgets.button(ui.say(TEXTS.get("use")), () -> {
            chosen = value(pages.get(tabs.getSelectedIndex()));
            dialog.dispose();
        });
        Runnable update = () -> {
            OptionalDouble value = value(pages.get(tabs.getSelectedIndex()));
            result.setText(ui.say(field.label()) + " = " + ui.say(Datum.of(value, field.quantity())));
            use.setEnabled(value.isPresent());
        };
        pages.addAll(pages(ui, field.declared().aid(), update, use::doClick));
        for (Page page : pages) {
            JPanel tab = Widgets.panel("insets 10 0 0 0, fill, wrap", "[grow, fill]", "[grow, fill][]");
            tab.add(page.component(), "wmin 0, hmin 0");
            tab.add(Widgets.paragraph(ui.say(TEXTS.get(page.key() + ".source")), ui.muted()), "wmin 10");
            tabs.addTab(ui.say(TEXTS.get(page.key())), tab);
        }
        tabs.addChangeListener(event -> update.run());
        update.run();
        use.setName("aid.use");
        JPanel content = Widgets.panel("insets 8 16 14 16, fill", "[grow][][]", "[grow, fill]12[]");
        content.add(tabs, "span, grow, wmin 0, hmin 0, wrap");
        content.add(result);
        content.add(use);
        content.add(Widgets.button(ui.say("cancel"), dialog::dispose));
        dialog.add(content);
        dialog.getRootPane().setDefaultButton(use);
        dialog.setSize(UIScale.scale(new Dimension(780, 560)));
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return chosen;
    }

    /** Three digits are more than any of these estimates deserves. */
    private static OptionalDouble value(Page page) {
        return page.value().get().stream()
                .filter(value -> value > 0 && Double.isFinite(value))
                .map(value ->
                        BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
                .findFirst();
    }

    private static List<Page> pages(Ui ui, Field.Aid aid, Runnable changed, Runnable accept) {
        AidFormulas formulas = new AidFormulas(ui, changed);
        return switch (aid) {
            case MANNING ->
                List.of(
                        AidTable.page(ui, "manning", Quantity.MANNING, changed, accept),
                        formulas.cowan(),
                        formulas.grain(),
                        formulas.chezy());
            case SAND_ROUGHNESS -> List.of(AidTable.page(ui, "sand", Quantity.GRAIN, changed, accept));
            case ALPHA ->
                List.of(
                        AidTable.page(ui, "alphas", Quantity.NUMBER, changed, accept),
                        formulas.conversion("fromBeta", "beta", 1.05, LiningFormulas::alphaFromBeta));
            case BETA ->
                List.of(
                        AidTable.page(ui, "betas", Quantity.NUMBER, changed, accept),
                        formulas.conversion("fromAlpha", "alpha", 1.15, LiningFormulas::betaFromAlpha));
            case NONE -> List.of();
        };
    }
}
