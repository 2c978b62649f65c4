package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.Sections;
import org.cauce.hydraulics.Survey;
import org.cauce.hydraulics.Zone;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;
import org.jspecify.annotations.Nullable;

/** Ground points from left to right, and the zones that divide them. */
@Element("surveyed")
record SurveyedInputs(
        @Field(min = 3, max = 20_000) List<PointInputs> points,
        @Field(min = 1, max = 200) List<ZoneInputs> zones,
        @Field(max = 50) List<Ineffective> ineffective,
        @Field(max = 50) List<Obstruction> obstructions,

        @Field(value = Quantity.LENGTH, advanced = true) @Nullable
        Double leftBank,

        @Field(value = Quantity.LENGTH, advanced = true) @Nullable
        Double rightBank,

        @Field(fallback = "false", advanced = true) boolean composite)
        implements SectionInputs {
    record BlockInputs(
            @Field(value = Quantity.LENGTH, initial = "0") double from,
            @Field(value = Quantity.LENGTH, initial = "1") double to,
            @Field(value = Quantity.LENGTH, initial = "0") double elevation) {}

    @Element("ineffective")
    record Ineffective(BlockInputs block) {}

    @Element("obstruction")
    record Obstruction(BlockInputs block) {}

    @Element("point")
    record PointInputs(
            @Field(value = Quantity.LENGTH, initial = "0") double station,
            @Field(value = Quantity.LENGTH, initial = "0") double elevation) {}

    @Element("zone")
    record ZoneInputs(
            @Field(value = Quantity.LENGTH, initial = "0") double from, LiningInputs lining) {}

    @Override
    public Section build(double gravity) {
        List<Point> ground = points.stream()
                .map(point -> new Point(point.station(), point.elevation()))
                .toList();
        checkPoints(ground);
        checkZones(ground.get(0).x(), ground.get(ground.size() - 1).x());
        Survey survey = survey(zones.stream()
                .map(zone -> new Zone(zone.from(), zone.lining().build(gravity)))
                .toList());
        if (survey.datum().isEmpty()) {
            throw StudyException.of(Texts.COMMON, "nothingEffective", "ineffective");
        }
        Section section = survey.section();
        if (section.height() <= 0) {
            int end = ground.get(0).y() <= ground.get(ground.size() - 1).y() ? 1 : ground.size();
            throw StudyException.of(Texts.COMMON, "holdsNoWater", "point[" + end + "].elevation");
        }
        return section;
    }

    /** The same survey with a zone that starts at each of some stations, and has the lining that was there. */
    SurveyedInputs dividedAt(List<Double> stations) {
        TreeMap<Double, LiningInputs> starts = new TreeMap<>();
        zones.forEach(zone -> starts.put(zone.from(), zone.lining()));
        stations.forEach(x -> starts.put(x, requireNonNull(starts.floorEntry(x)).getValue()));
        List<ZoneInputs> divided = starts.entrySet().stream()
                .map(start -> new ZoneInputs(start.getKey(), start.getValue()))
                .toList();
        return new SurveyedInputs(points, divided, ineffective, obstructions, leftBank, rightBank, composite);
    }
    /** The elevation from which depths are measured. */
    double datum() {
        return survey(List.of()).datum().orElseThrow();
    }

    /** The datum of a survey that has not been checked. */
    OptionalDouble soundDatum() {
        try {
            checkPoints(points.stream()
                    .map(point -> new Point(point.station(), point.elevation()))
                    .toList());
            return survey(List.of()).datum();
        } catch (StudyException faulty) {
            return OptionalDouble.empty();
        }
    }

    /** From the left bank to the right; or else the lowest point alone. */
    Survey.Banks channel() {
        double lowest = Collections.min(points, Comparator.comparingDouble(PointInputs::elevation))
                .station();
        return leftBank == null || rightBank == null
                ? new Survey.Banks(lowest, lowest)
                : new Survey.Banks(leftBank, rightBank);
    }

    private Survey survey(List<Zone> built) {
        List<Point> ground = points.stream()
                .map(point -> new Point(point.station(), point.elevation()))
                .toList();
        Optional<Survey.Banks> banks = leftBank == null || rightBank == null
                ? Optional.empty()
                : Optional.of(new Survey.Banks(leftBank, rightBank));
        if ((leftBank != null || rightBank != null || composite)
                && banks.filter(both -> both.left() >= ground.get(0).x()
                                && both.left() < both.right()
                                && both.right() <= ground.get(ground.size() - 1).x())
                        .isEmpty()) {
            throw StudyException.of(Texts.COMMON, "banksNeeded", leftBank == null ? "leftBank" : "rightBank");
        }
        return new Survey(
                ground,
                built,
                banks,
                blocks(
                        "obstruction",
                        obstructions.stream().map(Obstruction::block).toList()),
                blocks(
                        "ineffective",
                        ineffective.stream().map(Ineffective::block).toList()),
                composite);
    }

    private static List<Survey.Block> blocks(String name, List<BlockInputs> rows) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).to() <= rows.get(i).from()) {
                throw StudyException.of(
                        Texts.COMMON,
                        "emptyBlock",
                        name + "[" + (i + 1) + "].to",
                        length(rows.get(i).from()));
            }
        }
        return rows.stream()
                .map(row -> new Survey.Block(row.from(), row.to(), row.elevation()))
                .toList();
    }

    private static void checkPoints(List<Point> ground) {
        for (int i = 1; i < ground.size(); i++) {
            if (ground.get(i).x() < ground.get(i - 1).x()) {
                throw StudyException.of(
                        Texts.COMMON,
                        "stationGoesBack",
                        "point[" + (i + 1) + "].station",
                        length(ground.get(i).x()),
                        length(ground.get(i - 1).x()));
            }
        }
        if (ground.get(0).x() == ground.get(ground.size() - 1).x()) {
            throw StudyException.of(Texts.COMMON, "noWidth", "point[" + ground.size() + "].station");
        }
        Sections.firstSlit(ground).ifPresent(index -> {
            throw StudyException.of(Texts.COMMON, "slit", "point[" + (index + 1) + "].station");
        });
    }

    private void checkZones(double first, double last) {
        if (zones.get(0).from() > first) {
            throw StudyException.of(Texts.COMMON, "firstZoneLate", "zone[1].from", length(first));
        }
        for (int i = 1; i < zones.size(); i++) {
            double after = Math.max(first, zones.get(i - 1).from());
            if (zones.get(i).from() <= after || zones.get(i).from() >= last) {
                throw StudyException.of(
                        Texts.COMMON, "zoneOutside", "zone[" + (i + 1) + "].from", length(after), length(last));
            }
        }
    }

    private static Measure length(double value) {
        return Quantity.LENGTH.of(value);
    }
}
