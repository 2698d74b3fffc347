package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static io.wattpath.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFormatsTest {
    /** Paris to Lyon is 392.0 km on a great circle. */
    private static final double PARIS_LYON_KM = 392.0;

    @Test
    void mendsWhatTheZooIsKnownFor() {
        Scenario ring = network(Samples.file("ring.gml"));
        assertThat(ring.nodes()).extracting(Node::id).containsExactly("Köln", "Paris", "Paris #2", "Midway", "Island");
        assertThat(ring.links())
                .extracting(Link::id)
                .containsExactly("Köln-Paris", "Köln-Paris #2", "Paris-Paris #2", "Paris #2-Midway", "Midway-Köln");
        assertThat(ring.links().get(2).km()).isEqualTo(1);
        assertThat(ring.links().get(3).km()).isCloseTo(ring.links().get(0).km() / 2, within(0.1));
        assertThat(warnings(Samples.file("ring.gml")))
                .contains(
                        "route factor of 1.3",
                        "share a label",
                        "to itself",
                        "parallel",
                        "no length",
                        "amid their neighbours: Midway",
                        "2 disconnected parts",
                        "node Country");
        assertThat(network(Samples.file("ring.graphml"))).isEqualTo(ring);
    }

    @Test
    void placesANodeAcrossTheDateLine() {
        Scenario pacific = network(
                NamedBytes.of(
                        "p.gml",
                        "graph [ node [ id 0 lat 0 lon 170 ] node [ id 1 ] node [ id 2 lat 0 lon -160 ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]"));
        assertThat(pacific.nodes().get(1).lon()).isEqualTo(-175);
    }

    @Test
    void readsNodeLinkJson() {
        Scenario three = NetworkReader.read(Samples.file("node-link.json"), Samples.OPTIONS.withRouteFactor(2))
                .value();
        assertThat(three.links().get(0)).isEqualTo(Link.of("Köln", "Paris", 490.5));
        assertThat(three.links().get(1).km()).isCloseTo(2 * PARIS_LYON_KM, within(1.0));
        assertThat(three.demands()).hasSize(4).contains(Demand.of("Paris", "Köln", 10.5));
        assertThat(network(
                                NamedBytes.of(
                                        "old.json",
                                        "{\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0, \"weight\": 5}]}"))
                        .links())
                .containsExactly(Link.of("b", "a", 5));
    }

    @Test
    void sndlibListedOnceOrTwiceIsTheSameNetwork() {
        Scenario once = network(Samples.file("sndlib.txt"));
        assertThat(once.links()).hasSize(2).noneMatch(Link::oneWay);
        assertThat(once.demands()).hasSize(4).contains(Demand.of("Lyon", "Köln", 2.5));
        assertThat(network(Samples.file("sndlib.xml"))).isEqualTo(once);
    }

    @Test
    void pixelsCannotGiveKilometres() {
        NamedBytes declared = Samples.edited("sndlib.xml", "geographical", "pixel");
        for (NamedBytes file : List.of(declared, Samples.edited("sndlib.txt", "6.96 50.94", "696 509"))) {
            assertThat(faults(file))
                    .singleElement()
                    .asString()
                    .contains("pixels", "cannot give kilometres", "--default-km");
        }
        assertThat(NetworkReader.read(declared, Samples.OPTIONS.withDefaultKm(70.0))
                        .value()
                        .links())
                .extracting(Link::km)
                .containsExactly(70.0, 70.0);
    }

    @Test
    void readsNet2PlansUnversionedDialect() {
        Scenario old = network(Samples.file("unversioned.n2p"));
        assertThat(old.links()).containsExactly(Link.of("Köln", "Paris", 510));
        assertThat(old.demands()).containsExactly(Demand.of("Köln", "Paris", 12.5));
        assertThat(NetworkReader.read(Samples.file("unversioned.n2p"), Samples.OPTIONS.with(Hint.RATE_UNIT, "Tb/s"))
                        .value()
                        .totalGbps())
                .isEqualTo(12_500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"WDM", "Lower"})
    void onlyNet2PlansLowestLayerIsFibre(String name) {
        Scenario layers = network(Samples.edited("layers.n2p", "WDM", name));
        List<String> groups = List.of("srg-30");
        assertThat(layers.links())
                .containsExactly(
                        Link.of("Köln", "Paris", 490.5).withRiskGroups(groups),
                        Link.of("Paris", "Lyon", 460).withDown(true).withRiskGroups(groups));
        assertThat(layers.demands())
                .containsExactly(Demand.of("Köln", "Lyon", 40).withMaxDelayMs(8.0));
    }

    @Test
    void anotherNetworksDemandsServeAsTraffic() {
        Scenario three = network(Samples.file("gnpy.json"));
        NamedBytes numbered = NamedBytes.of(
                "tm.n2p",
                Samples.file("layers.n2p")
                        .text()
                        .replace("Köln", "Node 0")
                        .replace("Paris", "Node 1")
                        .replace("Lyon", "Node 2"));
        assertThat(TrafficReader.demands(numbered, three, Samples.OPTIONS).value())
                .containsExactly(Demand.of("Köln", "Lyon", 40).withMaxDelayMs(8.0));
        assertThat(TrafficReader.demands(Samples.file("sndlib.txt"), three, Samples.OPTIONS)
                        .value())
                .hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,km\nA,B,1500.5\nB,C,2",
                "Node A;Node Z;Distance (km)\nA;B;1.500,5\nB;C;2",
                "source\ttarget\tlength_m\nA\tB\t1500500\nB\tC\t2000",
                "A B 1500.5\nB C 2",
                "from,to,km\nA,B,1500.5\nB,C,2\nb,A,1500.5\nC,B,2"
            })
    void readsAListOfLinks(String text) {
        assertThat(network(NamedBytes.of("links.txt", text)).links())
                .containsExactly(Link.of("A", "B", 1500.5), Link.of("B", "C", 2));
    }

    @Test
    void aListOfLinksMayHaveRulesCoordinatesAndTraffic() {
        Scenario scenario = network(
                Spreadsheets.workbook(
                        "xls",
                        "Demands\nfrom,to,Mbps\nParis,Lyon,500",
                        "Fibres\nid,from,to,km,one way,SRLG,from lat,from lon,to lat,to lon\nx,Paris,Lyon,,yes,a|b,48.86,2.35,45.76,4.84"));
        assertThat(scenario.links()).singleElement().satisfies(link -> {
            assertThat(link.km()).isCloseTo(1.3 * PARIS_LYON_KM, within(1.0));
            assertThat(link)
                    .isEqualTo(Link.of("x", "Paris", "Lyon", link.km())
                            .withOneWay(true)
                            .withRiskGroups(List.of("a", "b")));
        });
        assertThat(scenario.demands()).containsExactly(Demand.of("Paris", "Lyon", 0.5));
    }

    @Test
    void warnsOfALikelyMisspeltNode() {
        assertThat(warnings(NamedBytes.of("l.csv", "from,to,km\nParis,London,1\nLondon,Leeds,1\nLondn,Paris,1")))
                .contains("Londn (London?)");
    }

    @Test
    void scalesTrafficEvenFromBeyondTheLimits() {
        NamedBytes huge = Samples.edited("unversioned.n2p", "12.5", "1e15");
        assertThat(faults(huge))
                .singleElement()
                .asString()
                .startsWith("unversioned.n2p:10")
                .contains("--total-tbps");
        assertThat(NetworkReader.read(huge, Samples.OPTIONS.withTotalTbps(2.0))
                        .value()
                        .totalGbps())
                .isEqualTo(2000);
    }

    @Test
    void makesASeededGravityMatrixBetweenConnectedNodes() {
        ImportOptions options = Samples.OPTIONS.withTotalTbps(3.0);
        Scenario ring = NetworkReader.read(Samples.file("ring.gml"), options).value();
        assertThat(ring.totalGbps()).isCloseTo(3000, within(1e-5));
        assertThat(ring.demands()).hasSize(12).noneMatch(demand -> demand.id().contains("Island"));
        assertThat(NetworkReader.read(Samples.file("ring.gml"), options).value())
                .isEqualTo(ring);
        assertThat(NetworkReader.read(Samples.file("ring.gml"), options.withSeed(2))
                        .value())
                .isNotEqualTo(ring);
    }

    @Test
    void aLargeNetworksGravityMatrixStaysWithinTheLimits() {
        String chain = IntStream.range(1, 400)
                .mapToObj(i -> "n" + i + ",n" + (i + 1) + ",50\n")
                .collect(Collectors.joining());
        assertThat(NetworkReader.read(NamedBytes.of("chain.csv", chain), Samples.OPTIONS.withTotalTbps(10.0))
                        .value()
                        .demands())
                .hasSize(2 * 4 * 400);
    }
}
