package org.cauce.internal.app;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.window.Workbench;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command line. Standard output gets the result alone; everything else goes to standard error. */
final class Terminal {
    static final int COMPUTED = 0;
    static final int STUDY_FAILED = 1;
    static final int WRONG_USAGE = 2;

    private final Installation installation;
    private final PrintWriter out;
    private final PrintWriter err;
    private Presentation reader = Presentation.plain(Language.of(Locale.getDefault()));

    Terminal(Installation installation, PrintWriter out, PrintWriter err) {
        this.installation = installation;
        this.out = out;
        this.err = err;
    }

    Language language() {
        return reader.language();
    }

    /** The exit status; none while a window stays open. */
    OptionalInt execute(String... arguments) {
        try {
            if (arguments.length == 0 || (arguments.length == 1 && isProject(arguments[0]))) {
                // As from a shortcut or a double click, whose window need not wait for the parser.
                return openWindow(Stream.of(arguments).map(Path::of).findFirst(), Optional.empty());
            }
            Optional<Language> language = language(arguments);
            language.ifPresent(chosen -> reader = Presentation.plain(chosen));
            return dispatch(
                    new CommandLine(grammar())
                            .setExpandAtFiles(false)
                            .setOverwrittenOptionsAllowed(true)
                            .parseArgs(arguments),
                    language);
        } catch (CommandLine.ParameterException e) {
            return refuse(explain(e));
        } catch (UsageException e) {
            return refuse(e.reason());
        } catch (FileException e) {
            return refuse(e.reason());
        } catch (RuntimeException | OutOfMemoryError e) {
            return refuse(Installation.TEXTS.get("unexpected", e.getClass().getSimpleName() + ": " + e.getMessage()));
        } finally {
            out.flush();
        }
    }

    private static boolean isProject(String argument) {
        return !argument.startsWith("-")
                && argument.endsWith("." + ProjectFile.EXTENSION)
                && new File(argument).isFile();
    }

    // Built by hand: reading picocli's annotations would add to every start.
    private static CommandSpec grammar() {
        CommandSpec run = common().addPositional(file())
                .addOption(OptionSpec.builder("--json").build())
                .addOption(OptionSpec.builder("--units").type(String.class).build())
                .addOption(OptionSpec.builder("--xlsx").type(Path.class).build())
                .addOption(OptionSpec.builder("--pdf").type(Path.class).build())
                .addOption(OptionSpec.builder("--dxf").type(Path.class).build())
                .addOption(OptionSpec.builder("--logo").type(Path.class).build())
                .addOption(OptionSpec.builder("--paper").type(String.class).build())
                .addOption(OptionSpec.builder("--contents").type(String.class).build())
                .addOption(OptionSpec.builder("--compare").build());
        for (String name : List.of("--study", "--set", "--vary", "--solve", "--result")) {
            run.addOption(OptionSpec.builder(name)
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .build());
        }
        return common().addPositional(file())
                .addOption(OptionSpec.builder("--version", "-V").build())
                .addSubcommand("run", run)
                .addSubcommand("import", importing())
                .addSubcommand(
                        "convert",
                        common().addPositional(file())
                                .addOption(OptionSpec.builder("--study")
                                        .type(String.class)
                                        .build())
                                .addOption(OptionSpec.builder("-o", "--output")
                                        .type(Path.class)
                                        .build())
                                .addOption(OptionSpec.builder("--force").build()))
                .addSubcommand("modules", common());
    }

