package org.cauce.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.window.form.FormFocus;
import org.cauce.internal.window.results.ResultsPane;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.KeyNames;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;

/** The window. It shows the welcome page or one project, and is rebuilt when the language, units or theme change. */
public final class Workbench {
    /** Work off the event thread. */
    interface Task {
        Done run() throws FileException;
    }

    /** What the status line then says, and what the user must not miss. */
    record Done(String status, Optional<String> alert) {}

    private final Installation installation;
    private final ModuleRegistry registry;
    private final Preferences preferences;
    private final LiveResults live;
    private final Recovery recovery;
    private final FileCommands files = new FileCommands(this);
    private final ResultsPane.Arrangement arrangement = new ResultsPane.Arrangement();
    /** Absent in a rehearsal, which has no display. */
    private final Optional<JFrame> frame;

    private final JRootPane root;
    private final Runnable onExit;
    private Optional<Language> forcedLanguage;
    private Optional<Session> session = Optional.empty();
    private Ui ui;
    private JLabel status = new JLabel();
    private final JLabel hint = Widgets.label("");
    private final PropertyChangeListener hinter = event -> hint.setText(
            event.getNewValue() instanceof JComponent focused
                    ? Objects.toString(focused.getClientProperty(Widgets.HINT), "")
                    : "");
    private Optional<Manual> manual = Optional.empty();
    private int tasks;

    Workbench(Installation installation, Optional<Language> language, Runnable onExit) {
        this.installation = installation;

        this.preferences = new Preferences(installation.userFolder());

        this.recovery =
                new Recovery(installation.userFolder(), () -> SwingUtilities.invokeLater(this::warnOfNoRecovery));
        this.forcedLanguage = language;
        this.onExit = onExit;
        this.ui = preferences.ui(language);
        Look.install(ui);
        frame = GraphicsEnvironment.isHeadless() ? Optional.empty() : Optional.of(MainFrame.create(this::exit));
        root = frame.map(JFrame::getRootPane).orElseGet(JRootPane::new);
        this.registry = installation.modules().get();
        this.live = new LiveResults(registry);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener("permanentFocusOwner", hinter);
    }

