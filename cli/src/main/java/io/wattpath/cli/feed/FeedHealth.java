package io.wattpath.cli.feed;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wattpath.cli.io.Failure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The feed's health and metrics, on the routes that the services have. */
public final class FeedHealth implements AutoCloseable {
    /** Data is stale once this many polls in a row have brought none. */
    private static final int STALE_POLLS = 3;

    private final String network;
    private final Duration interval;
    private final Map<Poll.Outcome, Long> polls = new EnumMap<>(Poll.Outcome.class);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private long freshNanos = System.nanoTime();
    private @Nullable Poll last;
    private @Nullable HttpServer server;

    public FeedHealth(String network, Duration interval) {
        this.network = network;
        this.interval = interval;
    }

    /** Starts to answer, and returns the port. */
    public int listen(InetSocketAddress address) {
        try {
            HttpServer started = HttpServer.create(address, 0);
            started.setExecutor(threads);
            started.createContext("/", this::answer);
            started.start();
            server = started;
            return started.getAddress().getPort();
        } catch (IOException e) {
            throw new Failure("cannot listen on " + address.getHostString() + ":" + address.getPort(), e);
        }
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop(0);
        }
        threads.shutdownNow();
    }

    synchronized void record(Poll poll) {
        last = poll;
        polls.merge(poll.outcome(), 1L, Long::sum);
        if (poll.outcome() == Poll.Outcome.FRESH) {
            freshNanos = System.nanoTime();
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            switch (exchange.getRequestURI().getPath()) {
                case "/q/metrics" -> reply(exchange, 200, "text/plain; version=0.0.4", metrics());
                case "/q/health/live" -> health(exchange, true);
                case "/q/health", "/q/health/ready" -> health(exchange, isFresh());
                default -> reply(exchange, 404, "text/plain", "see /q/health/ready and /q/metrics\n");
            }
        }
    }

    private static void health(HttpExchange exchange, boolean up) throws IOException {
        reply(exchange, up ? 200 : 503, "application/json", "{\"status\": \"" + (up ? "UP" : "DOWN") + "\"}\n");
    }

    private static void reply(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private synchronized boolean isFresh() {
        return polls.containsKey(Poll.Outcome.FRESH) && ageSeconds() < (STALE_POLLS + 1) * intervalSeconds();
    }

    private synchronized String metrics() {
        PairMeter.Metered metered = last == null ? PairMeter.Metered.NOTHING : last.metered();
        Map<String, Number> byOutcome = new LinkedHashMap<>();
        for (Poll.Outcome outcome : Poll.Outcome.values()) {
            byOutcome.put(
                    ",outcome=\"" + outcome.name().toLowerCase(Locale.ROOT) + "\"", polls.getOrDefault(outcome, 0L));
        }
        double gbps = metered.gbps().values().stream().mapToDouble(rate -> rate).sum();
        return gauge("data_age_seconds", "Since fresh rates last reached the gateway, or since the start", ageSeconds())
                + gauge("interval_seconds", "Time between polls", intervalSeconds())
                + metric("polls_total", "counter", "Polls by how they went", byOutcome)
                + metric(
                        "series",
                        "gauge",
                        "Series of the last poll by what became of them",
                        Map.of(
                                ",state=\"used\"", metered.used(),
                                ",state=\"held\"", metered.held(),
                                ",state=\"skipped\"", metered.skipped()))
                + gauge("measured_bits_per_second", "Traffic that the last poll measured", gbps * 1e9)
                + gauge(
                        "headroom_allowed_ratio",
                        "Share of the wanted headroom for which the network has room",
                        last == null ? 1 : last.headroomAllowed());
    }

    private String gauge(String name, String help, double value) {
        return metric(name, "gauge", help, Map.of("", value));
    }

    /** The network's id comes from a URL, which can hold no quote, backslash or line break. */
    private String metric(String name, String type, String help, Map<String, Number> byLabels) {
        String full = "wattpath_feed_" + name;
        StringBuilder text = new StringBuilder("# HELP " + full + " " + help + "\n# TYPE " + full + " " + type + "\n");
        byLabels.forEach(
                (labels, value) -> text.append(full + "{network=\"" + network + "\"" + labels + "} " + value + "\n"));
        return text.toString();
    }

    private double ageSeconds() {
        return (System.nanoTime() - freshNanos) / 1e9;
    }

    private double intervalSeconds() {
        return interval.toMillis() / 1e3;
    }
}
