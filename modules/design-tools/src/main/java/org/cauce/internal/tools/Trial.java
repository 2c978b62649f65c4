package org.cauce.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Warning;

/**
 * One run of a study with other inputs. It keeps only the results that were asked for.
 *
 * @param failure why there is no result at all
 */
record Trial(List<Double> inputs, List<Optional<Result>> results, Optional<Warning> failure, List<Warning> warnings) {
    Datum datum(int result) {
        return failure.isPresent()
                ? Datum.none()
                : results.get(result).map(Result::datum).orElse(Datum.none());
    }

    /** Why something is missing, or else the first warning. */
    Datum note() {
        boolean lacking = IntStream.range(0, results.size()).anyMatch(i -> datum(i).equals(Datum.none()));
        return failure.or(() -> lacking
                        ? Optional.of(new Warning("noSuchResult", Tools.TEXTS.get("noSuchResult")))
                        : warnings.stream().findFirst())
                .<Datum>map(warning -> new Datum.Word(warning.code(), warning.message()))
                .orElse(Datum.none());
    }
}
