package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.cauce.hydraulics.Section;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.platform.StudyModule;

/** An installation made of this checkout, with the modules on the test class path, and a terminal to run it from. */
public final class Fixtures {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final ModuleRegistry REGISTRY = ModuleRegistry.of(ServiceLoader.load(StudyModule.class).stream()
            .<StudyModule<?>>map(ServiceLoader.Provider::get)
            .toList());

    /** How a command ended. */
    public record Ran(int status, String out, String err) {
        public JsonObject studies() {
            return JsonParser.parseString(out).getAsJsonObject().getAsJsonObject("studies");
        }

        public JsonObject study(String id) {
            return studies().getAsJsonObject(id);
        }

        public double value(String id, String name) {
            return study(id).getAsJsonObject("values").get(name).getAsDouble();
        }

        public List<JsonObject> rows(String id, String table) {
            return study(id).getAsJsonObject("tables").getAsJsonArray(table).asList().stream()
                    .map(row -> row.getAsJsonObject())
                    .toList();
        }

        public double[] column(String id, String table, String column) {
            return rows(id, table).stream()
                    .mapToDouble(row -> row.get(column).getAsDouble())
                    .toArray();
        }

        public List<String> words(String id, String table, String column) {
            return rows(id, table).stream()
                    .map(row -> row.get(column).getAsString())
                    .toList();
        }

        public List<String> warnings(String id) {
            return study(id).getAsJsonArray("warnings").asList().stream()
                    .map(warning -> warning.getAsJsonObject().get("code").getAsString())
                    .toList();
        }

        public String error(String id, String part) {
            return study(id).getAsJsonObject("error").get(part).getAsString();
        }
    }

    private Fixtures() {}

    public static Installation installation(Path userFolder) {
        return new Installation(ROOT, userFolder, () -> REGISTRY);
    }

    /** The English twin of a sample. */
    public static Path sample(String name) {
        return ROOT.resolve("sample-projects/en/" + name + ".cauce");
    }

    public static List<Path> samples() {
        return files(ROOT.resolve("sample-projects"), ".cauce");
    }

    public static List<Path> files(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With one slip: a number replaced by an odd one, a line lost or repeated, a character changed, or the end cut off. */
    public static String mutated(String text, Random random) {
        List<MatchResult> numbers =
                Pattern.compile("\\d*\\.?\\d+").matcher(text).results().toList();
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        List<String> odd = List.of("0", "-1", "1e-9", "0.001", "40", "9999", "1e300", "", "1,5", "NaN");
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(text.length());
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) (32 + random.nextInt(95)) + text.substring(at + 1);
            case 2, 3 -> {
                String line = lines.remove(at % lines.size());
                lines.addAll(at % lines.size(), Collections.nCopies(2 * random.nextInt(2), line));
                yield String.join("\n", lines);
            }
            default ->
                text.substring(0, number.start()) + odd.get(random.nextInt(odd.size())) + text.substring(number.end());
        };
    }

    /** In English, unless the arguments say otherwise. */
    public static Ran cauce(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(
                        Stream.of("--lang=en"), Arrays.stream(arguments).map(Object::toString))
                .toArray(String[]::new);
        int status = new Terminal(installation(Path.of("target/user")), new PrintWriter(out), new PrintWriter(err))
                .execute(line)
                .orElseThrow();
        return new Ran(status, out.toString(), err.toString());
    }

    /** Runs a sample for its JSON, with some inputs changed. */
    public static Ran json(String sample, String... assignments) {
        return cauce(Stream.concat(
                        Stream.of("run", sample(sample), "--json"),
                        Arrays.stream(assignments).map(assignment -> "--set=" + assignment))
                .toArray());
    }

    /** Builds one of the tutorial's modules as its page says, into a user's folder. */
    public static void buildExample(Path user, String name) throws IOException, URISyntaxException {
        Path source = ROOT.resolve("examples/" + name + "/src/main");
        Path classes = user.resolve("classes");
        List<String> platform = new ArrayList<>();
        for (Class<?> type : List.of(StudyModule.class, Section.class, org.jspecify.annotations.NullMarked.class)) {
            platform.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        tool(
                "javac",
                Stream.concat(
                        Stream.of(
                                "-encoding", "UTF-8", "-cp", String.join(File.pathSeparator, platform), "-d", classes),
                        files(source, ".java").stream()));
        tool(
                "jar",
                Stream.of(
                        "cf",
                        Files.createDirectory(user.resolve("modules")).resolve(name + ".jar"),
                        "-C",
                        classes,
                        ".",
                        "-C",
                        source.resolve("resources"),
                        "."));
    }

    private static void tool(String tool, Stream<?> arguments) {
        assertThat(ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                arguments.map(Object::toString).toArray(String[]::new)))
                .isZero();
    }
}
