package org.cauce.internal.window.results;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;

/** The tabs under the drawing. Only the one in view is filled, so that typing stays quick. */
final class ReportTabs {
    /** The tabs, in order. */
    enum Tab {
        RESULTS,
        CHARTS,
        TABLES,
        SECTION,
        METHOD
    }

    private final Ui ui;
    private final JTabbedPane tabs = new JTabbedPane();
    private final Map<Tab, Consumer<Shown>> fillers = new EnumMap<>(Tab.class);
    private final Set<Tab> filled = EnumSet.noneOf(Tab.class);
    private final Optional<String> method;
    private final Map<Tab, JPanel> pages = new EnumMap<>(Tab.class);
    private final CutPage cut;
    private Optional<Shown> shown = Optional.empty();

    ReportTabs(Ui ui, Optional<String> method) {
        this.ui = ui;
        this.method = method;
        tabs.setName("tabs");
        tabs.setBackground(ui.paper());
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_AREA_INSETS, new Insets(0, 6, 0, 0));
        cut = new CutPage(ui);
        for (Tab tab : Tab.values()) {
            pages.put(tab, Widgets.panel("insets 0, gap 0, fill, wrap", "[grow, fill]", ""));
            offer(tab, tab != Tab.SECTION && (tab != Tab.METHOD || method.isPresent()));
        }
        tabs.addChangeListener(event -> fill());
    }

    JTabbedPane component() {
        return tabs;
    }

    void show(Shown replacement) {
        shown = Optional.of(replacement);
        filled.clear();
        offer(Tab.CHARTS, !replacement.charts().isEmpty());
        offer(
                Tab.TABLES,
                !report(replacement).keyTables().isEmpty()
                        || !report(replacement).detailTables().isEmpty());
        fill();
    }

    /** The cross-section at the chosen place of the long profile, if the drawing is one. */
    void showCut(Optional<Drawing> drawing) {
        offer(Tab.SECTION, drawing.isPresent());
        drawing.ifPresent(cut::show);
    }

    Tab selected() {
        return pages.keySet().stream()
                .filter(tab -> page(tab).equals(tabs.getSelectedComponent()))
                .findFirst()
                .orElse(Tab.RESULTS);
    }

    void select(Tab tab) {
        if (tabs.indexOfComponent(page(tab)) >= 0) {
            tabs.setSelectedComponent(page(tab));
        }
    }

    private JPanel page(Tab tab) {
        return requireNonNull(pages.get(tab));
    }

    /** A tab with nothing to show is left out. */
    private void offer(Tab tab, boolean wanted) {
        boolean present = tabs.indexOfComponent(page(tab)) >= 0;
        if (wanted && !present) {
            long before = pages.keySet().stream()
                    .filter(other -> other.compareTo(tab) < 0 && tabs.indexOfComponent(page(other)) >= 0)
                    .count();
            tabs.insertTab(ui.say("tab." + Codes.of(tab)), null, page(tab), null, (int) before);
        } else if (!wanted && present) {
            select(selected() == tab ? Tab.RESULTS : selected());
            tabs.remove(page(tab));
        }
    }

    private static Report report(Shown shown) {
        return ((Outcome.Computed) shown.outcome()).report();
    }

    private void fill() {
        Tab tab = selected();
        if (shown.isPresent() && filled.add(tab)) {
            fillers.computeIfAbsent(tab, unbuilt -> build(tab, page(tab))).accept(shown.get());
        }
    }

    private Consumer<Shown> build(Tab tab, JPanel page) {
        String rest = "push, grow, wmin 0, hmin 0";
        return switch (tab) {
            case RESULTS -> {
                ValuesPage values = new ValuesPage(ui);
                page.add(values.component(), rest);
                yield now -> values.show(report(now));
            }
            case CHARTS -> {
                ChartPane charts = new ChartPane(ui);
                page.add(charts.component(), rest);
                yield now -> charts.show(now.charts());
            }
            case TABLES -> {
                JScrollPane scroll = new JScrollPane();
                scroll.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
                scroll.setBackground(ui.paper());
                JTextArea footnote = Widgets.paragraph("", ui.muted());
                footnote.setFont(Look.smallFont());
                footnote.setName("table.footnote");
                Picker<Table> picker = new Picker<>("tables", table -> ui.say(table.title()), table -> {
                    Widgets.retext(footnote, table.footnote().map(ui::say).orElse(""));
                    footnote.setVisible(table.footnote().isPresent());
                    if (!(scroll.getViewport().getView() instanceof TableView old && old.refill(table))) {
                        scroll.setViewportView(new TableView(ui, table));
                    }
                });
                page.add(
                        tools(
                                picker,
                                Widgets.iconButton(
                                        ui,
                                        Glyph.COPY,
                                        "table.copy",
                                        () -> ((TableView) scroll.getViewport().getView()).copyAll())),
                        "wmin 0");
                page.add(footnote, "hidemode 3, wmin 10, gap 16 16 2 4");
                page.add(scroll, rest);
                yield now -> picker.offer(
                        Stream.concat(report(now).detailTables().stream(), report(now).keyTables().stream())
                                .toList());
            }
            case SECTION -> {
                page.add(cut.component(), rest);
                yield now -> {};
            }
            case METHOD -> {
                page.add(MethodPage.of(ui, method.orElseThrow()), rest);
                yield now -> {};
            }
        };
    }

    static JPanel tools(Picker<?> picker, JComponent buttons) {
        JPanel tools = Widgets.panel("insets 6 16 2 10, fillx", "[]push[]", "");
        tools.add(picker.component(), "wmin 0");
        tools.add(buttons);
        return tools;
    }
}
