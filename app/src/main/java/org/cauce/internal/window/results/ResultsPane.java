package org.cauce.internal.window.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.window.ui.FlowPanel;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Report;

/** One item's answer: the headline, the drawing, the tabs and the warnings; or the reasons why there is none. */
public final class ResultsPane {
    /** Long enough not to flash at a half-typed number, or at a result that is about to arrive. */
    private static final int PATIENCE_MILLIS = 300;

    private static final int VEIL_MILLIS = 100;

    /** What the user can do about a problem or a long run. */
    public interface Remedies {
        /** Selects an item, with the cursor in one of its fields. */
        void open(String item, FieldPath field);

        /** Puts what can be added at a chainage of a canal at the top of a menu. */
        void offerSites(JPopupMenu menu, String canal, double at);

        void remove(Problem stray);

        void cancel();

        void resume();

        void tell(String message);

        boolean changes(Edit edit);

        /** Applies an edit to the item, and says whether anything changed. One gesture is one undo step. */
        boolean apply(Edit edit, Object gesture);
    }

    /** How the user left the pane, kept from one item to the next. */
    public static final class Arrangement {
        private ReportTabs.Tab tab = ReportTabs.Tab.RESULTS;
        private double divider = 0.56;
        private double gridDivider = 0.66;
    }

    private final Ui ui;
    private final Remedies remedies;
    private final Arrangement arrangement;
    private final CardLayout cards = new CardLayout();
    private final Headline headline;
    private final WarningsPane warnings;
    private final JPanel notice = Widgets.panel("insets 28 32 16 32, gapy 10, fillx, wrap", "[grow, fill]", "");
    private final JProgressBar progress = new JProgressBar(0, 1000);
    private final DragEditor steering;
    private final JPanel offers = new FlowPanel(6);
    private final DrawingPane drawing;
    private final ReportTabs tabs;
    private final JSplitPane split;
    private final Veiled panel = new Veiled();
    private final Timer veil = once(VEIL_MILLIS, () -> panel.setVeiled(true));
    private final Timer patience = once(PATIENCE_MILLIS, this::showNotice);
    private boolean hasReport;
    private boolean overGrid;

