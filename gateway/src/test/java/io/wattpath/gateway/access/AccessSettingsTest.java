package io.wattpath.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessSettingsTest {
    private static final int ENVIRONMENT = 300;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"hybrid|api|api,noc", "hybrid|noc,api|noc,api", "hybrid|any|any", "service|api|api"})
    void anotherAudienceDoesNotShutBrowsersOut(String type, String given, String inForce) {
        Map<String, String> environment = Map.of(
                "quarkus.oidc.application-type", type,
                "quarkus.oidc.client-id", "noc",
                "quarkus.oidc.token.audience", given);

        assertThat(new SmallRyeConfigBuilder()
                        .withSources(new PropertiesConfigSource(environment, "environment", ENVIRONMENT))
                        .withSources(new AccessSettings())
                        .build()
                        .getValue("quarkus.oidc.token.audience", String.class))
                .isEqualTo(inForce);
    }
}
