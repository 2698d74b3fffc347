package io.wattpath.gateway.access;

import io.vertx.ext.web.RoutingContext;

/** Who sent a request. */
public record Caller(String name, Role role, Authentication authentication) {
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

    /** The caller of a request that was let in. */
    public static Caller of(RoutingContext context) {
        return context.get(Caller.class.getName());
    }

    void attachTo(RoutingContext context) {
        context.put(Caller.class.getName(), this);
    }
}
