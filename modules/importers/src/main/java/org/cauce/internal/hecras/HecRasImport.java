package org.cauce.internal.hecras;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.TextFiles;
import org.cauce.internal.tables.Imported;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Texts;
import org.cauce.platform.text.UnitSystem;

/** Makes one backwater study from one reach of a HEC-RAS model. Whatever is left behind stays on the study as a warning. */
public final class HecRasImport {
    private static final double FOOT = 0.3048;

    /** HEC-RAS's own, in feet and in metres. */
    private static final double GRAVITY_US = 32.2 * FOOT;

    private static final double GRAVITY_SI = 9.81;

    /** Sections at one place are set this far apart, in metres. */
    private static final double LEAST_STEP = 0.001;

    private static final Map<String, String> NODES =
            Map.of("2", "culvert", "3", "bridge", "4", "bridge", "5", "structure", "6", "structure");

    private final RasText text;
    private final Map<String, List<RasSection>> reaches = new LinkedHashMap<>();
    private final Map<String, List<Omitted>> omissions = new HashMap<>();
    private String title = "";

    public HecRasImport(Path geometry) throws FileException {
        text = new RasText(geometry);
        String reach = "";
        Optional<RasSection> section = Optional.empty();
        while (text.next()) {
            switch (text.key()) {
                case "Geom Title" ->
                    title = text.line().substring(text.line().indexOf('=') + 1).strip();
                case "River Reach" -> {
                    reach = reachName(text);
                    section = Optional.empty();
                }
                case "Storage Area", "Junct Name", "Connection", "Pump Station" -> {
                    omitted("")
                            .add(new Omitted(text.key().equals("Storage Area") ? "storage" : "other", text.value(0)));
                    section = Optional.empty();
                }
                case "Type RM Length L Ch R" -> section = node(reach);
                default -> {
                    if (section.isPresent()) {
                        section.get().read(text, omitted(reach));
                    }
                }
            }
        }
        if (reaches.isEmpty()) {
            throw new FileException(geometry, RasText.TEXTS.get("noSections"));
        }
    }

    /**
     * What a model's .prj file says of its units.
     *
     * @param stated false where it has no line for them, which to HEC-RAS means feet
     */
    public record Units(UnitSystem system, boolean stated) {}

    /** Absent where there is no HEC-RAS project file beside the geometry: the user must then be asked. */
    public static Optional<Units> units(Path geometry) {
        String wanted = geometry.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".prj";
        try (Stream<Path> siblings = Files.list(geometry.toAbsolutePath().resolveSibling(""))) {
            for (Path project : siblings.filter(
                            file -> file.getFileName().toString().equalsIgnoreCase(wanted))
                    .toList()) {
                List<String> lines = TextFiles.decode(TextFiles.bytes(project))
                        .lines()
                        .map(String::strip)
                        .toList();
                boolean metric = lines.contains("SI Units");
                boolean stated = metric != lines.contains("English Units");
                if (stated || (!metric && lines.stream().anyMatch(line -> line.startsWith("Proj Title=")))) {
                    return Optional.of(new Units(metric ? UnitSystem.SI : UnitSystem.US, stated));
                }
            }
            return Optional.empty();
        } catch (IOException | FileException unreadable) {
            return Optional.empty();
        }
    }

    /** As "river, reach". */
    public List<String> reaches() {
        return List.copyOf(reaches.keySet());
    }

