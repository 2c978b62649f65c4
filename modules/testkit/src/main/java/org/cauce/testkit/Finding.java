package org.cauce.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Problem;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;

/** How a study ended, read by the names that its JSON has. Asking a failed study for a result fails the test with its reason. */
public final class Finding {
    static final Presentation ENGLISH = Presentation.plain(Language.EN);

    private final Bench bench;
    private final String id;
    private final Outcome outcome;

    Finding(Bench bench, String id, Outcome outcome) {
        this.bench = bench;
        this.id = id;
        this.outcome = outcome;
    }

    public Report report() {
        if (outcome instanceof Outcome.Failed failed) {
            throw new AssertionError(
                    id + " failed: " + failed.problems().get(0).message().in(ENGLISH));
        }
        return ((Outcome.Computed) outcome).report();
    }

    public double value(String name) {
        return report().value(name).number().orElseThrow(() -> new AssertionError(name + " is no number"));
    }

    /** NaN stands for a number that does not exist. */
    public double[] column(String table, String column) {
        return cells(table, column)
                .mapToDouble(cell -> cell.number().orElse(Double.NaN))
                .toArray();
    }

    public List<String> words(String table, String column) {
        return cells(table, column)
                .map(cell -> cell instanceof Datum.Word word ? word.code() : "")
                .toList();
    }

    /** Their codes, in the order in which they are shown. */
    public List<String> warnings() {
        return report().warnings().stream().map(Warning::code).toList();
    }

    /** The first warning of a code, in English. */
    public String warning(String code) {
        return report().warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + code + " among " + warnings()))
                .message()
                .in(ENGLISH);
    }

    /** The code and the field of the first problem, as {@code underBed at levels.flow[1].downstreamLevel}; empty if it computed. */
    public String error() {
        return problems().stream()
                .findFirst()
                .map(problem -> problem.code() + " at " + problem.address())
                .orElse("");
    }

    /** The first problem, in English. */
    public String errorMessage() {
        return problems().get(0).message().in(ENGLISH);
    }

    /** The study again, once the offer whose English label starts with some words has been accepted. */
    public Finding accept(String label) {
        Edit offer = report().offers().stream()
                .filter(edit -> edit.what().in(ENGLISH).startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("nothing offered starts with: " + label));
        return bench.after(id, offer).run(id);
    }

    public Bench bench() {
        return bench;
    }

    /** The points of the lines that the first drawing names so, in English. */
    public List<Point> line(String name) {
        return report().drawings().get(0).marks().stream()
                .flatMap(mark -> mark instanceof Mark.Line line
                                && line.name()
                                        .filter(label -> label.in(ENGLISH).equals(name))
                                        .isPresent()
                        ? line.points().stream()
                        : Stream.empty())
                .toList();
    }

    List<Problem> problems() {
        return outcome instanceof Outcome.Failed failed ? failed.problems() : List.of();
    }

    private Stream<Datum> cells(String table, String column) {
        return report()
                .table(table)
                .orElseThrow(() -> new AssertionError("no table " + table))
                .column(column)
                .cells()
                .stream();
    }
}
