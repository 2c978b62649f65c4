package org.cauce.internal.window.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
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
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.TableView;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.internal.Outcome;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;

/** The tabs under the drawing. Only the one in view is filled, so that typing stays quick. */
final class ReportTabs {
    /** The tabs, in order. */
    enum Tab {
        RESULTS,
        CHARTS,
        TABLES,
        METHOD
    }

    private final Ui ui;
    private final JTabbedPane tabs = new JTabbedPane();
    private final Map<Tab, Consumer<Shown>> fillers = new EnumMap<>(Tab.class);
    private final Set<Tab> filled = EnumSet.noneOf(Tab.class);
    private final Optional<String> method;
    private Optional<Shown> shown = Optional.empty();

    ReportTabs(Ui ui, Optional<String> method) {
        this.ui = ui;
        this.method = method;
        tabs.setName("tabs");
        tabs.setBackground(ui.paper());
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_AREA_INSETS, new Insets(0, 6, 0, 0));
        for (Tab tab : Tab.values()) {
            if (tab != Tab.METHOD || method.isPresent()) {
                tabs.addTab(
                        ui.say("tab." + Codes.of(tab)),
                        Widgets.panel("insets 0, gap 0, fill, wrap", "[grow, fill]", ""));
            }
        }
        tabs.addChangeListener(event -> fill());
    }

    JTabbedPane component() {
        return tabs;
    }

    void show(Shown replacement) {
        shown = Optional.of(replacement);
        filled.clear();
        tabs.setEnabledAt(indexOf(Tab.CHARTS), !replacement.charts().isEmpty());
        tabs.setEnabledAt(indexOf(Tab.TABLES), !report(replacement).tables().isEmpty());
        if (!tabs.isEnabledAt(tabs.getSelectedIndex())) {
            tabs.setSelectedIndex(0);
        }
        fill();
    }

    static int indexOf(Tab tab) {
        return List.of(Tab.values()).indexOf(tab);
    }

    void select(int index) {
        if (index < tabs.getTabCount() && tabs.isEnabledAt(index)) {
            tabs.setSelectedIndex(index);
        }
    }

    private static Report report(Shown shown) {
        return ((Outcome.Computed) shown.outcome()).report();
    }

    private void fill() {
        Tab tab = Tab.values()[tabs.getSelectedIndex()];
        if (shown.isPresent() && filled.add(tab)) {
            fillers.computeIfAbsent(tab, unbuilt -> build(tab, (JPanel) tabs.getSelectedComponent()))
                    .accept(shown.get());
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
                    footnote.setText(table.footnote().map(ui::say).orElse(""));
                    footnote.setVisible(table.footnote().isPresent());
                    java.awt.Point position = scroll.getViewport().getViewPosition();
                    TableView view = new TableView(ui, table);
                    boolean same = scroll.getViewport().getView() instanceof TableView old
                            && old.getName().equals(view.getName())
                            && old.getRowCount() == view.getRowCount();
                    scroll.setViewportView(view);
                    if (same) {
                        scroll.getViewport().setViewPosition(position);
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