    private static CommandSpec importing() {
        CommandSpec importing = common().addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("0..1")
                        .type(String.class)
                        .build())
                .addPositional(PositionalParamSpec.builder()
                        .index("1")
                        .arity("0..1")
                        .type(Path.class)
                        .build())
                .addOption(OptionSpec.builder("-o", "--output").type(Path.class).build())
                .addOption(OptionSpec.builder("--flow").type(Path.class).build())
                .addOption(OptionSpec.builder("--force").build());
        Stream.of("--units", "--decimal", "--columns", "--sheet", "--n", "--reach")
                .forEach(name -> importing.addOption(
                        OptionSpec.builder(name).type(String.class).build()));
        return importing;
    }

    private static CommandSpec common() {
        return CommandSpec.create()
                .addOption(OptionSpec.builder("--lang").type(String.class).build())
                .addOption(OptionSpec.builder("--help", "-h").build());
    }

    private static PositionalParamSpec file() {
        return PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(Path.class)
                .build();
    }

    private OptionalInt dispatch(ParseResult parsed, Optional<Language> language) throws UsageException, FileException {
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        boolean importing = command.commandSpec().name().equals("import");
        Optional<Path> file = !importing && command.hasMatchedPositional(0)
                ? Optional.of(command.matchedPositional(0).getValue())
                : Optional.empty();
        if (parsed.hasMatchedOption("--help") || command.hasMatchedOption("--help")) {
            out.print(Installation.TEXTS.page("help", reader.language()).orElseThrow());
        } else if (parsed.hasMatchedOption("--version")) {
            out.println("Cauce " + Installation.version());
        } else if (!parsed.hasSubcommand()) {
            return openWindow(file, language);
        } else if (importing) {
            new ImportCommand(withUnits(command), command, out, err).run();
        } else if (command.commandSpec().name().equals("convert")) {
            new ConvertCommand(registry(), reader, out)
                    .run(file.orElseThrow(() -> new UsageException("badConvert")), command);
        } else if (command.commandSpec().name().equals("modules")) {
            registry()
                    .kinds()
                    .forEach(kind -> out.printf(
                            "%-15s %-22s %s%n", kind.type(), kind.name().in(reader), kind.source()));
        } else {
            // Exports measure text, which must not depend on a display being reachable.
            System.setProperty("java.awt.headless", "true");
            return OptionalInt.of(run(file.orElseThrow(() -> new UsageException("noFile")), command));
        }
        return OptionalInt.of(COMPUTED);
    }

    private int run(Path file, ParseResult command) throws UsageException, FileException {
        Presentation withUnits = withUnits(command);
        Project project = ProjectFile.read(file);
        return new RunCommand(registry(), withUnits, out, err).run(project, command);
    }

    private OptionalInt openWindow(Optional<Path> file, Optional<Language> language) throws UsageException {
        if (file.isPresent() && !Files.exists(file.get())) {
            throw new UsageException("notFileOrCommand", file.get().toString());
        }
        if (!Workbench.launch(installation, file, language)) {
            throw new UsageException("noDisplay");
        }
        return OptionalInt.empty();
    }

    private ModuleRegistry registry() {
        ModuleRegistry registry = installation.modules().get();
        registry.failures()
                .forEach(failure -> err.println(
                        "cauce: " + failure.source() + ": " + failure.reason().in(reader)));
        return registry;
    }

    private Presentation withUnits(ParseResult command) throws UsageException {
        String units = command.matchedOptionValue("--units", "si");
        return new Presentation(
                reader.language(),
                Arrays.stream(UnitSystem.values())
                        .filter(system -> system.name().equalsIgnoreCase(units))
                        .findFirst()
                        .orElseThrow(() -> new UsageException("badChoice", "--units", units, "si, us")),
                '.');
    }

    /** Read before parsing, so that a mistake elsewhere on the line is explained in that language. */
    private static Optional<Language> language(String[] arguments) throws UsageException {
        Optional<Language> language = Optional.empty();
        for (int i = 0; i < arguments.length; i++) {
            boolean apart = arguments[i].equals("--lang") && i + 1 < arguments.length;
            if (apart || arguments[i].startsWith("--lang=")) {
                String code = apart ? arguments[i + 1] : arguments[i].substring("--lang=".length());
                language = Optional.of(Arrays.stream(Language.values())
                        .filter(known -> known.code().equalsIgnoreCase(code))
                        .findFirst()
                        .orElseThrow(() -> new UsageException("badChoice", "--lang", code, "es, en")));
            }
        }
        return language;
    }

    private static Text explain(CommandLine.ParameterException fault) {
        if (fault.getArgSpec() != null && fault.getArgSpec().type() == Path.class && fault.getValue() != null) {
            return Installation.TEXTS.get("usage.badName", fault.getValue());
        }
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return Installation.TEXTS.get("usage.unknown", String.join(" ", unmatched.getUnmatched()));
        }
        if (fault instanceof CommandLine.MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return Installation.TEXTS.get("usage.noValue", option.longestName());
        }
        return Installation.TEXTS.get(
                "usage.unknown", String.valueOf(fault.getValue() == null ? fault.getMessage() : fault.getValue()));
    }

    private OptionalInt refuse(Text reason) {
        err.println("cauce: " + reason.in(reader));
        return OptionalInt.of(WRONG_USAGE);
    }
}
