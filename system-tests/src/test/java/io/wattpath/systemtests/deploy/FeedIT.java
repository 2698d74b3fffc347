package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the feed as its manifest and image do, between a real Prometheus and a real pipeline. */
@Tag("tools")
class FeedIT {
    private static final String NETWORK = "/api/v1/networks/core";
    private static final String SERIES =
            "label_replace(label_replace(vector(%s), 'src', '%s', '', ''), 'dst', '%s', '', '')";

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void theDeployedFeedKeepsANetworkAheadOfItsTraffic() throws Exception {
        List<JsonNode> objects = Trees.YAML
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(Tool.run("kubectl", "kustomize", "kubernetes/feed"))
                .readAll();
        assertThat(objects)
                .allSatisfy(object -> assertThat(StrictModels.load(object)).isNotNull());
        JsonNode container = new Overlay("feed", objects).pod("wattpath-feed").container();
        String prometheus = "127.0.0.1:" + Workspace.freePort();
        Files.writeString(directory.resolve("prometheus.yml"), "{}");
        start(List.of("prometheus", "--web.listen-address=" + prometheus, "--log.level=warn"));

        try (Pipeline pipeline = Pipeline.start("feed")) {
            Service gateway = pipeline.add(Service.Kind.GATEWAY);
            pipeline.add(Service.Kind.RGO);
            pipeline.add(Service.Kind.TPA);
            pipeline.awaitReady();
            gateway.send("PUT", NETWORK, """
                    {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"from": "A", "to": "B", "km": 100}],
                     "demands": [{"from": "A", "to": "B", "gbps": 100}, {"from": "B", "to": "A", "gbps": 100}]}""");
            int port = Workspace.freePort();
            Map<String, Object> local = Map.of(
                    "--prometheus",
                    "http://" + prometheus,
                    "--query",
                    SERIES.formatted("600e9", "A", "B") + " or " + SERIES.formatted("0", "B", "A"),
                    "--to",
                    gateway.uri(NETWORK),
                    "--token-file",
                    Files.writeString(directory.resolve("token"), ""),
                    "--host",
                    "127.0.0.1",
                    "--port",
                    port);
            List<String> command = imageCommand();
            for (String argument : Trees.texts(container.get("args"))) {
                String name = argument.split("=", 2)[0];
                command.add(local.containsKey(name) ? name + "=" + local.get(name) : argument);
            }
            Process feed = start(command);

            String feedUrl = "http://127.0.0.1:" + port;
            Wait.until("the feed is ready")
                    .failFast(() -> !feed.isAlive())
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .until(() -> get(feedUrl
                                            + container
                                                    .at("/readinessProbe/httpGet/path")
                                                    .asText())
                                    .statusCode()
                            == 200);

            JsonNode snapshot = Json.mapper()
                    .readTree(gateway.send("GET", NETWORK + "/snapshot", "").body());
            assertThat(snapshot.at("/scenario/demands/0/gbps").asDouble()).isStrictlyBetween(600.0, 630.0);
            assertThat(snapshot.at("/scenario/demands/1/gbps").asText()).isEqualTo("0");
            assertThat(snapshot.at("/status/measuredAgeSeconds").asDouble(-1)).isNotNegative();
            assertThat(get(feedUrl + "/q/metrics").body())
                    .contains(metricsIn("alerts.yaml"))
                    .contains(metricsIn("dashboard.json"));
        }
    }

    /** The image's own command, on just the modules that its Java runtime has. */
    private static List<String> imageCommand() throws IOException {
        String image = Files.readString(Tool.DEPLOY.resolve("Containerfile.feed"));
        List<String> command =
                new ArrayList<>(Trees.texts(Trees.YAML.readTree(image.replaceFirst("(?s).*ENTRYPOINT", ""))));
        int jar = command.indexOf("-jar") + 1;
        command.set(
                jar,
                Workspace.root().resolve("cli/target").resolve(command.get(jar)).toString());
        command.set(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(1, "--limit-modules=" + image.replaceFirst("(?s).*--add-modules \\\\\\s+(\\S+).*", "$1"));
        return command;
    }

    private static List<String> metricsIn(String file) throws IOException {
        List<String> names = Pattern.compile("wattpath_feed_\\w+")
                .matcher(Files.readString(Tool.DEPLOY.resolve("monitoring").resolve(file)))
                .results()
                .map(MatchResult::group)
                .map(name -> name + "{network=\"core\"")
                .toList();
        assertThat(names).isNotEmpty();
        return names;
    }

    private Process start(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        processes.add(process);
        return process;
    }

    private static HttpResponse<String> get(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
