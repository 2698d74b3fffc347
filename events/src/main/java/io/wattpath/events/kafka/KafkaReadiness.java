package io.wattpath.events.kafka;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** A service is not ready while Kafka is away or its topics are not set up. */
@Readiness
@Singleton
final class KafkaReadiness implements HealthCheck {
    private final KafkaCluster cluster;

    KafkaReadiness(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response = HealthCheckResponse.named("kafka").up();
        cluster.fault().ifPresent(fault -> response.down().withData("cause", fault));
        return response.build();
    }
}
