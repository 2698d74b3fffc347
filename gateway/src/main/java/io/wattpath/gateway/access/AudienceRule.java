package io.wattpath.gateway.access;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtContext;
import org.jose4j.jwt.consumer.Validator;
import org.jspecify.annotations.Nullable;

/**
 * Takes a token that is meant for this client. Keycloak's default never names the client that asked, and names every other
 * one in which the user has a role, such as its own {@code account}. A token that was issued to this client and names only
 * those is taken too.
 */
@Singleton
@Unremovable
final class AudienceRule implements Validator {
    private static final String FAULT = "meant for another audience";
    private static final String ACCOUNT = "account";

    private final String client;
    private final List<String> listed;

    AudienceRule(
            @ConfigProperty(name = "quarkus.oidc.client-id", defaultValue = "wattpath") String client,
            @ConfigProperty(name = "quarkus.oidc.token.audience") Optional<List<String>> listed) {
        this.client = client;
        this.listed = listed.orElse(List.of());
    }

    @Override
    public @Nullable String validate(JwtContext token) throws MalformedClaimException {
        JwtClaims claims = token.getJwtClaims();
        Map<?, ?> clientRoles = claims.getClaimValue("resource_access") instanceof Map<?, ?> roles ? roles : Map.of();
        boolean ours = claims.getAudience().contains(client)
                || (client.equals(claims.getStringClaimValue("azp"))
                        && claims.getAudience().stream()
                                .allMatch(other -> other.equals(ACCOUNT) || clientRoles.containsKey(other)));
        return ours || leftToQuarkus() ? null : FAULT;
    }

    static boolean refused(InvalidJwtException invalid) {
        return invalid.hasErrorCode(ErrorCodes.AUDIENCE_INVALID)
                || invalid.hasErrorCode(ErrorCodes.AUDIENCE_MISSING)
                || invalid.getErrorDetails().stream().anyMatch(error -> FAULT.equals(error.getErrorMessage()));
    }

    /** What to tell the bearer of a token that this rule, or the list of audiences, refused. */
    String advice() {
        return "the token is meant for another audience: its aud must have "
                + (leftToQuarkus() ? String.join(" or ", listed) : client)
                + ". In Keycloak add an Audience mapper to its client, or set QUARKUS_OIDC_TOKEN_AUDIENCE";
    }

    private boolean leftToQuarkus() {
        return !listed.isEmpty();
    }
}
