package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.internal.flume.Bed;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.Sill;
import org.cauce.hydraulics.internal.gate.SluiceGate;
import org.cauce.platform.StudyException;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** Checks that a study's parts fit together, and lays them out for the solver. */
final class FlumeLayout {
    private FlumeLayout() {}

    static Flume of(FlumeInputs inputs, double wall) {
        List<Flume.Reach> reaches = inputs.reaches().stream()
                .map(reach -> new Flume.Reach(reach.length(), reach.slope()))
                .toList();
        double length = new Bed(reaches).length();
        List<Flume.Gate> gates = new ArrayList<>();
        for (FlumeInputs.Gate gate : inputs.gates()) {
            String field = "gate[" + (gates.size() + 1) + "].at";
            requireInside(gate.at(), length, field);
            for (int other = 0; other < gates.size(); other++) {
                if (gates.get(other).at() == gate.at()) {
                    throw StudyException.of(TEXTS, "gatesCoincide", field, other + 1);
                }
            }
            gates.add(new Flume.Gate(
                    gate.at(),
                    new SluiceGate(
                            gate.opening(),
                            gate.contraction(),
                            gate.dischargeCoefficient() == null
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(gate.dischargeCoefficient()))));
        }
        for (int i = 0; i < inputs.gauges().size(); i++) {
            requireInside(inputs.gauges().get(i).at(), length, "gauge[" + (i + 1) + "].at");
        }
        for (int i = 0; i < inputs.spans().size(); i++) {
            if (inputs.spans().get(i).reach() > reaches.size()) {
                throw StudyException.of(TEXTS, "noSuchReach", "span[" + (i + 1) + "].reach", reaches.size());
            }
        }
        return new Flume(
                reaches,
                gates,
                sills(inputs, length, wall),
                boundary(
                        inputs.upstream().type() == FlumeInputs.Inlet.NORMAL,
                        inputs.upstream().depth()),
                boundary(
                        inputs.downstream().type() == FlumeInputs.Outlet.NORMAL,
                        inputs.downstream().depth()),
                inputs.jumps() == FlumeInputs.Jumps.FINITE);
    }

    private static List<Sill> sills(FlumeInputs inputs, double length, double wall) {
        List<Sill> sills = new ArrayList<>();
        for (FlumeInputs.SillRow sill : inputs.sills()) {
            String row = "sill[" + (sills.size() + 1) + "].";
            requireInside(sill.at(), length, row + "at");
            if (sill.at() == 0
                    || sills.stream().anyMatch(other -> other.at() == sill.at())
                    || inputs.gates().stream()
                            .anyMatch(gate -> sill.at() >= gate.at() && sill.at() <= gate.at() + gate.opening())) {
                throw StudyException.of(TEXTS, "sillCrowded", row + "at");
            }
            if (sill.height() >= wall) {
                throw StudyException.of(TEXTS, "sillOverWall", row + "height", Quantity.LENGTH.of(wall));
            }
            sills.add(new Sill(sill.at(), sill.height()));
        }
        return sills;
    }

    private static Flume.Boundary boundary(boolean normal, @Nullable Double depth) {
        if (depth != null) {
            return new Flume.Boundary.Depth(depth);
        }
        return normal ? new Flume.Boundary.Normal() : new Flume.Boundary.Critical();
    }

    private static void requireInside(double at, double length, String field) {
        if (at < 0 || at > length) {
            throw StudyException.of(
                    TEXTS, "outsideFlume", field, Quantity.CHAINAGE.of(at), Quantity.CHAINAGE.of(length));
        }
    }
}
