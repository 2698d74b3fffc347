package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads public files as their authors saved them. */
@Tag("external")
class PublicFilesTest {
    private static NamedBytes reference(String path) {
        return NamedBytes.read(Path.of(System.getProperty("wattpath.referenceDir"), path));
    }

    @ParameterizedTest
    @CsvSource({
        "gnpy/CORONET_CONUS_Topology.json, 75, 99, 0",
        "gnpy/Sweden_OpenROADMv5_example_network.json, 15, 22, 0",
        "gnpy/meshTopologyExampleV2.json, 5, 6, 0",
        "gnpy/meshTopologyExampleV2.xls, 5, 6, 16",
        "net2plan/eon_N18_E66_withTraffic.n2p, 18, 33, 306",
        "net2plan/example7nodes_ipOverWDM.n2p, 7, 8, 42",
        "net2plan/internet2_N9_E26_withTraffic.n2p, 9, 13, 72",
        "topologyzoo/BtEurope.gml, 24, 37, 0",
        "topologyzoo/Geant2012.graphml, 40, 61, 0",
        "topologyzoo/Ntt.graphml, 47, 216, 0",
        "topologyzoo/Surfnet.gml, 50, 73, 0"
    })
    void readsEachNetwork(String path, int nodes, int links, int demands) {
        Scenario scenario = network(reference("data/" + path));
        assertThat(List.of(
                        scenario.nodes().size(),
                        scenario.links().size(),
                        scenario.demands().size()))
                .containsExactly(nodes, links, demands);
        assertThat(ScenarioJson.read(new NamedBytes("again", ScenarioJson.write(scenario))))
                .isEqualTo(scenario);
    }

    @Test
    void readsADayOfTraffic() {
        assertThat(TrafficReader.trace(
                                reference("scenarios/cost239-day.csv"), Examples.scenario("cost239"), Samples.OPTIONS)
                        .value()
                        .steps())
                .hasSize(96);
    }

    @Test
    void aNetworkWithNoCoordinatesAsksForLengths() {
        assertThat(faults(reference("data/topologyzoo/Ai3.gml")))
                .singleElement()
                .asString()
                .contains("no coordinates", "--default-km");
    }

    @Test
    void gnpysWorkbookAndItsJsonAgree() {
        assertThat(NetworkReader.read(
                                reference("data/gnpy/meshTopologyExampleV2.json"),
                                reference("data/gnpy/meshTopologyExampleV2_services.json"),
                                Samples.OPTIONS)
                        .value())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*pmdPsPerRootKm") // GNPy's converter drops the PMD column
                .isEqualTo(network(reference("data/gnpy/meshTopologyExampleV2.xls")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eqpt_config.json", "eqpt_config_openroadm_ver5.json"})
    void readsGnpysEquipment(String name) {
        assertThat(CatalogueReader.read(reference("data/gnpy/" + name), Map.of("*", 30.0))
                        .value())
                .hasSize(6);
    }
}
