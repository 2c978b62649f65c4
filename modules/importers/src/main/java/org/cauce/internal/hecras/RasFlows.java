package org.cauce.internal.hecras;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.internal.file.FileException;

/** A steady flow file, in the model's own units. Profiles are counted from 0. */
final class RasFlows {
    /** The discharge of each profile, from a river station down. */
    record Change(String station, List<Double> discharges) {}

    private final Map<String, List<Change>> changes = new HashMap<>();
    private final Map<List<Object>, RasBoundary> boundaries = new HashMap<>();
    private final Map<List<String>, List<OptionalDouble>> openings = new HashMap<>();
    private final List<Omitted> omitted = new ArrayList<>();
    private List<String> names = List.of();
    private int count;
    private String reach = "";
    private int profile;

    RasFlows(Optional<Path> file) throws FileException {
        if (file.isPresent()) {
            RasText text = new RasText(file.get());
            while (text.next()) {
                read(text);
            }
        }
    }

    int count() {
        return count;
    }

    String name(int index) {
        return index < names.size() && !names.get(index).isEmpty() ? names.get(index) : "PF " + (index + 1);
    }

    List<Omitted> omitted() {
        return omitted;
    }

    List<Change> changes(String inReach) {
        return changes.getOrDefault(inReach.toLowerCase(Locale.ROOT), List.of());
    }

    /** A boundary that is given for the first profile alone holds for all. */
    RasBoundary boundary(String inReach, int index, boolean upstream) {
        String key = inReach.toLowerCase(Locale.ROOT);
        return boundaries.getOrDefault(
                List.of(key, index, upstream), boundaries.getOrDefault(List.of(key, 0, upstream), new RasBoundary()));
    }

    Optional<RasStructure.Opening> opening(RasStructure structure, RasGate gates, int index) {
        return Optional.ofNullable(openings.get(gateKey(structure.reach, structure.name, gates.name())))
                .filter(numbers -> numbers.size() > 2 * index + 1)
                .map(numbers -> new RasStructure.Opening(numbers.get(2 * index).orElse(0), (int)
                        numbers.get(2 * index + 1).orElse(0)));
    }

    private void read(RasText text) throws FileException {
        switch (text.key()) {
            case "Number of Profiles" -> count = count == 0 ? text.count() : count;
            case "Profile Names" ->
                names = IntStream.range(0, count).mapToObj(text::value).toList();
            case "River Rch & RM", "Reach and RM" -> readChange(text, text.key().startsWith("River"));
            case "Boundary for River Rch & Prof#", "Boundary for Reach & Prof#" -> {
                boolean river = text.key().contains("River");
                reach = (text.value(0) + ", " + text.value(river ? 1 : 0)).toLowerCase(Locale.ROOT);
                profile = text.count(river ? 2 : 1) - 1;
            }
            case "Gate Openings" ->
                openings.put(gateKey(text.reachName(), text.value(2), text.value(3)), text.columns());
            case "Set Internal Change" -> omitted.add(new Omitted(text.reachName(), "boundary", text.value(2)));
            default -> {
                boolean boundary = text.key().matches("(Up|Dn) .*")
                        && boundaries
                                .computeIfAbsent(
                                        List.of(reach, profile, text.key().startsWith("Up")),
                                        absent -> new RasBoundary())
                                .read(text);
                if (!boundary && !Harmless.FLOWS.covers(text)) {
                    omitted.add(Omitted.line("", text, ""));
                }
            }
        }
    }

    private void readChange(RasText text, boolean river) throws FileException {
        String name = text.value(0) + ", " + text.value(river ? 1 : 0);
        String station = text.value(river ? 2 : 1);
        if (count == 0) {
            throw text.fault("valueMissing", "Number of Profiles");
        }
        changes.computeIfAbsent(name.toLowerCase(Locale.ROOT), absent -> new ArrayList<>())
                .add(new Change(
                        station, Arrays.stream(text.fullBlock(count)).boxed().toList()));
    }

    private static List<String> gateKey(String inReach, String station, String group) {
        return List.of(inReach.toLowerCase(Locale.ROOT), RasNode.key(station), group.toLowerCase(Locale.ROOT));
    }
}
