package org.cauce.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits for a file that a virus scanner or OneDrive holds for a moment. Windows refuses to read, replace or delete it meanwhile. */
final class HeldFile {
    /** Something done to a file. */
    @FunctionalInterface
    interface Use<T> {
        T run() throws IOException;
    }

    private static final int TRIES = 40;
    private static final int PAUSE_MILLIS = 50;

    private HeldFile() {}

    static <T> T patiently(Use<T> use) throws IOException {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix") ? use.run() : retrying(use);
    }

    static <T> T retrying(Use<T> use) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                return use.run();
            } catch (FileSystemException refusal) {
                // A sharing violation has no class of its own.
                boolean held =
                        refusal instanceof AccessDeniedException || refusal.getClass() == FileSystemException.class;
                if (!held || tried == TRIES) {
                    throw refusal;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }
}
