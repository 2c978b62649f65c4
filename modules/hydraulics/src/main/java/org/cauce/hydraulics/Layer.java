package org.cauce.hydraulics;

/** A band of a subsection in which its geometry is smooth. */
sealed interface Layer {
    /** Geometry at one depth. The moment is ∫A dy, and the rate is per metre of depth. */
    record Wetted(double area, double topWidth, double perimeter, double perimeterRate, double moment) {
        static final Wetted DRY = new Wetted(0, 0, 0, 0, 0);
    }

    double floor();

    Wetted at(double depth);

    /** The wetted length that has the subsection's given roughness. */
    double partPerimeter(int part, double depth);

    double partPerimeterRate(int part, double depth);

    /** Straight walls: the width and each part's perimeter are linear in depth. */
    final class Straight implements Layer {
        private final double floor;
        private final Wetted below;
        private final double width;
        private final double widthRate;
        private final double[] perimeters;
        private final double[] rates;
        private final double perimeter;
        private final double rate;

        Straight(double floor, Wetted below, double width, double widthRate, double[] perimeters, double[] rates) {
            this.floor = floor;
            this.below = below;
            this.width = width;
            this.widthRate = widthRate;
            this.perimeters = perimeters;
            this.rates = rates;
            this.perimeter = sum(perimeters);
            this.rate = sum(rates);
        }

        @Override
        public double floor() {
            return floor;
        }

        @Override
        public Wetted at(double depth) {
            return new Wetted(area(depth), topWidth(depth), perimeter(depth), rate, moment(depth));
        }

        double area(double depth) {
            double h = depth - floor;
            return below.area() + h * (width + h * widthRate / 2);
        }

        double topWidth(double depth) {
            return width + (depth - floor) * widthRate;
        }

        double perimeter(double depth) {
            return perimeter + (depth - floor) * rate;
        }

        double perimeterRate() {
            return rate;
        }

        double moment(double depth) {
            double h = depth - floor;
            return below.moment() + h * (below.area() + h * (width / 2 + h * widthRate / 6));
        }

        @Override
        public double partPerimeter(int part, double depth) {
            return perimeters[part] + (depth - floor) * rates[part];
        }

        @Override
        public double partPerimeterRate(int part, double depth) {
            return rates[part];
        }

        private static double sum(double[] values) {
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return sum;
        }
    }

    /**
     * Two mirrored circular arcs of one roughness. The right arc's centre is {@code offset} from the axis, and its
     * circle's lowest point is at {@code nadir}. The angle u is measured from that point.
     */
    record Arc(double floor, Wetted below, double radius, double nadir, double offset) implements Layer {
        @Override
        public Wetted at(double depth) {
            double u = angle(depth);
            double u0 = angle(floor);
            double h = depth - floor;
            double base = below.area() - segmentArea(u0);
            return new Wetted(
                    base + segmentArea(u) + 2 * offset * h,
                    2 * (offset + radius * Math.sin(u)),
                    below.perimeter() + 2 * radius * (u - u0),
                    2 / Math.sin(u),
                    below.moment() + base * h + segmentMoment(u) - segmentMoment(u0) + offset * h * h);
        }

        @Override
        public double partPerimeter(int part, double depth) {
            return at(depth).perimeter();
        }

        @Override
        public double partPerimeterRate(int part, double depth) {
            return at(depth).perimeterRate();
        }

        double angle(double depth) {
            double rise = Math.max(0, depth - nadir);
            return 2 * Math.atan2(Math.sqrt(rise), Math.sqrt(Math.max(0, 2 * radius - rise)));
        }

        Point point(double angle) {
            return new Point(offset + radius * Math.sin(angle), nadir + radius * (1 - Math.cos(angle)));
        }

        // Both closed forms cancel to nothing near the invert, where their series take over.
        private double segmentArea(double u) {
            double s = u * u;
            return radius
                    * radius
                    * (u < 0.02 ? u * s * (2.0 / 3 - s * (2.0 / 15 - s * 4 / 315)) : u - Math.sin(2 * u) / 2);
        }

        private double segmentMoment(double u) {
            double s = u * u;
            double sin = Math.sin(u);
            return radius
                    * radius
                    * radius
                    * (u < 0.02 ? u * s * s * (2.0 / 15 - s * 11 / 315) : sin - sin * sin * sin / 3 - u * Math.cos(u));
        }
    }
}
