package io.wattpath.gateway.access;

import io.quarkus.logging.Log;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.ProblemDetail;
import io.wattpath.gateway.problem.Refusal;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jspecify.annotations.Nullable;

/**
 * Tells Quarkus who sent a request, from a token, a session cookie or OIDC. What each role may do is in {@code
 * application.properties}.
 */
@Singleton
@Alternative
@Priority(1)
final class Authenticator implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    /** Under this key a request keeps the {@link Throwable} for which it is taken as a stranger's. */
    private static final String FAILURE = Authenticator.class.getName() + ".failure";

    private final AccessConfig config;
    private final Tokens tokens;
    private final AudienceRule audience;
    private final OidcAuthenticationMechanism oidc;
    private final boolean oidcEnabled;
    private final boolean oidcSignsBrowsersIn;

    Authenticator(
            AccessConfig config,
            Tokens tokens,
            AudienceRule audience,
            OidcAuthenticationMechanism oidc,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean oidcEnabled,
            @ConfigProperty(name = "quarkus.oidc.application-type") String oidcApplicationType) {
        this.config = config;
        this.tokens = tokens;
        this.audience = audience;
        this.oidc = oidc;
        this.oidcEnabled = oidcEnabled;
        oidcSignsBrowsersIn = oidcEnabled && !oidcApplicationType.equalsIgnoreCase("service");
    }

    boolean isRequired() {
        return oidcEnabled || !tokens.isEmpty();
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        Optional<Caller> caller = isRequired() ? byToken(context) : Optional.of(Caller.LOCAL);
        if (caller.isPresent()) {
            caller.get().attachTo(context);
            return Uni.createFrom()
                    .item(QuarkusSecurityIdentity.builder()
                            .setPrincipal(new QuarkusPrincipal(caller.get().name()))
                            .addRole(
                                    caller.get().role() == Caller.Role.OPERATOR
                                            ? config.oidcOperatorRole()
                                            : config.oidcReaderRole())
                            .build());
        }
        if (!oidcEnabled) {
            return Uni.createFrom().nullItem();
        }
        return oidc.authenticate(context, providers)
                .onItem()
                .ifNotNull()
                .invoke(identity -> attach(identity, context))
                .onFailure()
                .invoke(failure -> context.put(FAILURE, failure))
                .onFailure()
                .recoverWithNull()
                // OIDC has put itself forward to answer a stranger.
                .eventually(() -> context.put(HttpAuthenticationMechanism.class.getName(), this));
    }

    private Optional<Caller> byToken(RoutingContext context) {
        String header = context.request().getHeader("Authorization");
        if (header == null) {
            return tokens.session(context);
        }
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? tokens.bearer(header.substring(BEARER.length()).strip())
                : Optional.empty();
    }

    private void attach(SecurityIdentity identity, RoutingContext context) {
        String name = Objects.requireNonNullElse(identity.getPrincipal().getName(), "unnamed");
        boolean operator = identity.hasRole(config.oidcOperatorRole());
        if (!operator && !identity.hasRole(config.oidcReaderRole())) {
            throw new Refusal(
                    403,
                    name + " has neither the role " + config.oidcReaderRole() + " nor " + config.oidcOperatorRole());
        }
        OidcConfigurationMetadata issuer = identity.getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
        new Caller(
                        name,
                        operator ? Caller.Role.OPERATOR : Caller.Role.READER,
                        Caller.Authentication.OIDC,
                        issuer == null ? null : issuer.getEndSessionUri())
                .attachTo(context);
    }

    /** A failure's message may quote the token, so only its type is logged. */
    private ProblemDetail problem(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return ProblemDetail.of(refusal.status(), String.valueOf(refusal.getMessage()));
        } else if (failure instanceof AuthenticationCompletionException) {
            return ProblemDetail.of(
                    401, "the sign-in could not be completed; " + hint(failure).orElse("open the dashboard again"));
        }
        Log.warnf(
                "Could not check credentials with the OIDC provider: %s",
                failure.getClass().getName());
        return ProblemDetail.of(503, "the OIDC provider cannot be reached");
    }

    private Optional<String> hint(@Nullable Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidJwtException invalid) {
                if (invalid.hasExpired()) {
                    return Optional.of("the token has expired");
                } else if (invalid.hasErrorCode(ErrorCodes.ISSUER_INVALID)) {
                    return Optional.of("the token's iss is not the issuer that QUARKUS_OIDC_AUTH_SERVER_URL leads to");
                } else if (AudienceRule.refused(invalid)) {
                    return Optional.of(audience.advice());
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return oidc.getChallenge(context);
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        boolean offeredToken = context.request().getHeader("Authorization") != null;
        boolean wantsPage =
                !offeredToken && context.request().method().equals(HttpMethod.GET) && SignInPage.isAccepted(context);
        Throwable failure = context.get(FAILURE);
        if (failure instanceof AuthenticationRedirectException redirect) {
            context.response().setStatusCode(redirect.getCode()).putHeader("Location", redirect.getRedirectUri());
        } else if (failure != null && !(failure instanceof AuthenticationFailedException)) {
            problem(failure).send(context);
        } else if (wantsPage && oidcSignsBrowsersIn) {
            return oidc.sendChallenge(context);
        } else if (wantsPage && !tokens.isEmpty()) {
            SignInPage.send(context);
        } else {
            String plain = offeredToken
                    ? "the bearer token is not valid"
                    : "this takes credentials: send Authorization: Bearer TOKEN";
            ProblemDetail.of(401, hint(failure).orElse(plain)).send(context);
        }
        return Uni.createFrom().item(true);
    }
}
