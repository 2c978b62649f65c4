package org.cauce.platform;

/**
 * What a project asks of its canals. A limit of 0 asks nothing.
 *
 * @param leastFreeboard in metres
 * @param freeboardShare the freeboard as a share of the depth
 * @param usbrFreeboard whether the banks must also have the USBR's
 * @param froudeMargin how far from 1 the Froude number must stay
 */
public record DesignCriteria(
        double leastFreeboard,
        double freeboardShare,
        boolean usbrFreeboard,
        double leastVelocity,
        double greatestVelocity,
        double froudeMargin) {
    /** The greatest that any rule asks for. The USBR's is √(C·y), with C from 0.46 m at 0.6 m³/s to 0.76 m at 85. */
    public double freeboard(double depth, double discharge) {
        double factor = 0.46 + 0.3 * Math.max(0, Math.min(1, (Math.abs(discharge) - 0.6) / (85 - 0.6)));
        return Math.max(
                Math.max(leastFreeboard, freeboardShare * depth), usbrFreeboard ? Math.sqrt(factor * depth) : 0);
    }
}
