package org.cauce.hydraulics.internal.volumes;

/** A way for water between two nodes. In each pass its discharge is flow + byLeft·δL − byRight·δR, for rises δ of their levels. */
abstract class Edge {
    final Node left;
    final Node right;

    /** The step's mean discharge, from left to right, by the last pass. */
    double flow;

    double oldFlow;

    /** The discharge of the present pass if no level moves. */
    double base;

    /** Neither is negative, which makes the equations an M-matrix. */
    double byLeft;

    double byRight;

    Edge(Node left, Node right) {
        this.left = left;
        this.right = right;
    }

    /** Takes its orders for a step, and forgets any failed try at it. */
    void begin(Stride stride) {
        flow = oldFlow;
    }

    abstract void linearise(Stride stride);

    final double discharge() {
        return base + byLeft * left.rise - byRight * right.rise;
    }

    /** Takes the levels that the pass found. */
    void solved() {
        flow = discharge();
    }

    void accept(Stride stride) {
        oldFlow = flow;
    }

    final void set(double discharge, double leftRate, double rightRate) {
        base = discharge;
        byLeft = leftRate;
        byRight = rightRate;
    }
}
