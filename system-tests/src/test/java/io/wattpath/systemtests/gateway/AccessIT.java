package io.wattpath.systemtests.gateway;

import static io.wattpath.systemtests.gateway.Api.CUT;
import static io.wattpath.systemtests.gateway.Api.TRIANGLE;
import static io.wattpath.systemtests.gateway.Api.json;
import static io.wattpath.systemtests.gateway.Api.problem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.Topic;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A gateway as it is deployed: with tokens, OIDC, limits, JSON logs, traces, and a broker that wants SASL. */
class AccessIT {
    private static final String OPERATOR = "secret-of-the-operator";
    private static final String READER = "secret-of-the-reader";
    private static final int PROXY_PORT = Workspace.freePort();
    private static final Duration HOUR = Duration.ofHours(1);

    private static MockIssuer issuer;
    private static Pipeline pipeline;
    private static Service gateway;
    private static Api operator;

    @BeforeAll
    static void start() throws IOException, GeneralSecurityException {
        issuer = new MockIssuer();
        pipeline = Pipeline.startWithSasl("access", "wattpath", "secret-of-the-broker");
        Map<String, String> environment = new HashMap<>(pipeline.credentials());
        environment.put("WATTPATH_ACCESS_TOKENS", "ana:operator:" + OPERATOR + ",wall:reader:" + READER);
        environment.put("QUARKUS_OIDC_AUTH_SERVER_URL", issuer.url());
        environment.put("QUARKUS_OIDC_APPLICATION_TYPE", "hybrid");
        environment.put("QUARKUS_OIDC_CLIENT_ID", "wattpath");
        environment.put("QUARKUS_OIDC_CREDENTIALS_SECRET", "secret-of-the-client-of-32-letters");
        environment.put("OTEL_EXPORTER_OTLP_ENDPOINT", issuer.url());
        environment.put("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf");
        environment.put("WATTPATH_ACCESS_PROXIES", "127.0.0.1:" + PROXY_PORT);
        environment.put("WATTPATH_LOG_JSON", "true");
        environment.put("WATTPATH_PLAN_WAIT", "0.1s");
        environment.put("WATTPATH_LIMITS_BODY_BYTES", "2000");
        environment.put("WATTPATH_LIMITS_NETWORKS", "1");
        environment.put("WATTPATH_LIMITS_STREAM_CLIENTS", "1");
        gateway = pipeline.add(Service.Kind.GATEWAY, environment).awaitReady();
        operator = bearing(OPERATOR);
        operator.change("PUT", "/networks/only", TRIANGLE);
    }

    @AfterAll
    static void stop() {
        pipeline.close();
        issuer.close();
        assertThat(gateway.process().log()).doesNotContain("secret-of-the", "eyJ", "during authorization");
    }

    private static Api bearing(String token) {
        return new Api(gateway, "Authorization", "Bearer " + token);
    }

    private static String cookies(HttpResponse<String> answer) {
        return answer.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                .collect(Collectors.joining("; "));
    }

    private static EventStream onlyStream(String credentials) throws IOException {
        Wait.until("no stream is open")
                .until(() -> gateway.send("GET", "/q/metrics", "", "Authorization", "Bearer " + READER)
                        .body()
                        .contains("wattpath_gateway_stream_clients 0.0"));
        return new EventStream(gateway, "only", credentials);
    }

    @Test
    void everyRouteWantsCredentialsAndEveryWriteAnOperator() {
        List<List<String>> routes = new ArrayList<>();
        json(gateway.send("GET", "/q/openapi?format=json", "", "Authorization", "Bearer " + READER), 200)
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((verb, operation) -> {
                    if (operation.has("responses")
                            && !operation.get("operationId").asText().startsWith("sign")) {
                        routes.add(List.of(
                                verb.toUpperCase(Locale.ROOT),
                                path.replace("{id}", "absent").replace("{revision}", "1")));
                    }
                }));
        assertThat(routes).hasSizeGreaterThan(20);
        Stream.of(
                        "/",
                        "/index.html",
                        "/js/report.js",
                        "/q/metrics",
                        "/q/openapi",
                        "/q/swagger-ui/",
                        "/q/health",
                        "/q/health/ready/../../metrics")
                .forEach(path -> routes.add(List.of("GET", path)));

