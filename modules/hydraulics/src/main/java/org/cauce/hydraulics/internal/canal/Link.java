package org.cauce.hydraulics.internal.canal;

import java.util.List;
import org.cauce.hydraulics.structure.PlacedStructure;

/** What lies between one station of a layout and the next. */
public sealed interface Link {
    /** A length of channel, with its shares of any turnouts that are spread along it. */
    record Channel(List<Draw> along) implements Link {
        /** What those take. */
        public double demand() {
            return along.stream().mapToDouble(Draw::demand).sum();
        }
    }

    /** A change of section, or a step of the bed. */
    record Transition() implements Link {}

    /** A structure, which also stands for any transition there. */
    record Crossing(StructureSite site, PlacedStructure placed) implements Link {}

    /** A turnout, or a share of one that lies along the bank. */
    record Draw(TurnoutSite site, double share) implements Link {
        public double demand() {
            return share * site.setting().discharge().orElse(0);
        }
    }

    /** Where other canals leave or join. */
    record Meeting(double at) implements Link {}
}
