package io.wattpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequiredRouteJsonTest {
    @Test
    void everyFormIsReadAndWrittenBackAsVersionTwo() {
        Scenario scenario = with("""
                "via": ["b", {"node": "c", "loose": true}], "avoidLinks": ["a-d"], "avoidNodes": ["e"],
                "apartFrom": [{"demand": "other", "disjoint": "node+risk"}]""");

        assertThat(scenario.demands().get(1).requiredRoute())
                .isEqualTo(new RequiredRoute(
                        List.of(new RequiredRoute.Hop("b", false), new RequiredRoute.Hop("c", true)),
                        List.of("a-d"),
                        List.of("e"),
                        List.of(new RequiredRoute.Apart("other", Protection.NODE_AND_RISK))));
        String written = new String(ScenarioJson.write(scenario), UTF_8);
        assertThat(written).contains("\"formatVersion\": 2");
        assertThat(read(written)).isEqualTo(scenario);
    }

    @Test
    void aMistakeIsNamedWithItsField() {
        assertThatThrownBy(() -> with("\"via\": [\"z\"]"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("via", "z");
        assertThatThrownBy(() -> with("\"via\": [{\"node\": \"b\", \"lose\": true}]"))
                .hasMessageContaining("loose");
        assertThatThrownBy(() -> with("\"avoidNodes\": [\"a\"]")).hasMessageContainingAll("avoidNodes", "an end");
        assertThatThrownBy(() -> with("\"apartFrom\": [{\"demand\": \"other\", \"disjoint\": \"duct\"}]"))
                .hasMessageContainingAll("disjoint", "duct");
    }

    private static Scenario with(String fields) {
        return read("""
                {"nodes": ["a", "b", "c", "d", "e"], "links": [{"from": "a", "to": "d", "km": 80}],
                 "demands": [{"id": "other", "from": "a", "to": "d", "gbps": 1}, {"from": "a", "to": "d", "gbps": 1, %s}]}
                """.formatted(fields));
    }

    private static Scenario read(String json) {
        return NetworkReader.read(new NamedBytes("routes.json", json.getBytes(UTF_8)), ImportOptions.defaults())
                .value();
    }
}
