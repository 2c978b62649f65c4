package org.cauce.internal.structures;

import java.util.stream.DoubleStream;
import org.cauce.hydraulics.Section;
import org.cauce.platform.Starters;
import org.cauce.platform.StudyContext;

/** The channel for which a new structure is sized. */
record Sizes(Section section) {
    static Sizes of(StudyContext context) {
        return new Sizes(context.section(context.suggestedSection()));
    }

    /** A usual depth of water. */
    double depth() {
        return 0.6 * section.bankFullDepth();
    }

    /** What it carries at that depth, at a Froude number of about 0.25. */
    double discharge() {
        return Starters.round(section.at(depth()).area() * 0.7 * Math.sqrt(depth()));
    }

    double gateWidth() {
        return Starters.round(0.6 * section.at(depth()).area() / depth());
    }

    double topWidth() {
        return Starters.round(section.at(depth()).topWidth());
    }

    /** The mean run of its two sides for each metre of rise, just over a depth. */
    double sideSlopeOver(double depth) {
        double rise = section.bankFullDepth() / 10;
        return Math.max(
                0,
                Math.rint(50
                                * (section.at(depth + rise).topWidth()
                                        - section.at(depth).topWidth())
                                / rise)
                        / 100);
    }

    /** The next size of concrete pipe that is made, from 12 to 96 inches. */
    static double pipe(double diameter) {
        return DoubleStream.of(0.3, 0.38, 0.46, 0.61, 0.76, 0.91, 1.07, 1.22, 1.52, 1.83, 2.13, 2.44)
                .filter(size -> size >= diameter)
                .findFirst()
                .orElse(Starters.round(diameter));
    }
}
