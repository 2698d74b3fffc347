package io.wattpath.gateway.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.MultiMap;
import io.wattpath.formats.Examples;
import io.wattpath.formats.Imported;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
    private static final Scenario COST239 = Examples.scenario("cost239");
    private static final String LINKS = "from,to,km\nA,B,100\nB,C,200\n";

    private static Body body(String text) {
        return new Body("application/x-www-form-urlencoded", text.getBytes(UTF_8));
    }

    private static Body form(String... namesAndContents) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            form.append("--cut\r\nContent-Disposition: form-data; name=\"%1$s\"; filename=\"%1$s.csv\"\r\n\r\n%2$s\r\n"
                    .formatted(namesAndContents[i], namesAndContents[i + 1]));
        }
        return new Body("multipart/form-data; boundary=cut", (form + "--cut--\r\n").getBytes(UTF_8));
    }

    private static Query query(String... entries) {
        MultiMap values = MultiMap.caseInsensitiveMultiMap();
        Stream.of(entries).map(entry -> entry.split("=", 2)).forEach(sides -> values.add(sides[0], sides[1]));
        return new Query(values);
    }

    @Test
    void settingsStandOverTheProfile() {
        Scenario scenario = NetworkUpload.scenario(
                        "abc",
                        body(LINKS),
                        query("totalTbps=2", "profile=operator", "set=duplex=false", "set=marginDb=3"))
                .value();

        assertThat(scenario.name()).isEqualTo("abc");
        assertThat(Math.round(scenario.totalGbps())).isEqualTo(2000);
        assertThat(scenario.parameters().flexGrid()).isTrue();
        assertThat(scenario.parameters().duplex()).isFalse();
        assertThat(scenario.parameters().marginDb()).isEqualTo(3);
    }

    @Test
    void warningsAdviseTheQueryAndNotTheCommandLine() {
        Imported<Scenario> read = NetworkUpload.scenario("abc", body(LINKS), query());

        assertThat(String.join("\n", read.warnings())).contains("totalTbps").doesNotContain("--");
    }

    @Test
    void aFileWithTwoReadingsNamesTheParameterThatSettlesIt() {
        String years = "from,to,year,rate\nParis,London,2027,1000\nParis,London,2030,4000\n";
        assertThatThrownBy(() -> TrafficUpload.demands(body(years), query(), COST239))
                .hasMessageContaining("the option where year=2027")
                .hasMessageNotContaining("--");

        var read = TrafficUpload.demands(body(years), query("where=year=2030", "rateUnit=Mb/s"), COST239);

        assertThat(read.value())
                .singleElement()
                .satisfies(demand -> assertThat(demand.gbps()).isEqualTo(4));
        assertThat(read.understood()).singleElement().asString().contains("rate in Mb/s", "1 demand, 4 Gb/s");
        assertThatThrownBy(() -> TrafficUpload.demands(body(years), query("trafficDirection=up"), COST239))
                .hasMessageContainingAll("trafficDirection", "both-ways or one-way");
    }

    @Test
    void aFormBringsATableOfSites() {
        Imported<Scenario> read =
                NetworkUpload.scenario("abc", form("network", LINKS, "sites", "name,transceivers\nA,6\n"), query());

        assertThat(read.value().nodes().get(0).transceivers()).isEqualTo(6);
        assertThat(read.understood()).hasSize(2);
    }

    @Test
    void aFormBringsANetworkAndItsTraffic() {
        assertThat(NetworkUpload.scenario("abc", form("network", LINKS, "traffic", "from,to,gbps\nA,C,40\n"), query())
                        .value()
                        .totalGbps())
                .isEqualTo(40);
        assertThat(NetworkUpload.scenario("abc", form("file", LINKS), query())
                        .value()
                        .links())
                .hasSize(2);
        assertThatThrownBy(() -> NetworkUpload.scenario("abc", form("network", LINKS, "trafic", "x"), query()))
                .hasMessageContaining("did you mean \"traffic\"");
        assertThatThrownBy(() -> NetworkUpload.scenario(
                        "abc", new Body("multipart/form-data; boundary=cut", LINKS.getBytes(UTF_8)), query()))
                .isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profle=operator|did you mean \"profile\"",
                "totalTbps=lots|totalTbps: must be a number",
                "set=marginDB|expected NAME=VALUE",
                "set=margnDb=1|did you mean \"marginDb\"",
                "dateOrder=odd|day-first, month-first",
                "example=cost239|not both",
                "modeWatts=20|needs a part named catalogue"
            })
    void namesABadOption(String option, String message) {
        assertThatThrownBy(() -> NetworkUpload.scenario("abc", body(LINKS), query(option)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"demands\": [{\"from\": \"Paris\", \"to\": \"London\", \"gbps\": 0}]}",
                "'source;target;Gbps\nparis;London;0'"
            })
    void aRateOfZeroCountsInEveryFormat(String text) {
        assertThat(TrafficUpload.rates(body(text), query(), COST239).value())
                .containsExactly(RateChange.of("Paris", "London", 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"demands\": [{\"from\": \"Paris\", \"to\": \"London\"}]}|demands[0].gbps: is missing",
                "{\"demands\": null}|demands: is missing",
                "{\"demands\": [null]}|demands[0]",
                "{\"demands\": [{\"from\": \"Paris\", \"to\": \"London\", \"gbps\": 1, \"priority\": 2}]}|demands[0].priority",
                "'from,to,gbps,protection\nParis,London,5,1+1'|has rules",
                "{\"demands\": [|broken JSON",
                "''|is empty"
            })
    void refusesRatesThatWouldLoseSomething(String text, String message) {
        assertThatThrownBy(() -> TrafficUpload.rates(body(text), query(), COST239))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLinkChangeMustSayWhichWay() {
        assertThatThrownBy(() -> Changes.links(body("{\"links\": [{\"id\": \"London-Paris\"}]}")))
                .hasMessageContaining("links[0].down: is missing");
    }

    @Test
    void aWhatIfReportsTheFaultsOfBothLists() {
        Changes changes = Changes.whatIf(
                body(
                        "{\"demands\": [{\"from\": \"Paris\", \"to\": \"Rome\", \"gbps\": 1}], \"links\": [{\"id\": \"x\", \"down\": true}]}"));

        assertThatThrownBy(() -> changes.applyTo(COST239)).hasMessageContainingAll("demands[0].to", "links[0].id");
    }
}
