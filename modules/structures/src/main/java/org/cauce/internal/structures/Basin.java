package org.cauce.internal.structures;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.structure.Brackets;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/**
 * A stilling basin. Its heights are over its floor, which is {@code depression} under the bed downstream.
 *
 * @param needed the depth of tailwater over the floor that it needs
 */
record Basin(
        BasinType type, Drop drop, double depression, double needed, double length, double walls, List<Part> parts) {
    /** A row of blocks, or the end sill, at some distance from the start of the floor. */
    record Part(String name, double at, double height) {}

    /** Its floor is lowered at least by some depth, which other flows may need. */
    static Basin of(BasinType type, Drop drop, double leastDepression) {
        return type == BasinType.STRAIGHT ? straight(drop, leastDepression) : jump(type, drop, leastDepression);
    }

    double jetDepth() {
        return drop.jetDepth(depression);
    }

    double froude() {
        return drop.froude(jetDepth());
    }

    double tailwater() {
        return drop.tailDepth() + depression;
    }

    List<Warning> warnings() {
        TestedRange range = new TestedRange();
        if (type == BasinType.STRAIGHT) {
            double height = drop.crest() + depression;
            return range.warn(drop.chute(), Warning.Severity.GRAVE, "notStraight")
                    .upTo("fall", height, 4.6, Quantity.LENGTH)
                    .between("fallToCritical", height / drop.criticalDepth(), 1, 15, Quantity.NUMBER)
                    .warnings();
        }
        range.between("froude", froude(), type.leastFroude(), type.greatestFroude(), Quantity.NUMBER);
        return (type == BasinType.USBR3
                        ? range.upTo("velocity", drop.unitDischarge() / jetDepth(), 18, Quantity.VELOCITY)
                                .upTo("discharge", drop.discharge(), 18.6 * drop.width(), Quantity.DISCHARGE)
                        : range)
                .warnings();
    }

    /** Donnelly and Blaisdell's, as in HEC-14, 11.1.3. The levels are from the crest, in critical depths. */
    private static Basin straight(Drop drop, double leastDepression) {
        double critical = drop.criticalDepth();
        double depression = Math.max(leastDepression, 2.15 * critical - drop.tailDepth());
        double floor = -(drop.crest() + depression) / critical;
        double surface = Math.min(0.69, (drop.tailDepth() - drop.crest()) / critical);
        double free = Math.sqrt(3.195 - 4.368 * floor) - 0.406;
        double toSurface = Math.sqrt(3.195 - 4.368 * surface) - 0.406;
        double sunk = (0.691 + 0.228 * toSurface * toSurface - floor) / (0.185 + 0.456 * toSurface);
        double landing = critical * (free + sunk) / 2;
        double length = landing + 2.55 * critical;
        return new Basin(
                BasinType.STRAIGHT,
                drop,
                depression,
                2.15 * critical,
                length,
                drop.tailDepth() + depression + 0.85 * critical,
                List.of(
                        new Part("baffles", landing + 0.8 * critical, 0.8 * critical),
                        new Part("endSill", length, 0.4 * critical)));
    }

    /** The walls have the USBR's freeboard, 0.1·(V1 + y2); those of the SAF basin, a third of the sequent depth. */
    private static Basin jump(BasinType type, Drop drop, double leastDepression) {
        DoubleUnaryOperator needed =
                lowered -> type.tailwater(drop.froude(drop.jetDepth(lowered))) * drop.sequent(drop.jetDepth(lowered));
        DoubleUnaryOperator spare = lowered -> drop.tailDepth() + lowered - needed.applyAsDouble(lowered);
        double depression = Math.max(
                leastDepression, spare.applyAsDouble(0) >= 0 ? 0 : Brackets.rising(spare, drop.criticalDepth()));
        double jet = drop.jetDepth(depression);
        double froude = drop.froude(jet);
        double sequent = drop.sequent(jet);
        double length = type.length(froude) * sequent;
        Part chute = new Part("chuteBlocks", 0, type == BasinType.USBR4 ? 2 * jet : jet);
        Part sill = new Part("endSill", length, jet * (0.0536 * froude + 1.04));
        List<Part> parts = switch (type) {
            case STRAIGHT, USBR1 -> List.of();
            case USBR2 -> List.of(chute, new Part("endSill", length, 0.2 * sequent));
            case USBR3 -> List.of(chute, new Part("baffles", 0.8 * sequent, jet * (0.168 * froude + 0.58)), sill);
            case USBR4 -> List.of(chute, sill);
            case SAF ->
                List.of(chute, new Part("baffles", length / 3, jet), new Part("endSill", length, 0.07 * sequent));
        };
        double water = drop.tailDepth() + depression;
        return new Basin(
                type,
                drop,
                depression,
                needed.applyAsDouble(depression),
                length,
                type == BasinType.SAF
                        ? water + sequent / 3
                        : Math.max(water, sequent) + 0.1 * (drop.unitDischarge() / jet + sequent),
                parts);
    }
}
