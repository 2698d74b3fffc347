package io.wattpath.formats;

import static io.wattpath.formats.GnpyFiles.fibre;
import static io.wattpath.formats.GnpyFiles.json;
import static io.wattpath.formats.GnpyFiles.request;
import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.RequiredRoute.Apart;
import io.wattpath.planner.network.RequiredRoute.Hop;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class GnpyRequestsTest {
    /** A square with a diagonal. */
    private final GnpyFiles square = new GnpyFiles()
            .link("A", "B", 50)
            .link("B", "C", 50)
            .link("C", "D", 50)
            .link("D", "A", 50)
            .link("B", "D", 70);

    private static Scenario read(GnpyFiles network, String... requests) {
        return NetworkReader.read(
                        network.file(), json("r.json", "{'path-request': " + List.of(requests) + "}"), Samples.OPTIONS)
                .value();
    }

    @Test
    void hopsAreKeptBothWays() {
        List<Demand> demands = read(
                        square,
                        request(
                                "r",
                                "trx A",
                                "trx C",
                                "STRICT roadm A",
                                "STRICT roadm D",
                                "LOOSE roadm B",
                                "LOOSE nowhere"))
                .demands();
        assertThat(demands.get(0).requiredRoute().via()).containsExactly(new Hop("D", false), new Hop("B", true));
        assertThat(demands.get(1).requiredRoute().via()).containsExactly(new Hop("B", true), new Hop("D", false));
        assertThat(faults(() -> read(square, request("r", "trx A", "trx C", "STRICT nowhere")))
                        .get(0))
                .contains("num-unnum-hop.node-id", "strict hop \"nowhere\"");
    }

    @Test
    void aStrictFibreShutsOutItsRivals() {
        assertThat(read(square, request("r", "trx A", "trx C", "STRICT AB 1", "STRICT BC 1"))
                        .demands()
                        .get(0)
                        .requiredRoute())
                .isEqualTo(new RequiredRoute(
                        List.of(new Hop("B", false)), List.of("A-D", "B-D", "C-D"), List.of(), List.of()));
    }

    @Test
    void anExcludedElementIsAvoided() {
        assertThat(read(square, request("r", "trx A", "trx C", "NOT roadm B", "NOT DB 1"))
                        .demands()
                        .get(0)
                        .requiredRoute())
                .isEqualTo(RequiredRoute.NONE.withAvoided(List.of("B-D"), List.of("B")));
    }

    @Test
    void aSynchronizationVectorKeepsBothWaysApart() {
        String text = "{'path-request': " + List.of(request("1", "trx A", "trx C"), request("2", "trx A", "trx C"))
                + ", 'synchronization': [{'svec': {'disjointness': 'node link', 'request-id-number': ['2', '%s']}}]}";
        assertThat(NetworkReader.read(square.file(), json("r.json", text.formatted("1")), Samples.OPTIONS)
                        .value()
                        .demands()
                        .subList(2, 4))
                .allSatisfy(demand -> assertThat(demand.requiredRoute().apartFrom())
                        .containsExactly(new Apart("1", Protection.NODE), new Apart("1 back", Protection.NODE)));
        assertThat(faults(() -> NetworkReader.read(square.file(), json("r.json", text.formatted("3")), Samples.OPTIONS))
                        .get(0))
                .contains("request-id-number[1]", "unknown request \"3\"");
    }

    @Test
    void everyTransceiverBelongsToItsRoadm() {
        square.transceiver("router 7", "A").transceiver("trx A 2", "A");
        assertThat(read(square, request("r", "router 7", "trx C")).demands().get(0))
                .isEqualTo(Demand.of("r", "A", "C", 100));
        NamedBytes numbered = json("r.json", "{'path-request': [" + request("r", "trx A 2", "trx C") + "]}");
        assertThat(TrafficReader.demands(numbered, network(square.file()), Samples.OPTIONS)
                        .value()
                        .get(0)
                        .from())
                .isEqualTo("A");
    }

    @Test
    void aTransceiverAtTheEndOfAFibreIsWhereItsRequestsStart() {
        square.element("roadm E", "'type': 'Roadm'")
                .element("trx E", "'type': 'Transceiver'")
                .chain("trx E", "roadm E", "in", fibre(12))
                .chain("roadm E", "trx E", "out", fibre(12))
                .chain("roadm E", "roadm A", "EA", fibre(75))
                .chain("roadm A", "roadm E", "AE", fibre(75));
        Scenario scenario = read(square, request("r", "trx E", "trx A"));
        assertThat(scenario.nodes()).extracting(Node::id).endsWith("roadm E", "E");
        assertThat(scenario.links())
                .filteredOn(link -> link.to().equals("E"))
                .extracting(Link::km)
                .containsExactly(12.0);
        assertThat(scenario.demands().get(0).from()).isEqualTo("E");
    }

    @Test
    void readsTransportPcesWrapperWithPrefixedUnitsAndLossByFrequency() {
        String loss = "'loss_coef': {'frequency': [191e12, 197e12], 'loss_coef_value': [0.25, 0.25]}";
        String topology = new GnpyFiles()
                .way("A", "B", fibre(95_000, "SSMF", loss))
                .way("B", "A", fibre(95_400, "SSMF", loss))
                .file()
                .text()
                .replace("\"km\"", "\"gnpy-network-topology:m\"");
        Scenario scenario = network(json(
                "pce.json",
                "{'request': {'topology': " + topology + ", 'service': {'path-request': ["
                        + request("1", "trx A", "trx B") + "]}}}"));
        assertThat(scenario.totalGbps()).isEqualTo(200);
        assertThat(scenario.links()).singleElement().satisfies(link -> {
            assertThat(List.of(link.km(), link.line().km(false))).containsExactly(95.0, 95.4);
            assertThat(((LineElement.Fibre) link.line().forward().get(0)).lossDbPerKm())
                    .isEqualTo(0.25);
        });
    }

    @Test
    void aWorkbooksUnknownColumnOfNumbersStopsTheReading() {
        NamedBytes workbook = Spreadsheets.workbook(
                "xlsx", "Nodes\nCity,Type\nA,ROADM\nB,ROADM", "Links\nNode A,Node Z,Distance (km),OTDR dB\nA,B,70,19");
        assertThat(faults(workbook)).singleElement().asString().contains("sheet Links, OTDR dB", "--ignore-column");
    }

    @Test
    void aWorkbookGivesCablesAmplifiersTargetsAndRoutes() {
        NamedBytes workbook = Spreadsheets.workbook("xlsx", """
                Nodes
                City,Type,Booster_restriction,Preamp_restriction
                A,ROADM,,fixed
                B,ROADM
                C,ROADM
                Hut,ILA
                """, """
                Links
                Node A,Node Z,Distance (km),Fiber type,Cable id,Distance (km),Fiber type,Cable id
                A,B,70,,north
                A,Hut,70,thin,own,,,north
                Hut,C,70
                B,C,70,,south
                """, """
                Eqpt
                Node A,Node Z,amp type,att_out,delta p,amp type,att_out,delta p
                A,B,mask,1,0.5
                """, """
                Roadms
                Node A,Node Z,per degree target power (dBm)
                A,B,-15
                """, """
                Service
                route id,Source,Destination,TRX type,routing: disjoint from,routing: path,routing: is loose?,path bandwidth
                1,C,A,T,2,Hut,no,100
                2,A,C,T,,roadm B,,100
                """);
        Scenario scenario = GnpyFiles.read(workbook, GnpyFiles.equipment(GnpyFiles.LIBRARY));
        assertThat(scenario.links())
                .extracting(Link::riskGroups)
                .containsExactly(List.of("north"), List.of("north"), List.of());
        assertThat(Lines.sketch(scenario.links().get(0).line().forward())).startsWith("-16 +16.5 -1 ");
        assertThat(Lines.amplifiers(scenario.links().get(0).line().backward())
                        .get(1)
                        .maxOutputDbm())
                .isEqualTo(22);
        assertThat(scenario.demands().get(0).requiredRoute().avoidLinks()).containsExactly("A-B", "B-C");
        assertThat(scenario.demands().get(2).requiredRoute().via()).containsExactly(new Hop("B", true));
        assertThat(scenario.demands().get(2).requiredRoute().apartFrom()).contains(new Apart("1", Protection.NODE));
    }
}
