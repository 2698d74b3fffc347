package io.wattpath.cli.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.cli.io.Failure;
import io.wattpath.cli.remote.Endpoint;
import io.wattpath.cli.remote.Rejected;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;

/** One PromQL expression, asked of Prometheus's HTTP API (https://prometheus.io/docs/prometheus/latest/querying/api/). */
public final class PrometheusQuery {
    /** Prometheus refuses a range of more steps than this. */
    private static final int MOST_POINTS = 11_000;

    private static final int FIRST_POINTS = 200;

    /** Of all series in one answer, which is parsed whole. */
    private static final int PAGE_SAMPLES = 200_000;

    /** A longer query is posted as a form, since servers limit the length of a URL. */
    private static final int LONGEST_GET = 2000;

    private static final int TRIES = 3;

    private final Endpoint endpoint;
    private final String base;
    private final String query;
    private final Notices notices;

    /** The query is sound, but needs more samples than the server allows. */
    private static final class TooManySamples extends Failure {
        private static final long serialVersionUID = 1;

        TooManySamples(String message) {
            super(message);
        }
    }

    public PrometheusQuery(Endpoint endpoint, String query, Notices notices) {
        this.endpoint = endpoint;
        base = endpoint.url().replaceFirst("/api/v1(/query(_range)?)?$", "");
        this.query = query;
        this.notices = notices;
    }

    /** The values at the server's own present time; empty if there are none. */
    Optional<Reading> now() {
        JsonNode data = ask("query", "");
        String type = data.path("resultType").asText();
        if (!type.equals("vector")) {
            throw new InvalidInputException(
                    "--query",
                    "gives a " + type + ", and must give an instant vector, as rate(octets_total[5m]) * 8 does");
        }
        Map<Map<String, String>, Double> values = new LinkedHashMap<>();
        Instant time = null;
        for (JsonNode series : data.path("result")) {
            JsonNode point = series.path("value");
            if (point.has(1)) {
                time = time(point);
                values.put(labels(series), value(point));
            } else {
                notices.warn("series that are histograms are skipped");
            }
        }
        return time == null ? Optional.empty() : Optional.of(new Reading(time, values));
    }

    /** Gives a reading for each step from {@code start} to {@code end}, oldest first. A run of empty steps may come as one. */
    void range(Instant start, Instant end, Duration step, Consumer<Reading> readings) {
        long most = MOST_POINTS;
        long points = FIRST_POINTS;
        for (Instant from = start; !from.isAfter(end); ) {
            points = Math.min(points, Duration.between(from, end).dividedBy(step) + 1);
            Instant to = from.plus(step.multipliedBy(points - 1));
            JsonNode result;
            try {
                result = ask(
                                "query_range",
                                "&start=" + seconds(from.toEpochMilli()) + "&end=" + seconds(to.toEpochMilli())
                                        + "&step=" + seconds(step.toMillis()))
                        .path("result");
            } catch (TooManySamples e) {
                if (points == 1) {
                    throw e;
                }
                points /= 2;
                most = points;
                continue;
            }
            NavigableMap<Instant, Map<Map<String, String>, Double>> steps = byTime(result);
            for (Instant time : List.copyOf(steps.headMap(to).keySet())) {
                steps.putIfAbsent(time.plus(step), Map.of());
            }
            steps.putIfAbsent(from, Map.of());
            steps.forEach((time, values) -> readings.accept(new Reading(time, values)));
            from = to.plus(step);
            points = Math.min(most, result.isEmpty() ? 2 * points : Math.max(1, PAGE_SAMPLES / result.size()));
        }
    }

    private static NavigableMap<Instant, Map<Map<String, String>, Double>> byTime(JsonNode matrix) {
        NavigableMap<Instant, Map<Map<String, String>, Double>> steps = new TreeMap<>();
        for (JsonNode series : matrix) {
            Map<String, String> labels = labels(series);
            for (JsonNode point : series.path("values")) {
                steps.computeIfAbsent(time(point), time -> new LinkedHashMap<>())
                        .put(labels, value(point));
            }
        }
        return steps;
    }

    /** Tries again, after 1 and 2 seconds, what may pass by itself. */
    private JsonNode ask(String route, String parameters) {
        for (int tries = 1; ; tries++) {
            try {
                return data(send(route, "query=" + URLEncoder.encode(query, StandardCharsets.UTF_8) + parameters));
            } catch (Rejected | TooManySamples e) {
                throw e;
            } catch (Failure e) {
                if (tries == TRIES) {
                    throw e;
                }
                Endpoint.pause(Duration.ofSeconds(1L << (tries - 1)));
            }
        }
    }

    private HttpResponse<byte[]> send(String route, String form) {
        String url = base + "/api/v1/" + route;
        try {
            return endpoint.send(
                    form.length() <= LONGEST_GET
                            ? HttpRequest.newBuilder(URI.create(url + "?" + form))
                            : HttpRequest.newBuilder(URI.create(url))
                                    .header("Content-Type", "application/x-www-form-urlencoded")
                                    .POST(HttpRequest.BodyPublishers.ofString(form)));
        } catch (ConnectException e) {
            throw new Failure("cannot connect to Prometheus at " + base);
        } catch (IOException e) {
            if (e instanceof SSLException && String.valueOf(e.getMessage()).contains("PKIX")) {
                throw new Rejected("the certificate of " + base + " is not trusted; give its authority's in --ca-file");
            }
            throw new Failure("no answer from Prometheus at " + base, e);
        }
    }

    private JsonNode data(HttpResponse<byte[]> response) {
        JsonNode answer = Endpoint.json(response.body());
        int status = response.statusCode();
        if (status / 100 == 2 && answer.path("status").asText().equals("success")) {
            answer.path("warnings").forEach(warning -> notices.warn("Prometheus warns: " + warning.asText()));
            return answer.path("data");
        }
        String error = answer.path("error").asText();
        if (error.contains("too many samples")) {
            throw new TooManySamples("Prometheus refuses the query: " + error);
        }
        if ((status == 400 || status == 422) && !error.isEmpty()) {
            throw new InvalidInputException("--query", "Prometheus refuses it: " + error);
        }
        String advice = status == 401 || status == 403
                ? "; check --prometheus-token-file, or --prometheus-user and its password"
                : status / 100 == 3
                        ? "; it redirects to "
                                + response.headers().firstValue("Location").orElse("?")
                        : status < 500 && error.isEmpty() ? "; is that the address of Prometheus?" : "";
        throw Rejected.ifFinal(status, base + " answered " + status + (error.isEmpty() ? "" : ": " + error) + advice);
    }

    private static Map<String, String> labels(JsonNode series) {
        Map<String, String> labels = new TreeMap<>();
        series.path("metric")
                .properties()
                .forEach(label -> labels.put(label.getKey(), label.getValue().asText()));
        return labels;
    }

    private static Instant time(JsonNode point) {
        return Instant.ofEpochMilli(Math.round(1e3 * point.path(0).asDouble()));
    }

    /** Values are text, which may be {@code NaN}, {@code +Inf} or {@code -Inf}. None of those is a rate. */
    private static double value(JsonNode point) {
        try {
            return Double.parseDouble(point.path(1).asText());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
    }
}
