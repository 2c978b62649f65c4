package org.cauce.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every unit against its definition, since a wrong factor survives a round trip. Factors are from NIST SP 811, appendix B. */
class UnitTest {
    private static final Presentation SI = Presentation.plain(Language.EN);
    private static final Presentation US = new Presentation(Language.EN, UnitSystem.US, '.');

    private static final String SIZES = """
            PERCENT % 1
            LENGTH m 1, LENGTH cm 0.01, LENGTH mm 0.001, LENGTH km 1000, LENGTH ft 0.3048, LENGTH in 0.0254, LENGTH mi 1609.344
            AREA m² 1, AREA ft² 9.290304e-2, VOLUME m³ 1, VOLUME ft³ 2.831685e-2
            DISCHARGE m³/s 1, DISCHARGE L/s 0.001, DISCHARGE ft³/s 2.831685e-2, DISCHARGE gpm 6.309020e-5
            VELOCITY m/s 1, VELOCITY ft/s 0.3048, SEEPAGE mm/d 1.157407e-8, SEEPAGE m/d 1.157407e-5, SEEPAGE in/d 2.939815e-7
            SLOPE m/m 1, SLOPE % 0.01, SLOPE ‰ 0.001, STRESS Pa 1, STRESS lb/ft² 47.88026
            ACCELERATION m/s² 1, ACCELERATION ft/s² 0.3048, VISCOSITY m²/s 1, VISCOSITY ft²/s 9.290304e-2
            TIME s 1, TIME min 60, TIME h 3600, TIME d 86400, ANGLE ° 1, SIDE_SLOPE :1 1""";

    static Stream<String> sizes() {
        return Stream.of(SIZES.split(", |\n"));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void aTypedUnitHasItsDefinedSize(String entry) {
        String[] parts = entry.split(" ");
        Entry.Understood read = (Entry.Understood) Entry.read("2.5 " + parts[1], Quantity.valueOf(parts[0]), SI);

        assertThat(read.value()).isCloseTo(2.5 * Double.parseDouble(parts[2]), withinPercentage(5e-5));
    }

    @Test
    void noUnitIsLeftOut() {
        assertThat(Unit.values())
                .filteredOn(unit -> unit != Unit.ONE)
                .allMatch(unit -> sizes().map(entry -> entry.split(" "))
                        .anyMatch(parts -> unit.isSpelt(parts[1])
                                && Quantity.valueOf(parts[0])
                                        .unit(UnitSystem.SI)
                                        .kin()
                                        .anyMatch(unit::equals)));
    }

    /** One SI unit as each reader is shown it. */
    @ParameterizedTest
    @CsvSource({
        "LENGTH, m, 1, ft, 3.280840",
        "DEPTH, m, 1, ft, 3.280840",
        "DISTANCE, m, 1, ft, 3.280840",
        "GRAIN, mm, 1000, in, 39.37008",
        "AREA, m², 1, ft², 10.76391",
        "VOLUME, m³, 1, ft³, 35.31467",
        "DISCHARGE, m³/s, 1, ft³/s, 35.31467",
        "VELOCITY, m/s, 1, ft/s, 3.280840",
        "SEEPAGE, mm/d, 86400000, in/d, 3401575",
        "STRESS, Pa, 1, lb/ft², 0.02088543",
        "ACCELERATION, m/s², 1, ft/s², 3.280840",
        "VISCOSITY, m²/s, 1, ft²/s, 10.76391",
        "TIME, s, 1, s, 1",
        "MANNING, '', 1, '', 1",
        "SLOPE, '', 1, '', 1",
        "PERCENT, %, 1, %, 1",
        "ANGLE, °, 1, °, 1"
    })
    void aQuantityIsShownInItsReadersUnit(Quantity quantity, String siUnit, double si, String usUnit, double us) {
        assertThat(List.of(SI.unit(quantity), US.unit(quantity))).containsExactly(siUnit, usUnit);
        assertThat(SI.shown(1, quantity)).isCloseTo(si, withinPercentage(5e-5));
        assertThat(US.shown(1, quantity)).isCloseTo(us, withinPercentage(5e-5));
    }
}
