package org.cauce.internal.structures;

/** The stilling basins of HEC-14 (Thompson and Kilgore 2006) and Peterka (1984), with the Froude numbers that each was tested for. */
enum BasinType {
    STRAIGHT(0, Double.POSITIVE_INFINITY),
    USBR1(1.7, 20),
    USBR2(4.5, 14),
    USBR3(4.5, 17),
    USBR4(2.5, 4.5),
    SAF(1.7, 17);

    private static final Lookup PLAIN = Lookup.of(1.7, 4, 3, 5.3, 4, 5.8, 5, 6, 6, 6.1);
    private static final Lookup DENTATED = Lookup.of(4, 3.6, 6, 4, 10, 4.3);
    private static final Lookup BAFFLED = Lookup.of(4, 2.15, 6, 2.5, 10, 2.7);

    private final double leastFroude;
    private final double greatestFroude;

    BasinType(double leastFroude, double greatestFroude) {
        this.leastFroude = leastFroude;
        this.greatestFroude = greatestFroude;
    }

    double leastFroude() {
        return leastFroude;
    }

    double greatestFroude() {
        return greatestFroude;
    }

    /** The tailwater that a jump basin needs, in sequent depths. */
    double tailwater(double froude) {
        return switch (this) {
            case STRAIGHT, USBR1, USBR3 -> 1;
            case USBR2 -> 1.05;
            case USBR4 -> 1.1;
            case SAF ->
                froude < 5.5
                        ? 1.1 - froude * froude / 120
                        : froude < 11 ? 0.85 : 1 - Math.pow(Math.min(froude, greatestFroude), 2) / 800;
        };
    }

    /** The length of a jump basin, in sequent depths. */
    double length(double froude) {
        return switch (this) {
            case STRAIGHT, USBR1 -> PLAIN.at(froude);
            case USBR2 -> DENTATED.at(froude);
            case USBR3 -> BAFFLED.at(froude);
            case USBR4 -> 1.1 * PLAIN.at(froude);
            case SAF -> 4.5 / Math.pow(froude, 0.76);
        };
    }
}
