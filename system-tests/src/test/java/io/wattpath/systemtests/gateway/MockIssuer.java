package io.wattpath.systemtests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.List;
import java.util.Map;

/** An OpenID provider on loopback that signs any browser in as the operator {@code olga}. It also takes traces. */
final class MockIssuer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();

    MockIssuer() throws IOException, GeneralSecurityException {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        String olga = token("olga", "operator", "wattpath", Duration.ofHours(1));
        serve(
                "/.well-known/openid-configuration",
                Map.of(
                        "issuer",
                        url(),
                        "jwks_uri",
                        url() + "/keys",
                        "authorization_endpoint",
                        url() + "/authorize",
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
        serve("/token", Map.of("id_token", olga, "access_token", olga, "token_type", "Bearer"));
        serve("/v1/traces", Map.of());
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String token(String name, String role, String audience, Duration lifetime)
            throws IOException, GeneralSecurityException {
        Instant now = Instant.now();
        Map<String, Object> claims = Map.of(
                "iss",
                url(),
                "sub",
                name,
                "preferred_username",
                name,
                "aud",
                audience,
                "groups",
                List.of(role),
                "iat",
                now.minusSeconds(7200).getEpochSecond(),
                "exp",
                now.plus(lifetime).getEpochSecond());
        String signed = encode(Json.mapper().writeValueAsBytes(Map.of("alg", "RS256", "kid", "one"))) + "."
                + encode(Json.mapper().writeValueAsBytes(claims));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signature.sign());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, Object document) throws IOException {
        byte[] body = Json.mapper().writeValueAsBytes(document);
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
