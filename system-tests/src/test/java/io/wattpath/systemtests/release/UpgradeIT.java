package io.wattpath.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import io.wattpath.systemtests.cli.Archive;
import io.wattpath.systemtests.cli.Command;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** Today's archive in place of each release's: on its data directory, and asked by its names. */
class UpgradeIT {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final Pattern METRICS_URL = Pattern.compile("http://\\S+/q/metrics");
    private static final Map<String, String> HELP = new HashMap<>();

    private static Archive archive;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws IOException {
        archive = Archive.unpackIn(directory);
    }

    @Test
    void theArchiveAndItsCommandHaveThePomsVersion() throws Exception {
        assertThat(Workspace.root().resolve("distribution/target/wattpath-" + Version.ofPom() + ".tar.gz"))
                .exists();
        assertThat(archive.start("--version").expect(0)).isEqualToIgnoringNewLines("Wattpath " + Version.ofPom());
    }

    @ParameterizedTest
    @EnumSource
    void everyCommandKeepsItsFlags(Release release) throws Exception {
        for (List<String> command : release.table("commands.txt")) {
            String help = help(command.get(0));
            for (String flag : command.subList(1, command.size())) {
                assertThat(help).as(command.get(0)).containsPattern("(?m)^ +(-[-\\w]+, )?" + flag + "[,=\\s]");
            }
        }
    }

    /** The feed serves its metrics while neither Prometheus nor the gateway has an answer for it. */
    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "FORMAT_1")
    void theFeedKeepsItsMetrics(Release release) throws Exception {
        HttpServer busy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        busy.createContext("/", exchange -> {
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
        });
        busy.start();
        String url = "http://127.0.0.1:" + busy.getAddress().getPort();
        int port = Workspace.freePort();
        try (Command feed = archive.start(
                "feed",
                "--prometheus=" + url,
                "--query=traffic",
                "--from-label=from",
                "--to-label=to",
                "--to=" + url + "/api/v1/networks/ofdm",
                "--port=" + port)) {
            feed.awaitOutput("503");

            offersEveryMetric(release.table("feed-metrics.txt"), List.of("http://127.0.0.1:" + port + "/q/metrics"));
        } finally {
            busy.stop(0);
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void theDataDirectoryOpensWholeAndEveryRouteAndMetricIsThere(Release release) throws Exception {
        Archive.extract(
                release.path("data-directory.tar.gz"),
                archive.workingDirectory().resolve(release.name()));

        try (Command up = archive.start("up", "--port=0", "--no-demo", "--data-dir=" + release.name())) {
            List<String> metricUrls = METRICS_URL
                    .matcher(up.awaitOutput("Ctrl-C stops everything"))
                    .results()
                    .map(match -> match.group())
                    .toList();
            String gateway = metricUrls.get(metricUrls.size() - 1).replace("/q/metrics", "");

            assertThat(json(gateway + "/api/v1/networks").get("networks"))
                    .extracting(network -> network.get("id").asText())
                    .containsExactlyElementsOf(Release.NETWORKS);
            for (String network : Release.NETWORKS) {
                goesOnFromItsLitPlan(release, gateway + "/api/v1/networks/" + network, network);
            }
            JsonNode openApi = json(gateway + "/q/openapi?format=json");
            assertThat(openApi.at("/info/version").asText()).isEqualTo(Version.ofPom());
            offersEveryRoute(release, openApi);
            Wait.until("every metric is there")
                    .untilAsserted(() -> offersEveryMetric(release.table("metrics.txt"), metricUrls));
            up.process().destroy();
            up.expect(143);
        }
    }

    private static String help(String command) throws Exception {
        if (!HELP.containsKey(command)) {
            HELP.put(command, archive.start(command, "--help").expect(0));
        }
        return HELP.get(command);
    }

    private static void goesOnFromItsLitPlan(Release release, String url, String network) throws Exception {
        byte[] stored = release.bytes("files/" + network + ".published.json");
        Release.assertWhole(release.bytes("files/" + network + ".accepted.json"), get(url));
        Release.assertWhole(stored, get(url + "/plan"));
        assertThat(json(url + "/status").at("/deadLetters/count").asInt()).isEqualTo(1);

        JsonNode lit = Json.mapper().readTree(stored);
        String change = "{\"demands\": [{\"from\": \"Bern\", \"to\": \"Chur\", \"gbps\": 14}]}";
        long revision = Json.mapper()
                .readTree(send(HttpRequest.newBuilder(URI.create(url + "/traffic"))
                        .POST(HttpRequest.BodyPublishers.ofString(change))))
                .get("revision")
                .asLong();
        JsonNode next = Json.mapper()
                .readTree(Wait.until("the change is planned")
                        .until(() -> get(url + "/plan?revision=" + revision), body -> body.length > 0));

        assertThat(revision).isGreaterThan(lit.get("revision").asLong());
        assertThat(next.get("lightpaths").findValuesAsText("id"))
                .containsAnyElementsOf(lit.get("lightpaths").findValuesAsText("id"));
    }

    private static void offersEveryRoute(Release release, JsonNode openApi) throws IOException {
        for (List<String> route : release.table("routes.txt")) {
            JsonNode operation = openApi.get("paths").path(route.get(1)).path(route.get(0));
            assertThat(operation.isObject()).as("%s", route).isTrue();
            assertThat(operation.path("parameters"))
                    .map(given -> given.has("$ref")
                            ? openApi.at(given.get("$ref").asText().substring(1))
                            : given)
                    .map(parameter -> parameter.get("name").asText())
                    .as("%s", route)
                    .containsAll(route.subList(2, route.size()));
        }
    }

    private static void offersEveryMetric(List<List<String>> metrics, List<String> urls) throws Exception {
        StringBuilder scrapes = new StringBuilder();
        for (String url : urls) {
            scrapes.append(new String(get(url), StandardCharsets.UTF_8));
        }
        for (List<String> metric : metrics) {
            List<String> series = scrapes.toString()
                    .lines()
                    .filter(line -> line.matches(metric.get(0) + "[{ ].*"))
                    .toList();
            assertThat(series).as(metric.get(0)).isNotEmpty();
            metric.subList(1, metric.size())
                    .forEach(label -> assertThat(series).allMatch(line -> line.contains(label + "=\"")));
        }
    }

    private static JsonNode json(String url) throws Exception {
        return Json.mapper().readTree(get(url));
    }

    private static byte[] get(String url) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(url)));
    }

    private static byte[] send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> response =
                HTTP.send(request.timeout(Wait.PATIENCE).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode())
                .as(new String(response.body(), StandardCharsets.UTF_8))
                .isBetween(200, 299);
        return response.body();
    }
}
