package org.cauce.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;

/** Writes small HEC-RAS models in metres, of rectangular channels with n = 0.02. */
record RasFixture(Path folder) {
    static final double GRAVITY = 9.81;
    static final String NORMAL = "Boundary for River Rch & Prof#=R,%s, 1\nDn Type= 3\nDn Slope=0.001\n";

    static String columns(double... numbers) {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> String.format(Locale.ROOT, "%8s", Codes.of(numbers[i]))
                        + (i % 10 == 9 || i == numbers.length - 1 ? "\n" : ""))
                .collect(Collectors.joining());
    }

    static String reach(String name) {
        return "River Reach=R," + name + "\n";
    }

    static String box(String station, double length, double width, double bed) {
        return "Type RM Length L Ch R = 1 ," + station + ("," + length).repeat(3) + "\n#Sta/Elev= 4\n"
                + columns(0, bed + 6, 0, bed, width, bed, width, bed + 6) + "#Mann= 1 ,-1 , 0\n" + columns(0, 0.02, 0)
                + "Bank Sta=0," + width + "\nExp/Cntr=0,0\n";
    }

    static String flow(String reach, String station, double... discharges) {
        return "River Rch & RM=R," + reach + "," + station + "\n" + columns(discharges);
    }

    static String level(String reach, double level) {
        return "Boundary for River Rch & Prof#=R," + reach + ", 1\nDn Type= 1\nDn Known WS=" + level + "\n";
    }

    static double conveyance(double width, double depth) {
        return width * depth * Math.pow(width * depth / (width + 2 * depth), 2.0 / 3) / 0.02;
    }

    static double velocityHead(double discharge, double width, double depth) {
        return Math.pow(discharge / (width * depth), 2) / (2 * GRAVITY);
    }

    /** Imports it by its project file. */
    Fixtures.Ran imported(String geometry, int profiles, String flows, String plan) throws IOException {
        Files.writeString(folder.resolve("m.g02"), geometry);
        Files.writeString(folder.resolve("M.F03"), "Number of Profiles= " + profiles + "\n" + flows);
        Files.writeString(folder.resolve("m.p01"), "Geom File=g01\nFlow File=f01\n");
        Files.writeString(folder.resolve("m.p04"), "Plan Title=Now\nGeom File=g02\nFlow File=f03\n" + plan);
        return Fixtures.cauce(
                "import",
                "hecras",
                Files.writeString(folder.resolve("m.prj"), "Proj Title=m\nCurrent Plan=p04\nSI Units\n"),
                "--force",
                "-o",
                folder.resolve("m.cauce"));
    }

    Fixtures.Ran run(String... options) {
        return Fixtures.cauce(
                Stream.concat(Stream.of("run", folder.resolve("m.cauce"), "--json"), Arrays.stream(options))
                        .toArray());
    }

    double[] levels(String study) {
        return run().column(study, "profiles", "level");
    }
}
