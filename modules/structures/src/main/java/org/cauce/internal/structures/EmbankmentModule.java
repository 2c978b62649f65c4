package org.cauce.internal.structures;

import static org.cauce.internal.structures.RatingModule.TEXTS;

import java.util.List;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.structure.CulvertInlet;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A road or a dam across the channel, with an uneven crest, and any culverts and gates through it. Its laws are those of HEC-RAS. */
public final class EmbankmentModule implements StructureModule<EmbankmentModule.Inputs> {
    @Element("embankment")
    record Inputs(
            @Field(value = Quantity.DISTANCE, min = 0, max = 5000)
            double length,

            @Field(min = 0.1, max = 3, usualMin = 1.2, usualMax = 2.3, fallback = "1.44")
            double coefficient,

            @Field(min = 2, max = 5000) List<CrestPoint> crest,
            @Field(max = 30) List<Barrel> barrels,
            @Field(max = 30) List<Gate> gates,

            @Field(min = 0.2, max = 3, usualMin = 0.8, usualMax = 1.25, fallback = "1", advanced = true)
            double correction) {}

    enum Shape {
        CIRCLE,
        BOX,
        ELLIPSE,
        ARCH
    }

    @Element("point")
    record CrestPoint(
            @Field(value = Quantity.LENGTH, initial = "0") double station,
            @Field(value = Quantity.LENGTH, initial = "1") double height) {}

    @Element("barrel")
    record Barrel(
            @Field(initial = "circle") Shape shape,

            @Field(value = Quantity.LENGTH, min = 0.01, max = 100, initial = "0.6")
            double rise,

            @Field(
                    value = Quantity.LENGTH,
                    min = 0.01,
                    max = 200,
                    when = "shape=box ellipse arch",
                    required = true,
                    initial = "1")
            @Nullable
            Double span,

            @Field(min = 1, max = 100, fallback = "1") int count,

            @Field(value = Quantity.DISTANCE, min = 0.1, max = 5000, initial = "10")
            double length,

            @Field(value = Quantity.MANNING, min = 1e-4, max = 1, initial = "0.013")
            double n,

            @Field(value = Quantity.LENGTH, min = -100, max = 500, fallback = "0")
            double inletHeight,

            @Field(value = Quantity.LENGTH, min = -500, max = 500, fallback = "0")
            double outletHeight,

            @Field(fallback = "pipe-square-headwall", advanced = true)
            CulvertInlet inlet,

            @Field(min = 0, max = 5, usualMax = 1, advanced = true) @Nullable
            Double entranceLoss,

            @Field(min = 0, max = 5, usualMax = 1, fallback = "1", advanced = true)
            double exitLoss,

            @Field(value = Quantity.LENGTH, min = 0.001, max = 100, when = "shape=arch", advanced = true) @Nullable
            Double vault,

            @Field(value = Quantity.MANNING, min = 1e-4, max = 1, advanced = true) @Nullable
            Double floorN,

            @Field(value = Quantity.LENGTH, min = 0, max = 100, fallback = "0", advanced = true)
            double floorDepth) {}

    @Element("gate")
    record Gate(
            @Field(value = Quantity.LENGTH, min = 1e-3, max = 1000, initial = "1")
            double width,

            @Field(value = Quantity.LENGTH, min = 1e-4, max = 200, initial = "0.5")
            double height,

            @Field(min = 1, max = 200, fallback = "1") int count,

            @Field(value = Quantity.LENGTH, min = -100, max = 500, fallback = "0")
            double sillHeight,

            @Field(min = 0.05, max = 3, fallback = "0.6", advanced = true)
            double coefficient,

            @Field(min = 0.05, max = 2, fallback = "0.8", advanced = true)
            double orificeCoefficient,

            @Field(min = 0.1, max = 3, fallback = "1.66", advanced = true)
            double weirCoefficient,

            @Field(min = 0.2, max = 2, fallback = "1", advanced = true)
            double openingExponent,

            @Field(min = 0.2, max = 2, fallback = "0.5", advanced = true)
            double headExponent) {}

    @Override
    public Class<Inputs> inputs() {
        return Inputs.class;
    }

    @Override
    public int rank() {
        return 55;
    }

    /** A low road with one pipe under it. */
    @Override
    public Inputs starter(StudyContext context) {
        Sizes sizes = Sizes.of(context);
        double crest = Starters.round(sizes.depth());
        double length = Starters.round(8 * crest);
        return new Inputs(
                length,
                1.44,
                List.of(new CrestPoint(0, crest), new CrestPoint(Starters.round(2 * sizes.gateWidth()), crest)),
                List.of(new Barrel(
                        Shape.CIRCLE,
                        Starters.round(0.8 * crest),
                        null,
                        1,
                        length,
                        0.013,
                        0,
                        0,
                        CulvertInlet.PIPE_SQUARE_HEADWALL,
                        null,
                        1,
                        null,
                        null,
                        0)),
                List.of(),
                1);
    }

    @Override
    public StructureDesign design(Inputs inputs, StudyContext context) {
        List<Point> crest = inputs.crest().stream()
                .map(point -> new Point(point.station(), point.height()))
                .toList();
        for (int i = 1; i < crest.size(); i++) {
            if (crest.get(i).x() < crest.get(i - 1).x()
                    || crest.get(crest.size() - 1).x() == crest.get(0).x()) {
                throw StudyException.of(
                        TEXTS,
                        "stationGoesBack",
                        "point[" + (i + 1) + "].station",
                        Quantity.LENGTH.of(crest.get(i).x()),
                        Quantity.LENGTH.of(crest.get(i - 1).x()));
            }
        }
        return new Embankment(
                inputs,
                crest,
                inputs.barrels().stream().map(EmbankmentBarrel::of).toList());
    }
}
