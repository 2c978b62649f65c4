package org.cauce.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces a file in one step: whatever fails, the old content or the new is there, whole. */
public final class AtomicFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws FileException {
        try {
            // Renaming over a link would cut it, and renaming over a read-only file would succeed.
            Path target = Files.exists(file) ? HeldFile.patiently(file::toRealPath) : file.toAbsolutePath();
            if (Files.isDirectory(target) || (Files.exists(target) && !Files.isWritable(target))) {
                throw new AccessDeniedException(file.toString());
            }
            if (!Files.isDirectory(target.resolveSibling(""))) {
                throw new FileException(file, FileException.TEXTS.get("noFolder"));
            }
            Path draft = target.resolveSibling(".cauce-" + UUID.randomUUID() + ".tmp");
            try {
                fill(draft, content);
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                HeldFile.patiently(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                discard(draft);
            }
        } catch (IOException e) {
            throw FileException.of(file, e);
        } catch (UncheckedIOException e) {
            throw FileException.of(file, requireNonNull(e.getCause()));
        }
    }

    /** It is opened only once, since a scanner takes hold of a new file as soon as it is closed. */
    private static void fill(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            }) {
                content.writeTo(out);
            }
            channel.force(true);
        }
    }

    private static void discard(Path draft) {
        try {
            HeldFile.patiently(() -> Files.deleteIfExists(draft));
        } catch (IOException stillHeld) {
            draft.toFile().deleteOnExit();
        }
    }
}
