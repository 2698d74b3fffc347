package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Impairment;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Lightpath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the model of real lines to what GNPy 2.12.1 computed for lightpaths on three of its example networks. */
@Tag("external")
class GnpyLinesTest {
    /** GNPy's figures are rounded to three decimals. */
    private static final double ROUNDING = 0.002;

    private static final double MOST_ABOVE_DB = 0.01;

    @ParameterizedTest
    @CsvSource({"mesh, 38", "sweden, 124", "conus, 364"})
    void weAreAtOrCloseBelowGnpy(String name, int count) throws IOException {
        Path lines = Path.of(System.getProperty("wattpath.referenceDir"), "lines");
        Scenario scenario = ScenarioJson.read(NamedBytes.of(name, Files.readString(lines.resolve(name + ".json"))));
        JsonNode reference =
                Json.mapper().readTree(lines.resolve(name + ".gnpy.json").toFile());
        List<Lightpath> lightpaths = reference
                .get("lightpaths")
                .valueStream()
                .map(GnpyLinesTest::lightpath)
                .toList();
        FullLoad load = Json.mapper().treeToValue(reference.get("fullLoad"), FullLoad.class);
        LitNetwork network = LitNetwork.of(Physics.of(scenario), lightpaths);
        LitNetwork full = LitNetwork.of(Physics.of(scenario.withParameter("fullLoad", load)), lightpaths);

        assertThat(lightpaths).hasSize(count);
        for (JsonNode entry : reference.get("lightpaths")) {
            String id = entry.get("id").asText();
            JsonNode gnpy = entry.get("gnpy");
            ResolvedLightpath lit = network.get(id);
            below(id, gnpy.get("lineSnrDb"), -Decibels.of(network.noise(lit).total()), 0.2);
            below(id, gnpy.get("gsnrDb"), network.receiverSnrDb(lit), 0.155);
            below(id, gnpy.get("fullLoadGsnrDb"), full.receiverSnrDb(full.get(id)), 0.5);
            assertThat(lit.path().amount(Impairment.DISPERSION))
                    .as(id)
                    .isCloseTo(gnpy.get("psPerNm").asDouble(), within(0.5));
            assertThat(lit.path().amount(Impairment.PMD))
                    .as(id)
                    .isCloseTo(gnpy.get("pmdPs").asDouble(), within(ROUNDING));
            assertThat(lit.path().amount(Impairment.PDL))
                    .as(id)
                    .isCloseTo(gnpy.get("pdlDb").asDouble(), within(ROUNDING));
            boolean pastLimit = gnpy.get("marginDb").isNull();
            Mode mode = lit.signal().mode();
            assertThat(lit.path().brokenLimit(mode).isPresent()
                            || !network.physics()
                                    .band()
                                    .tunes(mode, lit.carrier().centerGhz()))
                    .as(id)
                    .isEqualTo(pastLimit);
            if (!pastLimit) {
                below(id, gnpy.get("marginDb"), network.marginDb(lit), 0.155);
            }
        }
    }

    private static void below(String id, JsonNode gnpyDb, double ourDb, double mostDb) {
        assertThat(gnpyDb.doubleValue() - ourDb).as(id).isBetween(-MOST_ABOVE_DB, mostDb);
    }

    private static Lightpath lightpath(JsonNode entry) {
        return new Lightpath(
                entry.get("id").asText(),
                entry.get("route").valueStream().map(JsonNode::asText).toList(),
                entry.get("links").valueStream().map(JsonNode::asText).toList(),
                0,
                entry.get("mode").asText(),
                null,
                null,
                null,
                entry.get("centerThz").asDouble(),
                entry.get("launchDbm").asDouble(),
                0,
                null);
    }
}
