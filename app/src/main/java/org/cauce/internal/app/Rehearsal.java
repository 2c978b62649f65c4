package org.cauce.internal.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.window.WindowRehearsal;
import org.cauce.platform.text.Language;

/** Uses what an ordinary start and the first edits use, so that the virtual machine can archive those classes. It needs no display. */
public final class Rehearsal {
    private static final List<String> WINDOW_JARS =
            List.of("cauce-app.jar", "flatlaf.jar", "miglayout-core.jar", "miglayout-swing.jar");

    /** What only a display brings in. */
    private static final List<String> DISPLAY_PACKAGES = List.of(
            "sun/awt",
            "sun/awt/X11",
            "sun/awt/windows",
            "sun/awt/im",
            "sun/awt/image",
            "sun/java2d",
            "sun/java2d/xr",
            "sun/java2d/d3d",
            "sun/java2d/windows",
            "java/awt/event");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        Installation installation = Installation.find();
        PrintWriter nowhere = new PrintWriter(java.io.Writer.nullWriter());
        Terminal terminal = new Terminal(installation, nowhere, nowhere);
        List<Path> samples = list(installation.samples(Language.ES), "." + ProjectFile.EXTENSION);
        samples.forEach(sample -> terminal.execute("run", sample.toString()));
        terminal.execute(
                "run",
                installation.samples(Language.ES).resolve("tres-niveles.cauce").toString(),
                "--json",
                "--lang",
                "es");
        rehearseWindow(installation, samples);
        nowhere.print(windowClasses(installation).stream()
                .filter(name -> name.matches("(org|com|net|sun|java)/.*\\.class"))
                .mapToInt(Rehearsal::methods)
                .sum());
        // Swing's timers would keep it running.
        System.exit(0);
    }

    private static void rehearseWindow(Installation installation, List<Path> samples)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("cauce");
        try {
            WindowRehearsal.run(new Installation(installation.home(), scratch, installation.modules()), samples);
        } catch (ExecutionException | FileException noWindow) {
            // As on a server with no fonts. The command line still gets its archive.
            System.err.println(noWindow);
        }
        try (Stream<Path> left = Files.walk(scratch)) {
            left.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
    }

    private static List<String> windowClasses(Installation installation) throws IOException {
        List<String> names = new ArrayList<>();
        for (String jar : WINDOW_JARS) {
            try (JarFile classes =
                    new JarFile(installation.home().resolve("lib").resolve(jar).toFile())) {
                classes.stream().map(JarEntry::getName).forEach(names::add);
            }
        }
        Path desktop = Path.of(URI.create("jrt:/java.desktop"));
        for (String folder : DISPLAY_PACKAGES) {
            if (Files.isDirectory(desktop.resolve(folder))) {
                list(desktop.resolve(folder), ".class").forEach(file -> names.add(folder + "/" + file.getFileName()));
            }
        }
        return names;
    }

    private static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Asking for a class's methods links it, and loads the Swing classes that it uses. */
    private static int methods(String file) {
        try {
            return Class.forName(file.replace(".class", "").replace('/', '.'), false, Rehearsal.class.getClassLoader())
                    .getDeclaredMethods()
                    .length;
        } catch (ClassNotFoundException | LinkageError forAnotherSystem) {
            return 0;
        }
    }
}