    public Imported read(String reach, UnitSystem units, Optional<Path> flows) throws FileException {
        double unit = units == UnitSystem.US ? FOOT : 1;
        List<RasSection> sections = requireNonNull(reaches.get(reach));
        List<Omitted> omitted = new ArrayList<>(omitted(reach));
        omitted.addAll(omitted(""));
        reaches.keySet().stream()
                .filter(other -> !other.equals(reach))
                .forEach(other -> omitted.add(new Omitted("reach", other)));
        List<Survey> surveys = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        List<Node> rows = new ArrayList<>();
        double x = 0;
        for (RasSection section : sections) {
            Survey survey = section.survey(unit, text);
            String id = "xs-" + (nodes.size() + 1);
            surveys.add(survey);
            nodes.add(NewItems.named(section(survey).with("id", id), section.name()));
            if (survey.datum().isEmpty()) {
                throw text.fault("nothingEffective", section.name());
            }
            rows.add(station(
                    section,
                    unit,
                    nodes.size() == sections.size(),
                    Node.of("station")
                            .with("x", Codes.of(Starters.round(x, 12)))
                            .with("section", id)));
            x += Math.max(LEAST_STEP, section.length(1) * unit);
        }
        if (flows.isPresent()) {
            rows.addAll(new RasFlows(flows.get(), reach, unit, omitted)
                    .rows(surveys.get(0), surveys.get(surveys.size() - 1)));
        }
        omitted.stream().distinct().forEach(one -> rows.add(one.node()));
        Node study = Node.of("backwater")
                .with("id", "backwater")
                .with("name", title.isEmpty() ? reach : title)
                .with("friction", "conveyance")
                .withChildren(rows);
        return new Imported(
                nodes,
                List.of(study),
                OptionalDouble.of(Starters.round(units == UnitSystem.US ? GRAVITY_US : GRAVITY_SI, 8)),
                omitted.stream()
                        .distinct()
                        .map(one -> RasText.TEXTS.get("omitted", Texts.COMMON.get("kind." + one.kind()), one.name()))
                        .toList());
    }

    static String reachName(RasText text) {
        return text.value(0) + ", " + text.value(1);
    }

    private List<Omitted> omitted(String reach) {
        return omissions.computeIfAbsent(reach, absent -> new ArrayList<>());
    }

    private Optional<RasSection> node(String reach) throws FileException {
        if (!text.value(0).equals("1")) {
            omitted(reach).add(new Omitted(NODES.getOrDefault(text.value(0), "other"), text.value(1)));
            return Optional.empty();
        }
        RasSection section = new RasSection(text);
        reaches.computeIfAbsent(reach, absent -> new ArrayList<>()).add(section);
        return Optional.of(section);
    }

    private static Node station(RasSection section, double unit, boolean last, Node placed) {
        Node station = placed.with("contraction", Codes.of(section.contraction()))
                .with("expansion", Codes.of(section.expansion()));
        boolean straight = last || (section.length(0) == section.length(1) && section.length(2) == section.length(1));
        return straight
                ? station
                : station.with("leftLength", Codes.of(RasSection.metres(section.length(0), unit)))
                        .with("rightLength", Codes.of(RasSection.metres(section.length(2), unit)));
    }

    private static Node section(Survey survey) {
        Stream<Node> points = survey.points().stream()
                .map(point ->
                        Node.of("point").with("station", Codes.of(point.x())).with("elevation", Codes.of(point.y())));
        Stream<Node> zones = survey.zones().stream()
                .map(zone -> Node.of("zone")
                        .with("from", Codes.of(zone.from()))
                        .with("n", Codes.of(zone.lining().roughness().manningN(1))));
        Node section = Node.of("surveyed")
                .withChildren(Stream.of(
                                points,
                                zones,
                                blocks("ineffective", survey.ineffective()),
                                blocks("obstruction", survey.obstructions()))
                        .flatMap(some -> some)
                        .toList());
        return survey.banks()
                .map(banks ->
                        section.with("leftBank", Codes.of(banks.left())).with("rightBank", Codes.of(banks.right())))
                .orElse(section);
    }

    private static Stream<Node> blocks(String name, List<Survey.Block> blocks) {
        return blocks.stream()
                .map(block -> Node.of(name)
                        .with("from", Codes.of(block.from()))
                        .with("to", Codes.of(block.to()))
                        .with("elevation", Codes.of(block.elevation())));
    }
}
