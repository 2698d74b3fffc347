package io.wattpath.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** One instance of a packaged service. It keeps its port and its environment over restarts. */
public final class Service {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String name;
    private final int port;
    private final Jvm jvm;

    /** The three services, by the modules that they are built in. */
    public enum Kind {
        GATEWAY("gateway"),
        RGO("rgo-service"),
        TPA("tpa-service");

        final String module;

        Kind(String module) {
            this.module = module;
        }
    }

    Service(String name, int port, Jvm jvm) {
        this.name = name;
        this.port = port;
        this.jvm = jvm;
    }

    /** To kill, stop, freeze or start it, and to read its log. */
    public Jvm process() {
        return jvm;
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    public boolean isReady() {
        try {
            return get("/q/health/ready").statusCode() == 200;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    /** Starts the service if it is not running. */
    public Service awaitReady() {
        jvm.start();
        Wait.until(name + " is ready").until(() -> {
            jvm.requireAlive();
            return isReady();
        });
        return this;
    }

    public HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(uri(path)));
    }

    /** Sends a JSON body; {@code headers} are names and values in turn. */
    public HttpResponse<String> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request);
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.timeout(Wait.PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public Metrics metrics() {
        return new Metrics(send(HttpRequest.newBuilder(uri("/q/metrics")).header("Accept", "text/plain"))
                .body());
    }

    @Override
    public String toString() {
        return name;
    }
}
