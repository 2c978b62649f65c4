package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.platform.text.Text;

/** Reads a section whose points are given across it: by stations, or to the left and the right of its axis. */
final class Offsets {
    private Offsets() {}

    static List<Shot> shots(List<TableReader.Row> rows, List<Text> notes) throws TableException {
        Set<String> columns = rows.get(0).values().keySet();
        boolean sided = columns.contains("side") || columns.contains("left") || columns.contains("right");
        List<Shot> shots = new ArrayList<>();
        for (TableReader.Row row : rows) {
            if (columns.contains("left") || columns.contains("right")) {
                addEachSide(row, shots);
            } else {
                SurveyedSection.requireColumns(columns, "station", "elevation");
                double station = SurveyedSection.required(row, "station");
                shots.add(shot(row, sided ? signed(row, station) : station, "elevation"));
            }
        }
        if (!shots.isEmpty() && shots.stream().allMatch(shot -> Math.abs(shot.station()) > SurveyColumns.COORDINATE)) {
            throw new TableException("coordinates", shots.get(0).line());
        }
        List<Shot> ordered = sided || runsOutwards(shots) ? Shot.sorted(shots, 0) : shots;
        if (ordered.size() < 3) {
            throw new TableException("fewPoints", rows.get(0).line(), ordered.size());
        }
        return oneWay(ordered, notes);
    }

    /** A row with neither offset is on the axis. */
    private static void addEachSide(TableReader.Row row, List<Shot> shots) throws TableException {
        for (String side : List.of("left", "right")) {
            String level = row.values().containsKey(side + "Elevation") ? side + "Elevation" : "elevation";
            if (row.has(side) || row.has(side + "Elevation")) {
                shots.add(shot(
                        row,
                        (side.equals("left") ? -1 : 1) * Math.abs(SurveyedSection.required(row, side)) + 0.0,
                        level));
            }
        }
        if (row.has("axisElevation")) {
            shots.add(shot(row, 0, "axisElevation"));
        } else if (row.has("elevation")
                && (row.values().containsKey("leftElevation") || (!row.has("left") && !row.has("right")))) {
            shots.add(shot(row, 0, "elevation"));
        }
    }

    private static Shot shot(TableReader.Row row, double station, String level) throws TableException {
        return new Shot(row.line(), station, SurveyedSection.required(row, level), row.text("n"), false);
    }

    private static double signed(TableReader.Row row, double distance) throws TableException {
        String side = ColumnSpec.plain(row.text("side")).replaceFirst("^(margen|lado|m) ", "");
        if (side.matches("i|izq|izquierd[ao]|l|lt|left|mi|li")) {
            return 0 - Math.abs(distance);
        }
        if (distance == 0 || side.matches("d|der|derech[ao]|r|rt|right|md|ld")) {
            return Math.abs(distance);
        }
        throw new TableException(
                "cell",
                row.line(),
                TableException.TEXTS.get("side"),
                TableException.TEXTS.get("whichSide", row.text("side")));
    }

    /** Whether it was booked from the axis out to one side, and then out to the other. */
    private static boolean runsOutwards(List<Shot> shots) {
        for (int side = -1; side <= 1; side += 2) {
            int sign = side;
            double[] out = shots.stream()
                    .mapToDouble(shot -> sign * shot.station())
                    .filter(distance -> distance > 0)
                    .toArray();
            if (out.length == 0 || IntStream.range(1, out.length).anyMatch(i -> out[i] < out[i - 1])) {
                return false;
            }
        }
        return !isMonotone(shots, 1) && !isMonotone(shots, -1);
    }

    private static boolean isMonotone(List<Shot> shots, int direction) {
        return IntStream.range(1, shots.size())
                .allMatch(i ->
                        direction * (shots.get(i).station() - shots.get(i - 1).station()) >= 0);
    }

    private static List<Shot> oneWay(List<Shot> shots, List<Text> notes) throws TableException {
        double direction =
                Math.signum(shots.get(shots.size() - 1).station() - shots.get(0).station());
        for (int i = 1; i < shots.size(); i++) {
            if (direction == 0
                    || direction * (shots.get(i).station() - shots.get(i - 1).station()) < 0) {
                // If the next point is behind the one before too, that one is the stray.
                boolean before = i + 1 < shots.size()
                        && direction
                                        * (shots.get(i + 1).station()
                                                - shots.get(i - 1).station())
                                < 0
                        && (i == 1
                                || direction
                                                * (shots.get(i).station()
                                                        - shots.get(i - 2).station())
                                        >= 0);
                throw new TableException(
                        "stationGoesBack", shots.get(before ? i - 1 : i).line());
            }
        }
        if (direction < 0) {
            notes.add(TableException.TEXTS.get("reversed", shots.get(0).line()));
            Collections.reverse(shots);
        }
        return shots;
    }
}