        for (List<String> route : routes) {
            String method = route.get(0);
            String path = route.get(1);
            problem(gateway.send(method, path, ""), 401);
            problem(gateway.send(method, path, "", "Authorization", "Bearer secret-of-the-wrong"), 401);
            int asReader = gateway.send(method, path, "", "Authorization", "Bearer " + READER)
                    .statusCode();
            assertThat(asReader).as("%s", route).isIn(method.equals("GET") ? List.of(200, 400, 404) : List.of(403));
        }
        assertThat(gateway.get("/q/health/live").statusCode()).isEqualTo(200);
    }

    @Test
    void aChangeRecordsItsAuthorAndCarriesItsTrace() {
        String trace = "0af7651916cd43dd8448eb211c80319c";
        long revision = new Api(
                        gateway,
                        "Authorization",
                        "Bearer " + OPERATOR,
                        "traceparent",
                        "00-" + trace + "-b7ad6b7169203331-01")
                .change("POST", "/networks/only/links", CUT);

        assertThat(bearing(READER).get("/networks/only/status").get("changedBy").asText())
                .isEqualTo("ana");
        assertThat(gateway.process().log()).contains("\"network\":\"only\"", "\"revision\":\"" + revision + "\"");
        assertThat(pipeline.kafka().read(Topic.EVENTS, "only"))
                .anySatisfy(record -> assertThat(new String(
                                record.headers().lastHeader("traceparent").value(), UTF_8))
                        .contains(trace));
    }

    @Test
    void aBrowserTradesATokenForACookie() throws IOException {
        String[] form = {"Content-Type", "application/x-www-form-urlencoded", "Accept", "text/html"};
        HttpResponse<String> wrong = gateway.send("POST", "/api/v1/session", "token=secret-of-the-wrong", form);
        assertThat(wrong.statusCode()).isEqualTo(401);
        assertThat(wrong.body()).contains("<form", "not valid");
        assertThat(cookies(wrong)).isEmpty();

        HttpResponse<String> signedIn = gateway.send("POST", "/api/v1/session", "token=" + READER, form);

        assertThat(signedIn.statusCode()).isEqualTo(303);
        assertThat(signedIn.headers().firstValue("Set-Cookie").orElseThrow())
                .containsIgnoringCase("HttpOnly")
                .doesNotContain(READER);
        Api browser = new Api(gateway, "Cookie", cookies(signedIn));
        assertThat(browser.get("/session").toString())
                .isEqualTo("{\"name\":\"wall\",\"role\":\"reader\",\"authentication\":\"token\"}");
        problem(browser.send("POST", "/networks/only/links", CUT), 403);
        try (EventStream stream = onlyStream("Cookie: " + cookies(signedIn))) {
            assertThat(stream.next("status").get("id").asText()).isEqualTo("only");
        }
        problem(
                new Api(gateway, "Cookie", cookies(signedIn).replaceFirst("=.{8}", "=DAAAAAAA"))
                        .send("GET", "/session", ""),
                401);
        assertThat(cookies(browser.send("DELETE", "/session", ""))).isEqualTo("wattpath_session=");
    }

    @Test
    void takesTheIssuersTokensOnlyWhenTheyAreSoundAndHaveARole() {
        String olga = issuer.token("olga", "operator", "wattpath", HOUR);
        String rita = issuer.token("rita", "reader", "wattpath", HOUR);

        bearing(olga).change("POST", "/networks/only/links", CUT);

        assertThat(bearing(rita).get("/networks/only/status").get("changedBy").asText())
                .isEqualTo("olga");
        problem(bearing(rita).send("POST", "/networks/only/links", CUT), 403);
        problem(bearing(issuer.token("gus", "guest", "wattpath", HOUR)).send("GET", "/networks", ""), 403);
        String misSigned = olga.substring(0, olga.lastIndexOf('.')) + rita.substring(rita.lastIndexOf('.'));
        for (String unsound : List.of(
                misSigned,
                issuer.token("olga", "operator", "another-app", HOUR),
                issuer.token("olga", "operator", "wattpath", HOUR.negated()))) {
            problem(bearing(unsound).send("GET", "/networks", ""), 401);
        }
    }

    @Test
    void aBrowserSignsInAtTheIssuer() {
        HttpResponse<String> away = gateway.send("GET", "/", "", "Accept", "text/html");
        String location = away.headers().firstValue("Location").orElseThrow();
        assertThat(location).startsWith(issuer.url() + "/authorize");

        HttpResponse<String> back = gateway.send(
                "GET",
                "/?code=any&state=" + location.replaceFirst(".*state=([^&]+).*", "$1"),
                "",
                "Accept",
                "text/html",
                "Cookie",
                cookies(away));

        assertThat(back.statusCode()).isEqualTo(302);
        var session = new Api(gateway, "Cookie", cookies(back)).get("/session");
        assertThat(session.get("name").asText()).isEqualTo("olga");
        assertThat(session.get("signOutUrl").asText()).isEqualTo(issuer.url() + "/logout");
        problem(
                new Api(gateway, "Cookie", cookies(back), "Origin", "http://other.example")
                        .send("DELETE", "/networks/only", ""),
                403);
    }

    @Test
    void takesKeycloaksDefaultTokensAndSaysWhyAnotherIsRefused() {
        Map<String, Object> realm = Map.of("roles", List.of("operator"));
        String both = issuer.token(
                "kim",
                HOUR,
                Map.of("aud", "account", "azp", "wattpath", "groups", List.of("/noc"), "realm_access", realm));
        String client =
                issuer.token("kim", HOUR, Map.of("azp", "wattpath", "resource_access", Map.of("wattpath", realm)));

        // Keycloak adds to the audience every client in which the user has a role.
        String withRolesElsewhere = issuer.token(
                "kim",
                HOUR,
                Map.of(
                        "aud",
                        List.of("billing", "account"),
                        "azp",
                        "wattpath",
                        "realm_access",
                        realm,
                        "resource_access",
                        Map.of("billing", Map.of("roles", List.of("viewer")))));
        assertThat(bearing(withRolesElsewhere).get("/session").get("role").asText())
                .isEqualTo("operator");
        assertThat(bearing(both).get("/session").get("role").asText()).isEqualTo("operator");
        assertThat(bearing(client).get("/session").get("role").asText()).isEqualTo("operator");
        for (Map<String, Object> foreign : List.of(
                Map.of("aud", "account", "azp", "billing", "realm_access", realm),
                Map.of("aud", "billing", "azp", "wattpath", "realm_access", realm))) {
            assertThat(problem(bearing(issuer.token("kim", HOUR, foreign)).send("GET", "/session", ""), 401))
                    .contains("aud must have wattpath", "Audience mapper");
        }
        assertThat(problem(
                        bearing(issuer.token("kim", "reader", "wattpath", HOUR.negated()))
                                .send("GET", "/session", ""),
                        401))
                .contains("expired");
    }

    @Test
    void aBrowsersTokensAreRefreshed() {
        HttpResponse<String> away = gateway.send("GET", "/", "", "Accept", "text/html");
        String state = away.headers().firstValue("Location").orElseThrow().replaceFirst(".*state=([^&]+).*", "$1");
        Api browser = new Api(
                gateway,
                "Cookie",
                cookies(gateway.send("GET", "/?code=brief&state=" + state, "", "Cookie", cookies(away))));

        Wait.until("the tokens have expired and been refreshed").until(() -> {
            assertThat(browser.get("/session").get("name").asText()).isEqualTo("olga");
            return issuer.grants.stream().anyMatch(form -> form.contains("grant_type=refresh_token"));
        });
    }

    @Test
    void onlyANamedProxyIsBelievedAboutTheScheme() throws IOException {
        String[] headers = {
            "Host: localhost:8443", "Accept: text/html", "X-Forwarded-Proto: https", "X-Forwarded-Port: 8443"
        };

        assertThat(getFrom(PROXY_PORT, "/", headers)).contains("redirect_uri=https%3A%2F%2Flocalhost%3A8443%2F");
        assertThat(getFrom(0, "/", headers)).contains("redirect_uri=http%3A%2F%2Flocalhost%3A8443%2F");
    }

    @Test
    void aMalformedAddressGetsAProblemDocument() throws IOException {
        for (String target : List.of("/api/v1/networks/%zz", "/api/v1/networks/only/plan?revision=%", "/a|b")) {
            assertThat(getFrom(0, target, "Host: localhost"))
                    .contains(" 400 ", "application/problem+json", "the address is malformed");
        }
    }

    /** The whole answer to a request that Java's own client would not send. */
    private static String getFrom(int localPort, String target, String... headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                gateway.uri("/").getPort(),
                InetAddress.getLoopbackAddress(),
                localPort)) {
            socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void limitsAreAnsweredWith413Or429() throws IOException {
        String large = TRIANGLE + " ".repeat(2000);
        problem(operator.send("PUT", "/networks/only", large), 413);
        problem(
                gateway.send(HttpRequest.newBuilder(gateway.uri("/api/v1/networks/only"))
                        .header("Authorization", "Bearer " + OPERATOR)
                        .PUT(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(large.getBytes(UTF_8))))),
                413);
        assertThat(problem(operator.send("PUT", "/networks/second", TRIANGLE), 429))
                .contains("networks");
        operator.change("PUT", "/networks/only", TRIANGLE);
        try (EventStream stream = onlyStream("Authorization: Bearer " + READER)) {
            assertThat(stream.status).isEqualTo(200);
            assertThat(problem(operator.send("GET", "/networks/only/events", ""), 429))
                    .contains("stream clients");
        }
    }

    /** With its TCP listener turned off, so that no socket could open even if the refusal were missing. */
    @Test
    void refusesToStartOffLoopbackWithoutAuthentication() {
        Service exposed = pipeline.add(
                Service.Kind.GATEWAY, Map.of("QUARKUS_HTTP_HOST", "0.0.0.0", "QUARKUS_HTTP_HOST_ENABLED", "false"));

        assertThat(exposed.process().awaitExit()).isNotZero();
        assertThat(exposed.process().log()).contains("Refusing to listen on 0.0.0.0 without authentication");
    }
}
