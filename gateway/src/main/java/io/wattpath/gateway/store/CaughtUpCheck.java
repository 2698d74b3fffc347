package io.wattpath.gateway.store;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A gateway is ready only once it has read all that the topics held when it started. */
@Readiness
@Singleton
final class CaughtUpCheck implements HealthCheck {
    private final ReadPositions positions;

    CaughtUpCheck(ReadPositions positions) {
        this.positions = positions;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("caught up")
                .status(positions.fault().isEmpty())
                .build();
    }
}
