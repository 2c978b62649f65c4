package org.cauce.internal.structures;

import java.util.List;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Quantity;

/** The sharp-crested measuring weirs. */
sealed interface ThinPlate extends Overflow {
    double FOOT = 0.3048;

    @Override
    default double passing(Conditions conditions, double head, double ratio) {
        return Overflow.villemonte(ratio, 1.5);
    }

    @Override
    default double usualDepth() {
        return Starters.round(sill() + Math.max(0.1, Math.min(0.3, 0.35 * sill())), 3);
    }

    @Override
    default Outline outline(Conditions conditions, Passage passage) {
        return Outlines.wall(conditions, passage, sill(), 0);
    }

    /** The head with its allowance for surface tension, which fades over the last centimetre so that the law ends at zero. */
    static double effective(double head, double allowance) {
        return head + allowance * Math.min(1, head / 0.01);
    }

    /** Kindsvater and Carter (1957). Their coefficients are in feet. */
    record Rectangular(double sill, double width, double correction) implements ThinPlate {
        private static final Lookup BASE =
                Lookup.of(0.2, 3.152, 0.4, 3.164, 0.5, 3.173, 0.6, 3.178, 0.7, 3.182, 0.8, 3.189, 0.9, 3.205, 1, 3.220);
        private static final Lookup GROWTH = Lookup.of(
                0.2, -0.0087, 0.4, 0.0317, 0.5, 0.0612, 0.6, 0.0995, 0.7, 0.1602, 0.8, 0.2376, 0.9, 0.3447, 1, 0.4);
        private static final Lookup WIDENING_MM =
                Lookup.of(0.2, 2.4, 0.4, 2.7, 0.5, 3, 0.6, 3.7, 0.7, 4.1, 0.8, 4.3, 0.9, 3.7, 1, -0.9);

        @Override
        public double free(Conditions conditions, double head) {
            double share = width / conditions.upstream().meanWidth();
            double ratio =
                    head / Math.max(head / 5, sill - conditions.upstream().bed());
            return Math.sqrt(FOOT)
                    * (BASE.at(share) + GROWTH.at(share) * ratio)
                    * (width + WIDENING_MM.at(share) / 1000)
                    * Math.pow(effective(head, 0.001), 1.5);
        }

        @Override
        public List<Drawing> views(Conditions conditions) {
            return Views.notch(conditions, sill, width, 0);
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            return new TestedRange()
                    .inside(conditions, width)
                    .drowned(passage, submergence(conditions))
                    .upTo("headToCrest", head(conditions) / sill, 2, Quantity.NUMBER)
                    .from("head", head(conditions), 0.03, Quantity.DEPTH)
                    .from("width", width, 0.15, Quantity.LENGTH)
                    .from("crest", sill, 0.1, Quantity.LENGTH)
                    .warnings();
        }
    }

    /** Shen (1981), fully contracted. The angle is in degrees, and its fits are held at the ends of their range. */
    record Triangular(double sill, double angle, double correction) implements ThinPlate {
        @Override
        public double free(Conditions conditions, double head) {
            double fitted = Math.max(20, Math.min(100, angle));
            double coefficient = 0.607165052 + fitted * (-8.74466963e-4 + fitted * 6.10393334e-6);
            double allowance = FOOT
                    * (0.0144902648 + fitted * (-3.3955535e-4 + fitted * (3.29819003e-6 - fitted * 1.06215442e-8)));
            return 8.0
                    / 15
                    * Math.sqrt(2 * conditions.gravity())
                    * coefficient
                    * spread()
                    * Math.pow(effective(head, allowance), 2.5);
        }

        @Override
        public double passing(Conditions conditions, double head, double ratio) {
            return Overflow.villemonte(ratio, 2.5);
        }

        @Override
        public List<Drawing> views(Conditions conditions) {
            return Views.notch(conditions, sill, 0, spread());
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            double head = head(conditions);
            return new TestedRange()
                    .inside(conditions, 2 * spread() * head)
                    .drowned(passage, submergence(conditions))
                    .between("head", head, 0.06, 0.38, Quantity.DEPTH)
                    .upTo("headToCrest", head / sill, 0.4, Quantity.NUMBER)
                    .between("angle", angle, 25, 100, Quantity.ANGLE)
                    .warnings();
        }

        private double spread() {
            return Math.tan(Math.toRadians(angle / 2));
        }
    }

    /** Its sides slope at 1 to 4, which makes up for their contractions (USBR, Water Measurement Manual). */
    record Cipolletti(double sill, double width, double correction) implements ThinPlate {
        @Override
        public double free(Conditions conditions, double head) {
            return 1.859 * width * head * Math.sqrt(head);
        }

        @Override
        public List<Drawing> views(Conditions conditions) {
            return Views.notch(conditions, sill, width, 0.25);
        }

        @Override
        public List<Warning> warnings(Conditions conditions, Passage passage) {
            double head = head(conditions);
            return new TestedRange()
                    .inside(conditions, width + head / 2)
                    .drowned(passage, submergence(conditions))
                    .between("head", head, Math.min(0.06, width / 6), width / 3, Quantity.DEPTH)
                    .upTo("headToCrest", head / sill, 0.5, Quantity.NUMBER)
                    .warnings();
        }
    }
}
