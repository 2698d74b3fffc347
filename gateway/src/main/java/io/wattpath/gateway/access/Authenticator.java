package io.wattpath.gateway.access;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.ProblemDetail;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Finds out who sent a request, from a token, a session cookie or OIDC. */
@Singleton
final class Authenticator {
    static final String COOKIE = "wattpath_session";
    private static final String BEARER = "Bearer ";

    private final AccessConfig config;
    private final Tokens tokens;
    private final HttpAuthenticator oidc;
    private final boolean oidcEnabled;
    private final boolean oidcSignsBrowsersIn;

    Authenticator(
            AccessConfig config,
            HttpAuthenticator oidc,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean oidcEnabled,
            @ConfigProperty(name = "quarkus.oidc.application-type") String oidcApplicationType) {
        this.config = config;
        this.oidc = oidc;
        this.oidcEnabled = oidcEnabled;
        oidcSignsBrowsersIn = oidcEnabled && !oidcApplicationType.equalsIgnoreCase("service");
        tokens = Tokens.of(config);
    }

    boolean isRequired() {
        return oidcEnabled || !tokens.isEmpty();
    }

    boolean isToken(String token) {
        return tokens.bearer(token).isPresent();
    }

    /** Hands the caller to {@code known}, or answers the request itself. */
    void identify(RoutingContext context, Consumer<Caller> known) {
        Optional<Caller> caller = isRequired() ? byToken(context) : Optional.of(Caller.LOCAL);
        if (caller.isPresent()) {
            known.accept(caller.get());
        } else if (oidcEnabled) {
            context.request().pause();
            oidc.attemptAuthentication(context)
                    .subscribe()
                    .with(identity -> byOidc(context, identity, known), failure -> oidcFailed(context, failure));
        } else {
            challenge(context);
        }
    }

    private Optional<Caller> byToken(RoutingContext context) {
        String header = context.request().getHeader("Authorization");
        if (header != null) {
            return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                    ? tokens.bearer(header.substring(BEARER.length()).strip())
                    : Optional.empty();
        }
        Cookie cookie = context.request().getCookie(COOKIE);
        return cookie == null ? Optional.empty() : tokens.session(cookie.getValue(), Instant.now());
    }

    private void byOidc(RoutingContext context, @Nullable SecurityIdentity identity, Consumer<Caller> known) {
        if (identity == null || identity.isAnonymous()) {
            challenge(context);
            return;
        }
        String name = Objects.requireNonNullElse(identity.getPrincipal().getName(), "unnamed");
        if (identity.hasRole(config.oidcOperatorRole())) {
            known.accept(new Caller(name, Caller.Role.OPERATOR, Caller.Authentication.OIDC));
        } else if (identity.hasRole(config.oidcReaderRole())) {
            known.accept(new Caller(name, Caller.Role.READER, Caller.Authentication.OIDC));
        } else {
            ProblemDetail.of(
                            403,
                            name + " has neither the role " + config.oidcReaderRole() + " nor "
                                    + config.oidcOperatorRole())
                    .send(context);
        }
    }

    /** A failure's message may quote the token, so only its type is logged. */
    private void oidcFailed(RoutingContext context, Throwable failure) {
        if (failure instanceof AuthenticationRedirectException redirect) {
            context.response()
                    .setStatusCode(redirect.getCode())
                    .putHeader("Location", redirect.getRedirectUri())
                    .end();
        } else if (failure instanceof AuthenticationFailedException) {
            challenge(context);
        } else if (failure instanceof AuthenticationCompletionException) {
            ProblemDetail.of(401, "the sign-in could not be completed; open the dashboard again")
                    .send(context);
        } else {
            Log.warnf(
                    "Could not check credentials with the OIDC provider: %s",
                    failure.getClass().getName());
            ProblemDetail.of(503, "the OIDC provider cannot be reached").send(context);
        }
    }

    private void challenge(RoutingContext context) {
        boolean offeredToken = context.request().getHeader("Authorization") != null;
        boolean wantsPage =
                !offeredToken && context.request().method().equals(HttpMethod.GET) && SignInPage.isAccepted(context);
        if (wantsPage && oidcSignsBrowsersIn) {
            oidc.sendChallenge(context)
                    .subscribe()
                    .with(sent -> context.response().end(), failure -> oidcFailed(context, failure));
        } else if (wantsPage && !tokens.isEmpty()) {
            SignInPage.send(context);
        } else {
            ProblemDetail.of(
                            401,
                            offeredToken
                                    ? "the bearer token is not valid"
                                    : "this takes credentials: send Authorization: Bearer TOKEN")
                    .send(context);
        }
    }
}
