package io.wattpath.gateway.access;

import io.quarkus.security.ForbiddenException;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.problem.ProblemDetail;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;

/** Gives a problem document to requests that are turned away before they reach a resource. */
@Singleton
final class Refusals {
    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(Refusals::checkAddress).failureHandler(Refusals::answer);
    }

    /** The check that {@link io.wattpath.gateway.Gateway} takes from Quarkus, whose own refusal has no body. */
    private static void checkAddress(RoutingContext context) {
        try {
            var unused = new URI(context.request().uri());
        } catch (URISyntaxException e) {
            ProblemDetail.of(
                            400,
                            "the address is malformed at character " + (e.getIndex() + 1) + ": " + e.getReason()
                                    + ". Percent-encode it; % itself is %25")
                    .send(context);
            return;
        }
        context.next();
    }

    private static void answer(RoutingContext context) {
        if (context.failure() instanceof ForbiddenException) {
            Caller caller = Caller.of(context);
            (caller.role() == Caller.Role.READER
                            ? ProblemDetail.of(403, caller.name() + " is a reader; this takes the operator role")
                            : ProblemDetail.of(405, "this route does not take that method"))
                    .send(context);
        } else {
            context.next();
        }
    }
}
