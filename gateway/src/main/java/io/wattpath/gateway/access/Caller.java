package io.wattpath.gateway.access;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param signOutUrl the issuer's page that ends its own session, which would otherwise sign a browser straight in again
 */
public record Caller(
        String name,
        Role role,
        Authentication authentication,
        @Nullable String signOutUrl) {
    /** Anyone on this machine, where the gateway has no credentials to ask for. */
    static final Caller LOCAL = new Caller("local", Role.OPERATOR, Authentication.NONE);

    /** A reader may only look. */
    public enum Role {
        READER,
        OPERATOR
    }

    /** How the name was proven. */
    public enum Authentication {
        NONE,
        TOKEN,
        OIDC
    }

    Caller(String name, Role role, Authentication authentication) {
        this(name, role, authentication, null);
    }

    /** The caller of a request that was let in. */
    public static Caller of(RoutingContext context) {
        return context.get(Caller.class.getName());
    }

    void attachTo(RoutingContext context) {
        context.put(Caller.class.getName(), this);
    }
}
