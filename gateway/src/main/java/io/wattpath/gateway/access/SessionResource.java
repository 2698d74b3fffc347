package io.wattpath.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.Refusal;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Trades a token for a cookie, since neither a page load nor an event stream can carry a header. */
@Path(SessionResource.PATH)
public class SessionResource {
    static final String PATH = "/api/v1/session";
    private static final Duration LIFETIME = Duration.ofHours(12);
    private static final int FORM_BYTES = 4096;
    private static final String OIDC_COOKIE_PREFIX = "q_session";

    private final Authenticator authenticator;

    SessionResource(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    @GET
    public Caller whoAmI(RoutingContext context) {
        return Caller.of(context);
    }

    @POST
    public Response signIn(InputStream form, RoutingContext context) throws IOException {
        String token = token(new String(form.readNBytes(FORM_BYTES), UTF_8));
        if (!authenticator.isToken(token)) {
            if (SignInPage.isAccepted(context)) {
                return SignInPage.afterWrongToken();
            }
            throw new Refusal(401, "the form's token is not valid");
        }
        boolean overTls = context.request().isSSL()
                || String.valueOf(context.request().getHeader("Origin")).startsWith("https:");
        context.response()
                .addCookie(Cookie.cookie(
                                Authenticator.COOKIE,
                                Tokens.newSession(token, Instant.now().plus(LIFETIME)))
                        .setPath("/")
                        .setMaxAge(LIFETIME.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(overTls));
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "/")
                .build();
    }

    @DELETE
    public void signOut(RoutingContext context) {
        context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.equals(Authenticator.COOKIE) || name.startsWith(OIDC_COOKIE_PREFIX))
                .toList()
                .forEach(name -> context.response()
                        .addCookie(Cookie.cookie(name, "").setPath("/").setMaxAge(0)));
    }

    private static String token(String form) {
        try {
            return new QueryStringDecoder(form, false)
                    .parameters()
                    .getOrDefault("token", List.of(""))
                    .get(0)
                    .strip();
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "the form has a broken percent escape");
        }
    }
}
