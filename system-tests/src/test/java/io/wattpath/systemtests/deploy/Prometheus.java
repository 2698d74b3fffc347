package io.wattpath.systemtests.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A real Prometheus on loopback, which scrapes what an overlay's PodMonitors select, but every second. */
final class Prometheus implements AutoCloseable {
    private final HttpClient http = HttpClient.newHttpClient();
    private final String address = "127.0.0.1:" + Workspace.freePort();
    private final Process process;

    Prometheus(Overlay overlay, Map<Pod, Service> running, Secrets secrets, Path directory) throws IOException {
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (JsonNode monitor : overlay.all("PodMonitor")) {
            for (Pod pod : overlay.selected(monitor.at("/spec/selector"))) {
                jobs.add(job(monitor.get("spec"), pod, running.get(pod), secrets));
            }
        }
        Path config = directory.resolve("prometheus.yaml");
        Trees.YAML.writeValue(
                config.toFile(), Map.of("global", Map.of("scrape_interval", "1s"), "scrape_configs", jobs));
        process = new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + directory.resolve("tsdb"),
                        "--web.listen-address=" + address,
                        "--log.level=warn")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    void awaitReady() {
        Wait.until("Prometheus is ready")
                .failFast(() -> !process.isAlive())
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> get("/-/ready").statusCode() == 200);
    }

    /** The series that an instant query gives. A query that Prometheus refuses fails the test. */
    JsonNode query(String expression) throws IOException, InterruptedException {
        HttpResponse<String> response = get("/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8));
        assertThat(response.statusCode())
                .as("%s: %s", expression, response.body())
                .isEqualTo(200);
        return Json.mapper().readTree(response.body()).at("/data/result");
    }

    JsonNode awaitSeries(String expression) {
        return Wait.until(expression + " gives a series").until(() -> query(expression), series -> !series.isEmpty());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://" + address + path))
                        .timeout(Wait.PATIENCE)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static Map<String, Object> job(JsonNode monitor, Pod pod, Service service, Secrets secrets)
            throws IOException {
        JsonNode endpoint = monitor.at("/podMetricsEndpoints/0");
        assertThat(pod.port(endpoint.get("port"))).isEqualTo(Image.read().port());
        Map<String, Object> job = new HashMap<>();
        job.put("job_name", pod.labels().get(monitor.get("jobLabel").asText()));
        job.put("metrics_path", endpoint.get("path").asText());
        job.put(
                "static_configs",
                List.of(Map.of("targets", List.of(service.uri("").getAuthority()))));
        if (endpoint.has("authorization")) {
            job.put("authorization", Map.of("credentials", secrets.value(endpoint.at("/authorization/credentials"))));
        }
        return job;
    }
}
