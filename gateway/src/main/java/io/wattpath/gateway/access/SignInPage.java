package io.wattpath.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** What a browser without a session sees in place of the dashboard. */
final class SignInPage {
    private static final String TEMPLATE = template();

    /** The page holds nothing from the request, so its inline style is safe. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Type", "text/html; charset=utf-8",
            "WWW-Authenticate", "Bearer realm=\"wattpath\"",
            "Content-Security-Policy",
                    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'");

    private SignInPage() {}

    static boolean isAccepted(RoutingContext context) {
        String accepted = context.request().getHeader("Accept");
        return accepted != null && accepted.startsWith("text/html");
    }

    static void send(RoutingContext context) {
        HEADERS.forEach(context.response()::putHeader);
        context.response().setStatusCode(401).end(TEMPLATE.replace("{error}", ""));
    }

    static Response afterWrongToken() {
        Response.ResponseBuilder response =
                Response.status(401).entity(TEMPLATE.replace("{error}", "That token is not valid."));
        HEADERS.forEach(response::header);
        return response.build();
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(SignInPage.class.getResourceAsStream("sign-in.html"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
