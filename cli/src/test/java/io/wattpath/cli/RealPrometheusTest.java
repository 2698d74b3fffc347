package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The feed against a real Prometheus, behind TLS and a password, with seven hours of counters in it. */
@Tag("tools")
class RealPrometheusTest {
    private static final String PASSWORD = "open sesame";
    private static final String PASSWORD_BCRYPT = "$2b$04$I47699WZ2CLrZmoVbc3ey.sNImLKCtK53ThxwmHu5hu.FbESYSBli";
    private static final String RATES = "rate(tunnel_octets_total[5m]) * 8";

    @TempDir
    static Path directory;

    private static Process prometheus;
    private static String url;
    private static long now;

    @BeforeAll
    @Timeout(180)
    static void start() throws Exception {
        now = Instant.now().getEpochSecond();
        writeCounters();
        writeCertificate();
        Files.writeString(directory.resolve("password"), PASSWORD + "\n");
        Files.writeString(directory.resolve("prometheus.yaml"), "{}");
        Files.writeString(directory.resolve("web.yaml"), """
                tls_server_config: {cert_file: cert.pem, key_file: key.pem}
                basic_auth_users: {feed: "%s"}
                """.formatted(PASSWORD_BCRYPT));
        String address;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            address = "127.0.0.1:" + free.getLocalPort();
        }
        url = "https://" + address;
        prometheus = launch(
                "prometheus",
                "--config.file=prometheus.yaml",
                "--web.config.file=web.yaml",
                "--storage.tsdb.path=tsdb",
                "--query.max-samples=36000",
                "--web.listen-address=" + address);
        while (!log().contains("ready to receive")) {
            assertThat(prometheus.isAlive()).as(log()).isTrue();
            Thread.sleep(100);
        }
    }

    @AfterAll
    static void stop() {
        prometheus.destroyForcibly().onExit().join();
    }

    @ParameterizedTest
    @CsvSource({"0", "3000"})
    void countersBecomeRatesAndAVanishedTunnelKeepsItsOwn(int padding) {
        try (StubGateway gateway = new StubGateway()) {
            Run run = feed(RATES + " ".repeat(padding), "--to", gateway.networkUrl(), "--once")
                    .expect(0);

            assertThat(gateway.rates().get("A>B")).isCloseTo(400, within(0.01));
            assertThat(gateway.rates()).containsEntry("B>C", 0.0).containsEntry("C>A", 100.0);
            assertThat(run.err()).contains("Atlantis").doesNotContain("history");
        }
    }

    @Test
    void aheadItLearnsFromTheHistoryThatSteadyTrafficNeedsLittleHeadroom() {
        try (StubGateway gateway = new StubGateway()) {
            feed(
                            "rate(tunnel_octets_total{tunnel='steady'}[5m]) * 8",
                            "--to",
                            gateway.networkUrl(),
                            "--once",
                            "--ahead")
                    .expect(0);

            assertThat(gateway.rates().get("A>B")).isStrictlyBetween(320.0, 330.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aRateIsTooLowOnBothSidesOfAGapAndIsBelievedOnNeither(boolean mended) {
        List<Object> words =
                new ArrayList<>(List.of("--start", now - 6600, "--end", now - 4200, "--step=1m", "-o", "-"));
        words.addAll(mended ? List.of() : List.of("--rate-window=0"));
        NavigableMap<Instant, Double> rates = new TreeMap<>();

        feed("rate(gap_octets_total[5m]) * 8", words.toArray())
                .expect(0)
                .out()
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .forEach(row -> rates.put(Instant.parse(row[0]), Double.parseDouble(row[3])));

        Instant inGap = rates.floorKey(Instant.ofEpochSecond(now - 90 * 60));
        assertThat(rates.tailMap(inGap).values().stream().allMatch(gbps -> gbps > 79.9))
                .as("%s", rates)
                .isEqualTo(mended);
    }

    @Test
    void notANumberChangesNothing() {
        try (StubGateway gateway = new StubGateway()) {
            Map<String, Double> before = gateway.rates();

            feed(RATES + " * NaN", "--to", gateway.networkUrl(), "--once").expect(1);

            assertThat(gateway.rates()).isEqualTo(before);
        }
    }

    /** One series alone meets the limit on points, and all of them the limit on samples. */
    @ParameterizedTest
    @CsvSource({"steady, 1, 1", ".+, 3, 4"})
    void aRangeBeyondTheLimitsIsReadInPagesWithNoStepLostOrDoubled(String tunnels, int pairs, int step)
            throws IOException {
        Path trace = directory.resolve("trace.csv");
        String copies = "(%1$s) or label_replace(%1$s, 'copy', '1', '', '')"
                .formatted("rate(tunnel_octets_total{tunnel=~'" + tunnels + "'}[5m]) * 8");

        feed(copies, "--start", now - 24_000, "--end", now - 1000, "--step", step, "-o", trace)
                .expect(0);

        List<String> rows = Files.readAllLines(trace);
        assertThat(rows.size()).isEqualTo(1 + pairs * (23_000 / step + 1));
        assertThat(rows.stream().distinct().count()).isEqualTo(rows.size());
        assertThat(rows.get(rows.size() - 1)).startsWith(Instant.ofEpochSecond(now - 1000) + ",");
    }

    @ParameterizedTest
    @CsvSource({"rate(, parse error", "tunnel_octets_total[5m], gives a matrix", "1, gives a scalar"})
    void aWrongQueryIsExplained(String query, String message) {
        assertThat(feed(query, "--to", url + "/api/v1/networks/core").expect(2).err())
                .contains("--query", message);
    }

    @Test
    void anUnknownAuthorityAndMissingCredentialsAreExplained() {
        List<Object> words = List.of(
                "feed", "--prometheus", url, "--query=up", "--from-label=a", "--to-label=b", "--start=1h", "-o", "-");

        assertThat(Run.wattpath(words.toArray()).expect(1).err()).contains("not trusted", "--ca-file");
        assertThat(Run.wattpath(Stream.concat(words.stream(), Stream.of("--ca-file", directory.resolve("cert.pem")))
                                .toArray())
                        .expect(1)
                        .err())
                .contains("401", "--prometheus-user");
    }

    private static Run feed(String query, Object... more) {
        Stream<Object> words = Stream.of(
                "feed",
                "--prometheus=" + url,
                "--query=" + query,
                "--from-label=src",
                "--to-label=dst",
                "--ca-file=" + directory.resolve("cert.pem"),
                "--prometheus-user=feed",
                "--prometheus-password-file=" + directory.resolve("password"));
        return Run.wattpath(Stream.concat(words, Stream.of(more)).toArray());
    }

    /** The samples run on past the present, as they would if Prometheus were scraping while the tests run. */
    private static void writeCounters() throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("# TYPE tunnel_octets counter\n");
        for (String series :
                List.of("A B steady 40 60", "A B vanished 10 -10", "B C idle 0 60", "Atlantis B lost 1 60")) {
            String[] words = series.split(" ", -1);
            for (long minute = -420; minute <= Long.parseLong(words[4]); minute++) {
                text.append("tunnel_octets_total{src=\"%s\",dst=\"%s\",tunnel=\"%s\"} %d %d\n"
                        .formatted(
                                words[0],
                                words[1],
                                words[2],
                                (minute + 1000) * 60_000_000_000L * Long.parseLong(words[3]),
                                now + 60 * minute));
            }
        }
        text.append("# TYPE gap_octets counter\n");
        for (long minute = -120; minute <= -60; minute += minute == -100 ? 20 : 1) {
            text.append("gap_octets_total{src=\"A\",dst=\"B\"} %d %d\n"
                    .formatted((minute + 1000) * 600_000_000_000L, now + 60 * minute));
        }
        Files.writeString(directory.resolve("counters.txt"), text + "# EOF\n");
        run("promtool", "tsdb", "create-blocks-from", "openmetrics", "counters.txt", "tsdb");
    }

    private static void writeCertificate() throws Exception {
        String options = "-genkeypair -keyalg EC -alias a -dname CN=prometheus -ext san=ip:127.0.0.1"
                + " -keystore keys.p12 -storepass secret";
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        run(Stream.concat(Stream.of(keytool), Stream.of(options.split(" "))).toArray(String[]::new));
        KeyStore keys = KeyStore.getInstance(directory.resolve("keys.p12").toFile(), "secret".toCharArray());
        writePem("cert.pem", "CERTIFICATE", keys.getCertificate("a").getEncoded());
        writePem(
                "key.pem",
                "PRIVATE KEY",
                keys.getKey("a", "secret".toCharArray()).getEncoded());
    }

    private static void writePem(String name, String kind, byte[] content) throws IOException {
        String text = Base64.getMimeEncoder().encodeToString(content);
        Files.writeString(
                directory.resolve(name), "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(kind, text));
    }

    private static void run(String... command) throws IOException, InterruptedException {
        assertThat(launch(command).waitFor()).as(log()).isZero();
    }

    private static Process launch(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile())
                .start();
    }

    private static String log() throws IOException {
        return Files.readString(directory.resolve("log"));
    }
}
