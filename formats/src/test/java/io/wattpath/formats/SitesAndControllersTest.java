package io.wattpath.formats;

import static io.wattpath.formats.Samples.OPTIONS;
import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Scenario;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitesAndControllersTest {
    private static final NamedBytes LINKS = NamedBytes.of("links.csv", "from,to\nParis,Lyon");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,latitude,longitude,transceivers\nParis,48.85,2.35,8\nLyon,45.75,-4.8,",
                "Site ID;Site name;Lon;Lat;Installed transponders;Address\n1;PARIS;2,35;48,85;8;1 Rue A\n2;Lyon;-4,8;45,75;;2 Rue B",
                "node,lat,lon,trx\nParis,48.85 N,2°21'E,8\nLyon,45°45'0\"N,W 4.8,-",
                "city,coordinates,transceivers\nParis,\"48.85, 2.35\",8\nLyon,\"45.75, -4.8\","
            })
    void aTableOfSitesPlacesAndEquipsTheNodes(String sites) {
        Scenario scenario = withSites(LINKS, sites);
        assertThat(scenario.nodes())
                .containsExactly(new Node("Paris", 48.85, 2.35).withTransceivers(8), new Node("Lyon", 45.75, -4.8));
        assertThat(scenario.links().get(0).km()).isBetween(1.3 * 635, 1.3 * 645);
    }

    @Test
    void sitesServeAnyFormatAndMayComeFirst() {
        String sites = "name,transceivers\nParis,8";
        for (String name : new String[] {"scenario.json", "ring.gml", "gnpy.json"}) {
            assertThat(withSites(Samples.file(name), sites).nodes())
                    .filteredOn(node -> node.id().equals("Paris"))
                    .extracting(Node::transceivers)
                    .containsExactly(8);
        }
        NamedBytes table = NamedBytes.of("sites.csv", sites);
        NamedBytes traffic = NamedBytes.of("t.csv", "from,to,gbps\nParis,Lyon,1");
        assertThat(new NetworkFiles(table, null, null, false)
                        .and(LINKS, OPTIONS)
                        .and(traffic, OPTIONS))
                .isEqualTo(new NetworkFiles(LINKS, traffic, table, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,lat,lon/Paris,48,2/Lyons,45,4|no link reaches its site \"Lyons\"",
                "name,lat,lon/Paris,48,2|no length is given for Paris-Lyon",
                "name,lat,lon/Paris,48,2/paris,45,4|sites.csv:3: name: \"paris\" is listed twice",
                "name,lat,lon/Paris,148,2/Lyon,45,4|sites.csv:2: lat",
                "name,lat,lon/Rome,41,12|names none of the network's nodes",
                "name,lat,lon,status/Paris,48,2,live/Lyon,45,4,decommissioned|links still reach it",
                "name,size/Paris,3|is no table of sites"
            })
    void aFaultyTableOfSitesIsRefused(String rows, String cause) {
        assertThat(faults(() -> withSites(LINKS, rows.replace('/', '\n'))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void coordinatesThatPlaceNoSiteAreLeftOut() {
        NamedBytes links = NamedBytes.of("links.csv", "from,to,km\nParis,Lyon,460");
        assertThat(withSites(links, "name,lat,lon\nParis,48.85,2.35\nLyon,0,0").nodes())
                .contains(Node.of("Lyon"));
        assertThat(withSites(links, "name,x,y,transceivers\nParis,652000,6862000,8\nLyon,842000,6519000,")
                        .nodes())
                .containsExactly(Node.of("Paris").withTransceivers(8), Node.of("Lyon"));
    }

    @Test
    void aLinkOfAnotherTypeOfFibreGetsALineWithItsFigures() {
        NamedBytes file = NamedBytes.of("l.csv", "from,to,km,fibre type\nA,B,150,G.652.D\nB,C,150,G.655");
        for (Equipment equipment : List.of(Equipment.NONE, Equipment.ofProfile("operator"))) {
            List<Link> links = NetworkReader.read(
                            new NetworkFiles(file, null, null, false),
                            OPTIONS,
                            equipment.expecting(given -> given.with(Parameter.SPAN_KM, 50.0)))
                    .value()
                    .links();
            assertThat(links.get(1).line().forward())
                    .filteredOn(LineElement.Fibre.class::isInstance)
                    .extracting("km", "dispersionPsPerNmKm")
                    .containsExactly(tuple(50.0, 5.0), tuple(50.0, 5.0), tuple(50.0, 5.0));
            assertThat(links.get(0).line() == null).isEqualTo(equipment == Equipment.NONE);
        }
    }

    @Test
    void readsOpenRoadm() {
        NamedBytes file = Samples.file("openroadm.json");
        Scenario scenario = network(file);
        assertThat(scenario.nodes()).extracting(Node::id).containsExactly("North", "South", "East");
        assertThat(SpellingsTest.links(scenario.links()))
                .isEqualTo("North-South 80 0.3 [7]; South-East 100 0.25 down spans [40.0, 60.0]");
        assertThat(scenario.links().get(0).reserved()).containsExactly(new FrequencyRange(191.375, 191.425));
        assertThat(NetworkReader.read(file, OPTIONS.with(Hint.IGNORE_COLUMN, "avail-freq-maps"))
                        .value()
                        .links())
                .allMatch(link -> link.reserved().isEmpty());
        assertThat(network(Samples.edited("openroadm.json", "smf", "eleaf")).links())
                .anyMatch(link -> link.line() != null);
        assertThat(faults(Samples.edited("openroadm.json", "smf", "dsf")))
                .singleElement()
                .asString()
                .contains("fiber-type", "dsf");
    }

    @Test
    void readsTapi() {
        Scenario scenario = network(Samples.file("tapi.json"));
        assertThat(scenario.nodes()).extracting(Node::id).containsExactly("North", "South", "East");
        assertThat(SpellingsTest.links(scenario.links())).isEqualTo("North-South 80 0.3 [7]; South-East 100 down");
        assertThat(faults(Samples.edited("tapi.json", "\"80\"", "9999")))
                .singleElement()
                .asString()
                .contains("North-South", "--default-km");
    }

    @Test
    void readsAControllersXml() {
        String xml = """
                <networks xmlns="urn:ietf:params:xml:ns:yang:ietf-network"><network><network-id>n</network-id>
                <node><node-id>A-DEG1</node-id></node><node><node-id>B-DEG1</node-id></node>
                <link><link-id>l</link-id><link-type>ROADM-TO-ROADM</link-type><link-length>70</link-length>
                <source><source-node>A-DEG1</source-node></source><destination><dest-node>B-DEG1</dest-node></destination>
                </link></network></networks>""";
        assertThat(SpellingsTest.links(network(NamedBytes.of("t.xml", xml)).links()))
                .isEqualTo("A-B 70 one-way");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Москва,Тверь",
        "KOI8-R,Уфа,Омск",
        "windows-1250,Łódź,Wrocław",
        "ISO-8859-2,Białystok,Poznań",
        "Shift_JIS,東京,大阪",
        "GBK,北京,上海",
        "EUC-KR,서울,부산",
        "windows-1253,Αθήνα,Πάτρα",
        "IBM850,Köln,München",
        "windows-1250,Gdańsk,Radom",
        "windows-1250,Plzeň,Brno",
        "windows-1250,Győr,Pécs",
        "windows-1250,Iaşi,Cluj",
        "windows-1254,Eskişehir,Bursa"
    })
    void otherCodePagesNeedTheirName(String encoding, String from, String to) {
        NamedBytes file = links(encoding, from, to);
        assertThat(faults(file)).singleElement().asString().contains("l.csv:2", "--encoding");
        assertThat(NetworkReader.read(file, OPTIONS.with(Hint.ENCODING, encoding))
                        .value()
                        .nodes())
                .extracting(Node::id)
                .containsExactly(from, to);
    }

    @ParameterizedTest
    @CsvSource({
        "Köln,Gießen",
        "Besançon,L’Haÿ-les-Roses",
        "São João,Conceição",
        "Århus,Jyväskylä",
        "Évry – Nº 1,MÜNCHEN",
        "A Coruña,Logroño",
        "Tromsø,Køge",
        "Forlì,Liège",
        "Þórshöfn,Hämeenkyrö"
    })
    void westernNamesNeedNone(String from, String to) {
        assertThat(network(links("windows-1252", from, to)).nodes())
                .extracting(Node::id)
                .containsExactly(from, to);
    }

    private static NamedBytes links(String encoding, String from, String to) {
        return new NamedBytes(
                "l.csv", ("from,to,km\n" + from + "," + to + ",100\n").getBytes(Charset.forName(encoding)));
    }

    private static Scenario withSites(NamedBytes network, String sites) {
        return NetworkReader.read(
                        new NetworkFiles(network, null, NamedBytes.of("sites.csv", sites), false),
                        OPTIONS,
                        Equipment.NONE)
                .value();
    }
}
