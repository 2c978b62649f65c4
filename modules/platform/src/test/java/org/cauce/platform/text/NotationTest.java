package org.cauce.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chainages and times, written as engineers write them. */
class NotationTest {
    private static final Presentation READER = Presentation.plain(Language.ES);

    @ParameterizedTest
    @CsvSource({
        "CHAINAGE, 1200, 1+200, 1+200",
        "CHAINAGE, 63.316, 0+063.316, 0+063.32",
        "CHAINAGE, 12000, 12+000, 12+000",
        "CHAINAGE, 999.999, 0+999.999, 1+000",
        "CHAINAGE, -50.5, -0+050.5, -0+050.50",
        "CLOCK, 1800, 0:30, 0:30 h",
        "CLOCK, 90000, 25:00, 25:00 h",
        "CLOCK, 3725, 1:02:05, 1:02:05 h",
        "CLOCK, 3599.75, 0:59:59.75, 1:00 h",
        "CLOCK, 2.5, 0:00:02.5, 0:00:02.5 h",
        "CLOCK, -600, -0:10, -0:10 h"
    })
    void isShownAndReadBack(Quantity quantity, double value, String typed, String result) {
        assertThat(READER.entry(value, quantity)).isEqualTo(typed);
        assertThat(READER.format(quantity.of(value))).isEqualTo(result);
        assertThat(Entry.read(typed, quantity, READER)).isEqualTo(new Entry.Understood(value));
    }

    @ParameterizedTest
    @CsvSource({
        "CLOCK, 2, 7200",
        "CLOCK, 45 min, 2700",
        "CLOCK, 12:30:00 a. m., 1800",
        "CLOCK, 1:00 PM, 46800",
        "CLOCK, 90 s, 90",
        "TIME, 2, 2",
        "TIME, 0:30, 1800",
        "CHAINAGE, K1+250, 1250"
    })
    void takesOtherSpellings(Quantity quantity, String typed, double value) {
        assertThat(Entry.read(typed, quantity, READER)).isEqualTo(new Entry.Understood(value));
    }

    @ParameterizedTest
    @CsvSource({"CLOCK, 0:5", "CLOCK, 1:60", "CLOCK, 1:30 min", "CHAINAGE, 1+20", "CHAINAGE, 1+2000"})
    void refusesWhatCouldBeMisread(Quantity quantity, String typed) {
        assertThat(Entry.read(typed, quantity, READER)).isInstanceOf(Entry.Unreadable.class);
    }
}
