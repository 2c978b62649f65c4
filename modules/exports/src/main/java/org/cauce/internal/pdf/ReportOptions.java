package org.cauce.internal.pdf;

import java.util.Optional;
import java.util.Set;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;

/** What a calculation report holds, and what it is printed on. The first page and each study's results are always there. */
public record ReportOptions(Set<Part> parts, Paper paper, Optional<Logo> logo) {
    public static final ReportOptions USUAL =
            new ReportOptions(Set.of(Part.DATA, Part.EQUATIONS, Part.DRAWINGS), Paper.LETTER, Optional.empty());

    /** A part that may be left out. */
    public enum Part {
        DATA,
        EQUATIONS,
        /** The profiles, and each study's main figure. */
        DRAWINGS,
        /** Every other drawing and chart. */
        FIGURES,
        /** An annex of the long tables. */
        TABLES,
        /** An annex of the surveyed sections. */
        POINTS,
        /** An annex of the method pages. Without it, their sources are listed. */
        METHODS;

        public Text label() {
            return PdfPageWriter.TEXTS.get("part." + Codes.of(this));
        }
    }

    /** A size of page. */
    public enum Paper {
        LETTER,
        A4;

        public Text label() {
            return PdfPageWriter.TEXTS.get("paper." + Codes.of(this));
        }
    }

    public ReportOptions {
        parts = Set.copyOf(parts);
    }

    boolean has(Part part) {
        return parts.contains(part);
    }
}
