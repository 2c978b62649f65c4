package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cauce.internal.file.FileException;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** A cross-section or a structure, as its lines are read. */
abstract sealed class RasNode permits RasSection, RasStructure {
    final String reach;

    /** Its river station. */
    final String name;

    final List<Omitted> omitted = new ArrayList<>();
    private Optional<FileException> fault = Optional.empty();

    /** From the line that starts it. */
    RasNode(String reach, RasText text) {
        this.reach = reach;
        this.name = text.value(1);
    }

    /** Whether the line was one of its own. */
    abstract boolean read(RasText text) throws FileException;

    void spoil(FileException cause) {
        fault = Optional.of(cause);
    }

    void requireSound() throws FileException {
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    void approximate(String key) {
        omitted.add(Omitted.approximated(reach, key, name));
    }

    /** One spelling for 20.50, 20.5 and 20.5*. */
    static String key(String station) {
        OptionalDouble number = Codes.number(station.replace("*", ""));
        return number.isPresent() ? Codes.of(number.getAsDouble()) : station;
    }

    static double metres(double value, double unit) {
        return Starters.round(value * unit, 12);
    }
}
