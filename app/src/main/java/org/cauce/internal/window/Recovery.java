package org.cauce.internal.window;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;

/**
 * Keeps a copy of the unsaved project in the user's folder. Each window holds a lock beside its copy, which the system
 * releases if the program dies: a copy with no lock is one to recover.
 */
final class Recovery {
    private static final int DELAY_MILLIS = 700;

    /** Unsaved work that an earlier run left, and the file that it belonged to. */
    record Orphan(Path copy, Project project, Optional<Path> origin) {
        void discard() {
            delete(copy);
        }
    }

    private final Path folder;
    private final Path copy;

    private final AtomicReference<Optional<Runnable>> pending = new AtomicReference<>(Optional.empty());
    private final Runnable onFailure;
    private Optional<FileChannel> lock = Optional.empty();
    private boolean closed;

    Recovery(Path userFolder, Runnable onFailure) {
        this.folder = userFolder.resolve("recovery");
        this.copy = folder.resolve(UUID.randomUUID() + "." + ProjectFile.EXTENSION);
        this.onFailure = onFailure;
    }

    /** Soon writes the session's project if it is unsaved, and otherwise removes the copy. */
    void follow(Optional<Session> session) {
        Runnable task = session.filter(Session::isModified)
                .map(open -> saving(open.project(), open.file()))
                .orElse(this::clear);
        if (pending.getAndSet(Optional.of(task)).isEmpty()) {
            java.util.concurrent.CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> pending.getAndSet(Optional.empty()).ifPresent(Runnable::run));
        }
    }

    /** Makes the session's copy at once, and says whether that worked. */
    boolean secure(Session session) {
        return write(session.project(), session.file());
    }

    /** Ends as a crash would, or else leaving nothing behind. */
    synchronized void close(boolean clean) {
        pending.set(Optional.empty());
        closed = true;
        try {
            if (lock.isPresent()) {
                lock.get().close();
            }
        } catch (IOException alreadyReleased) {
            lock = Optional.empty();
        }
        if (clean) {
            delete(copy);
            delete(beside(copy, "lock"));
        }
    }

    List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith("." + ProjectFile.EXTENSION)
                            && !file.equals(copy)
                            && isAbandoned(file))
                    .sorted()
                    .flatMap(file -> orphan(file).stream())
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private synchronized void clear() {
        if (!closed) {
            delete(copy);
        }
    }

    private Runnable saving(Project project, Optional<Path> file) {
        return () -> {
            if (!write(project, file)) {
                onFailure.run();
            }
        };
    }

    private synchronized boolean write(Project project, Optional<Path> file) {
        if (closed) {
            return true;
        }
        try {
            if (lock.isEmpty()) {
                Files.createDirectories(folder);
                lock = Optional.of(
                        FileChannel.open(beside(copy, "lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
                lock.get().lock();
            }
            Files.writeString(beside(copy, "origin"), file.map(Path::toString).orElse(""));
            ProjectFile.write(project, copy);
            return true;
        } catch (IOException | FileException unwritable) {
            return false;
        }
    }

    private static boolean isAbandoned(Path file) {
        try (FileChannel channel =
                        FileChannel.open(beside(file, "lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock free = channel.tryLock()) {
            return free != null;
        } catch (IOException | OverlappingFileLockException held) {
            return false;
        }
    }

    private static Optional<Orphan> orphan(Path file) {
        try {
            String origin = Files.exists(beside(file, "origin")) ? Files.readString(beside(file, "origin")) : "";
            return Optional.of(new Orphan(
                    file,
                    ProjectFile.read(file),
                    Optional.of(origin).filter(path -> !path.isEmpty()).map(Path::of)));
        } catch (IOException | FileException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private static Path beside(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + "." + ending);
    }

    private static void delete(Path file) {
        Stream.of(file, beside(file, "origin")).forEach(one -> one.toFile().delete());
    }
}
