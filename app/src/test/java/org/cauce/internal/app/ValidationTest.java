package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cauce.internal.app.Fixtures.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the samples to their published figures, and writes the tables of docs/validation.md from the same runs. */
class ValidationTest {
    private static final Path PAGE = Fixtures.ROOT.resolve("docs/validation.md");
    private static final String MARK = "<!-- ValidationTest writes everything below this line. -->\n";
    private static final String JARDIN = "jardin-hidraulico";
    private static final String TUNNEL = "tunel-alcantarilla";

    /** Channel, discharge, and the depths of least energy and of least momentum. */
    private static final String CRITICAL_DEPTHS = """
            1, 100, 1.2607, 1.2607
            1, 141.58, 1.5815 2.0645, 1.5815 1.9330
            1, 200, 2.2237, 2.0714
            2, 1.7, 0.6654, 0.6654
            2, 2, 0.7415 1.0850, 0.7415 1.0710
            2, 2.5, 0.8605 1.1271, 0.8605 1.1128
            2, 3, 0.9717 1.1593, 0.9717 1.1453
            2, 3.5, 1.1871, 1.1739
            3, 23, 1.5219, 1.5219
            3, 24, 1.5592 1.8325, 1.5592 1.7825
            3, 25, 1.5958 1.8659, 1.5958 1.8127
            3, 26, 1.6316 1.8933, 1.6316 1.8364
            3, 27, 1.6668 1.9175, 1.6668 1.8573
            3, 28, 1.9397, 1.8765""";

    private final StringBuilder tables = new StringBuilder();

    @Test
    void theSamplesGiveThePublishedFiguresAndThePageSaysSo() throws IOException {
        criticalDepths();
        roughness();
        flume();
        culvert();
        gates();
        errata();
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        String current = page.substring(0, page.indexOf(MARK)) + MARK + tables;
        if (Boolean.getBoolean("cauce.rewrite")) {
            Files.writeString(PAGE, current);
        } else {
            assertThat(page).as("rewrite it with -Dcauce.rewrite=true").isEqualTo(current);
        }
    }

    private void criticalDepths() {
        heading(
                "Critical depths",
                "Sotelo-Ávila and Cafaggi-Félix (2006), tables 2 to 4. Sample `canales-compuestos`.");
        for (String line : CRITICAL_DEPTHS.lines().toList()) {
            String[] cells = line.split(", ");
            String id = "critico-" + cells[0];
            Fixtures.Ran ran = json("canales-compuestos", id + ".discharge=" + cells[1]);
            String name = "Channel " + cells[0] + " at " + cells[1] + " m³/s, by ";
            row(name + "energy (m)", cells[2], 0.00015, minima(ran, id, "energy"));
            row(name + "momentum (m)", cells[3], 0.00015, minima(ran, id, "momentum"));
        }
        Fixtures.Ran ran = json("canales-compuestos");
        row(
                "Channel 1, two depths from, by energy and momentum (m³/s)",
                "117.279 130.801",
                0.002,
                ran.column("critico-1", "dischargeRanges", "lower"));
        row(
                "Channel 1, two depths up to, by energy (m³/s)",
                "177.287",
                0.002,
                ran.column("critico-1", "dischargeRanges", "upper")[0]);
    }

    private void roughness() {
        heading("Roughness and normal flow", "Rangel Torres's MCDC thesis, section 4.1. Sample `rugosidad`.");
        Fixtures.Ran ran = json("rugosidad");
        row("Normal depth by Horton (m)", "2.27", 0.005, ran.value("horton", "depth"));
        row("Its velocity (m/s)", "0.95", 0.006, ran.value("horton", "velocity"));
        row("Its wetted perimeter (m)", "33.42", 0.01, ran.value("horton", "perimeter"));
        row("Its equivalent n", "0.0196", 0.0001, ran.value("horton", "equivalentN"));
        row(
                "Sand-rough channel, two depths up to (m³/s)",
                "26.66",
                0.005,
                ran.column("critico-ks", "dischargeRanges", "upper")[0]);
    }

    private void flume() {
        heading("Flume", "The design of the Universidad Autónoma Agraria Antonio Narro. Sample `jardin-hidraulico`.");
        Fixtures.Ran ran = json(JARDIN);
        row("Depths before the two gates (m)", "0.657 0.292", 0.001, ran.column("publicado", "gates", "upstreamDepth"));
        row("Critical depth (m)", "0.146", 0.0005, ran.column("publicado", "reaches", "criticalDepth")[0]);
        row("Critical slope", "0.006466", 2e-6, ran.column("publicado", "reaches", "criticalSlope")[0]);
        row("Mesh (m²)", "333.5", 1e-9, ran.value("publicado", "meshArea"));
    }

    private void culvert() {
        heading(
                "Backwater",
                "Hernández López (2019), table 2.3, computed there with HEC-RAS. Sample `tunel-alcantarilla`.");
        double[] levels = json(TUNNEL).column("alcantarilla", "rating", "level");
        String[] published =
                "70.1670 70.1678 70.1690 70.1708 70.1731 70.1761 70.1796 70.1838 70.1883 70.1934".split(" ");
        assertThat(levels).hasSameSizeAs(published);
        for (int i = 0; i < levels.length; i++) {
            row("Level before the culvert at " + (i + 1) + " L/s (m)", published[i], 0.0012, levels[i]);
        }
        measuredCulvert();
    }

