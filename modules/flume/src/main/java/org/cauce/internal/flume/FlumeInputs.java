package org.cauce.internal.flume;

import java.util.List;
import org.cauce.platform.Element;
import org.cauce.platform.Field;
import org.cauce.platform.SectionRef;
import org.cauce.platform.text.Quantity;
import org.jspecify.annotations.Nullable;

/** A flume's layout and discharge, with what the laboratory and the builder want to know about it. */
@Element("flume")
record FlumeInputs(
        SectionRef section,
        @Field(value = Quantity.DISCHARGE, min = 1e-7) double discharge,
        @Field(fallback = "finite") Jumps jumps,
        @Field(min = 1, max = 200) List<Reach> reaches,
        @Field(max = 100) List<Gate> gates,
        @Field(max = 100) List<SillRow> sills,
        Upstream upstream,
        Downstream downstream,
        @Field(max = 1000) List<Gauge> gauges,
        @Field(max = 200) List<Span> spans,
        @Nullable Range range,
        @Nullable Construction construction,

        @Field(value = Quantity.DISTANCE, min = 1e-3, advanced = true) @Nullable
        Double spacing,

        @Field(
                value = Quantity.MANNING,
                min = 1e-4,
                max = 10,
                usualMin = 0.007,
                usualMax = 0.3,
                advanced = true,
                aid = Field.Aid.MANNING)
        @Nullable
        Double n) {

    enum Jumps {
        FINITE,
        POINT
    }

    enum Inlet {
        CRITICAL,
        NORMAL,
        DEPTH
    }

    enum Outlet {
        OVERFALL,
        NORMAL,
        DEPTH
    }

    /** The classes that a design may be meant to show. */
    enum Wanted {
        M1,
        M2,
        M3,
        S1,
        S2,
        S3,
        C1,
        C3,
        H2,
        H3,
        A2,
        A3;

        @Override
        public String toString() {
            return name();
        }
    }

    @Element("reach")
    record Reach(
            @Field(value = Quantity.DISTANCE, min = 1e-4, initial = "10")
            double length,

            @Field(value = Quantity.SLOPE, min = -10, max = 10, initial = "0.001")
            double slope) {}

    @Element("gate")
    record Gate(
            @Field(value = Quantity.CHAINAGE, initial = "1") double at,

            @Field(value = Quantity.LENGTH, min = 1e-5, initial = "0.1")
            double opening,

            @Field(min = 0.01, max = 1, usualMin = 0.55, fallback = "0.611")
            double contraction,

            @Field(min = 0.01, max = 2, usualMin = 0.3, usualMax = 0.9) @Nullable
            Double dischargeCoefficient) {}

    @Element("sill")
    record SillRow(
            @Field(value = Quantity.CHAINAGE, initial = "2") double at,

            @Field(value = Quantity.LENGTH, min = 1e-4, initial = "0.1")
            double height) {}

    @Element("upstream")
    record Upstream(
            @Field(initial = "critical") Inlet type,

            @Field(value = Quantity.DEPTH, min = 1e-5, initial = "0.1", when = "type=depth", required = true) @Nullable
            Double depth) {}

    @Element("downstream")
    record Downstream(
            @Field(initial = "overfall") Outlet type,

            @Field(value = Quantity.DEPTH, min = 1e-5, initial = "0.5", when = "type=depth", required = true) @Nullable
            Double depth) {}

    @Element("gauge")
    record Gauge(
            @Field(value = Quantity.CHAINAGE, initial = "0") double at,

            @Field(value = Quantity.DEPTH, min = 1e-5) @Nullable
            Double measured) {}

    /** Two depths on the slope of one reach, counted from 1. */
    @Element("span")
    record Span(
            @Field(min = 1, initial = "1", rowOf = "reach") int reach,

            @Field(value = Quantity.DEPTH, min = 1e-5, initial = "0.3")
            double fromDepth,

            @Field(value = Quantity.DEPTH, min = 1e-5, initial = "0.4")
            double toDepth,

            @Field(min = 1, max = 200, fallback = "10") int steps) {}

    /** The pump's discharges, and what the flume should show with them. */
    @Element("range")
    record Range(
            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "0.02")
            double from,

            @Field(value = Quantity.DISCHARGE, min = 1e-7, initial = "0.1")
            double to,

            @Field(min = 0, max = 300, fallback = "0") int jumps,
            @Field(max = 20) List<Profile> profiles) {}

    @Element("wanted")
    record Profile(
            @Field(initial = "M1") Wanted profile,

            @Field(value = Quantity.DISTANCE, min = 0, fallback = "0")
            double length) {}

    /** The mix is in percent by volume. Prices are for a cubic metre, or a roll. */
    @Element("construction")
    record Construction(
            @Field(value = Quantity.LENGTH, min = 1e-4, usualMax = 2, initial = "0.15")
            double thickness,

            @Field(value = Quantity.PERCENT, min = 0, max = 100, fallback = "15.19", advanced = true)
            double cement,

            @Field(value = Quantity.PERCENT, min = 0, max = 100, fallback = "45.55", advanced = true)
            double gravel,

            @Field(value = Quantity.PERCENT, min = 0, max = 100, fallback = "30.37", advanced = true)
            double sand,

            @Field(value = Quantity.PERCENT, min = 0, max = 100, fallback = "8.89", advanced = true)
            double water,

            @Field(value = Quantity.AREA, min = 0.01, fallback = "100", advanced = true)
            double rollArea,

            @Field(value = Quantity.MONEY, min = 0, max = 1e12, advanced = true) @Nullable
            Double cementPrice,

            @Field(value = Quantity.MONEY, min = 0, max = 1e12, advanced = true) @Nullable
            Double gravelPrice,

            @Field(value = Quantity.MONEY, min = 0, max = 1e12, advanced = true) @Nullable
            Double sandPrice,

            @Field(value = Quantity.MONEY, min = 0, max = 1e12, advanced = true) @Nullable
            Double waterPrice,

            @Field(value = Quantity.MONEY, min = 0, max = 1e12, advanced = true) @Nullable
            Double rollPrice) {}
}
