package org.cauce.internal.radial;

import static org.cauce.internal.radial.RadialGateModule.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cauce.hydraulics.internal.gate.GateBank;
import org.cauce.hydraulics.internal.gate.RadialLaw;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Quantity;

/** One measurement, typed or reduced from readings, with the tailwater that goes with it. */
record Measured(GateBank bank, GateBank.Setting setting, double upstreamDepth, double discharge) {
    /** Under this head the nappe of a V-notch may cling (ISO 1438). */
    private static final double LEAST_HEAD = 0.05;

    static List<Measured> of(Site site, Report.Builder report) {
        List<Measured> all = new ArrayList<>();
        for (RadialGateInputs.Measurement row : site.inputs().measurements()) {
            all.add(of(site, row, "measurement[" + (all.size() + 1) + "]", "upstreamLevel"));
        }
        RadialGateInputs.Laboratory laboratory = site.inputs().laboratory();
        if (laboratory == null) {
            return all;
        }
        List<RadialGateInputs.Measurement> reduced = new ArrayList<>();
        for (RadialGateInputs.Reading reading : laboratory.readings()) {
            String row = "laboratory.reading[" + (reduced.size() + 1) + "]";
            double head = rise(laboratory.notchZero(), reading.notch(), laboratory.notchScale());
            if (head <= 0) {
                throw StudyException.of(TEXTS, "notchDry", row + ".notch");
            }
            if (head < LEAST_HEAD) {
                report.warn("notchLow", reduced.size() + 1, Quantity.DEPTH.of(head));
            }
            double discharge = laboratory.notchCoefficient()
                    * 8
                    / 15
                    * Math.tan(Math.toRadians(laboratory.notchAngle() / 2))
                    * Math.sqrt(2 * site.bank().gravity())
                    * Math.pow(head, 2.5);
            double level =
                    Objects.requireNonNullElse(laboratory.bed(), site.inputs().sill())
                            + rise(laboratory.bedReading(), reading.gauge(), laboratory.gaugeScale());
            reduced.add(new RadialGateInputs.Measurement(reading.opening(), level, discharge, null, null));
            all.add(of(site, reduced.get(reduced.size() - 1), row, "gauge"));
        }
        report.keyTable(Table.of(TEXTS, "readings", reduced)
                .number("opening", Quantity.LENGTH, RadialGateInputs.Measurement::opening)
                .number("upstreamLevel", Quantity.DEPTH, RadialGateInputs.Measurement::upstreamLevel)
                .number("discharge", Quantity.DISCHARGE, RadialGateInputs.Measurement::discharge)
                .build());
        return all;
    }

    GateBank.Flow flow(RadialLaw law) {
        return bank.with(law).discharge(setting, upstreamDepth);
    }

    /** With the discharge that was measured, and the state that a law gives it. */
    GateBank.Flow asMeasured(RadialLaw law) {
        return new GateBank.Flow(
                setting,
                upstreamDepth,
                discharge,
                bank.tailwater().applyAsDouble(discharge),
                flow(law).outcome());
    }

    /** Computed over measured, less 1. */
    double error(RadialLaw law) {
        return flow(law).discharge() / discharge - 1;
    }

    private static Measured of(Site site, RadialGateInputs.Measurement row, String field, String levelField) {
        GateBank bank = row.tailwaterLevel() == null
                ? site.bank()
                : site.bank().withTailwater(site.depth(row.tailwaterLevel()));
        Measured point = new Measured(
                bank,
                site.setting(row.opening(), row.open(), field),
                site.upstreamDepth(row.upstreamLevel(), field + "." + levelField),
                row.discharge());
        GateBank.Flow flow = point.flow(bank.law());
        if (flow.outcome() == GateBank.Outcome.CLEAR) {
            throw StudyException.of(
                    TEXTS, "lipOutOfWater", field + ".opening", Quantity.DEPTH.of(point.upstreamDepth()));
        }
        if (flow.discharge() == 0) {
            throw StudyException.of(
                    TEXTS,
                    "tailwaterAbove",
                    field + "." + levelField,
                    Quantity.DEPTH.of(site.inputs().sill() + flow.tailwaterDepth()));
        }
        if (row.tailwaterLevel() == null) {
            site.noted(flow);
        }
        return point;
    }

    private static double rise(double zero, double reading, RadialGateInputs.Direction scale) {
        return scale == RadialGateInputs.Direction.UP ? reading - zero : zero - reading;
    }
}
