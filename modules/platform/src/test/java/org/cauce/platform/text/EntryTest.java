package org.cauce.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryTest {
    private static final Presentation POINT = Presentation.plain(Language.EN);
    private static final Presentation COMMA = new Presentation(Language.ES, UnitSystem.SI, ',');
    private static final Presentation US = new Presentation(Language.EN, UnitSystem.US, '.');

    /** The foot is 0.3048 m by definition, so each value is exact. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,6|LENGTH|0.6",
                "0.6|LENGTH|0.6",
                ".5|LENGTH|0.5",
                "0,015|MANNING|0.015",
                "100 L/s|DISCHARGE|0.1",
                "100lps|DISCHARGE|0.1",
                "2 ft|LENGTH|0.6096",
                "12 pulg|LENGTH|0.3048",
                "0.4 %|SLOPE|0.004",
                "4‰|SLOPE|0.004",
                "1:250|SLOPE|0.004",
                "1.5:1|SIDE_SLOPE|1.5",
                "−2e-3|SLOPE|-0.002",
                "3 m3/s|DISCHARGE|3",
                "1 cfs|DISCHARGE|0.028316846592",
                "1,250.5|LENGTH|1250.5",
                "1.250,5|LENGTH|1250.5",
                "1 250,5|LENGTH|1250.5",
                "1,250,000|DISCHARGE|1250000",
                "1.5|GRAIN|0.0015",
                "1+250.5|DISTANCE|1250.5",
                "2 h|TIME|7200"
            })
    void isUnderstoodWithEitherSeparator(String typed, Quantity quantity, double value) {
        assertThat(Entry.read(typed, quantity, POINT)).isEqualTo(new Entry.Understood(value));
        assertThat(Entry.read(typed, quantity, COMMA)).isEqualTo(new Entry.Understood(value));
    }

    @Test
    void whatCouldBeThousandsIsQuestionedUnlessItIsTheReadersOwnSeparator() {
        assertThat(Entry.read("1,250", Quantity.DISCHARGE, POINT)).isEqualTo(new Entry.Ambiguous(1.25, 1250));
        assertThat(Entry.read("1.250 L/s", Quantity.DISCHARGE, COMMA)).isEqualTo(new Entry.Ambiguous(0.00125, 1.25));
        assertThat(Entry.read("1,250", Quantity.DISCHARGE, COMMA)).isEqualTo(new Entry.Understood(1.25));
        assertThat(Entry.read("1:2", Quantity.SIDE_SLOPE, POINT)).isEqualTo(new Entry.Ambiguous(0.5, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.2.3", "1,2,3", "NaN", "1e999", "0x10", "2 L/s", "1 2", "--1", "1,25.5"})
    void nonsenseIsRefused(String typed) {
        assertThat(Entry.read(typed, Quantity.LENGTH, POINT)).isInstanceOf(Entry.Unreadable.class);
    }

    @Test
    void aBareNumberIsInTheReadersUnits() {
        assertThat(Entry.read("2", Quantity.LENGTH, US)).isEqualTo(new Entry.Understood(0.6096));
        assertThat(Entry.read("2 m", Quantity.LENGTH, US)).isEqualTo(new Entry.Understood(2));
    }

    @Test
    void whatIsShownCanBeTypedBack() {
        Random random = new Random(1);
        for (Presentation reader : List.of(POINT, COMMA, US)) {
            for (Quantity quantity : Quantity.values()) {
                double value = Math.pow(10, random.nextInt(9) - 4) * (1 + random.nextInt(9999) / 1000.0);
                Entry.Understood back = (Entry.Understood) Entry.read(reader.entry(value, quantity), quantity, reader);
                assertThat(back.value()).isCloseTo(value, withinPercentage(1e-4));
            }
        }
    }

    @Test
    void smallResultsKeepThreeDigits() {
        assertThat(COMMA.format(Quantity.DISCHARGE.of(0.00359991))).isEqualTo("0,00360 m³/s");
        assertThat(US.format(Quantity.DEPTH.of(0.3048))).isEqualTo("1.000 ft");
        assertThat(POINT.format(Quantity.LENGTH.of(-1e-15))).isEqualTo("0.000 m");
    }
}
