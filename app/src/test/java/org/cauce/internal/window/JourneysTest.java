package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.window.Screen.awaitText;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import org.cauce.internal.app.Fixtures;
import org.junit.jupiter.api.Test;

/** Each module from an empty project to a saved file, with the keyboard alone. Depths are from Manning's formula, solved apart. */
class JourneysTest extends WindowDriver {
    /** (q²/g)^(1/3). */
    @Test
    void criticalDepth() throws IOException {
        startWith("criticalDepth");
        type("section/bottomWidth", "60 cm\t0\t0.5");
        type("discharge", "100 L/s");
        awaitText("headline.0", "0.141 m");
        assertThat(save("bottomWidth=\"0.6\" sideSlope=\"0\" height=\"0.5\"", "discharge=\"0.1\"")
                        .value("criticalDepth-1", "lowestDepth"))
                .isCloseTo(Math.cbrt(0.1 * 0.1 / 0.36 / 9.81), within(1e-8));
    }

    @Test
    void normalFlow() throws IOException {
        startWith("normalFlow");
        type("section/bottomWidth", "2");
        type("section/n", "0.014");
        goTo("section/more.");
        hands.press("SPACE");
        type("section/leftSlope", "1\n2\n");
        type("discharge", "6\t0.04 %");
        awaitText("headline.0", "1.288 m");
        assertThat(Screen.find("table.methods")).isEmpty();
        assertThat(save("leftSlope=\"1\" rightSlope=\"2\"", "discharge=\"6\" slope=\"0.0004\"")
                        .value("normalFlow-1", "depth"))
                .isCloseTo(1.287732, within(1e-6));
    }

    @Test
    void flume() throws IOException {
        startWith("flume");
        goTo("dimensions.section");
        hands.press("SPACE");
        type("section/bottomWidth", "0.6\t0\t0.5");
        type("section/n", "0.013");
        type("discharge", "0.1");
        retype("reach", "70\t0.01\n");
        retype("gate", "");
        choose("upstream.type", "Normal depth");
        retype("gauge", "35\n");
        awaitText("value.greatestDepth", "0.114 m");
        assertThat(save("<reach length=\"70\" slope=\"0.01\"/>", "<gauge at=\"35\"/>")
                        .column("flume-1", "gauges", "depth")[0])
                .isCloseTo(0.114154, within(1e-6));
    }

    @Test
    void backwater() throws IOException {
        startWith("backwater");
        retype("station", "0+000\t100\n2+500\t99\n");
        goTo("dimensions.station");
        hands.press("SPACE");
        type("section/bottomWidth", "2");
        retype("flow", "3\n");
        choose("downstream.type", "Normal depth");
        awaitText("headline.1", "100.936 m");
        assertThat(save("<station x=\"2500\" bed=\"99\" section=\"trapezoid-1\"/>", "<flow discharge=\"3\"/>")
                        .value("backwater-1", "upstreamLevel"))
                .isCloseTo(100.936351, within(1e-5));
    }

    /** C·b·w·√(2g·Δh), for two gates of 3 m. */
    @Test
    void radialGates() throws IOException {
        startWith("radialGate");
        type("sill", "50");
        retype("operation", "0.5\t53\n");
        type("tailwater.level", "52.2");
        goTo("choose.bijankhan");
        hands.press("SPACE");
        goTo("choose.orifice");
        hands.press("SPACE");
        type("orifice.coefficient", "0.7");
        awaitText("headline.0", "8.320 m³/s");
        assertThat(save("<operation opening=\"0.5\" upstreamLevel=\"53\"/>", "<orifice coefficient=\"0.7\"/>")
                        .value("radialGate-1", "discharge"))
                .isCloseTo(0.7 * 6 * 0.5 * Math.sqrt(2 * 9.81 * 0.8), within(1e-6));
    }

    /** The offtake draws the area under its schedule: 0.75 m³/s for half an hour, then 1. */
    @Test
    void unsteadyFlow() throws IOException {
        startWith("unsteady");
        type("duration", "2:00");
        choose("inflow.type", "A table");
        retype("inflow.point", "0\t3\n");
        retype("offtake", "1+200\t5\t0.5\tEl Sauz\n");
        retype("change", "sauz\t0:30\t1\n");
        assertThat(Screen.get("sketch.change", JComponent.class)
                        .getAccessibleContext()
                        .getAccessibleDescription())
                .isEqualTo("0:00 0.5 m³/s; 0:30 1 m³/s");
        awaitText("headline.0", "2.500 m³/s");
        assertThat(save(
                                "duration=\"7200\"",
                                "<offtake at=\"1200\" length=\"5\" discharge=\"0.5\" name=\"El Sauz\"/>",
                                "<change offtake=\"1\" time=\"1800\" discharge=\"1\"/>")
                        .column("unsteady-1", "offtakes", "volume")[0])
                .isCloseTo(0.75 * 1800 + 5400, within(5.0));
    }

    /** Three reaches, a drop, a check and two turnouts. The 3 m³/s that are left run at a normal depth of 0.8528 m. */
    @Test
    void canal() throws IOException {
        open(Optional.empty());
        hands.press("ctrl+N");
        hands.press("ctrl+L");
        awaitText("headline.0", "4.000 m³/s");
        retype("reach", "1200\t0.0004\n800\t0.0003\t\t1.2\n1500\t0.0003\n");
        hands.press("ctrl+PAGE_DOWN");
        hands.type("R1\t2+500\tsluice\t\t1.4\n");
        hands.press("ctrl+PAGE_DOWN");
        hands.type("T1\t600\t0.4\nT2\t2+400\t0.6\n");
        awaitText("headline.1", "1.000 m³/s");

        Fixtures.Ran saved = save("format=\"2\"", "drop=\"1.2\"", "<turnout id=\"T2\" at=\"2400\" discharge=\"0.6\"/>");
        assertThat(saved.column("backwater-1", "structures", "upstreamDepth"))
                .containsExactly(new double[] {1.4}, within(1e-5));
        assertThat(saved.column("backwater-1", "structures", "downstreamDepth"))
                .containsExactly(new double[] {0.8528}, within(1e-4));
    }

    /** Saves, checks what the file holds, and computes it afresh. */
    private Fixtures.Ran save(String... parts) throws IOException {
        Path file = folder.resolve("canal.cauce");
        hands.press("ctrl+S");
        chooseFile(file);
        awaitText("status", "canal.cauce");
        assertThat(Files.readString(file)).contains(parts);
        return Fixtures.cauce("run", file, "--json");
    }
}
