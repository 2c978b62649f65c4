package org.cauce.internal.hecras;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.cauce.internal.file.FileException;

/** What a plan says of a steady run: its regime, its way to average friction, and its encroachments. */
final class RasPlan {
    /** By method 1, the two stations; by method 2, a top width. */
    record Encroachment(int method, double first, double second) {}

    private record Place(String reach, String station, int profile) {}

    private final Map<Place, Encroachment> encroachments = new HashMap<>();
    private final List<Omitted> omitted = new ArrayList<>();
    private boolean subcritical;
    private String friction = "conveyance";
    private String river = "";
    private String reach = "";

    /** With no plan, both regimes are computed. A plan that names none is subcritical. */
    RasPlan(Optional<Path> file) throws FileException {
        if (file.isPresent()) {
            subcritical = true;
            RasText text = new RasText(file.get());
            while (text.next()) {
                read(text);
            }
        }
    }

    boolean isSubcritical() {
        return subcritical;
    }

    String friction() {
        return friction;
    }

    List<Omitted> omitted() {
        return omitted;
    }

    /** Profiles are counted from 0. */
    Optional<Encroachment> encroachment(String inReach, String station, int profile) {
        return Optional.ofNullable(
                encroachments.get(new Place(inReach.toLowerCase(Locale.ROOT), RasSection.key(station), profile)));
    }

    private void read(RasText text) throws FileException {
        switch (text.keyword()) {
            case "Subcritical Flow" -> subcritical = true;
            case "Mixed Flow", "Mixed Flow Regime" -> subcritical = false;
            case "Supercritical Flow" -> {
                subcritical = false;
                omitted.add(Omitted.approximated("", "supercritical", ""));
            }
            case "Friction Slope Method" -> readFriction((int) text.optional(0).orElse(1));
            case "Encroach Param" -> {}
            case "Encroach River" -> river = text.value(0);
            case "Encroach Reach" -> reach = (river.isEmpty() ? text.value(0) : river) + ", " + text.value(0);
            case "Encroach Node" -> readEncroachments(text.value(0), text.columns());
            default -> {
                if (!Harmless.PLAN.covers(text)) {
                    omitted.add(Omitted.line("", text, ""));
                }
            }
        }
    }

    private void readFriction(int method) {
        friction = method == 2 ? "slope" : "conveyance";
        if (method > 2) {
            omitted.add(Omitted.approximated("", "friction", ""));
        }
    }

    /** Three numbers for each profile after the first. */
    private void readEncroachments(String station, List<OptionalDouble> numbers) {
        IntToDoubleFunction number =
                index -> index < numbers.size() ? numbers.get(index).orElse(0) : 0;
        for (int i = 0; i < numbers.size(); i += 3) {
            int method = (int) number.applyAsDouble(i);
            if (method == 1 || method == 2) {
                encroachments.put(
                        new Place(reach.toLowerCase(Locale.ROOT), RasSection.key(station), i / 3 + 1),
                        new Encroachment(method, number.applyAsDouble(i + 1), number.applyAsDouble(i + 2)));
            } else if (method != 0) {
                omitted.add(new Omitted(reach, "other", RasText.TEXTS.get("encroachment", method, i / 3 + 2), station));
            }
        }
    }
}
