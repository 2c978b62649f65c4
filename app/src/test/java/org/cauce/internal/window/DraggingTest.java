package org.cauce.internal.window;

import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.Component;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.io.IOException;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.results.Grips;
import org.junit.jupiter.api.Test;

class DraggingTest extends WindowDriver {
    @Test
    void aDragMovesAGateAndIsOneUndoStep() throws IOException {
        openCopyOf("jardin-hidraulico");
        Project original = project();
        awaitText("headline.0", "M3");
        Component canvas = Screen.get("drawing", Component.class);
        for (int handle : new int[] {0, 1, 4}) {
            Point2D grip = await("the handles", () -> Grips.of(canvas), grips -> grips.size() == 6)
                    .get(handle);
            Point from = new Point((int) grip.getX(), (int) grip.getY());
            hands.drag(canvas, from, new Point(from.x - 20, from.y - 5));
            String field = handle == 0 ? "gate[1].at" : handle == 1 ? "gate[1].opening" : "reach[2].length";
            await(
                    field,
                    () -> Double.parseDouble(attribute("revisado", field)),
                    value -> handle == 0 ? value < 58 : value > (handle == 1 ? 0.09 : 17));
            hands.press("ctrl+Z");
            await("the undo", this::project, original::equals);
            await("the handle", () -> Grips.of(canvas).get(handle).distance(grip), distance -> distance < 0.01);
        }
    }

    @Test
    void theSliderSetsTheDischarge() throws IOException {
        openCopyOf("jardin-hidraulico");
        goTo("drawing.slider");
        hands.press("HOME");
        awaitAttribute("revisado", "discharge", "0.04");
        awaitText("warning.gateClear", "Gate 1");
    }
}
