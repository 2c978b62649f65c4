package org.cauce.internal.app;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.cauce.internal.window.Workbench;

/** Starts Cauce. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // picocli would otherwise load the SQL and date classes, for converters that are never used.
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        boolean noConsole = Boolean.getBoolean("cauce.noConsole");
        StringWriter unseen = new StringWriter();
        Terminal terminal = new Terminal(
                Installation.find(),
                new PrintWriter(new BufferedWriter(writer(FileDescriptor.out, "stdout"))),
                new PrintWriter(noConsole ? unseen : writer(FileDescriptor.err, "stderr"), true));
        String line = System.getenv(WindowsArguments.VARIABLE);
        terminal.execute(
                        arguments.length == 0 && line != null
                                ? WindowsArguments.split(line).toArray(String[]::new)
                                : arguments)
                .ifPresent(status -> {
                    if (status != Terminal.COMPUTED && !unseen.toString().isEmpty()) {
                        Workbench.explainRefusal(unseen.toString().replaceFirst("^cauce: ", ""), terminal.language());
                    }
                    System.exit(status);
                });
    }

    @SuppressWarnings("SystemConsoleNull")
    private static Writer writer(FileDescriptor stream, String name) {
        // Java 22 to 24 have a console even when the output is redirected.
        int java = Runtime.version().feature();
        boolean interactive = (java < 22 || java > 24) && System.console() != null;
        return ConsoleWriter.of(new FileOutputStream(stream), name, System.getProperties(), interactive);
    }
}
