package org.cauce.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** A file that could not be read or written. */
public final class FileException extends Exception {
    static final Texts TEXTS = Texts.of(FileException.class);
    private static final long serialVersionUID = 1;

    private final transient Text reason;
    private final transient Text cause;

    public FileException(Path file, Text cause) {
        this.reason = Text.join(": ", List.of(Text.literal(file.toString()), cause));
        this.cause = cause;
    }

    /** Says in plain words what the system refused. */
    public static FileException of(Path file, IOException cause) {
        String key = cause instanceof NoSuchFileException
                ? "missing"
                : cause instanceof AccessDeniedException ? "denied" : "system";
        String detail = cause instanceof FileSystemException refusal && refusal.getReason() != null
                ? refusal.getReason()
                : String.valueOf(cause.getMessage());
        return new FileException(file, TEXTS.get(Files.isDirectory(file) ? "isFolder" : key, detail));
    }

    /** Without the file's name. */
    public Text cause() {
        return cause;
    }

    /** The file's name and the cause. */
    public Text reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.in(Presentation.plain(Language.EN));
    }
}
