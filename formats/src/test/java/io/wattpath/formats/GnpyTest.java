package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static io.wattpath.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GnpyTest {
    private final Scenario three = network(Samples.file("gnpy.json"));

    @Test
    void withoutALibraryALineIsWhatTheFileSays() {
        assertThat(three.nodes()).extracting(Node::id).containsExactly("Köln", "Paris", "Lyon");
        assertThat(three.nodes()).noneMatch(Node::hasRoadm);
        assertThat(Lines.sketch(three.links().get(0).line().forward()))
                .isEqualTo("-20 +20 -0.5 60km -0.5 +13 30km -1 70.5km +21.1");
        assertThat(warnings(Samples.file("gnpy.json"))).containsOnlyOnce("no equipment library");
    }

    @Test
    void unlikeDirectionsAreOneLink() {
        assertThat(three.links()).hasSize(2).noneMatch(Link::oneWay);
        assertThat(Lines.sketch(three.links().get(1).line().forward()))
                .isEqualTo("92km +18.4 ".repeat(5).strip());
        assertThat(Lines.sketch(three.links().get(1).line().backward())).isEqualTo("80km +16 90km +18");
    }

    @Test
    void readsTheYangForm() {
        String plain = Samples.file("gnpy.json")
                .text()
                .replace("\"Fiber\"", "\"gnpy-network-topology:Fiber\"")
                .replace("0.2", "\"0.2\"");
        assertThat(network(NamedBytes.of("yang.json", "{\"gnpy-network-topology:topology\": " + plain + "}")))
                .isEqualTo(three);
    }

    @Test
    void namesABrokenConnectionAndALoop() {
        assertThat(faults(Samples.edited("gnpy.json", "\"to_node\": \"roadm Lyon\"", "\"to_node\": \"roadm Lyons\"")))
                .hasSize(2)
                .allMatch(fault -> fault.contains("did you mean \"roadm Lyon\""));
        assertThat(faults(
                        Samples.edited("gnpy.json", "\"to_node\": \"Lyon-Paris 2\"", "\"to_node\": \"Lyon-Paris 1\"")))
                .singleElement()
                .asString()
                .contains("lines meet or part at \"Lyon-Paris 1\"");
    }

    @Test
    void requestsAreTrafficBothWays() {
        assertThat(TrafficReader.demands(Samples.file("gnpy-services.json"), three, Samples.OPTIONS)
                        .value())
                .containsExactly(
                        Demand.of("0", "Köln", "Lyon", 200),
                        Demand.of("0 back", "Lyon", "Köln", 200),
                        Demand.of("1", "Köln", "Paris", 100),
                        Demand.of("1 back", "Paris", "Köln", 100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aWorkbookLeadsThroughItsInLineSites(String extension) {
        Scenario scenario = network(Spreadsheets.workbook(extension, """
                Nodes
                A title
                City,Latitude,Longitude,Type
                Köln,50.94,6.96,ROADM
                Hut,,,
                Splice,,,FUSED
                Paris,48.86,2.35,ROADM
                Bare,,,ILA
                Lyon,45.76,4.84,
                """, """
                Links
                ,,east,,,,west
                Node A,Node Z,Distance (km),lineic att,Con_in,Con_out,Distance (km),lineic att,Con_in,Con_out
                Köln,Hut,60,,0.5,0.5
                Splice,Hut,30
                Splice,Paris,70.5
                Paris,Bare,40,,,,45
                Bare,Lyon,50
                """, """
                Eqpt
                Node A,Node Z,amp type,amp type
                Bare,Lyon,fused,std
                """, """
                Service
                route id,Source,Destination,TRX type,path bandwidth
                7,Köln,Lyon,Any,150
                """));
        assertThat(scenario.nodes()).isEqualTo(three.nodes());
        assertThat(scenario.links())
                .flatMap(link -> List.of(
                        Lines.sketch(link.line().forward()),
                        Lines.sketch(link.line().backward())))
                .containsExactly(
                        "-0.5 60km -0.5 +13 30km -1 70.5km +21.1",
                        "70.5km -1 30km +21.1 -0.5 60km -0.5 +13",
                        "40km 50km +18",
                        "50km +10 45km +9");
        assertThat(scenario.demands())
                .containsExactly(Demand.of("7", "Köln", "Lyon", 150), Demand.of("7 back", "Lyon", "Köln", 150));
    }

    @Test
    void equipmentNeedsWattsAndItsOsnrIsConverted() {
        NamedBytes equipment = Samples.file("gnpy-equipment.json");
        assertThat(faults(() -> CatalogueReader.read(equipment, Map.of())))
                .singleElement()
                .asString()
                .contains("gives no watts", "--mode-watts");
        assertThat(CatalogueReader.read(equipment, Map.of("*", 10.0, "large", 20.0, "large 400G", 30.0))
                        .value())
                .containsExactly(
                        new CatalogueMode("small 100G", 100, 25, 37.5, 8.99, 10).withTxOsnrDb(40.0),
                        new CatalogueMode("large 200G", 200, 62.5, 75, 9.01, 20).withTxOsnrDb(40.0),
                        new CatalogueMode("large 400G", 400, 62.5, 75, 17.01, 30).withTxOsnrDb(40.0));
        assertThat(CatalogueReader.read(equipment, Map.of("small", 10.0)).warnings())
                .anyMatch(warning -> warning.endsWith("left out: large 200G, large 400G"));
        assertThat(faults(() -> CatalogueReader.read(equipment, Map.of("smal", 10.0))))
                .singleElement()
                .asString()
                .contains("did you mean \"small\"");
    }
}
