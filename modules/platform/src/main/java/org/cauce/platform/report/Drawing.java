package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.cauce.hydraulics.Point;
import org.cauce.platform.text.Measure;
import org.cauce.platform.text.Text;

/** A scale drawing in a vertical plane. Marks are painted in order. In the window it may also respond to the user. */
public final class Drawing {
    /** A point that can be dragged along one axis. The edit is asked for with the new x, or y. */
    public record Handle(Point at, boolean vertical, Text label, DoubleFunction<Edit> moveTo) {}

    /** What pointing at a place tells. */
    public record Reading(Point at, List<Text> lines) {}

    /** The cross-section at one x of a long profile. */
    public record Cut(double x, Drawing drawing) {}

    /** A slider under the drawing, which sets one of the study's fields. */
    public record Slider(String field, Text label, Measure value, double from, double to) {}

    /**
     * Other drawings of the same thing, to be leafed through. Each is made when it is shown.
     *
     * @param shown the one that this drawing is
     * @param playable whether they follow one another in time
     */
    public record Frames(int count, int shown, boolean playable, IntFunction<Drawing> frame) {}

    private final Text title;
    private final List<Mark> marks;
    private final List<Handle> handles;
    private final DoubleFunction<Optional<Reading>> probe;
    private final Optional<DoubleFunction<Cut>> cuts;
    private final Optional<Slider> slider;
    private final Optional<Frames> frames;
    private final Optional<Text> caption;
    private final Optional<String> subject;
    private final boolean schematic;

    private Drawing(Builder builder) {
        title = builder.title;
        marks = List.copyOf(builder.marks);
        handles = List.copyOf(builder.handles);
        probe = builder.probe;
        cuts = builder.cuts;
        slider = builder.slider;
        frames = builder.frames;
        caption = builder.caption;
        subject = builder.subject;
        schematic = builder.schematic;
    }

    /** Starts an empty drawing, in metres. */
    public static Builder of(Text title) {
        return new Builder(title);
    }

    public Text title() {
        return title;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Handle> handles() {
        return handles;
    }

    /** What the pointer shows at a distance. */
    public Optional<Reading> readingAt(double x) {
        return probe.apply(x);
    }

    /** For a long profile: gives the cross-section nearest to any x. */
    public Optional<DoubleFunction<Cut>> cuts() {
        return cuts;
    }

    public Optional<Slider> slider() {
        return slider;
    }

    public Optional<Frames> frames() {
        return frames;
    }

    /** Which frame this is, such as its time. */
    public Optional<Text> caption() {
        return caption;
    }

    /** The id of the canal whose long profile it is, if it is one. */
    public Optional<String> subject() {
        return subject;
    }

    /** Whether it has no scale, and so no axes. */
    public boolean isSchematic() {
        return schematic;
    }

    /** The title with the caption, for where there is no slider. */
    public Text fullTitle() {
        return caption.map(which -> Text.join(" · ", List.of(title, which))).orElse(title);
    }

    /** Collects marks. */
    public static final class Builder {
        private final Text title;
        private final List<Mark> marks = new ArrayList<>();
        private final List<Handle> handles = new ArrayList<>();
        private DoubleFunction<Optional<Reading>> probe = x -> Optional.empty();
        private Optional<DoubleFunction<Cut>> cuts = Optional.empty();
        private Optional<Slider> slider = Optional.empty();
        private Optional<Frames> frames = Optional.empty();
        private Optional<Text> caption = Optional.empty();

        private Optional<String> subject = Optional.empty();
        private boolean schematic;

        private Builder(Text title) {
            this.title = title;
        }

        public Builder add(Mark mark) {
            marks.add(mark);
            return this;
        }

        /** Adds a line that is listed in the legend; one with no points is left out. */
        public Builder line(Text name, Ink ink, Chart.Style style, List<Point> points) {
            return points.isEmpty() ? this : add(new Mark.Line(points, ink, style, Optional.of(name)));
        }

        /** Fills the space between two lines that both run from left to right. */
        public Builder between(List<Point> upper, List<Point> lower, Ink ink) {
            List<Point> outline = new ArrayList<>(lower);
            Collections.reverse(outline);
            outline.addAll(upper);
            return add(new Mark.Area(outline, ink));
        }

        /** A point that the user can drag, to make an edit. */
        public Builder handle(Handle handle) {
            handles.add(handle);
            return this;
        }

        /** Says what there is to read at each x. */
        public Builder probe(DoubleFunction<Optional<Reading>> reader) {
            probe = reader;
            return this;
        }

        /** Lets a click open the cross-section nearest to its x. */
        public Builder cuts(DoubleFunction<Cut> nearest) {
            cuts = Optional.of(nearest);
            return this;
        }

        /** A control under the drawing, which sets one input. */
        public Builder slider(Slider added) {
            slider = Optional.of(added);
            return this;
        }

        /** The other moments or cases that the user can step through. */
        public Builder frames(Frames all) {
            frames = Optional.of(all);
            return this;
        }

        /** Says which of its frames this is. */
        public Builder caption(Text which) {
            caption = Optional.of(which);
            return this;
        }

        /** Makes it the long profile of a canal of the project, on which the user can then add structures. */
        public Builder about(String canal) {
            subject = Optional.of(canal);
            return this;
        }

        /** Leaves out the axes, and stretches it to fill its room. */
        public Builder schematic() {
            schematic = true;
            return this;
        }

        public Drawing build() {
            return new Drawing(this);
        }
    }
}
