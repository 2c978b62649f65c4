package org.cauce.hydraulics.internal.flume;

import java.util.List;
import org.cauce.hydraulics.internal.Require;
import org.cauce.hydraulics.internal.gate.SluiceGate;

/** A layout: reaches from upstream to downstream, gates in any order, and what holds at the two ends. */
public record Flume(
        List<Reach> reaches,
        List<Gate> gates,
        List<Sill> sills,
        Boundary upstream,
        Boundary downstream,
        boolean finiteJumps) {
    /** Something that may hold the water back, at a distance from the inlet. */
    public sealed interface Obstacle permits Gate, Sill {
        double at();
    }

    /** A positive slope falls downstream. */
    public record Reach(double length, double slope) {}

    /** A gate at a distance from the inlet. */
    public record Gate(double at, SluiceGate law) implements Obstacle {}

    /** What is known at one end. Critical depth at the outlet is a free fall. */
    public sealed interface Boundary {
        /** No level is imposed. */
        record Critical() implements Boundary {}

        /** The channel goes on as its end reach. */
        record Normal() implements Boundary {}

        /** A given depth. */
        record Depth(double depth) implements Boundary {}
    }

    /** With no sills. */
    public Flume(List<Reach> reaches, List<Gate> gates, Boundary upstream, Boundary downstream, boolean finiteJumps) {
        this(reaches, gates, List.of(), upstream, downstream, finiteJumps);
    }

    public Flume {
        sills = List.copyOf(sills);
        reaches = List.copyOf(reaches);
        gates = List.copyOf(gates);
        Require.positive("reaches", reaches.size());
        reaches.forEach(reach -> Require.positive("length", reach.length()));
        double length = new Bed(reaches).length();
        gates.forEach(
                gate -> Require.that(gate.at() >= 0 && gate.at() <= length, "gate", "must be in the flume", gate.at()));
    }
}
