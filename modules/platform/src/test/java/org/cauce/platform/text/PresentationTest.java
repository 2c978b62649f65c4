package org.cauce.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How numbers read to a person. The foot is 0.3048 m by definition. */
class PresentationTest {
    private static final Presentation SI = Presentation.plain(Language.EN);
    private static final Presentation US = new Presentation(Language.EN, UnitSystem.US, ',');

    @ParameterizedTest
    @CsvSource({
        "DEPTH, 1.25, 1.250 m, 1.25 m",
        "DEPTH, 0.05, 0.0500 m, 0.05 m",
        "VOLUME, 9999.5, 9999.500 m³, 9999.5 m³",
        "VOLUME, 10000, 10000 m³, 10000 m³",
        "DISCHARGE, 20000, 20000.000 m³/s, 20000 m³/s",
        "CHAINAGE, 1200.5, 1+200.50, 1+200.5",
        "CHAINAGE, 1200.004, 1+200, 1+200",
        "CHAINAGE, 0, 0+000, 0+000",
        "CLOCK, 0, 0:00 h, 0:00 h",
        "CLOCK, 45, 0:00:45 h, 0:00:45 h",
        "CLOCK, 0.3, 0:00:00.3 h, 0:00:00.3 h",
        "RESIDUE, 0.0000032, 3e-06, 0.000003"
    })
    void aResultKeepsItsDecimalsAndASentenceDropsTheZeros(
            Quantity quantity, double value, String result, String inSentence) {
        assertThat(SI.format(quantity.of(value))).isEqualTo(result);
        assertThat(SI.brief(quantity.of(value))).isEqualTo(inSentence);
    }

    @Test
    void anInputKeepsTenDigitsAndAConvertedOneSeven() {
        assertThat(SI.typed(Quantity.LENGTH.of(1234.567891))).isEqualTo("1234.567891 m");
        assertThat(US.typed(Quantity.LENGTH.of(1))).isEqualTo("3,28084 ft");
        assertThat(US.typed(Quantity.CHAINAGE.of(365.76))).isEqualTo("1200 ft");
    }

    @Test
    void aColumnWithNoDecimalsOfItsOwnTakesTheNumbers() {
        assertThat(SI.number(0.05, Quantity.DEPTH, -1)).isEqualTo("0.0500");
        assertThat(SI.number(0, Quantity.RESIDUE, 0)).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"DISCHARGE, x (m³/s)", "SIDE_SLOPE, x (H:V)", "MANNING, x", "CLOCK, x (h)"})
    void aHeadingNamesItsUnit(Quantity quantity, String heading) {
        assertThat(SI.heading(Text.literal("x"), quantity)).isEqualTo(heading);
    }

    @ParameterizedTest
    @CsvSource({
        "CHAINAGE, 1+20, three digits",
        "CLOCK, 1:5, is not a time",
        "DISCHARGE, 2 kg, 'use m³/s, L/s'",
        "SLOPE, 2 kg, 'use %, ‰'",
        "NUMBER, 2 kg, is not a number",
        "SLOPE, 1:0, is not a number"
    })
    void aRefusalSaysWhatToType(Quantity quantity, String typed, String advice) {
        assertThat(((Entry.Unreadable) Entry.read(typed, quantity, SI)).reason().in(SI))
                .contains(advice);
    }

    @Test
    void aSideSlopeOfTwoToThreeIsReadBothWays() {
        assertThat(Entry.read("2:3", Quantity.SIDE_SLOPE, SI)).isEqualTo(new Entry.Ambiguous(2.0 / 3, 1.5));
    }
}
