package org.cauce.internal.hecras;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cauce.internal.file.FileException;

/** The reaches and junctions of a geometry file, in its own units. A fault in one node spoils that node alone. */
final class RasGeometry {
    private static final Map<String, String> LEFT_OUT = Map.of("3", "bridge", "4", "bridge", "6", "lateral");

    /** Its sections and structures are in order, from upstream. */
    record Reach(String name, List<RasNode> nodes) {}

    /** There is a length for each reach on the side that has several. */
    record Junction(String name, List<String> upstream, List<String> downstream, List<Double> lengths) {}

    private final RasText text;
    private final Map<String, Reach> reaches = new LinkedHashMap<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Omitted> omitted = new ArrayList<>();
    private String title = "";
    private String reach = "";
    private double compositeSlope = 5;
    private Optional<RasNode> node = Optional.empty();

    /** Whether the lines now are those of something that has been listed as a whole. */
    private boolean listed;

    RasGeometry(Path file) throws FileException {
        text = new RasText(file);
        while (text.next()) {
            read();
        }
        reaches.values().removeIf(one -> one.nodes().stream().noneMatch(RasSection.class::isInstance));
        if (reaches.isEmpty()) {
            throw new FileException(file, RasText.TEXTS.get("noSections"));
        }
    }

    String title() {
        return title;
    }

    List<Reach> reaches() {
        return List.copyOf(reaches.values());
    }

    List<Junction> junctions() {
        return junctions;
    }

    List<Omitted> omitted() {
        return omitted;
    }

    /** A channel with a side steeper than this many across for one up has one composite n. */
    double compositeSlope() {
        return compositeSlope;
    }

    private void read() throws FileException {
        switch (text.key()) {
            case "Geom Title" ->
                title = text.line().substring(text.line().indexOf('=') + 1).strip();
            case "Composite Channel Slope" -> compositeSlope = text.optional(0).orElse(compositeSlope);
            case "River Reach", "Reach" -> {
                reach = text.reachName();
                start(Optional.empty(), false);
            }
            case "Storage Area", "Connection", "Pump Station" -> {
                omitted.add(new Omitted("", text.key().equals("Pump Station") ? "other" : "storage", text.value(0)));
                start(Optional.empty(), true);
            }
            case "Junct Name" -> {
                junctions.add(new Junction(text.value(0), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
                start(Optional.empty(), false);
            }
            case "Chan Stop Cuts", "LCMann Time" ->
                start(Optional.empty(), text.key().startsWith("LC"));
            case "Type RM Length L Ch R" -> startNode();
            default -> readDetail();
        }
    }

    private void start(Optional<RasNode> next, boolean isListed) {
        node = next;
        listed = isListed;
    }

    private void startNode() throws FileException {
        String type = text.value(0);
        if (!Set.of("1", "2", "5").contains(type)) {
            omitted.add(new Omitted(reach, LEFT_OUT.getOrDefault(type, "other"), text.value(1)));
            start(Optional.empty(), true);
            return;
        }
        RasNode started = type.equals("1") ? new RasSection(reach, text) : new RasStructure(reach, text);
        reaches.computeIfAbsent(reach.toLowerCase(Locale.ROOT), absent -> new Reach(reach, new ArrayList<>()))
                .nodes()
                .add(started);
        start(Optional.of(started), false);
    }

    private void readDetail() throws FileException {
        if (listed || (node.isEmpty() && !junctions.isEmpty() && readJunction(junctions.get(junctions.size() - 1)))) {
            return;
        }
        try {
            if (!(node.isPresent() && node.get().read(text)) && !Harmless.GEOMETRY.covers(text)) {
                omitted.add(node.isPresent() ? Omitted.line(reach, text, node.get().name) : Omitted.line("", text, ""));
            }
        } catch (FileException fault) {
            node.orElseThrow().spoil(fault);
            listed = true;
        }
    }

    private boolean readJunction(Junction junction) throws FileException {
        switch (text.key()) {
            case "Up River,Reach", "Up Reach" -> junction.upstream().add(text.reachName());
            case "Dn River,Reach", "Dn Reach" -> junction.downstream().add(text.reachName());
            case "Junc L&A" -> junction.lengths().add(text.optional(0).orElse(0));
            case "Junct Desc" -> {
                // Its four flags follow a description, which may itself hold commas.
                if (text.line().matches(".*,\\s*-1\\s*(,\\s*-?\\d\\s*){3}")) {
                    omitted.add(Omitted.approximated("", "momentum", junction.name()));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
