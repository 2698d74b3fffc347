package io.wattpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenConfigTest {
    private static final PlanOptions FAST = PlanOptions.defaults().withEffort(Effort.FAST);
    private static final List<String> LISTS = List.of(
            "/openconfig-platform:components/component",
            "/openconfig-interfaces:interfaces/interface",
            "/openconfig-terminal-device:terminal-device/logical-channels/channel",
            "/openconfig-wavelength-router:wavelength-router/media-channels/channel");
    private static final Scenario RING = ring(20);

    private static Scenario ring(int roadmLossDb) {
        return ScenarioJson.read(NamedBytes.of("ring", """
            {"nodes": ["A", "B", "C", "D"],
             "links": [{"from": "A", "to": "B", "km": 60, "line": {"forward":
                         [{"lossDb": %1$d}, {"gainDb": %1$d}, {"km": 60}, {"gainDb": 13.2}]}},
                       {"from": "B", "to": "C", "km": 60}, {"from": "C", "to": "D", "km": 90},
                       {"from": "D", "to": "A", "km": 90}],
             "demands": [{"from": "A", "to": "C", "gbps": 300}],
             "parameters": {"flexGrid": true, "duplex": true, "catalogue": [
               {"name": "ZR+", "gbps": 300, "gbaud": 60, "slotGhz": 75, "requiredSnrDb": 13, "watts": 22,
                "minOutputDbm": -13, "maxOutputDbm": -9}]}}
            """.formatted(roadmLossDb)));
    }

    private static Map<String, byte[]> files(Scenario scenario, Plan plan, PlanFile lit) {
        Map<String, byte[]> files = new HashMap<>();
        Exporter.devices(scenario, plan, lit, OperationalModes.DEFAULT)
                .value()
                .forEach(file -> files.put(file.name(), file.bytes()));
        return files;
    }

    private static JsonNode list(Map<String, byte[]> files, String name, int list) throws IOException {
        return Json.mapper().readTree(files.get(name)).at(LISTS.get(list));
    }

    @Test
    void aModuleIsSetWithinItsRangeAndSwitchedOn() throws IOException {
        Plan plan = new Planner().plan(RING, FAST);
        Map<String, byte[]> files = files(RING, plan, null);

        assertThat(plan.lightpaths()).allMatch(lightpath -> lightpath.launchDbm() > -9);
        assertThat(list(files, "A.json", 0).findValuesAsText("target-output-power"))
                .containsExactly("-9.00");
        assertThat(list(files, "A.json", 1).findValuesAsText("enabled")).containsExactly("true", "true", "true");
        JsonNode channels = list(files, "A.json", 2);
        assertThat(channels.findValuesAsText("admin-state")).hasSize(4).containsOnly("ENABLED");
        assertThat(channels.findValuesAsText("allocation")).containsExactly("300.00", "100.00", "100.00", "100.00");
        assertThat(channels.findValuesAsText("logical-channel"))
                .containsOnly(channels.at("/0/index").asText());
        assertThat(list(files, "B.json", 2)).isEmpty();
    }

    @Test
    void eachRoadmPassesTheSlotAtThePowerThatItsLineNeeds() throws IOException {
        Plan plan = new Planner().plan(RING, FAST);
        Lightpath east = plan.lightpaths().stream()
                .filter(one -> one.route().equals(List.of("A", "B", "C")))
                .findFirst()
                .orElseThrow();
        Map<String, byte[]> files = files(RING, plan, null);

        Map<String, String> found = new TreeMap<>();
        for (String node : east.route()) {
            for (JsonNode channel : list(files, "roadm/" + node + ".json", 3)) {
                if (channel.at("/config/name").asText().equals(east.id())) {
                    long centerMhz = Math.round(east.centerThz() * 1e6);
                    assertThat(channel.at("/config/lower-frequency").asLong()).isEqualTo(centerMhz - 37_500);
                    assertThat(channel.at("/config/upper-frequency").asLong()).isEqualTo(centerMhz + 37_500);
                    found.put(
                            node,
                            channel.findValuesAsText("port-name") + " " + channel.findValuesAsText("target-power"));
                }
            }
        }
        BigDecimal launch = BigDecimal.valueOf(Math.round(east.launchDbm() * 100), 2);
        assertThat(found)
                .containsExactly(
                        Map.entry(
                                "A",
                                "[ADD-" + east.id() + ", OUT-A-B] [" + launch.subtract(BigDecimal.valueOf(20)) + "]"),
                        Map.entry("B", "[IN-A-B, OUT-B-C] [" + launch + "]"),
                        Map.entry("C", "[IN-B-C, DROP-" + east.id() + "] []"));
    }

    @Test
    void theOperatorProfileStaysWithinWhatOpenConfigAsksOfAZrModule() throws IOException {
        Scenario scenario =
                Profiles.apply("operator", Examples.scenario("cost239-5")).value();
        Imported<List<NamedBytes>> export =
                Exporter.devices(scenario, new Planner().plan(scenario, FAST), null, OperationalModes.DEFAULT);

        List<JsonNode> channels = new ArrayList<>();
        for (NamedBytes file : export.value()) {
            channels.addAll(Json.mapper().readTree(file.bytes()).findParents("frequency"));
        }
        assertThat(channels).isNotEmpty().allSatisfy(channel -> {
            assertThat(channel.get("frequency").asLong()).isBetween(191_375_000L, 196_100_000L);
            assertThat(channel.get("target-output-power").asDouble()).isBetween(-13.0, 0.0);
        });
        assertThat(export.warnings()).noneMatch(warning -> warning.contains("module"));
    }

    @Test
    void warnsOfCentresThatAModuleMayRefuse() {
        Scenario low = RING.withParameter("flexGrid", false)
                .withParameter("bandCenterThz", 191.0001)
                .withParameter("bandGhz", 100);

        assertThat(Exporter.devices(low, new Planner().plan(low, FAST), null, OperationalModes.DEFAULT)
                        .warnings())
                .anyMatch(warning -> warning.startsWith("centres of ZR+ lie outside the 191.375 to 196.1 THz"))
                .anyMatch(warning -> warning.startsWith("2 of 2 centres are off the grid"));
    }

    @Test
    void refusesToChangeFromAnotherNetworksPlan() {
        PlanFile other = new PlanFile(SamplePlan.PLAN, SamplePlan.SCENARIO);

        assertThatThrownBy(() -> files(RING, new Planner().plan(RING, FAST), other))
                .hasMessageContaining("is another network's");
    }

    /** Plays the requests on devices that hold the lit plan. */
    @ParameterizedTest
    @ValueSource(strings = {"cut", "more", "none", "afresh", "line"})
    void theRequestsLeadToTheNextPlanWithNoSlotTakenTwice(String event) throws IOException {
        Scenario before = event.equals("afresh") ? Examples.scenario("cost239-5") : RING;
        Scenario after = switch (event) {
            case "cut" -> RING.withLinkChanges(List.of(new LinkChange("A-B", true)));
            case "line" -> ring(17);
            case "afresh" -> before.withParameter("amplifierW", 1);
            default -> RING.withTraffic(List.of(new RateChange(null, "A", "C", event.equals("more") ? 900 : 0)));
        };
        Plan lit = new Planner().plan(before, FAST);
        Plan next = new Planner().plan(after, FAST.withPrevious(lit).withAfresh(event.equals("afresh")));
        Map<String, byte[]> files = files(after, next, new PlanFile(lit, before));
        Map<String, JsonNode> devices = entries(files(before, lit, null));

        List<String> steps =
                new String(files.get("change.jsonl"), UTF_8).lines().toList();
        assertThat(steps)
                .hasSizeGreaterThanOrEqualTo(next.change().steps().size())
                .isNotEmpty();
        for (String step : steps) {
            for (JsonNode request : Json.mapper().readTree(step).get("requests")) {
                String file = (request.get("device").asText().equals("roadm") ? "roadm/" : "")
                        + request.get("node").asText() + ".json";
                for (JsonNode path : request.path("delete")) {
                    JsonNode removed = devices.remove(file + path.asText());
                    assertThat(removed.at("/config/admin-state").asText()).isNotEqualTo("ENABLED");
                }
                request.path("replace")
                        .forEach(update -> devices.put(file + update.get("path").asText(), update.get("value")));
            }
            assertNoOverlap(devices);
        }

        Map<String, JsonNode> wanted = entries(files);
        assertThat(devices).containsAllEntriesOf(wanted);
        devices.keySet().removeAll(wanted.keySet());
        assertThat(devices.keySet()).noneMatch(path -> path.contains("/channel["));
        assertThat(devices.values())
                .noneMatch(entry -> entry.findValuesAsText("enabled").contains("true"));
    }

    private static void assertNoOverlap(Map<String, JsonNode> devices) {
        Map<String, List<long[]>> slots = new HashMap<>();
        devices.forEach((path, entry) -> {
            if (entry.has("dest")) {
                long lower = entry.at("/config/lower-frequency").asLong();
                long upper = entry.at("/config/upper-frequency").asLong();
                String port = path.substring(0, path.indexOf(".json")) + entry.at("/dest/config/port-name");
                List<long[]> taken = slots.computeIfAbsent(port, unused -> new ArrayList<>());
                // Plans round their centres, which may move an edge by a few MHz.
                assertThat(taken).as(port).noneMatch(slot -> slot[0] + 5 < upper && lower + 5 < slot[1]);
                taken.add(new long[] {lower, upper});
            }
        });
    }

    private static Map<String, JsonNode> entries(Map<String, byte[]> files) throws IOException {
        Map<String, JsonNode> entries = new HashMap<>();
        for (String name : files.keySet()) {
            for (int list = 0; list < LISTS.size() && name.endsWith(".json"); list++) {
                for (JsonNode entry : list(files, name, list)) {
                    String key = entry.has("index") ? "index" : "name";
                    entries.put(
                            name + LISTS.get(list) + "[" + key + "="
                                    + entry.get(key).asText() + "]",
                            entry);
                }
            }
        }
        return entries;
    }
}
