package org.cauce.internal.flume;

import static org.cauce.internal.flume.FlumeModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cauce.hydraulics.Criterion;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.SectionState;
import org.cauce.hydraulics.internal.flume.Flume;
import org.cauce.hydraulics.internal.flume.FlumeProfile;
import org.cauce.hydraulics.internal.flume.FlumeSolver;
import org.cauce.hydraulics.internal.flume.ProfileClass;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Water;
import org.cauce.platform.text.Text;

/** A study with its flow at the design discharge. */
record SolvedFlume(FlumeInputs inputs, Flume flume, FlumeSolver solver, FlumeProfile profile) {
    Section section() {
        return solver.section();
    }

    double length() {
        return profile.bed().length();
    }

    double velocity(double depth) {
        return inputs.discharge() / section().at(depth).area();
    }

    /** There is none in a conduit that runs full. */
    OptionalDouble froude(double depth) {
        SectionState state = section().at(depth);
        return state.topWidth() == 0
                ? OptionalDouble.empty()
                : state.froude(
                        Criterion.ENERGY, inputs.discharge(), profile.curve().gravity());
    }

    double freeboard(double depth) {
        return section().height() - depth;
    }

    /** The gradually varied flow, and the deepest water, which may be that at a gate. */
    List<Water> water() {
        List<Water> water = new ArrayList<>();
        FlumeProfile.Reading deepest = profile.deepest();
        // Coefficients that give a jet more energy than its pool are the user's own, and have their warning.
        boolean gains = profile.features().gates().stream().anyMatch(FlumeProfile.GateFlow::createsEnergy);
        for (FlumeProfile.Reading reading : profile.outline()) {
            if (reading.profile().isGradual()) {
                Water here =
                        Water.in(section(), reading.depth(), inputs.discharge()).at(reading.x());
                water.add(gains ? here : here.with(new Water.Energy(reading.head(), 0)));
            }
        }
        if (deepest.profile() == ProfileClass.GATE) {
            water.add(
                    0, Water.in(section(), deepest.depth(), inputs.discharge()).at(deepest.x()));
        }
        return water;
    }

    static Datum.Word name(ProfileClass profile) {
        String code = profile.toString();
        return new Datum.Word(code, code.length() == 2 ? Text.literal(code) : TEXTS.label("profile", code));
    }
}
