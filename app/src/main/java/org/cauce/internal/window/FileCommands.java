package org.cauce.internal.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Ui;

/** Opens, saves, closes and exports. Nothing here drops unsaved work without asking. */
final class FileCommands {
    private final Workbench window;
    private Optional<Path> lastExport = Optional.empty();

    FileCommands(Workbench window) {
        this.window = window;
    }

    void create() {
        if (mayDiscard()) {
            window.show(Optional.of(new Session(Project.empty(window.ui().say("untitled")), Optional.empty())));
        }
    }

    void open() {
        Dialogs.open(window.frame(), near(), window.ui().say("filter.cauce"), ProjectFile.EXTENSION)
                .ifPresent(this::open);
    }

    void open(Path file) {
        load(file, Optional.of(file.toAbsolutePath()));
    }

    /** A sample opens as a copy with no file, so that saving never changes the installation. */
    void openSample(Path file) {
        load(file, Optional.empty());
    }

    /** Offers what a crash left unsaved. A recovered project has no saved state to match, so saving it over its file asks first. */
    void offerRecovery(Recovery recovery) {
        Ui ui = window.ui();
        for (Recovery.Orphan orphan : recovery.orphans()) {
            int answer = Dialogs.ask(
                    window.frame(),
                    ui.say("ask.recover", orphan.project().name()),
                    ui.say("recover"),
                    ui.say("discard"),
                    ui.say("later"));
            if (answer == 0) {
                Session session = new Session(Project.empty(""), orphan.origin());
                session.recover(orphan.project());
                window.show(Optional.of(session));
                if (recovery.secure(session)) {
                    orphan.discard();
                }
                return;
            }
            if (answer == 1) {
                orphan.discard();
            }
        }
    }

    void close() {
        if (mayDiscard()) {
            window.show(Optional.empty());
        }
    }

    boolean save() {
        return window.session()
                .map(session ->
                        session.file().map(file -> overwrite(session, file)).orElseGet(this::saveAs))
                .orElse(false);
    }

    boolean saveAs() {
        return window.session()
                .flatMap(session -> Dialogs.save(
                                window.ui(), window.frame(), near(), baseName(session), ProjectFile.EXTENSION)
                        .map(file -> write(session, file)))
                .orElse(false);
    }

    /** Whether the open project may be put away: it has no changes, or they were saved, or the user gave them up. */
    boolean mayDiscard() {
        Ui ui = window.ui();
        return window.session()
                .filter(Session::isModified)
                .map(session -> switch (Dialogs.ask(
                        window.frame(),
                        ui.say("ask.save", session.project().name()),
                        ui.say("save"),
                        ui.say("discard"),
                        ui.say("cancel"))) {
                    case 0 -> save();
                    case 1 -> true;
                    default -> false;
                })
                .orElse(true);
    }

    private void load(Path source, Optional<Path> file) {
        try {
            // Asked first, because saving may change the very file that is about to be read.
            if (mayDiscard()) {
                Session session = new Session(ProjectFile.read(source), file);
                file.ifPresent(window.preferences()::opened);
                lastExport = Optional.empty();
                window.show(Optional.of(session));
            }
        } catch (FileException e) {
            Dialogs.fail(window.ui(), window.frame(), e.reason());
        }
    }

    private boolean overwrite(Session session, Path file) {
        Ui ui = window.ui();
        return switch (isAsLeft(session, file)
                ? 1
                : Dialogs.ask(
                        window.frame(),
                        ui.say("ask.changed", file.getFileName().toString()),
                        ui.say("saveElsewhere"),
                        ui.say("replace"),
                        ui.say("cancel"))) {
            case 0 -> saveAs();
            case 1 -> write(session, file);
            default -> false;
        };
    }

    /** By its content, since clocks and dates on shared drives cannot be trusted. */
    private static boolean isAsLeft(Session session, Path file) {
        try {
            return !Files.exists(file)
                    || ProjectFile.text(ProjectFile.read(file)).equals(ProjectFile.text(session.saved()));
        } catch (FileException noLongerAProject) {
            return false;
        }
    }

    private boolean write(Session session, Path file) {
        try {
            boolean backedUp = ProjectFile.save(session.project(), file);
            window.preferences().opened(file);
            session.savedAs(file.toAbsolutePath());
            window.status(window.ui().say(backedUp ? "status.saved" : "status.noBackup", file.toString()));
            return true;
        } catch (FileException e) {
            Dialogs.fail(window.ui(), window.frame(), Ui.TEXTS.get("notSaved", e.reason()));
            return false;
        }
    }

    /** Where the open project's last export went, or else beside the project. */
    Optional<Path> nearExport() {
        return lastExport.or(this::near);
    }

    void exported(Path file) {
        lastExport = Optional.of(file);
    }

    Optional<Path> near() {
        return window.session()
                .flatMap(Session::file)
                .or(() -> window.preferences().recent().stream().findFirst());
    }

    static String baseName(Session session) {
        return session.file()
                .map(file -> file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                .orElse(session.project().name());
    }
}
