package org.cauce.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Refuses a result that cannot be true, whichever study gave it. */
final class Plausibility {
    /** Walls that are taken to rise so many times their real height are no longer the user's channel. */
    private static final double MOST_HEIGHTS = 5;

    /** In m/s: over what the highest spillways reach. */
    private static final double MOST_SPEED = 60;

    /** The share of the depth by which rounding and integration may leave a balance open. */
    private static final double SLACK = 1e-3;

    private final double gravity;
    private final Map<Section, Double> heights = new HashMap<>();

    Plausibility(double gravity) {
        this.gravity = gravity;
    }

    /** Throws a StudyException for the first place that cannot be true, going upstream as its cause does. */
    void require(List<Water> flow) {
        Water next = null;
        for (int i = flow.size() - 1; i >= 0; i--) {
            Water water = flow.get(i);
            requireContained(water);
            if (water.energy().isPresent()) {
                if (next != null) {
                    requireBalance(water, next);
                }
                next = water;
            }
        }
    }

    /** "At 120 m, with 3 m³/s", or as much of that as is known. */
    static Text place(Water water) {
        Measure discharge = Quantity.DISCHARGE.of(water.discharge());
        if (water.x().isEmpty()) {
            return Texts.COMMON.get("place.with", discharge);
        }
        Text chainage = reader -> reader.brief(Quantity.CHAINAGE.of(water.x().getAsDouble()));
        Text x = water.canal()
                .map(canal -> Texts.COMMON.get("place.inCanal", chainage, canal))
                .orElse(chainage);
        return water.discharge() == 0
                ? Texts.COMMON.get("place.at", x)
                : Texts.COMMON.get("place.atWith", x, discharge);
    }

    private void requireContained(Water water) {
        SectionState state = water.section().at(water.depth());
        double speed = Math.abs(water.discharge()) / state.area();
        // A chute may well have more velocity head than that, and a closed conduit more pressure.
        boolean fast = state.froudeSquared(Criterion.ENERGY, water.discharge(), gravity) > 1 + 1e-6;
        double head = fast ? water.depth() : state.specificEnergy(water.discharge(), gravity);
        double height = heights.computeIfAbsent(water.section(), Plausibility::height);
        if (!water.section().closed() && head > MOST_HEIGHTS * height) {
            throw StudyException.of(
                    Texts.COMMON,
                    "impossibleHead",
                    water.field(),
                    place(water),
                    Quantity.LENGTH.of(head),
                    Quantity.LENGTH.of(height));
        }
        if (speed > MOST_SPEED) {
            throw StudyException.of(
                    Texts.COMMON,
                    "impossibleSpeed",
                    water.field(),
                    place(water),
                    Quantity.VELOCITY.of(Math.rint(speed)));
        }
    }

    private static void requireBalance(Water water, Water next) {

        double fall = water.energy().orElseThrow().head()
                - next.energy().orElseThrow().head();
        double loss = water.energy().orElseThrow().lossToNext();
        double slack = SLACK * Math.max(0.01, Math.max(water.depth(), next.depth()));
        if (loss < -slack || loss > fall + slack) {
            throw StudyException.of(
                    Texts.COMMON,
                    "impossibleLosses",
                    water.field(),
                    place(water),
                    Quantity.LENGTH.of(loss),
                    Quantity.LENGTH.of(fall));
        }
    }

    /** To its highest ground, since one end of a survey may be low. */
    private static double height(Section section) {
        return section.outlines().get(0).stream().mapToDouble(Point::y).reduce(section.height(), Math::max);
    }
}
