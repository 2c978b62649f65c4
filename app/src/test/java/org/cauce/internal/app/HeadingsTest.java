package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.TableException;
import org.cauce.internal.tables.TableReader;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.UnitSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A table that is pasted with the product's own headings is understood, in each language and system of units. */
class HeadingsTest {
    static Stream<Arguments> tables() {
        return Stream.concat(
                        SectionKinds.schemas().stream(),
                        Fixtures.REGISTRY.modules().stream().map(LoadedModule::schema))
                .flatMap(HeadingsTest::lists)
                .flatMap(row -> Arrays.stream(Language.values())
                        .flatMap(language -> Arrays.stream(UnitSystem.values())
                                .map(units ->
                                        Arguments.of(row.element(), new Presentation(language, units, '.'), row))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("tables")
    void eachHeadingNamesItsOwnColumnInAnyOrder(String element, Presentation writer, Schema row) throws TableException {
        List<FieldSpec> fields = new ArrayList<>(
                row.fields().stream().filter(FieldSpec::isNumeric).toList());
        List<ColumnSpec> wanted = fields.stream()
                .map(field -> ColumnSpec.number(field.name(), field.label(), field.quantity(), false))
                .toList();
        Collections.reverse(fields);
        String text = fields.stream()
                        .map(field -> writer.heading(field.label(), field.quantity()))
                        .collect(Collectors.joining("\t"))
                + "\n" + String.join("\t", Collections.nCopies(fields.size(), "2")) + "\n";

        TableReader table = new TableReader(CellGrid.pasted(text), wanted);
        assertThat(table.columns(0))
                .as(text)
                .isEqualTo(fields.stream().map(FieldSpec::name).toList());

        Map<String, String> read = table.read(table.columns(0), Presentation.plain(Language.EN), Optional.empty(), true)
                .rows()
                .get(0)
                .values();
        fields.forEach(field -> assertThat(writer.shown(Double.parseDouble(read.get(field.name())), field.quantity()))
                .as(element + "." + field.name())
                .isCloseTo(2, within(1e-9)));
    }

    private static Stream<Schema> lists(Schema schema) {
        return schema.fields().stream()
                .flatMap(field -> field.nested().stream()
                        .flatMap(inner -> Stream.concat(
                                Stream.of(inner)
                                        .filter(row -> field.kind() == FieldSpec.Kind.ROWS
                                                && row.fields().stream().anyMatch(FieldSpec::isNumeric)),
                                lists(inner))));
    }
}
