package org.cauce.hydraulics.internal.volumes;

/** Whether the jet below a gate or a brink is followed. One that would end within a cell or two is left out. */
final class Jet {
    /** The tailwater is looked for within so many cells. */
    private static final int SEARCHED = 60;

    private double share;

    /** How much of its speed is handed to the first cell. */
    double share() {
        return share;
    }

    /**
     * After each step.
     *
     * @param speed 0 while there is no jet
     * @param thrown whether it can push slow water back; what a turnout leaves over runs on only down a chute
     */
    void follow(Node start, double discharge, double speed, boolean thrown, Stride stride) {
        if (speed <= 0 || !(start.after instanceof Cell first)) {
            share = 0;
            return;
        }

        double aim = discharge > 0 ? aim(first, discharge, thrown ? speed : 0, stride.gravity()) : 0;
        share = stride.towards(share, aim, start);
    }

    /**
     * From 0, where the tailwater holds the jump against the structure, to 1, where the jet runs on for some cells. The jet's
     * spare momentum over its friction gives a least length for it.
     */
    private static double aim(Cell first, double discharge, double speed, double gravity) {
        Node start = first.left;
        double tailDepth = tailLevel(first) - start.bed;
        SectionTable table = start.table;
        if (tailDepth < Node.DRY || table.critical(tailDepth) < discharge) {
            return 1;
        }
        if (speed * table.area(tailDepth) <= discharge) {
            return 0;
        }
        double area = discharge / speed;
        double depth = table.depthOf(area);
        double spare = table.section.at(depth).momentum(discharge, gravity)
                - table.section.at(tailDepth).momentum(discharge, gravity);
        double friction = area * Math.pow(discharge / table.conveyance(depth), 2);
        // Spare momentum of a few per cent is within what a gate's law and this estimate may differ by.
        return Limiter.ramp(spare / (friction * first.length), 0.4, 1)
                * Limiter.ramp(spare * gravity / (discharge * speed), 0.03, 0.15);
    }

    /** Two nodes past the first slow one, and so past the jump; carried back to the start by its friction. */
    private static double tailLevel(Cell first) {
        Cell cell = first;
        for (int count = 0, slow = 0; count < SEARCHED; count++) {
            slow += cell.right.depth > Node.DRY && cell.flow < cell.right.wet.critical ? 1 : 0;
            if (slow == 3 || cell.next == null) {
                return slow > 0 && cell.right.depth > Node.DRY
                        ? cell.right.level()
                                + (cell.right.x - first.left.x) * Math.pow(cell.flow / cell.right.wet.conveyance, 2)
                        : Double.NEGATIVE_INFINITY;
            }
            cell = cell.next;
        }
        return Double.NEGATIVE_INFINITY;
    }
}
