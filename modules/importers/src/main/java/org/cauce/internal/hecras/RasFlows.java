package org.cauce.internal.hecras;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Survey;
import org.cauce.hydraulics.UniformFlow;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** The steady flows of one reach, with their boundaries, as rows of a backwater study. */
final class RasFlows {
    private static final double KNOWN_LEVEL = 1;
    private static final double CRITICAL = 2;
    private static final double NORMAL = 3;

    /** One end of one profile. */
    private static final class End {
        private double type;
        private OptionalDouble value = OptionalDouble.empty();
    }

    private final String reach;
    private final double unit;
    private final List<Omitted> omitted;
    private final Map<Integer, End> upstream = new HashMap<>();
    private final Map<Integer, End> downstream = new HashMap<>();
    private double[] discharges = new double[0];

    RasFlows(Path file, String reach, double unit, List<Omitted> omitted) throws FileException {
        this.reach = reach;
        this.unit = unit;
        this.omitted = omitted;
        RasText text = new RasText(file);
        int count = 0;
        int profile = 0;
        while (text.next()) {
            switch (text.key()) {
                case "Number of Profiles" -> count = text.count();
                case "River Rch & RM" -> readDischarges(text, count);
                case "Boundary for River Rch & Prof#" -> profile = isOwn(text) ? (int) text.number(2) : 0;
                case "Up Type", "Dn Type" -> end(text, profile).type = text.number(0);
                case "Up Known WS", "Dn Known WS" -> keep(text, profile, KNOWN_LEVEL);
                case "Up Slope", "Dn Slope" -> keep(text, profile, NORMAL);
                case "Set Internal Change" -> omitted.add(new Omitted("boundary", text.value(2)));
                default -> {}
            }
        }
        if (discharges.length == 0) {
            throw new FileException(file, RasText.TEXTS.get("noFlows", reach));
        }
    }

    /** A study has one normal slope for each end. A profile with another gets its normal level, from the end section. */
    List<Node> rows(Survey first, Survey last) {
        List<Node> rows = new ArrayList<>();
        Optional<Double> upSlope = slope(upstream);
        Optional<Double> downSlope = slope(downstream);
        for (int i = 0; i < discharges.length; i++) {
            double discharge = RasSection.metres(discharges[i], unit * unit * unit);
            End down = downstream.getOrDefault(i + 1, new End());
            End up = upstream.getOrDefault(i + 1, new End());
            Node flow = Node.of("flow").with("discharge", Codes.of(discharge));
            OptionalDouble downLevel = downSlope.isPresent() && down.type == NORMAL
                    ? OptionalDouble.empty()
                    : level(down, last, discharge);
            OptionalDouble upLevel =
                    upSlope.isPresent() && up.type == NORMAL ? OptionalDouble.empty() : level(up, first, discharge);
            flow = downLevel.isPresent() ? flow.with("downstreamLevel", Codes.of(downLevel.getAsDouble())) : flow;
            rows.add(upLevel.isPresent() ? flow.with("upstreamLevel", Codes.of(upLevel.getAsDouble())) : flow);
            if (isLost(down, downSlope, downLevel) || (up.type != 0 && isLost(up, upSlope, upLevel))) {
                omitted.add(new Omitted("boundary", "PF " + (i + 1)));
            }
        }
        downSlope.ifPresent(
                slope -> rows.add(Node.of("downstream").with("type", "normal").with("slope", Codes.of(slope))));
        upSlope.ifPresent(
                slope -> rows.add(Node.of("upstream").with("type", "normal").with("slope", Codes.of(slope))));
        return rows;
    }

    private static boolean isLost(End end, Optional<Double> slope, OptionalDouble level) {
        return level.isEmpty() && end.type != CRITICAL && !(end.type == NORMAL && slope.isPresent());
    }

    private Optional<Double> slope(Map<Integer, End> ends) {
        List<End> all = IntStream.rangeClosed(1, discharges.length)
                .mapToObj(profile -> ends.getOrDefault(profile, new End()))
                .filter(end -> end.type != KNOWN_LEVEL || end.value.isEmpty())
                .toList();
        boolean shared = !all.isEmpty()
                && all.stream()
                        .allMatch(end ->
                                end.type == NORMAL && end.value.isPresent() && end.value.equals(all.get(0).value));
        return shared ? Optional.of(all.get(0).value.getAsDouble()) : Optional.empty();
    }

    private OptionalDouble level(End end, Survey survey, double discharge) {
        if (end.type != NORMAL) {
            return end.value.stream()
                    .map(level -> RasSection.metres(level, unit))
                    .findFirst();
        }
        try {
            return end.value.stream()
                    .flatMap(slope -> new UniformFlow(survey.section(), RoughnessMethod.DIVIDED)
                            .depths(discharge, slope).stream()
                                    .mapToDouble(depth -> Starters.round(
                                            depth + survey.datum().orElseThrow(), 10)))
                    .findFirst();
        } catch (IllegalArgumentException | ArithmeticException impossible) {
            return OptionalDouble.empty();
        }
    }

    private void keep(RasText text, int profile, double type) throws FileException {
        End end = end(text, profile);
        if (end.type == type) {
            end.value = text.optional(0);
        }
    }

    private End end(RasText text, int profile) {
        return (text.key().startsWith("Up") ? upstream : downstream).computeIfAbsent(profile, absent -> new End());
    }

    private boolean isOwn(RasText text) {
        return HecRasImport.reachName(text).equalsIgnoreCase(reach);
    }

    private void readDischarges(RasText text, int count) throws FileException {
        boolean own = isOwn(text);
        String station = text.value(2);
        double[] read = text.fullBlock(count);
        if (own && discharges.length == 0) {
            discharges = read;
        } else if (own && !Arrays.equals(read, discharges)) {
            omitted.add(new Omitted("flowChange", station));
        }
    }
}