    /** Opens the window, and returns false if there is no display to open it on. */
    public static boolean launch(Installation installation, Optional<Path> file, Optional<Language> language) {
        try {
            KeyNames.loadIn(new Preferences(installation.userFolder())
                    .ui(language)
                    .reader()
                    .language());
            if (GraphicsEnvironment.isHeadless()
                    || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0) {
                return false;
            }
        } catch (AWTError | LinkageError noDisplay) {
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            Workbench window = new Workbench(installation, language, () -> System.exit(0));
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, fault) -> SwingUtilities.invokeLater(() -> window.report(fault)));
            window.start(file);
        });
        return true;
    }

    /** Says why Cauce did not start, where there is no console to say it in. */
    public static void explainRefusal(String reason, Language language) {
        if (!GraphicsEnvironment.isHeadless()) {
            Ui ui = new Ui(Presentation.plain(language), false);
            Look.install(ui);
            Dialogs.fail(ui, JOptionPane.getRootFrame(), Text.literal(reason));
        }
    }

    void start(Optional<Path> file) {
        file.ifPresent(files::open);
        if (session.isEmpty()) {
            show(session);
        }
        frame.ifPresent(shown -> shown.setVisible(true));
        SwingUtilities.invokeLater(() -> files.offerRecovery(recovery));
    }

    Ui ui() {
        return ui;
    }

    JFrame frame() {
        return frame.orElseThrow();
    }

    JRootPane root() {
        return root;
    }

    ModuleRegistry registry() {
        return registry;
    }

    Preferences preferences() {
        return preferences;
    }

    LiveResults live() {
        return live;
    }

    Recovery recovery() {
        return recovery;
    }

    Optional<Session> session() {
        return session;
    }

    void status(String message) {
        status.setText(message);
    }

    void show(Optional<Session> shown) {
        session = shown;
        Optional<Workspace> workspace = shown.map(open -> new Workspace(this, open, arrangement));
        Menus menus = new Menus(this, files, workspace);
        JPanel content = new JPanel(new BorderLayout());
        content.add(workspace
                .map(Workspace::component)
                .orElseGet(() -> WelcomePage.of(
                        ui,
                        installation.samples(ui.reader().language()),
                        preferences.recent(),
                        files,
                        new ImportCommands(this))));
        content.add(statusBar(), BorderLayout.SOUTH);
        root.setContentPane(content);
        root.setJMenuBar(menus.bar());
        Runnable refresh = () -> {
            workspace.ifPresent(Workspace::refresh);
            menus.refresh();
            recovery.follow(shown);
            frame.ifPresent(
                    titled -> titled.setTitle(shown.map(Workbench::title).orElse("Cauce")));
            status("");
        };
        shown.ifPresent(open -> open.onChange(refresh));
        refresh.run();
        root.revalidate();
        SwingUtilities.invokeLater(() -> workspace.ifPresentOrElse(Workspace::focusTree, content::transferFocus));
    }

    void prefer(String key, String value) {
        boolean remembered = preferences.set(key, value);
        forcedLanguage = forcedLanguage.filter(language -> !key.equals("language"));
        ui = preferences.ui(forcedLanguage);
        Look.install(ui);
        FlatLaf.updateUI();
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        show(session);
        // Left in the tree, a Delete meant for some cells would delete the whole item.
        if (focused != null && !(focused instanceof JTree)) {
            SwingUtilities.invokeLater(() -> FormFocus.toTwin(focused, root.getContentPane()));
        }
        if (!remembered) {
            status(ui.say("status.notRemembered", installation.userFolder().toString()));
        }
    }

    void inBackground(String meanwhile, Task task) {
        status(meanwhile);
        tasks++;
        new SwingWorker<Done, Void>() {
            @Override
            protected Done doInBackground() throws FileException {
                return task.run();
            }

            @Override
            protected void done() {
                tasks--;
                try {
                    status(get().status());
                    get().alert().ifPresent(alert -> Dialogs.ask(frame(), alert, ui.say("close")));
                } catch (ExecutionException | InterruptedException e) {
                    status("");
                    report(Objects.requireNonNullElse(e.getCause(), e));
                }
            }
        }.execute();
    }

    /** Opens the manual at the page of the selected item. */
    void showManual() {
        manual.ifPresent(Manual::close);
        String page = session.flatMap(open -> open.project()
                        .item(open.selection())
                        .map(item -> open.project()
                                .groupOf(item.id())
                                .filter(group -> group != Project.Group.STUDIES)
                                .map(Project.Group::element)
                                .or(() -> registry.module(item)
                                        .map(module -> module.schema().key()))
                                .orElse("")))
                .orElse("");
        manual = Optional.of(new Manual(ui, frame(), page));
    }

    void showModules() {
        Stream<String> loaded =
                registry.kinds().map(module -> "✓  " + ui.say(module.name()) + "  (" + module.source() + ")");
        Stream<String> failed =
                registry.failures().stream().map(failure -> "✗  " + failure.source() + ": " + ui.say(failure.reason()));
        Dialogs.tell(
                ui,
                frame(),
                ui.say(
                        "modules",
                        Stream.concat(loaded, failed).collect(Collectors.joining("\n")),
                        installation.userFolder().resolve("modules").toString()));
    }

    void exit() {
        if ((tasks == 0 || Dialogs.ask(frame(), ui.say("ask.busy"), ui.say("cancel"), ui.say("exitAnyway")) == 1)
                && files.mayDiscard()) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                    .removePropertyChangeListener("permanentFocusOwner", hinter);
            live.close();
            recovery.close(true);
            frame().dispose();
            onExit.run();
        }
    }

    private static String title(Session open) {
        return "Cauce · "
                + open.file()
                        .map(file -> file.getFileName().toString())
                        .orElse(open.project().name()) + (open.isModified() ? " *" : "");
    }

    private void warnOfNoRecovery() {
        status(ui.say("status.noRecovery", installation.userFolder().toString()));
    }

    private void report(Throwable fault) {
        if (fault instanceof Clipboard.Busy) {
            Dialogs.fail(ui, frame(), Ui.TEXTS.get("clipboardBusy"));
            return;
        }
        Dialogs.fail(
                ui,
                frame(),
                fault instanceof FileException refused
                        ? refused.reason()
                        : Ui.TEXTS.get("unexpected", fault.toString()));
    }

    private JPanel statusBar() {
        JPanel bar = Widgets.panel("insets 2 10 2 6, fillx, gapx 6", "[grow][]", "");
        bar.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, ui.rule()));
        status = Widgets.label("", Look.smallFont(), ui.muted());
        status.setName("status");
        bar.add(status, "wmin 0, growx");
        // It is older than the theme, and outlives a change of it.
        hint.updateUI();
        hint.setFont(Look.smallFont());
        hint.setForeground(ui.muted());
        bar.add(hint, "wmin 0, shrinkprio 200");
        if (!registry.failures().isEmpty()) {
            JButton failures = Widgets.flatButton(
                    ui.say("status.modulesFailed", registry.failures().size()),
                    Glyph.WARNING.in(ui.warning()),
                    this::showModules);
            failures.setName("modulesFailed");
            bar.add(failures);
        }
        boolean si = ui.reader().units() == UnitSystem.SI;
        JButton units = Widgets.button(ui.say(si ? "units.si" : "units.us"), () -> prefer("units", si ? "us" : "si"));
        units.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        units.setFont(Look.smallFont());
        units.setForeground(ui.muted());
        units.setMargin(new Insets(1, 6, 1, 6));
        units.setFocusable(false);
        bar.add(units);
        return bar;
    }
}
