package org.cauce.internal.window;

import java.awt.event.KeyEvent;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OffersTest extends WindowDriver {
    @Test
    void fittedValuesAreAdoptedWithOneClick() throws IOException {
        openCopyOf("tunel-alcantarilla");
        window.tree().clickPath("Studies/Calibration");
        awaitText("headline.0", "%");
        window.button("offer.0").click();
        await(() -> attribute("calibracion", "bijankhan.alpha"), alpha -> alpha.startsWith("1.00"));
    }

    @Test
    void aProfileIsPlayedThroughTime() throws IOException {
        openCopyOf("canal-16-km");
        awaitText("drawing.caption", "t = ");
        window.slider("drawing.slider").focus().pressAndReleaseKeys(KeyEvent.VK_HOME);
        awaitText("drawing.caption", "t = 0 s");
        window.button("drawing.play").click();
        await(() -> text("drawing.caption"), caption -> !caption.contains("t = 0 s"));
    }

    @Test
    void aToolIsAddedAimedAndApplied() throws IOException {
        openCopyOf("herramientas");
        awaitText("headline.0", "1.6134");
        menu("add.solve");
        awaitText("headline.0", "10.000");
        window.comboBox("result").selectItem("Freeboard");
        window.comboBox("input").selectItem("Lined canal › Bottom width");
        type("target", "30 cm");
        awaitText("headline.0", "2.535 m");
        window.button("offer.0").click();
        await(() -> attribute("revestido", "bottomWidth"), width -> width.startsWith("2.53"));
        shortcut(KeyEvent.VK_Z);
        await(() -> attribute("revestido", "bottomWidth"), "2"::equals);
    }
}
