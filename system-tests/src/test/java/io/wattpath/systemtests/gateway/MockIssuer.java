package io.wattpath.systemtests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An OpenID provider on loopback that signs any browser in as the operator {@code olga}. It also takes traces. */
final class MockIssuer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();

    /** The forms that the token endpoint has had. */
    final List<String> grants = new CopyOnWriteArrayList<>();

    MockIssuer() throws IOException, GeneralSecurityException {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        Map<String, Object> signedIn = tokens(Duration.ofHours(1));
        serve(
                "/.well-known/openid-configuration",
                Map.of(
                        "issuer",
                        url(),
                        "jwks_uri",
                        url() + "/keys",
                        "authorization_endpoint",
                        url() + "/authorize",
                        "end_session_endpoint",
                        url() + "/logout",
                        "token_endpoint",
                        url() + "/token"));
        serve(
                "/keys",
                Map.of(
                        "keys",
                        List.of(Map.of(
                                "kty",
                                "RSA",
                                "kid",
                                "one",
                                "use",
                                "sig",
                                "n",
                                encode(key.getModulus().toByteArray()),
                                "e",
                                encode(key.getPublicExponent().toByteArray())))));
        server.createContext("/token", exchange -> {
            String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            grants.add(form);
            answer(exchange, form.contains("code=brief") ? tokens(Duration.ofSeconds(3)) : signedIn);
        });
        serve("/v1/traces", Map.of());
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** As Keycloak gives them by default: the access token is not for the client's audience. */
    private Map<String, Object> tokens(Duration lifetime) {
        return Map.of(
                "id_token",
                token("olga", lifetime, Map.of("aud", "wattpath")),
                "access_token",
                token(
                        "olga",
                        lifetime,
                        Map.of(
                                "aud",
                                "account",
                                "azp",
                                "wattpath",
                                "realm_access",
                                Map.of("roles", List.of("operator")))),
                "refresh_token",
                "secret-of-the-session",
                "token_type",
                "Bearer");
    }

    String token(String name, String role, String audience, Duration lifetime) {
        return token(name, lifetime, Map.of("aud", audience, "groups", List.of(role)));
    }

    String token(String name, Duration lifetime, Map<String, Object> more) {
        Instant expiry = Instant.now().plus(lifetime);
        Map<String, Object> claims = new HashMap<>(more);
        claims.putAll(Map.of("iss", url(), "sub", name, "preferred_username", name));
        claims.put(
                "iat",
                (lifetime.isNegative() ? expiry : Instant.now()).minusSeconds(1).getEpochSecond());
        claims.put("exp", expiry.getEpochSecond());
        try {
            String signed = encode(Json.mapper().writeValueAsBytes(Map.of("alg", "RS256", "kid", "one"))) + "."
                    + encode(Json.mapper().writeValueAsBytes(claims));
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + encode(signature.sign());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, Object document) {
        server.createContext(path, exchange -> answer(exchange, document));
    }

    private static void answer(HttpExchange exchange, Object document) throws IOException {
        byte[] body = Json.mapper().writeValueAsBytes(document);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
