package io.wattpath.cli;

import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Calls the routes of one network on a gateway. A change states absolute values, so any call may be repeated. */
final class GatewayClient {
    private static final String NETWORKS = "/api/v1/networks/";
    private static final Duration RETRY_FOR = Duration.ofMinutes(1);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(1);
    private static final Duration ANSWER_WITHIN = Duration.ofMinutes(2);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String network;
    private final String token;
    private final Terminal terminal;
    private boolean reached;

    /**
     * Makes no call yet.
     *
     * @param url of a gateway, or of a network on it
     * @param token empty for none
     */
    GatewayClient(String url, String token, Terminal terminal) {
        URI uri = parse(url);
        String base = url.replaceFirst("/+$", "");
        this.network =
                base.contains(NETWORKS) ? base : base.replaceFirst("/api/v1(/networks)?$", "") + NETWORKS + "replay";
        this.token = token;
        this.terminal = terminal;
        if (!token.matches("[!-~]*")) {
            throw new InvalidInputException("", "the token must be one word of printable ASCII");
        }
        if (!token.isEmpty()
                && uri.getScheme().equals("http")
                && !uri.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
            terminal.warn("the token goes to " + uri.getHost() + " unencrypted; use https");
        }
    }

    private static URI parse(String url) {
        String expected = "expected a URL such as http://localhost:8080, with no query and no password";
        try {
            URI uri = new URI(url);
            if (!url.matches("https?://[^?#@]+") || uri.getHost() == null || uri.getPort() > 65_535) {
                throw new InvalidInputException("--to", expected);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new InvalidInputException("--to", expected);
        }
    }

    String network() {
        return network;
    }

    /** Returns the answer's body. It waits out a gateway that is busy, or that was there and is being restarted. */
    byte[] send(String method, String route, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(network + route))
                .timeout(ANSWER_WITHIN)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return sendPatiently(request.build());
        } catch (ConnectException e) {
            throw new Failure("cannot connect to " + network + "; is the gateway running?");
        } catch (IOException e) {
            throw new Failure("no answer from " + network, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted");
        }
    }

    private byte[] sendPatiently(HttpRequest request) throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        for (boolean first = true; ; first = false) {
            boolean patient = System.nanoTime() - startNanos < RETRY_FOR.toNanos();
            try {
                HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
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
            Thread.sleep(RETRY_AFTER.toMillis());
        }
    }

    private Failure refusal(HttpResponse<byte[]> response) {
        String advice = response.statusCode() == 401 || response.statusCode() == 403
                ? " (an operator's token goes in WATTPATH_TOKEN or --token-file)"
                : "";
        return new Failure(network + " answered " + response.statusCode() + detail(response.body()) + advice);
    }

    private static String detail(byte[] problem) {
        try {
            String detail = Json.mapper().readTree(problem).path("detail").asText();
            return detail.isEmpty() ? "" : ": " + detail;
        } catch (IOException notAProblemDetail) {
            return "";
        }
    }
}
