package org.cauce.internal.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Writes the NSIS lines that delete each installed file, and each folder once it is empty. */
public final class Removals {
    private Removals() {}

    /** Takes the folder that is installed, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Path installed = Path.of(arguments[0]);
        try (Stream<Path> paths = Files.walk(installed)) {
            Files.write(
                    Path.of(arguments[1]),
                    paths.skip(1)
                            .sorted(Comparator.reverseOrder())
                            .map(path -> command(path) + " \"$INSTDIR\\"
                                    + installed
                                            .relativize(path)
                                            .toString()
                                            .replace('/', '\\')
                                            .replace("$", "$$") + "\"")
                            .toList());
        }
    }

    private static String command(Path path) {
        if (Files.isDirectory(path)) {
            return "RMDir";
        }
        return path.toString().endsWith(".cauce") ? "!insertmacro DeleteUnlessEdited" : "Delete";
    }
}
