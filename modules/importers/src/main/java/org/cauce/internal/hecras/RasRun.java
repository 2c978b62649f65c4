package org.cauce.internal.hecras;

import org.cauce.platform.text.Presentation;

/**
 * What every reach of an import shares.
 *
 * @param unit the metres in the model's unit of length
 * @param strict whether a faulty section stops the import, as it does where there is one reach
 */
record RasRun(RasGeometry geometry, RasFlows flows, RasPlan plan, double unit, boolean strict, Presentation reader) {
    /** In m³/s. */
    double discharge(double given) {
        return RasNode.metres(given, unit * unit * unit);
    }
}
