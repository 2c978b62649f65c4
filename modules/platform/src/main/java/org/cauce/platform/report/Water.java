package org.cauce.platform.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cauce.hydraulics.RoughnessMethod;
import org.cauce.hydraulics.Section;
import org.cauce.platform.text.Text;

/**
 * The water that a study found at one place. A study hands these to {@link Report.Builder#water}, and Cauce then refuses a
 * result that cannot be true, and warns of a section whose conveyance or roughness law fails at that depth.
 */
public final class Water {
    /** What a calculation of uniform flow was solved for. */
    public enum Unknown {
        DEPTH,
        DISCHARGE,
        SLOPE
    }

    /** How uniform flow was computed. The viscosity is kinematic. */
    public record Uniform(Unknown unknown, RoughnessMethod method, double viscosity) {}

    /** The total head over the study's datum, and what friction and transitions take of it up to the next place that has one. */
    public record Energy(double head, double lossToNext) {}

    private final Section section;
    private final double depth;
    private final double discharge;
    private OptionalDouble x = OptionalDouble.empty();
    private String field = "";
    private Optional<Energy> energy = Optional.empty();
    private Optional<Uniform> uniform = Optional.empty();

    private boolean operating;
    private Optional<Text> canal = Optional.empty();

    private Water(Section section, double depth, double discharge) {
        this.section = section;
        this.depth = depth;
        this.discharge = discharge;
    }

    /** At a positive depth. The discharge is 0 where it is not known. */
    public static Water in(Section section, double depth, double discharge) {
        return new Water(section, depth, discharge);
    }

    /** The same water, at a distance along the canal. */
    public Water at(double distance) {
        return copy(water -> water.x = OptionalDouble.of(distance));
    }

    /** The same water, with the input to look at if it cannot be true, such as {@code operation[2]}. */
    public Water blaming(String input) {
        return copy(water -> water.field = input);
    }

    /** The same water, with its head and its loss, so that their balance is checked. */
    public Water with(Energy known) {
        return copy(water -> water.energy = Optional.of(known));
    }

    /** The same water, as a uniform flow. */
    public Water with(Uniform known) {
        return copy(water -> water.uniform = Optional.of(known));
    }

    /** The same water, as one that the channel really carries. Water at a distance, or in uniform flow, always is. */
    public Water operating() {
        return copy(water -> water.operating = true);
    }

    /** Whether the project's design criteria apply to it. */
    public boolean isOperating() {
        return operating || x.isPresent() || uniform.isPresent();
    }

    /** The same water, with the name of its canal, for a study that has several. */
    public Water of(Text name) {
        return copy(water -> water.canal = Optional.of(name));
    }

    /** Absent if the study has only one. */
    public Optional<Text> canal() {
        return canal;
    }

    public Section section() {
        return section;
    }

    public double depth() {
        return depth;
    }

    public double discharge() {
        return discharge;
    }

    public OptionalDouble x() {
        return x;
    }

    public String field() {
        return field;
    }

    public Optional<Energy> energy() {
        return energy;
    }

    public Optional<Uniform> uniform() {
        return uniform;
    }

    private Water copy(Consumer<Water> change) {
        Water copy = new Water(section, depth, discharge);
        copy.x = x;
        copy.field = field;
        copy.energy = energy;
        copy.uniform = uniform;
        copy.operating = operating;
        copy.canal = canal;
        change.accept(copy);
        return copy;
    }
}
