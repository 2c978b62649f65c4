package org.cauce.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliningTest {
    private static final Presentation READER = Presentation.plain(Language.EN);

    @ParameterizedTest
    @CsvSource({
        "WHOLE, 0=0.05, 0.05 0.05",
        "CHANNEL, 0=0.025 3=0.05 8=0.025, 0.05 0.025",
        "OVERBANKS, 0=0.05 3=0.025 8=0.05, 0.015 0.05"
    })
    void givesNToItsPartAlone(Relining.Part part, String zones, String mainAndBerm) {
        Project project = Project.empty("");
        for (String kind : List.of("surveyed", "compound", "circle")) {
            project = NewItems.section(project, kind, READER).project();
        }
        project = project.edit(
                "surveyed-1", section -> section.with("leftBank", "3").with("rightBank", "8"));

        Project relined = Relining.apply(project, List.of("surveyed-1", "compound-1"), part, 0.05);

        assertThat(relined.item("surveyed-1").orElseThrow().children("zone"))
                .extracting(zone ->
                        zone.attributes().get("from") + "=" + zone.attributes().get("n"))
                .containsExactly(zones.split(" "));
        assertThat(relined.item("compound-1").orElseThrow().elements())
                .extracting(lined -> lined.attributes().get("n"))
                .containsExactly(mainAndBerm.split(" "));
        assertThat(relined.item("circle-1")).isEqualTo(project.item("circle-1"));
    }
}
