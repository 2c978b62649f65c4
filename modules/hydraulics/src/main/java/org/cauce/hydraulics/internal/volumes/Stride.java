package org.cauce.hydraulics.internal.volumes;

/**
 * One step in time.
 *
 * @param settling whether it only leads to the steady start, with the orders of time 0 and all waves damped
 */
record Stride(double from, double length, boolean settling, double gravity) {
    double middle() {
        return settling ? 0 : from + length / 2;
    }

    double end() {
        return settling ? 0 : from + length;
    }

    /**
     * Moves a lagged quantity at a node towards its aim. It takes as long as a wave needs to cross some hundred cells there, since
     * anything quicker would feed those waves.
     */
    double towards(double value, double aim, Node node) {
        double pace = Math.min(0.1, length * Math.sqrt(gravity * node.table.height / 2) / (200 * node.length));
        return Math.abs(aim - value) < 1e-7 ? aim : value + pace * (aim - value);
    }
}
