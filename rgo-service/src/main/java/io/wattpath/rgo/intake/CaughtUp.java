package io.wattpath.rgo.intake;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Ready once the state of every owned network is loaded and its waiting events are read. */
@Readiness
@Singleton
final class CaughtUp implements HealthCheck {
    private final Ownership ownership;

    CaughtUp(Ownership ownership) {
        this.ownership = ownership;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("caught-up").up();
        ownership.behind().ifPresent(cause -> response.down().withData("cause", cause));
        return response.build();
    }
}
