package org.cauce.hydraulics.internal.canal;

import org.cauce.hydraulics.structure.StructureLaw;

/** A structure across a canal. At a reach's head it stands between the two reaches. */
public record StructureSite(String id, double at, StructureLaw law, Setting setting) {
    public double end() {
        return law.length() == 0 ? at : Canal.snap(at + law.length());
    }

    public boolean isShut() {
        return law.greatestOpening().isPresent()
                && (setting.greatestOpening() == 0 || setting.discharge().orElse(1) == 0);
    }

    /** Whether it lets no more than some discharge pass, however high the water stands. */
    public boolean limitsDischarge() {
        return isShut() || setting.discharge().isPresent();
    }

    public StructureSite with(Setting other) {
        return new StructureSite(id, at, law, other);
    }
}
