package org.cauce.internal.window;

import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class OffersTest extends WindowDriver {
    @Test
    void fittedValuesAreAdoptedWithOneClick() throws IOException {
        openCopyOf("tunel-alcantarilla");
        select("calibracion");
        awaitText("headline.0", "%");
        click("offer.0");
        await("alpha", () -> attribute("calibracion", "bijankhan.alpha"), alpha -> alpha.startsWith("1.00"));
    }

    @Test
    void aProfileIsPlayedThroughTime() throws IOException {
        openCopyOf("canal-16-km");
        goTo("drawing.slider");
        hands.press("HOME");
        awaitText("drawing.caption", "t = 0:00 h");
        click("drawing.play");
        await("the film", () -> Screen.text("drawing.caption"), caption -> !caption.contains("t = 0:00 h"));
    }

    /** By Manning's formula, 0.3 m of freeboard needs 2.535 m. */
    @Test
    void aSolvedWidthIsOfferedInRoundSizesWithWhatTheyGive() throws IOException {
        openCopyOf("herramientas");
        awaitText("headline.0", "1.613");
        menu("add.solve");
        choose("result", "Freeboard");
        choose("input", "Lined canal › Bottom width");
        type("target", "30 cm");
        awaitText("offer.0", "Use 2.55 m (Freeboard: 0.30");
        awaitText("offer.1", "Use 2.5 m (Freeboard: 0.29");
        click("offer.0");
        awaitAttribute("revestido", "bottomWidth", "2.55");
        hands.press("ctrl+Z");
        awaitAttribute("revestido", "bottomWidth", "2");
    }
}
