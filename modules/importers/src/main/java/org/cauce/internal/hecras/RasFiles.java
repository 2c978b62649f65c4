package org.cauce.internal.hecras;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.TextFiles;
import org.cauce.platform.text.UnitSystem;

/** The files of one run of a HEC-RAS model. */
public record RasFiles(Path geometry, Optional<Path> flows, Optional<Path> plan) {
    /**
     * What a model's .prj file says of its units.
     *
     * @param stated false where it has no line for them, which to HEC-RAS means feet
     */
    public record Units(UnitSystem system, boolean stated) {}

    /** Whether a file is a project or a plan, which name their own geometry and flows. */
    public static boolean namesOthers(Path file) {
        return ending(file).matches("prj|p\\d\\d");
    }

    /** The runs that a project or a plan names. The current plan is the first, unless its flow is unsteady. */
    public static List<RasFiles> named(Path file) throws FileException {
        if (!ending(file).equals("prj")) {
            return List.of(ofPlan(file));
        }
        List<String> lines = lines(file);
        List<RasFiles> runs = new ArrayList<>(plans(file));
        runs.sort(Comparator.comparing(run -> run.flows().isEmpty()));
        if (runs.isEmpty()) {
            for (Path geometry : listed(file, lines, "Geom File", "g")) {
                List<Path> flows = listed(file, lines, "Flow File", "f");
                flows.forEach(one -> runs.add(new RasFiles(geometry, Optional.of(one), Optional.empty())));
                if (flows.isEmpty()) {
                    runs.add(new RasFiles(geometry, Optional.empty(), Optional.empty()));
                }
            }
        }
        if (runs.isEmpty()) {
            throw new FileException(file, RasText.TEXTS.get("noGeometry"));
        }
        return runs;
    }

    /** With the plan that pairs the two, if there is one beside them. */
    public static RasFiles of(Path geometry, Optional<Path> flows) {
        return plans(geometry).stream()
                .filter(run -> flows.isPresent()
                        && ending(run.geometry).equals(ending(geometry))
                        && run.flows.map(RasFiles::place).equals(flows.map(RasFiles::place)))
                .findFirst()
                .map(run -> new RasFiles(geometry, flows, run.plan))
                .orElse(new RasFiles(geometry, flows, Optional.empty()));
    }

    /** The steady flow files that have a geometry's name. */
    public static List<Path> flowsBeside(Path geometry) {
        return siblings(geometry, "f\\d\\d");
    }

    /** Absent where there is no HEC-RAS project file beside the geometry: the user must then be asked. */
    public Optional<Units> units() {
        for (Path project : siblings(geometry, "prj")) {
            List<String> lines = linesOrNone(project);
            boolean metric = lines.contains("SI Units") || lines.contains("Units=SI");
            boolean stated = metric != (lines.contains("English Units") || lines.contains("Units=English"));
            if (stated || (!metric && lines.stream().anyMatch(line -> line.startsWith("Proj Title=")))) {
                return Optional.of(new Units(metric ? UnitSystem.SI : UnitSystem.US, stated));
            }
        }
        return Optional.empty();
    }

    /** The plan's title, and the endings of the files. */
    public String title() {
        String files = Stream.of(plan, Optional.of(geometry), flows)
                .flatMap(Optional::stream)
                .map(RasFiles::ending)
                .collect(Collectors.joining(", "));
        return plan.flatMap(file -> values(linesOrNone(file), "Plan Title").findFirst())
                .or(() -> flows.flatMap(
                        file -> values(linesOrNone(file), "Flow Title").findFirst()))
                .map(title -> title + " (" + files + ")")
                .orElse(files);
    }

    private static List<RasFiles> plans(Path file) {
        List<String> current = siblings(file, "prj").stream()
                .flatMap(project -> values(linesOrNone(project), "Current Plan"))
                .toList();
        List<RasFiles> runs = new ArrayList<>();
        for (Path plan : siblings(file, "p\\d\\d")) {
            try {
                runs.add(current.contains(ending(plan)) ? 0 : runs.size(), ofPlan(plan));
            } catch (FileException incomplete) {
                // Models are often handed over with the files of only some plans.
            }
        }
        return runs;
    }

    private static RasFiles ofPlan(Path plan) throws FileException {
        List<String> lines = lines(plan);
        Optional<String> geometry = values(lines, "Geom File").findFirst();
        Optional<String> flows = values(lines, "Flow File")
                .filter(ending -> ending.matches("(?i)f.*"))
                .findFirst();
        if (geometry.isEmpty()) {
            throw new FileException(plan, RasText.TEXTS.get("notPlan"));
        }
        return new RasFiles(
                needed(plan, geometry.get()),
                flows.isPresent() ? Optional.of(needed(plan, flows.get())) : Optional.empty(),
                Optional.of(plan));
    }

    private static Path needed(Path plan, String ending) throws FileException {
        return siblings(plan, Pattern.quote(ending.toLowerCase(Locale.ROOT))).stream()
                .findFirst()
                .orElseThrow(
                        () -> new FileException(plan, RasText.TEXTS.get("fileMissing", stem(plan) + "." + ending)));
    }

    private static List<Path> listed(Path project, List<String> lines, String key, String letter) {
        List<String> endings = values(lines, key).toList();
        return siblings(project, letter + "\\d\\d").stream()
                .sorted(Comparator.comparing(file -> !endings.contains(ending(file))))
                .toList();
    }

    /** Windows ignores the case of names, so the files of one model may differ in it. */
    private static List<Path> siblings(Path file, String endings) {
        try (Stream<Path> all = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return all.filter(other -> stem(other).equalsIgnoreCase(stem(file))
                            && ending(other).matches(endings))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private static Stream<String> values(List<String> lines, String key) {
        return lines.stream()
                .filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1).strip())
                .filter(value -> !value.isEmpty());
    }

    private static List<String> lines(Path file) throws FileException {
        return TextFiles.decode(TextFiles.bytes(file))
                .lines()
                .map(String::strip)
                .toList();
    }

    private static List<String> linesOrNone(Path file) {
        try {
            return lines(file);
        } catch (FileException unreadable) {
            return List.of();
        }
    }

    private static String place(Path file) {
        return file.toAbsolutePath().normalize().toString().toLowerCase(Locale.ROOT);
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static String ending(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    }
}