    /** The tolerance is about twice the scatter between tests of like discharge. */
    private void measuredCulvert() {
        Fixtures.Ran ran = json(TUNNEL);
        heading(
                "The culvert's measured levels",
                String.format(
                        Locale.ROOT,
                        """
    Hernández López (2019), with the gates out of the water. Study `medida` of the same sample. Each test starts from the level measured
    downstream of the culvert, so this covers 2.4 m of a model 9.7 m long. With its n of 0.010, the levels upstream have an RMS error of
    %.1f mm. Fitting n gives %.4f, and %.1f mm. The table is before the fit.""",
                        1000 * ran.value("medida", "rmsError"),
                        ran.column("medida", "calibration", "value")[0],
                        1000 * ran.value("medida", "fittedRmsError")));
        for (JsonObject test : ran.rows("medida", "measurements")) {
            row(
                    String.format(
                            Locale.ROOT,
                            "Level before the culvert at %.3f L/s (m)",
                            1000 * test.get("discharge").getAsDouble()),
                    String.format(Locale.ROOT, "%.4f", test.get("measured").getAsDouble()),
                    0.003,
                    test.get("computed").getAsDouble());
        }
    }

    private void gates() {
        heading(
                "Radial gates",
                "Hernández López (2019), tables 3.3 and 3.4, with its tailwater polynomial and an opening of 16 mm.");
        gate("5.528", "0.15", "3.59991");
        gate("3.3", "0.105", "1.535394");
        gate("3.3", "0.15", "4.003355");
        gate("3.3", "0.19", "5.40730");
    }

    private void gate(String alpha, String depth, String litres) {
        Fixtures.Ran ran = json(
                TUNNEL,
                Stream.of(
                                "prototype.show=model",
                                "tailwater.type=polynomial",
                                "tailwater.c0=70.167",
                                "tailwater.c1=-0.1386",
                                "tailwater.c2=279.55",
                                "bijankhan.b2=0.2153",
                                "bijankhan.alpha=" + alpha,
                                "operation[1].opening=0.016",
                                "operation[1].upstreamLevel="
                                        + new BigDecimal(depth).add(new BigDecimal("70.06666667")))
                        .map(assignment -> "prototipo." + assignment)
                        .toArray(String[]::new));
        row(
                "Discharge with α = " + alpha + " under " + depth + " m (L/s)",
                litres,
                1e-5 * Double.parseDouble(litres),
                1000 * ran.column("prototipo", "operations", "discharge")[0]);
    }

    private void errata() {
        heading("Where Cauce differs from print", "The errata above give the reasons.");
        Fixtures.Ran sand = json("rugosidad");
        erratum(
                "Sand-rough channel, upper critical depth (m)",
                "1.9065",
                1.9117,
                0.0001,
                minima(sand, "critico-ks", "energy")[1]);
        erratum(
                "Sand-rough channel, two depths from (m³/s)",
                "21.14",
                20.87,
                0.005,
                sand.column("critico-ks", "dischargeRanges", "lower")[0]);
        erratum(
                "Concrete in the flume (m³)",
                "118.5",
                2.9 * 0.15 * 115,
                1e-9,
                json(JARDIN).value("publicado", "concreteVolume"));
    }

    private static double[] minima(Fixtures.Ran ran, String id, String criterion) {
        return ran.rows(id, "criticalDepths").stream()
                .filter(row -> row.get("criterion").getAsString().equals(criterion)
                        && row.get("kind").getAsString().equals("minimum"))
                .mapToDouble(row -> row.get("depth").getAsDouble())
                .toArray();
    }

    private void heading(String title, String source) {
        tables.append("\n## " + title + "\n\n" + source + "\n\n");
        tables.append("| Figure | Published | Computed | Difference |\n| --- | --- | --- | --- |\n");
    }

    private void row(String name, String published, double tolerance, double... computed) {
        assertThat(computed)
                .as(name)
                .containsExactly(
                        Stream.of(published.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(tolerance));
        print(name, published, computed);
    }

    /** The right value was recomputed independently. */
    private void erratum(String name, String printed, double right, double tolerance, double computed) {
        assertThat(computed).as(name).isCloseTo(right, within(tolerance));
        print(name, printed, computed);
    }

    /** With one more decimal than was published. */
    private void print(String name, String published, double... computed) {
        String[] figures = published.split(" ");
        String[] results = new String[figures.length];
        String[] differences = new String[figures.length];
        for (int i = 0; i < figures.length; i++) {
            BigDecimal figure = new BigDecimal(figures[i]);
            BigDecimal result = BigDecimal.valueOf(computed[i]).setScale(figure.scale() + 1, RoundingMode.HALF_UP);
            results[i] = result.toPlainString();
            differences[i] = result.subtract(figure).toPlainString();
        }
        tables.append("| " + name);
        Stream.of(figures, results, differences).forEach(cell -> tables.append(" | " + String.join(", ", cell)));
        tables.append(" |\n");
    }
}
