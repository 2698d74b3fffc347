package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.cli.StubServer.Reply;
import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.Demand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each run is a new process to the feed, so these also show that it needs no state of its own. */
class FeedCommandTest {
    private static final String[] BUSY = {"A B 1 300e9", "B C 1 200e9", "C A 1 100e9"};
    private static final Map<String, Double> BUSY_RATES = Map.of("A>B", 300.0, "B>C", 200.0, "C>A", 100.0);

    private final StubPrometheus prometheus = new StubPrometheus();
    private final StubGateway gateway = new StubGateway();

    @TempDir
    Path directory;

    @AfterEach
    void stop() {
        prometheus.close();
        gateway.close();
    }

    @Test
    void seriesOfOnePairAddUpAndAnUnknownSiteIsNamed() throws IOException {
        Path sites = Files.writeString(directory.resolve("sites.csv"), "label,node\nr1.a,A\nr2.a,A\n");
        prometheus.minute("R1.a B 1 10", "r2.a b 2 5", "r1.a r2.a 1 99", "Atlantis B 1 7", "B A 1 1");

        Run run = once("--sites", sites, "--unit", "GB/s").expect(0);

        assertThat(gateway.rates()).isEqualTo(Map.of("A>B", 120.0, "B>C", 100.0, "C>A", 100.0, "B>A", 8.0));
        assertThat(run.err()).containsOnlyOnce("skipping the site \"Atlantis\"");
        assertThat(gateway.measuredAt).isEqualTo("2026-01-05T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"A B 2 NaN", "A B 2 +Inf", "A B 2 -5", "A B 2 1e19", "B A 1 0"})
    void aSeriesWithNoUsableValueKeepsItsLastRate(String series) {
        prometheus.minute("A B 1 100e9", "A B 2 50e9", "B C 1 70e9");
        prometheus.minute("A B 1 110e9", series);

        once().expect(0);

        assertThat(gateway.rates()).isEqualTo(Map.of("A>B", 160.0, "B>C", 100.0, "C>A", 100.0));
    }

    @Test
    void aTableOfSitesMayBeInAnotherEncoding() throws IOException {
        Path sites = Files.writeString(
                directory.resolve("sites.csv"), "label,node\nŁódź,A\n", Charset.forName("windows-1250"));
        prometheus.minute("Łódź B 1 250e9");

        once("--sites", sites, "--encoding=windows-1250").expect(0);

        assertThat(gateway.rates()).containsEntry("A>B", 250.0);
    }

    @Test
    void aRateThatFadesAsItsExporterStopsIsPutBack() {
        prometheus.minutes(5, BUSY);
        for (String fading : List.of("70e9", "50e9", "30e9")) {
            prometheus.minute(BUSY[0], BUSY[1], "C A 1 " + fading);
        }
        once("--rate-window=5m").expect(0);
        assertThat(gateway.rates()).containsEntry("C>A", 30.0);

        prometheus.minute(BUSY[0], BUSY[1]);
        once("--rate-window=5m").expect(0);

        assertThat(gateway.rates()).isEqualTo(BUSY_RATES);
    }

    @Test
    void afterAnOutageNoRateFallsUntilItsWindowIsFullAgain() {
        prometheus.minutes(5, BUSY);
        prometheus.minutes(20);
        prometheus.minutes(5, "A B 1 150e9", "B C 1 100e9", "C A 1 120e9");
        once("--rate-window=5m").expect(0);
        assertThat(gateway.rates()).isEqualTo(Map.of("A>B", 300.0, "B>C", 200.0, "C>A", 120.0));

        prometheus.minute("A B 1 150e9", "B C 1 100e9", "C A 1 120e9");
        once("--rate-window=5m").expect(0);

        assertThat(gateway.rates()).containsEntry("A>B", 150.0);
    }

    @Test
    void anIdlePairKeepsItsDemandAndItsRules() {
        List<Demand> before = gateway.network.demands();
        prometheus.minute("A B 1 300e9", "B C 1 0", "C A 1 0");

        once().expect(0);

        assertThat(gateway.network.demands())
                .containsExactly(
                        before.get(0).withGbps(300),
                        before.get(1).withGbps(0),
                        before.get(2).withGbps(0));
    }

    @Test
    void severalDemandsOfOnePairKeepTheirShares() {
        gateway.network = gateway.network.withDemands(
                List.of(Demand.of("gold", "A", "B", 30).withPriority(1), Demand.of("bulk", "A", "B", 90)));
        prometheus.minute("A B 1 200e9");

        once().expect(0);

        assertThat(gateway.rates()).isEqualTo(Map.of("gold", 50.0, "bulk", 150.0));
    }

    @Test
    void headroomLeavesTheSharesAsTheyAreForTheNextRun() {
        gateway.network = gateway.network.withDemands(
                List.of(Demand.of("gold", "A", "B", 2).withPriority(1), Demand.of("bulk", "A", "B", 198)));
        for (int minute = 0; minute <= 20; minute++) {
            prometheus.minute("A B 1 " + (100 + 5 * minute) + "e9");
        }

        once("--ahead").expect(0);

        assertThat(gateway.rates().get("bulk")).isGreaterThan(200);
        assertThat(gateway.rates().get("bulk") / gateway.rates().get("gold")).isBetween(98.999, 99.001);
    }

    @Test
    void anEmptyAnswerAndAnOutageChangeNothing() {
        Map<String, Double> before = gateway.rates();
        prometheus.minute();
        assertThat(once().expect(1).err()).contains("no series");

        prometheus.close();
        assertThat(once().expect(1).err()).contains("cannot connect to Prometheus");

        assertThat(gateway.rates()).isEqualTo(before);
        assertThat(gateway.measuredAt).isEmpty();
    }

    @Test
    void aCollapseIsUndoneAndBelievedOnlyOnceItHasLasted() {
        prometheus.minutes(5, BUSY);
        prometheus.minute("A B 1 150e9", "B C 1 100e9", "C A 1 50e9");
        once().expect(0);

        prometheus.minutes(15, "A B 1 75e9", "B C 1 50e9", "C A 1 25e9");
        assertThat(once().expect(1).err()).contains("collapsed to 150 Gb/s");
        assertThat(gateway.rates()).isEqualTo(BUSY_RATES);

        prometheus.minute("A B 1 75e9", "B C 1 50e9", "C A 1 25e9");
        once().expect(0);
        assertThat(gateway.rates()).containsEntry("A>B", 75.0);
    }

    @Test
    void withNoHistoryACollapseIsJudgedByTheNetworksOwnRates() {
        prometheus.minute("A B 1 300", "B C 1 200", "C A 1 100");

        assertThat(once().expect(1).err()).contains("collapsed", "--unit");

        assertThat(gateway.rates().values()).containsOnly(100.0);
    }

    @Test
    void aheadItProvidesForTheTrendUntilTheNextPollsModulesAreAwake() {
        gateway.network = gateway.network.withParameter("transceiverWakeSeconds", 240);
        for (int minute = 0; minute <= 100; minute++) {
            prometheus.minute("A B 1 " + (200 + 2 * minute) + "e9", "B C 1 " + (100 + minute) + "e9");
        }

        once("--ahead").expect(0);

        assertThat(gateway.rates().get("A>B")).isBetween(410.0, 425.0);
        assertThat(gateway.rates()).containsEntry("C>A", 100.0);
    }

    @Test
    void aBusyPrometheusIsAskedAgainWithItsOwnToken() throws IOException {
        Path token = Files.writeString(directory.resolve("token"), "open-sesame\n");
        prometheus.faults.add(new Reply(503, "<html>busy</html>"));
        prometheus.minute(BUSY);

        once("--prometheus-token-file", token).expect(0);

        assertThat(gateway.rates()).isEqualTo(BUSY_RATES);
        assertThat(prometheus.authorization).isEqualTo("Bearer open-sesame");
        assertThat(gateway.authorization).doesNotContain("open-sesame");
    }

    @Test
    void aPastRangeBecomesATraceThatReplays() throws IOException {
        prometheus.minute("a B 1 300e9", "a B 2 1e9");
        prometheus.minute();
        prometheus.minute("a B 1 0");
        prometheus.minute("a B 1 200e9");
        Path network = Files.write(directory.resolve("core.json"), ScenarioJson.write(gateway.network));
        Path trace = directory.resolve("trace.csv");

        Run run = Run.wattpath(feed(
                        "--start=2026-01-05",
                        "--end=2026-01-05T00:03:00Z",
                        "--step=1m",
                        "--network",
                        network,
                        "-o",
                        trace))
                .expect(0);

        assertThat(Files.readAllLines(trace))
                .containsExactly("time,from,to,gbps", "2026-01-05T00:00:00Z,A,B,301", "2026-01-05T00:03:00Z,A,B,201");
        assertThat(run.out()).contains("lack of data: 1 step", "collapsed: 1 step");
        Run.wattpath("replay", network, "--trace", trace, "--effort=fast", "--no-afresh")
                .expect(0);
    }

    @Test
    @Timeout(120)
    void itOutlastsAFaultAndShowsItInHealthAndMetrics() throws Exception {
        prometheus.minute(BUSY);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        String[] args = Stream.of(feed("--to", gateway.networkUrl(), "--interval=1s", "--port=0"))
                .map(Object::toString)
                .toArray(String[]::new);
        Thread feed = new Thread(() -> Wattpath.run(new Terminal(output, output, false), args));
        feed.start();
        try {
            await(() -> output.toString(StandardCharsets.UTF_8).contains("measured on 3 pairs"));
            String url = output.toString(StandardCharsets.UTF_8).replaceFirst("(?s).*(http://\\S+)/metrics.*", "$1");
            assertThat(get(url + "/health/ready").statusCode()).isEqualTo(200);

            prometheus.minute();
            prometheus.faults.add(new Reply(401, ""));
            await(() -> get(url + "/health/ready").statusCode() == 503);
            assertThat(get(url + "/health/live").statusCode()).isEqualTo(200);
            assertThat(get(url + "/metrics").body())
                    .contains("wattpath_feed_polls_total{network=\"core\",outcome=\"failed\"} 1");
            assertThat(gateway.rates()).isEqualTo(BUSY_RATES);

            prometheus.minute("A B 1 350e9");
            await(() -> gateway.rates().get("A>B") == 350);
        } finally {
            feed.interrupt();
            feed.join();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--unit=octets, --unit: expected a unit",
        "--interval=0, --interval: must be from 1s to 1d",
        "--interval=soon, expected a duration",
        "--risk-percent=1, needs --ahead",
        "--prometheus-user=a:b, cannot hold a colon",
        "--ca-file=pom.xml, holds no certificate",
        "--sites=pom.xml, is not a table of sites",
        "--end=1d, need --start"
    })
    void aWrongOptionIsNamed(String option, String message) {
        assertThat(once(option).expect(2).err()).contains(message);
    }

    private Run once(Object... more) {
        return Run.wattpath(feed(Stream.concat(Stream.of("--to", gateway.networkUrl(), "--once"), Stream.of(more))
                .toArray()));
    }

    private Object[] feed(Object... more) {
        return Stream.concat(
                        Stream.of(
                                "feed",
                                "--prometheus",
                                prometheus.url(),
                                "--query=q",
                                "--from-label=src",
                                "--to-label=dst"),
                        Stream.of(more))
                .toArray();
    }

    private static HttpResponse<String> get(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(100);
        }
    }
}