    public ResultsPane(Ui ui, Optional<String> method, Arrangement arrangement, Remedies remedies) {
        this.ui = ui;
        this.remedies = remedies;
        this.arrangement = arrangement;
        steering = new DragEditor(remedies::apply);
        tabs = new ReportTabs(ui, method);
        drawing = new DrawingPane(ui, steering, remedies, tabs::showCut, this::openCut);
        headline = new Headline(ui);
        warnings = new WarningsPane(ui);
        panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                warnings.fit(panel.getSize());
            }
        });
        tabs.select(arrangement.tab);
        tabs.component().addChangeListener(event -> arrangement.tab = tabs.selected());
        split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, drawing.component(), tabs.component());
        split.setBackground(ui.paper());
        split.setResizeWeight(arrangement.divider);
        Stream.of(drawing.component(), tabs.component()).forEach(half -> {
            half.setMinimumSize(new Dimension());
            half.setPreferredSize(new Dimension());
        });
        split.addPropertyChangeListener(JSplitPane.DIVIDER_LOCATION_PROPERTY, event -> rememberDivider());

        JPanel report = Widgets.panel("insets 0, gap 0, fill, wrap, hidemode 3", "[grow, fill]", "");
        report.add(headline.component(), "wmin 0, gap 16 12 10 4");
        report.add(offers, "wmin 0, gap 16 12 0 4");
        report.add(split, "push, grow, wmin 0, hmin 0");
        report.add(warnings.component(), "wmin 0, hmin pref");
        panel.setLayout(cards);
        panel.setBackground(ui.paper());
        panel.add(Widgets.column(notice, ui.paper()), "notice");
        panel.add(report, "report");
    }

    public JComponent component() {
        return panel;
    }

    /** For a canal: its own long profile, with the grid of its rows in place of the tabs. */
    public JComponent over(JComponent grid, String canal) {
        overGrid = true;
        showTabs(false);
        drawing.prefer(canal);
        JSplitPane stack = new JSplitPane(JSplitPane.VERTICAL_SPLIT, panel, grid);
        stack.setResizeWeight(arrangement.gridDivider);
        Stream.of(panel, grid).forEach(half -> {
            half.setMinimumSize(new Dimension());
            half.setPreferredSize(new Dimension());
        });
        stack.addPropertyChangeListener(JSplitPane.DIVIDER_LOCATION_PROPERTY, event -> {
            if (stack.isShowing() && stack.getHeight() > 0 && stack.getMousePosition() != null) {
                arrangement.gridDivider =
                        Math.max(0.1, Math.min(0.9, (double) stack.getDividerLocation() / stack.getHeight()));
            }
        });
        return stack;
    }

    /** Whether what is on screen belongs to the inputs as they now are. */
    public boolean isCurrent() {
        return !steering.isWaiting() && !veil.isRunning() && !patience.isRunning() && !panel.veiled;
    }

    public void focus() {
        tabs.component().requestFocusInWindow();
    }

    public void showMethod() {
        showTabs(true);
        tabs.select(ReportTabs.Tab.METHOD);
    }

    /** Without the tabs, the drawing has what room a wide table leaves. */
    public void showTabs(boolean wanted) {
        boolean shown = !overGrid && (wanted || !drawing.component().isVisible());
        if (shown != tabs.component().isVisible()) {
            tabs.component().setVisible(shown);
            split.setDividerSize(shown ? UIManager.getInt("SplitPane.dividerSize") : 0);
            SwingUtilities.invokeLater(() -> split.setDividerLocation(shown ? arrangement.divider : 1));
        }
    }

    /** The inputs have changed: what is shown fades until the new result comes. */
    public void waiting() {
        progress.setIndeterminate(true);
        progress.setStringPainted(false);
        if (progress.getParent() == null) {
            notice.removeAll();
            notice.add(Widgets.label(ui.say("results.computing"), Look.strongFont(3), ui.text()));
            notice.add(progress, "split 2, growx");
            notice.add(Widgets.button(ui.say("cancel"), remedies::cancel), "grow 0");
        }
        // While something is dragged, the drawing must stay in view.
        if (!steering.isHeld()) {
            veil.start();
            patience.restart();
        }
    }

    public void progress(double fraction) {
        progress.setIndeterminate(false);
        progress.setStringPainted(true);
        progress.setValue((int) (fraction * progress.getMaximum()));
    }

    public void cancelled() {
        notice.removeAll();
        notice.add(Widgets.label(ui.say("results.cancelled"), Look.strongFont(3), ui.text()));
        notice.add(Widgets.button(ui.say("results.resume"), remedies::resume), "grow 0");
        showNotice();
    }

    public void show(Shown shown) {
        steering.answered();
        if (shown.outcome() instanceof Outcome.Computed computed) {
            showReport(computed.report(), shown);
            return;
        }
        notice.removeAll();
        JLabel title = Widgets.label(ui.say("results.none"), Look.strongFont(6), ui.text());
        notice.add(title);
        ((Outcome.Failed) shown.outcome()).problems().forEach(problem -> notice.add(card(problem), "wmin 0"));
        if (hasReport) {
            panel.setVeiled(true);
            patience.restart();
        } else {
            showNotice();
        }
    }

    private void showReport(Report report, Shown shown) {
        headline.show(report.headline());
        showOffers(report.offers());
        warnings.show(report.distinctWarnings(), panel.getSize());
        drawing.component()
                .setVisible(!shown.drawings().isEmpty() || !shown.charts().isEmpty());
        drawing.show(shown);
        tabs.show(shown.drawings().isEmpty() ? new Shown(shown.outcome(), List.of(), List.of()) : shown);
        reveal("report");
    }

    private void showOffers(List<Edit> edits) {
        offers.setVisible(!edits.isEmpty());
        if (!edits.isEmpty()) {
            offers.removeAll();
            edits.forEach(offer -> offers.add(button(offer)));
            offers.revalidate();
            offers.repaint();
        }
    }

    /** One that has been applied stays, ticked. The second click of a double click must not fall on the next offer. */
    private JButton button(Edit offer) {
        JButton accept = Widgets.button(ui.say(offer.what()), () -> {
            boolean repeated = EventQueue.getCurrentEvent() instanceof MouseEvent click && click.getClickCount() > 1;
            if (isCurrent() && !repeated && remedies.apply(offer, new Object())) {
                remedies.tell(ui.say("status.applied", offer.what()));
            }
        });
        accept.setName("offer." + offers.getComponentCount());
        if (offer.others().isEmpty() && !remedies.changes(offer)) {
            accept.setEnabled(false);
            accept.setIcon(Glyph.CHECK.in(ui.text()));
        }
        return accept;
    }

    private void openCut() {
        showTabs(true);
        tabs.select(ReportTabs.Tab.SECTION);
    }

    private JPanel card(Problem problem) {
        JPanel card = new JPanel(new MigLayout("insets 12, fillx", "[][grow, fill][]", "[]4[]"));
        card.setBackground(ui.errorGround());
        card.putClientProperty(FlatClientProperties.STYLE, "arc: 10");
        card.add(new JLabel(Glyph.ERROR.in(ui.error())));
        card.add(Widgets.label(ui.say(problem.place()), Look.strongFont(0), ui.text()), "wmin 0");
        boolean stray = problem.isRemovable();
        JButton remedy = Widgets.button(ui.say(stray ? "results.remove" : "results.goTo"), () -> {
            if (stray) {
                remedies.remove(problem);
            } else {
                remedies.open(problem.item(), problem.field());
            }
        });
        remedy.setVisible(!problem.field().steps().isEmpty());
        card.add(remedy, "spany 2, wrap");
        JTextArea reason = Widgets.paragraph(ui.sentence(problem.reason()), ui.text());
        reason.setName("problem." + problem.code());
        card.add(reason, "skip, wmin 10");
        return card;
    }

    private void showNotice() {
        reveal("notice");
    }

    private void reveal(String card) {
        veil.stop();
        patience.stop();
        hasReport = card.equals("report");
        cards.show(panel, card);
        panel.setVeiled(false);
        if (hasReport) {
            // Its timer would go on running out of sight.
            progress.setIndeterminate(false);
        } else {
            notice.revalidate();
            panel.repaint();
        }
    }

    private void rememberDivider() {
        if (split.isShowing()
                && split.getHeight() > 0
                && drawing.component().isVisible()
                && tabs.component().isVisible()
                && split.getMousePosition() != null) {
            arrangement.divider = Math.max(0.1, Math.min(0.9, (double) split.getDividerLocation() / split.getHeight()));
        }
    }

    private static Timer once(int millis, Runnable action) {
        Timer timer = new Timer(millis, event -> action.run());
        timer.setRepeats(false);
        return timer;
    }

    /** A panel that can fade everything in it. */
    private static final class Veiled extends JPanel {
        private static final long serialVersionUID = 1;

        private boolean veiled;

        void setVeiled(boolean wanted) {
            if (veiled != wanted) {
                veiled = wanted;
                repaint();
            }
        }

        @Override
        protected boolean isPaintingOrigin() {
            return veiled;
        }

        @Override
        public void paint(Graphics g) {
            super.paint(g);
            if (veiled) {
                g.setColor(new Color((getBackground().getRGB() & 0xFFFFFF) | 0xC4000000, true));
                g.fillRect(0, 0, getWidth(), getHeight());
            }
        }
    }
}
