package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SubsectionState;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The warnings that any module owes for water at a depth in a section. */
public final class SectionWarnings {
    private SectionWarnings() {}

    /** Overtopping, separate pools, and a film too thin for the sand-roughness law. */
    public static List<Warning> at(Section section, double depth) {
        List<Warning> warnings = new ArrayList<>();
        Measure measure = Quantity.DEPTH.of(depth);
        if (!section.closed() && depth > section.height()) {
            warnings.add(warning("overtops", measure, Quantity.DEPTH.of(depth - section.height())));
        }
        if (section.pools(depth) > 1) {
            warnings.add(warning("separatePools", measure, section.pools(depth)));
        }
        List<Text> thin = section.at(depth).subsections().stream()
                .filter(SubsectionState::thinFilm)
                .map(wet -> SectionSketch.name(wet.subsection()).label())
                .toList();
        if (!thin.isEmpty()) {
            warnings.add(warning("thinFilm", measure, Text.join(", ", thin)));
        }
        return warnings;
    }

    /** Separate pools and thin films, each told once, for the depths of a profile. Its module names where it overtops. */
    public static List<Warning> inside(Section section, DoubleStream depths) {
        Map<String, Warning> first = new LinkedHashMap<>();
        depths.forEach(depth -> at(section, depth).forEach(warning -> first.putIfAbsent(warning.code(), warning)));
        first.remove("overtops");
        return List.copyOf(first.values());
    }

    private static Warning warning(String code, Object... arguments) {
        return new Warning(
                code,
                Texts.COMMON.get("warning." + code, arguments),
                code.equals("overtops") ? Warning.Severity.GRAVE : Warning.Severity.CAUTION);
    }
}
