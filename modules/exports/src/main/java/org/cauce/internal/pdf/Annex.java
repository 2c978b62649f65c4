package org.cauce.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.engine.InputListing;

/** Keeps long tables out of the chapters. Each is named where it belongs, and printed whole at the end if the user asked for that. */
final class Annex {
    private static final int LONGEST_INLINE = 45;
    private static final int LONGEST_DETAIL = 8;

    private record Kept(String owner, InputListing.Listed listed, boolean inputs) {}

    private final PdfPageWriter paper;
    private final boolean printed;
    private final List<Kept> kept = new ArrayList<>();

    Annex(PdfPageWriter paper, boolean printed) {
        this.paper = paper;
        this.printed = printed;
    }

    /** Prints the short ones here. */
    void print(String owner, List<InputListing.Listed> tables, boolean inputs) {
        print(owner, tables, List.of(), inputs);
    }

    /** @param details are for look-up, and stay only if they are very short */
    void print(String owner, List<InputListing.Listed> tables, List<InputListing.Listed> details, boolean inputs) {
        Predicate<InputListing.Listed> inline = listed -> listed.table().rowCount() <= LONGEST_INLINE;
        Predicate<InputListing.Listed> brief = listed -> listed.table().rowCount() <= LONGEST_DETAIL;
        new PdfTables(paper)
                .tables(
                        Stream.concat(
                                        tables.stream().filter(inline),
                                        details.stream().filter(brief))
                                .toList(),
                        inputs);
        List<InputListing.Listed> apart = Stream.concat(
                        tables.stream().filter(inline.negate()),
                        details.stream().filter(brief.negate()))
                .toList();
        apart.forEach(listed -> kept.add(new Kept(owner, listed, inputs)));
        if (!apart.isEmpty()) {
            paper.remark(paper.say(
                    printed ? "inAnnex" : "inWorkbook",
                    apart.stream()
                            .map(listed -> paper.say(
                                    "ofRows", listed.title(), listed.table().rowCount()))
                            .collect(Collectors.joining("; "))));
        }
    }

    void write() {
        String owner = "";
        for (Kept table : kept) {
            if (!table.owner().equals(owner)) {
                owner = table.owner();
                paper.heading(owner);
            }
            new PdfTables(paper).tables(List.of(table.listed()), table.inputs());
        }
        if (kept.isEmpty()) {
            paper.remark(paper.say("noLongTables"));
        }
    }
}
