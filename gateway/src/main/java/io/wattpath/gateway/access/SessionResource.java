package io.wattpath.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.Refusal;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Trades a token for a cookie, since neither a page load nor an event stream can carry a header. */
@Path(SessionResource.PATH)
public class SessionResource {
    static final String PATH = "/api/v1/session";
    private static final int FORM_BYTES = 4096;
    private static final String OIDC_COOKIE_PREFIX = "q_session";

    private final Tokens tokens;

    SessionResource(Tokens tokens) {
        this.tokens = tokens;
    }

    @GET
    public Caller whoAmI(RoutingContext context) {
        return Caller.of(context);
    }

    @POST
    public Response signIn(InputStream form, RoutingContext context) throws IOException {
        String token = token(new String(form.readNBytes(FORM_BYTES), UTF_8));
        boolean overTls = context.request().scheme().equals("https")
                || String.valueOf(context.request().getHeader("Origin")).startsWith("https:");
        if (!tokens.signIn(token, context, overTls)) {
            if (SignInPage.isAccepted(context)) {
                return SignInPage.afterWrongToken();
            }
            throw new Refusal(401, "the form's token is not valid");
        }
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "/")
                .build();
    }

    @DELETE
    public void signOut(RoutingContext context) {
        context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.equals(Tokens.COOKIE) || name.startsWith(OIDC_COOKIE_PREFIX))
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
