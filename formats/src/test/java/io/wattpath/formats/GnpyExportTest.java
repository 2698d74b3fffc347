package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GnpyExportTest {
    private static final Scenario BARE = NetworkReader.read(
                    NamedBytes.of("net.csv", "from,to,km\nA,B,240\nB,C,60\n"),
                    NamedBytes.of("traffic.csv", "from,to,gbps\nA,C,700\nC,B,100\n"),
                    Samples.OPTIONS)
            .value();
    private static final Scenario SCENARIO = Profiles.apply("operator", BARE).value();
    private static final Plan PLAN = plan(SCENARIO);

    private final List<NamedBytes> files = export(SCENARIO, PLAN).value();

    private static Plan plan(Scenario scenario) {
        return new Planner().plan(scenario, PlanOptions.defaults().withEffort(Effort.FAST));
    }

    private static Imported<List<NamedBytes>> export(Scenario scenario, Plan plan) {
        return Exporter.export(Exporter.Format.GNPY, scenario, plan, OperationalModes.DEFAULT);
    }

    @Test
    void theDesignRulesLeaveTheExportedLinesAsTheyAre() {
        Scenario again = GnpyFiles.read(files.get(0), GnpyFiles.equipment(files.get(1)));
        assertThat(again.nodes()).isEqualTo(SCENARIO.nodes());
        // A library's fibre is read at the top of the band, where it is more nonlinear.
        assertThat(again.links())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*gammaPerWKm")
                .isEqualTo(SCENARIO.links());
        assertThat(again.links().get(0).line().forward())
                .filteredOn(LineElement.Fibre.class::isInstance)
                .extracting("gammaPerWKm")
                .containsOnly(1.314);
    }

    @Test
    void eachLightpathIsARequestWithItsRouteSlotModeAndPower() throws IOException {
        assertThat(files)
                .extracting(NamedBytes::name)
                .containsExactly("network.json", "equipment.json", "requests.json", "requests-2.json");
        ObjectMapper json = new ObjectMapper();
        JsonNode library = json.readTree(files.get(1).bytes());
        Map<String, JsonNode> modes = new HashMap<>();
        library.get("Transceiver")
                .forEach(type -> type.get("mode")
                        .forEach(mode -> modes.put(
                                type.get("type_variety").asText()
                                        + mode.get("format").asText(),
                                mode)));
        Map<String, JsonNode> requests = new HashMap<>();
        for (NamedBytes file : files.subList(2, 4)) {
            json.readTree(file.bytes())
                    .get("path-request")
                    .forEach(request -> requests.put(request.get("request-id").asText(), request));
        }
        assertThat(requests).hasSameSizeAs(PLAN.lightpaths());
        for (Lightpath lightpath : PLAN.lightpaths()) {
            JsonNode request = requests.get(lightpath.id());
            JsonNode wanted = request.at("/path-constraints/te-bandwidth");
            JsonNode mode = modes.get(lightpath.mode() + wanted.get("trx_mode").asText());
            assertThat(193.1 + wanted.at("/effective-freq-slot/0/N").asInt() * 0.00625)
                    .isCloseTo(lightpath.centerThz(), within(1e-6));
            assertThat(library.at("/SI/0/power_dbm").asDouble()
                            + mode.get("equalization_offset_db").asDouble())
                    .isCloseTo(lightpath.launchDbm(), within(1e-3));
            List<String> hops = new ArrayList<>();
            for (int i = 0; i < lightpath.links().size(); i++) {
                hops.add("line " + lightpath.links().get(i) + " from "
                        + lightpath.route().get(i) + ", 1");
            }
            assertThat(request.findValuesAsText("node-id")).isEqualTo(hops);
        }
    }

    @Test
    void aPlainLinkBecomesItsSpans() {
        Imported<List<NamedBytes>> plain = export(BARE, plan(BARE));
        Scenario again = GnpyFiles.read(
                plain.value().get(0), GnpyFiles.equipment(plain.value().get(1)));
        assertThat(Lines.sketch(again.links().get(0).line().forward()))
                .isEqualTo("80km +17.6 ".repeat(3).strip());
        assertThat(plain.warnings())
                .anyMatch(warning -> warning.contains("GNPy chooses the slots"))
                .anyMatch(warning -> warning.contains("MODE_NOT_FEASIBLE"));
    }
}
