package org.cauce.internal.dxf;

import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Presentation;

/** A layer of the file, with its AutoCAD colour number. */
enum Layer {
    GROUND(32),
    BANK(9),
    STRUCTURE(7),
    WATER(150),
    ENERGY(30),
    CRITICAL(1),
    NORMAL(3),
    OTHER(6),
    TEXT(7),
    DIMENSIONS(4),
    GRID(8),
    BAND(7);

    final int colour;

    Layer(int colour) {
        this.colour = colour;
    }

    static Layer of(Ink ink) {
        return switch (ink) {
            case GROUND -> GROUND;
            case MUTED -> BANK;
            case STRUCTURE -> STRUCTURE;
            case WATER -> WATER;
            case ENERGY -> ENERGY;
            case CRITICAL -> CRITICAL;
            case NORMAL -> NORMAL;
            default -> OTHER;
        };
    }

    String nameFor(Presentation reader) {
        return DxfExport.TEXTS.get("layer." + Codes.of(this)).in(reader);
    }
}
