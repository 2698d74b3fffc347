package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquipmentFileTest {
    private final Scenario scenario = network(Samples.file("equipment.json"));

    @Test
    void everyFieldIsReadAndWrittenBackAsVersionTwo() {
        assertThat(scenario.nodes().get(0)).isEqualTo(new Node("A", null, null, 38.0, 3.0, 1.5, 8));
        assertThat(scenario.links().get(0).line())
                .isEqualTo(new Line(
                        List.of(
                                new LineElement.Loss(20),
                                new LineElement.Amplifier(20, -1.0, 21.0, 30.0, 1.0, 0.5),
                                new LineElement.Fibre(100, 0.2, 16.7, 1.27, 0.1),
                                LineElement.Amplifier.of(19)),
                        List.of(LineElement.Fibre.of(104), LineElement.Amplifier.of(23))));
        assertThat(scenario.parameters().fullLoad()).isEqualTo(new FullLoad(64, 75, 1.5));

        String written = new String(ScenarioJson.write(scenario), UTF_8);
        assertThat(written).contains("\"formatVersion\": 2", "[[-1000, 0.5], [0, 0], [2400, 0.5]]", "\"txOsnrDb\": 34");
        assertThat(ScenarioJson.read(NamedBytes.of("again.json", written))).isEqualTo(scenario);
    }

    @Test
    void anyOneNewFieldMakesVersionTwo() {
        Scenario plain = network(Samples.file("scenario.json"));
        CatalogueMode mode = plain.parameters().catalogue().get(0);
        Link link = plain.links().get(0);

        assertThat(FormatVersion.of(plain)).isEqualTo(1);
        assertThat(List.of(
                        plain.withParameter("fullLoad", "32/50/0"),
                        plain.withParameter("amplifierSleep", false),
                        plain.withParameter("catalogue", List.of(mode.withTxOsnrDb(40.0))),
                        plain.withLinks(List.of(link.withLine(Line.of(List.of(LineElement.Fibre.of(link.km())))))),
                        plain.withNodes(plain.nodes().stream()
                                .map(node -> node.withTransceivers(0))
                                .toList())))
                .extracting(FormatVersion::of)
                .containsOnly(2);
    }

    @Test
    void aFullLoadMayBeGivenAsText() {
        assertThat(List.of("64/75/-1.5", "{\"launchDbm\": -1.5, \"gbaud\": 64, \"slotGhz\": 75}"))
                .extracting(text -> Parameters.DEFAULTS.with("fullLoad", text).fullLoad())
                .containsOnly(new FullLoad(64, 75, -1.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"km": 100, "loss | {"km": 90, "loss  | links[0].line.forward: its fibres add up to 90 km, but km is 100
            "lossDb": 20      | "lossDb": -1      | :5: links[0].line.forward[0].lossDb: must be from 0 to 100, got -1
            "lossDb": 20      | "loss": 20        | forward[0]: must have exactly one of km
            "gainDb": 19      | "gainDb": 19, "km": 1 | forward[3]: must have exactly one of km
            "km": 104         | "km": 104, "pdlDb": 1 | backward[0].pdlDb: does not belong to an element with km
            {"km": 104},      | ``                | line.backward: has no fibre
            "noiseFigureDb"   | "noiseFigure"     | did you mean "noiseFigureDb"
            "backward"        | "reverse"         | line.reverse: unknown field
            "addDropOsnrDb"   | "addDropOsnr"     | did you mean "addDropOsnrDb"
            "txOsnrDb"        | "txOsnr"          | did you mean "txOsnrDb"
            [[10, 0.5]]       | [[10, 0.5], [20, 0.2]] | penalties.pmdPs[1]: the penalty must not fall
            [[10, 0.5]]       | [[10, 0.5], [5, 1]] | penalties.pmdPs[1]: values must rise
            [[10, 0.5]]       | [[10]]            | penalties.pmdPs[0]: must be two numbers
            "pmdPs": [[       | "pmd": [[         | penalties.pmd: unknown field
            "maxThz": 196.1   | "maxThz": 190     | catalogue[0].maxThz: must be from 191.4
            "gbaud": 64       | "gbaud": 80       | parameters.fullLoad.slotGhz: must be from 80
            """)
    void badEquipmentIsRefusedWithItsPlace(String good, String bad, String fault) {
        assertThat(faults(Samples.edited("equipment.json", good, bad)))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aLineHasALimit() {
        String many = "{\"lossDb\": 0}, ".repeat(Limits.LINE_ELEMENTS) + "{\"km\": 104}";
        assertThat(faults(Samples.edited("equipment.json", "{\"km\": 104}", many)))
                .singleElement()
                .asString()
                .contains("line.backward: has 2002 elements; the limit is 2000");
    }
}
