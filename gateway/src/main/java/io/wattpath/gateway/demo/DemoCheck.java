package io.wattpath.gateway.demo;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Once a gateway with the demo is ready, the demo's network is there. */
@Readiness
@Singleton
final class DemoCheck implements HealthCheck {
    private final Demo demo;

    DemoCheck(Demo demo) {
        this.demo = demo;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("demo").status(!demo.isLoading()).build();
    }
}
