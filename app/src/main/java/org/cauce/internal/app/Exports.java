package org.cauce.internal.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cauce.internal.dxf.DxfExport;
import org.cauce.internal.exchange.Dossier;
import org.cauce.internal.exchange.WorkbookExport;
import org.cauce.internal.file.AtomicFile;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.pdf.ReportExport;
import org.cauce.internal.pdf.ReportOptions;

/** Writes exports to files. */
public final class Exports {
    private Exports() {}

    public static void workbook(Dossier dossier, Path file) throws FileException {
        requireNotProject(file);
        AtomicFile.write(file, out -> WorkbookExport.write(dossier, out));
    }

    public static void report(Dossier dossier, ReportOptions options, Path file) throws FileException {
        requireNotProject(file);
        AtomicFile.write(file, out -> ReportExport.write(dossier, options, out));
    }

    public static void drawings(Dossier dossier, Path file) throws FileException {
        requireNotProject(file);
        if (!DxfExport.hasDrawings(dossier)) {
            throw new FileException(file, Installation.TEXTS.get("export.noDrawings"));
        }
        AtomicFile.write(file, out -> DxfExport.write(dossier, out));
    }

    private static void requireNotProject(Path file) throws FileException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION) || holdsProject(file)) {
            throw new FileException(file, Installation.TEXTS.get("export.overProject"));
        }
    }

    private static boolean holdsProject(Path file) {
        try {
            return Files.isRegularFile(file) && ProjectFile.read(file).root().isElement();
        } catch (FileException notAProject) {
            return false;
        }
    }
}
