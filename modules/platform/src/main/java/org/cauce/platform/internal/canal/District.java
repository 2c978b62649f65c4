package org.cauce.platform.internal.canal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Network;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.CanalRef;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Datum;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A network, with what the project knows of its parts.
 *
 * @param titles of its canals, by id; none for a study's own stations
 */
public record District(Network network, Map<String, String> titles, Map<String, Site> sites) {
    /**
     * A row of a canal.
     *
     * @param field its path, such as {@code turnout[2]}
     */
    public record Site(String canal, String field, Optional<StructureDesign> design) {}

    /** A canal that belongs to one study. */
    public static District own(Canal canal) {
        return new District(Network.of(canal), Map.of(), Map.of());
    }

    public boolean isOwn() {
        return titles.isEmpty();
    }

    public boolean isBranched() {
        return network.canals().size() > 1;
    }

    public Datum.Word name(String canal) {
        return new Datum.Word(canal, Text.literal(titles.getOrDefault(canal, canal)));
    }

    public Site site(String id) {
        return requireNonNull(sites.get(id));
    }

    /** A chainage, with its canal's name if there are several. */
    public Text place(String canal, double chainage) {
        return in(canal, reader -> reader.brief(Quantity.CHAINAGE.of(chainage)));
    }

    public Text in(String canal, Text chainages) {
        return isBranched() ? Texts.COMMON.get("place.inCanal", chainages, name(canal)) : chainages;
    }

    /** The canal that a row names, or else the usual one, once the row's chainage is known to lie in it. */
    public Canal locate(@Nullable CanalRef named, String usual, double chainage, String row, String field) {
        Canal canal = network.canal(named == null ? usual : named.id())
                .orElseThrow(() -> StudyException.of(Texts.COMMON, "notJoined", row + "canal"));
        requireInside(canal, chainage, row + field);
        return canal;
    }

    public static void requireInside(Canal canal, double chainage, String field) {
        if (!canal.holds(chainage)) {
            throw StudyException.of(
                    Texts.COMMON,
                    "outsideCanal",
                    field,
                    Quantity.CHAINAGE.of(chainage),
                    Quantity.CHAINAGE.of(canal.first().x()),
                    Quantity.CHAINAGE.of(canal.last().x()));
        }
    }

    /** Refuses a study's setting for a site that is not there, or cannot follow it. A canal that leaves no other takes an inflow. */
    public void requireSettable(SiteRef named, Setting setting, String row) {
        Site site = sites.get(named.id());
        if (site != null) {
            requireSound(
                    setting,
                    site.design().map(StructureDesign::law),
                    site.field().startsWith("turnout"),
                    row);
        } else if (network.canal(named.id())
                        .filter(canal -> canal.from().isEmpty()
                                && !canal.id().equals(network.main().id()))
                        .isEmpty()
                || setting.discharge().orElse(-1) < 0
                || setting.opening().isPresent()
                || setting.targetDepth().isPresent()) {
            throw StudyException.of(Texts.COMMON, "unknownSite", row + "site", named.id());
        }
    }

    /** Refuses a setting that its site cannot follow. The row is its path, with a final dot. */
    public static void requireSound(Setting setting, Optional<StructureLaw> law, boolean turnout, String row) {
        boolean gated = law.filter(known -> known.greatestOpening().isPresent()).isPresent();
        if (!gated && (setting.opening().isPresent() || (!turnout && !setting.equals(Setting.NONE)))) {
            throw StudyException.of(
                    Texts.COMMON,
                    "noGate",
                    row
                            + (setting.opening().isPresent()
                                    ? "opening"
                                    : setting.targetDepth().isPresent() ? "targetDepth" : "discharge"));
        }
        if (setting.targetDepth().isPresent() && (turnout || setting.discharge().isPresent())) {
            throw StudyException.of(
                    Texts.COMMON, turnout ? "turnoutHoldsNoDepth" : "depthAndDischarge", row + "targetDepth");
        }
        if (setting.discharge().orElse(0) < 0 && law.isPresent()) {
            throw StudyException.of(Texts.COMMON, "entersByStructure", row + "discharge");
        }
    }

    /** In the canal, and not where a siphon or a culvert replaces it. */
    public static void requireOpen(Canal canal, double chainage, String field) {
        requireInside(canal, chainage, field);
        for (StructureSite other : canal.structures()) {
            if (other.at() < chainage && chainage < other.end()) {
                throw StudyException.of(Texts.COMMON, "sitesOverlap", field, other.id());
            }
        }
    }

    /** For a new study: somewhat more than the demands come to, or else what half fills the head on a mild slope. */
    public double usualInflow() {
        Section section = network.main().first().section();
        double demand = network.canals().stream()
                .flatMap(one -> one.turnouts().stream())
                .mapToDouble(site -> site.setting().discharge().orElse(0))
                .sum();
        return Starters.round(
                Math.max(1.2 * demand, section.at(section.bankFullDepth() / 2).conveyance() * Math.sqrt(0.0003)));
    }
}
