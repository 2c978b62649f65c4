package org.cauce.hydraulics.internal.steady;

import java.util.List;
import java.util.OptionalDouble;

/** One steady flow through a network. Its canals are in the network's order, and the sites of each from its head down. */
public record NetworkFlow(
        double inflow, List<CanalProfile> canals, List<StructureFlow> structures, List<TurnoutFlow> turnouts) {
    public CanalProfile main() {
        return canals.get(0);
    }

    public CanalProfile canal(String id) {
        return canals.stream()
                .filter(profile -> profile.canal().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public double seepage() {
        return canals.stream().mapToDouble(CanalProfile::seepage).sum();
    }

    /** What the turnouts take, without the spillways or what enters. */
    public double delivered() {
        return taken(false);
    }

    public double spilled() {
        return taken(true);
    }

    public double shortage() {
        return turnouts.stream().mapToDouble(TurnoutFlow::shortage).sum();
    }

    public boolean overtops() {
        return canals.stream()
                .flatMap(profile -> profile.tightest(true).stream())
                .anyMatch(flow -> flow.freeboard() < 0);
    }

    private double taken(boolean bySpillways) {
        return turnouts.stream()
                .filter(turnout -> turnout.site().isSpillway() == bySpillways)
                .mapToDouble(turnout -> Math.max(0, turnout.discharge()))
                .sum();
    }

    /** What leaves by the outlets. */
    public double outflow() {
        return canals.stream()
                .filter(profile -> profile.canal().to().isEmpty())
                .mapToDouble(profile -> Math.max(0, profile.outlet().discharge()))
                .sum();
    }

    /** Of the water that leaves, the share that does not seep away. */
    public OptionalDouble efficiency() {
        double leaving = delivered() + spilled() + outflow() + seepage();
        return leaving > 0 ? OptionalDouble.of(1 - seepage() / leaving) : OptionalDouble.empty();
    }
}
