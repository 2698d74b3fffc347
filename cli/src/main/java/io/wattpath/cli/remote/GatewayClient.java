package io.wattpath.cli.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls the routes of one network on a gateway. A change states absolute values, so any call may be repeated. */
public final class GatewayClient {
    public static final String TOKEN_VARIABLE = "WATTPATH_TOKEN";

    private static final String NETWORKS = "/api/v1/networks/";
    private static final Duration RETRY_FOR = Duration.ofMinutes(1);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(1);
    private static final Duration PLAN_WITHIN = Duration.ofMinutes(10);
    private static final byte[] NO_BODY = {};

    private final Endpoint endpoint;
    private final String network;
    private final Terminal terminal;
    private boolean reached;

    /**
     * Makes no call yet.
     *
     * @param defaultNetwork is meant where the endpoint is a gateway and not one network on it; null to refuse that
     */
    public GatewayClient(Endpoint endpoint, @Nullable String defaultNetwork, Terminal terminal) {
        String url = endpoint.url();
        String networks = url.replaceFirst("/api/v1(/networks)?$", "") + NETWORKS;
        if (!url.contains(NETWORKS) && defaultNetwork == null) {
            throw new InvalidInputException("--to", "must be the URL of one network, such as " + networks + "core");
        }
        this.endpoint = endpoint;
        this.network = url.contains(NETWORKS) ? url : networks + defaultNetwork;
        this.terminal = terminal;
    }

    public String networkId() {
        return network.substring(network.lastIndexOf('/') + 1);
    }

    /** The network as accepted so far. */
    public Scenario scenario() {
        byte[] answer = send("GET", "", NO_BODY);
        if (!Endpoint.json(answer).has("nodes")) {
            throw notAGateway("network");
        }
        return ScenarioJson.read(new NamedBytes(network, answer));
    }

    /** When the rates that a feed last sent were measured. */
    public Optional<Instant> measuredAt() {
        try {
            return Optional.of(Instant.parse(Endpoint.json(send("GET", "/status", NO_BODY))
                    .path("measuredAt")
                    .asText()));
        } catch (DateTimeException neverFed) {
            return Optional.empty();
        }
    }

    /** Creates or replaces the network, and returns the revision. */
    public long put(Scenario scenario, PlanOptions options) {
        String query = "?strategy=" + options.strategy() + "&effort=" + options.effort() + "&seed=" + options.seed();
        return revision(send("PUT", query.toLowerCase(Locale.ROOT), ScenarioJson.write(scenario)));
    }

    /**
     * Sets rates, and returns the revision.
     *
     * @param measuredAt the time of the live measurement behind them, if there is one
     */
    public long setRates(List<RateChange> rates, @Nullable Instant measuredAt) {
        try {
            byte[] body = Json.mapper().writeValueAsBytes(Map.of("demands", rates));
            return revision(send("POST", measuredAt == null ? "/traffic" : "/traffic?measuredAt=" + measuredAt, body));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for a plan that covers a revision; 0 for any plan. */
    public Plan plan(long revision) {
        long startNanos = System.nanoTime();
        while (System.nanoTime() - startNanos < PLAN_WITHIN.toNanos()) {
            byte[] plan = send("GET", "/plan?revision=" + revision, NO_BODY);
            if (plan.length > 0) {
                return PlanJson.read(new NamedBytes(network + "/plan", plan));
            }
        }
        throw new Failure("no plan for revision " + revision + " after " + PLAN_WITHIN.toMinutes() + " minutes; see "
                + network + "/status");
    }

    /** Returns the answer's body. It waits out a gateway that is busy, or that was there and is being restarted. */
    private byte[] send(String method, String route, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(network + route))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            return sendPatiently(request);
        } catch (ConnectException e) {
            throw new Failure("cannot connect to " + network + "; is the gateway running?");
        } catch (IOException e) {
            throw new Failure("no answer from " + network, e);
        }
    }

    private byte[] sendPatiently(HttpRequest.Builder request) throws IOException {
        long startNanos = System.nanoTime();
        for (boolean first = true; ; first = false) {
            boolean patient = System.nanoTime() - startNanos < RETRY_FOR.toNanos();
            try {
                HttpResponse<byte[]> response = endpoint.send(request);
                reached = true;
                if (response.statusCode() / 100 == 2) {
                    return response.body();
                }
                if (!patient || (response.statusCode() != 429 && response.statusCode() != 503)) {
                    throw refusal(response);
                }
            } catch (IOException e) {
                if (!patient || !reached) {
                    throw e;
                }
            }
            if (first) {
                terminal.status("the gateway is busy or away; trying again");
            }
            Endpoint.pause(RETRY_AFTER);
        }
    }

    private Failure refusal(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        String detail = Endpoint.json(response.body()).path("detail").asText();
        String advice = status == 401 || status == 403
                ? " (an operator's token goes in " + TOKEN_VARIABLE + " or --token-file)"
                : "";
        return Rejected.ifFinal(
                status, network + " answered " + status + (detail.isEmpty() ? "" : ": " + detail) + advice);
    }

    private long revision(byte[] answer) {
        try {
            return Long.parseLong(Endpoint.json(answer).path("revision").asText());
        } catch (NumberFormatException e) {
            throw notAGateway("revision");
        }
    }

    private Failure notAGateway(String missing) {
        return new Rejected(network + " answered with no " + missing + "; is it a Wattpath gateway?");
    }
}
