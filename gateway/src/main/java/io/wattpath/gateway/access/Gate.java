package io.wattpath.gateway.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.ProblemDetail;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Stands before every route, static files included, and turns away requests of other sites. */
@Singleton
final class Gate {
    /** Before Quarkus's own filters. */
    private static final int GUARD_PRIORITY = 1000;

    private static final Set<String> PROBES = Set.of("/q/health/live", "/q/health/ready", "/q/health/started");
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** Swagger UI's page, and no other, has inline script and style. */
    private static final String SWAGGER_POLICY = POLICY.replaceAll("(script|style)-src 'self'", "$0 'unsafe-inline'");

    private final Authenticator authenticator;
    private final Origins origins;

    Gate(
            Authenticator authenticator,
            AccessConfig config,
            @ConfigProperty(name = "quarkus.http.host") String listenHost) {
        if (!authenticator.isRequired() && !Origins.isLoopback(listenHost)) {
            throw new ConfigurationException(
                    "Refusing to listen on " + listenHost
                            + " without authentication. Set WATTPATH_ACCESS_TOKENS_FILE or QUARKUS_OIDC_AUTH_SERVER_URL, or listen on 127.0.0.1.");
        }
        this.authenticator = authenticator;
        origins = new Origins(listenHost, config.hosts().orElse(List.of()));
    }

    /** Runs while the router is built, so a refusal to start comes before any socket is opened. */
    void install(@Observes Filters filters) {
        filters.register(this::guard, GUARD_PRIORITY);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        boolean swagger = context.normalizedPath().startsWith("/q/swagger-ui");
        context.response()
                .putHeader("Content-Security-Policy", swagger ? SWAGGER_POLICY : POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        String authority = authority(request);
        if (!origins.allowsHost(authority) && !(authenticator.isRequired() && isProbe(context))) {
            ProblemDetail.of(
                            403,
                            "this gateway does not go by the name in the Host header; WATTPATH_ACCESS_HOSTS lists its names")
                    .send(context);
        } else if (!READS.contains(request.method())
                && Origins.isForeign(authority, request.getHeader("Origin"), request.getHeader("Sec-Fetch-Site"))) {
            ProblemDetail.of(403, "a page from another origin may not write").send(context);
        } else {
            context.next();
        }
    }

    /** A kubelet has no credentials, and calls a pod by its address. */
    private static boolean isProbe(RoutingContext context) {
        return READS.contains(context.request().method())
                && PROBES.contains(context.request().path());
    }

    private static String authority(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }
}
