package org.cauce.platform.internal.canal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.canal.StructureSite;
import org.cauce.hydraulics.internal.canal.TurnoutSite;
import org.cauce.hydraulics.structure.StructureLaw;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** A canal's structures, turnouts and junctions on its long profile, with the handles that move and open them. */
public final class SiteMarks {
    private final District district;
    private final Canal canal;
    private final Drawing.Builder drawing;

    public SiteMarks(District district, Canal canal, Drawing.Builder drawing) {
        this.district = district;
        this.canal = canal;
        this.drawing = drawing.about(canal.id());
    }

    /** The title of a canal's long profile. */
    public static Text title(District district, Canal canal) {
        return district.isBranched()
                ? Texts.COMMON.get("labelled", Texts.COMMON.get("longProfile"), district.name(canal.id()))
                : Texts.COMMON.get("longProfile");
    }

    /** With no water, and its gates as they are set. */
    public static Drawing dry(District district, Canal canal) {
        Drawing.Builder drawing = LongProfile.of(
                title(district, canal),
                canal.stations().stream()
                        .map(station -> new LongProfile.Surface(place(station), 0))
                        .toList());
        if (!district.isOwn()) {
            SiteMarks marks = new SiteMarks(district, canal, drawing);
            canal.structures()
                    .forEach(site -> marks.structure(site, site.setting().greatestOpening(), false, Optional.empty()));
            canal.turnouts().forEach(site -> marks.turnout(site, Text.literal(site.id()), false));
            marks.junctions(branch -> district.name(branch.id()));
        }
        return drawing.cuts(x -> {
                    CrossSection place = place(canal.before(Math.max(
                            canal.first().x(),
                            Math.min(canal.last().x(), LongProfile.snap(x, Starters.step(canal.length(), 400))))));
                    return new Drawing.Cut(
                            place.x(),
                            place.sketch(Texts.COMMON.get("crossSection"))
                                    .drawing()
                                    .caption(Datum.of(place.x(), Quantity.CHAINAGE))
                                    .build());
                })
                .build();
    }

    public static CrossSection place(Station station) {
        return new CrossSection(station.section(), station.chainage(), station.bed());
    }

    /** A structure's sill, the length that it covers, and the leaf of its gate. */
    public static void body(Drawing.Builder drawing, Canal canal, StructureSite site, double opening) {
        Station station = canal.before(site.at());
        StructureLaw law = site.law();
        double height = station.section().height();
        Point top = new Point(site.at(), station.bed() + height);
        if (law.length() > 0) {
            Point exit = new Point(site.end(), canal.after(site.end()).bed());
            drawing.add(Mark.Line.solid(
                    List.of(
                            top,
                            new Point(site.at(), station.bed()),
                            exit,
                            new Point(
                                    exit.x(),
                                    exit.y() + canal.after(site.end()).section().height())),
                    Ink.STRUCTURE));
        }
        drawing.add(LongProfile.leaf(site.at(), station.bed(), station.bed() + law.sill()));
        if (law.greatestOpening().isPresent()) {
            drawing.add(
                    LongProfile.leaf(site.at(), station.bed() + Math.min(0.9 * height, law.sill() + opening), top.y()));
        }
    }

    /** Marks a structure. The setting is the study's row that overrides the site's own setting, such as {@code setting[2]}, if any. */
    public void structure(StructureSite site, double opening, boolean wrong, Optional<String> setting) {
        Station station = canal.before(site.at());
        StructureLaw law = site.law();
        double height = station.section().height();
        Point top = new Point(site.at(), station.bed() + height);
        body(drawing, canal, site, opening);
        drawing.add(new Mark.Label(
                        top,
                        Double.isFinite(opening) && law.greatestOpening().isPresent()
                                ? Texts.COMMON.get("label.open", site.id(), Datum.of(opening, Quantity.LENGTH))
                                : Text.literal(site.id()),
                        wrong ? Ink.CRITICAL : Ink.STRUCTURE))
                .handle(mover(top, site.id(), law.length()));
        if (law.greatestOpening().isEmpty()) {
            return;
        }
        double lip = Math.min(0.9 * height, law.sill() + opening);

        boolean holds = site.setting().targetDepth().isPresent();
        if (holds || site.setting().discharge().isEmpty()) {
            String field = holds ? "targetDepth" : "opening";
            double datum = station.bed() + (holds ? 0 : law.sill());
            double value = site.setting().targetDepth().orElse(lip - law.sill());
            double step = Starters.step(height, 400);
            Edit edit = setting.isPresent()
                    ? Edit.of(Text.literal(site.id()))
                    : Edit.of(Text.literal(site.id())).in(canal.id());
            drawing.handle(new Drawing.Handle(
                    new Point(site.at(), datum + value),
                    true,
                    Texts.COMMON.get("labelled", site.id(), LongProfile.labelled(field, value, Quantity.DEPTH)),
                    y -> edit.set(
                            setting.orElse(district.site(site.id()).field()) + "." + field,
                            Math.max(step, LongProfile.snap(y - datum, step)))));
        }
    }

    public void turnout(TurnoutSite site, Text label, boolean wrong) {
        Station station = canal.before(site.at());
        Point point = new Point(
                site.at(), station.bed() + site.law().map(StructureLaw::sill).orElse(0.0));
        drawing.line(
                        Texts.COMMON.get(wrong ? "line.shortTurnouts" : "turnouts"),
                        wrong ? Ink.CRITICAL : Ink.NORMAL,
                        Chart.Style.POINTS,
                        List.of(point))
                .add(new Mark.Caption(new Point(site.at(), station.bed()), label, wrong ? Ink.CRITICAL : Ink.NORMAL))
                .handle(mover(point, site.id(), site.length()));
        site.outletLevel().stream()
                .filter(level ->
                        Math.abs(level - station.bed()) < 2 * station.section().height())
                .forEach(level -> drawing.line(
                        Texts.COMMON.get("outletLevel"),
                        Ink.GROUND,
                        Chart.Style.POINTS,
                        List.of(new Point(site.at(), level))));
    }

    /** The canals that leave or join this one. */
    public void junctions(Function<Canal, Text> label) {
        for (Canal branch : district.network().canals()) {
            branch.from().ifPresent(junction -> junction(junction, branch, "fromAt", label));
            branch.to().ifPresent(junction -> junction(junction, branch, "toAt", label));
        }
    }

    private void junction(Junction junction, Canal branch, String field, Function<Canal, Text> label) {
        if (junction.canal().equals(canal.id())) {
            Point point = new Point(junction.at(), canal.before(junction.at()).bed());
            drawing.line(Texts.COMMON.get("line.junctions"), Ink.MOMENTUM, Chart.Style.POINTS, List.of(point))
                    .add(new Mark.Caption(point, label.apply(branch), Ink.MOMENTUM))
                    .handle(mover(point, district.name(branch.id()), branch.id(), field, 0));
        }
    }

    private Drawing.Handle mover(Point at, String site, double length) {
        return mover(at, Text.literal(site), canal.id(), district.site(site).field() + ".at", length);
    }

    private Drawing.Handle mover(Point at, Text name, String item, String field, double length) {
        return new Drawing.Handle(
                at,
                false,
                Texts.COMMON.get("labelled", name, Quantity.CHAINAGE.of(at.x())),
                x -> Edit.of(name)
                        .in(item)
                        .set(
                                field,
                                Math.max(
                                        canal.first().x(),
                                        Math.min(
                                                canal.last().x() - length,
                                                LongProfile.snap(x, Starters.step(canal.length(), 400))))));
    }
}
