package io.wattpath.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What one gateway takes at most; docs/access.md explains each. */
@ConfigMapping(prefix = "wattpath.limits")
public interface LimitsConfig {
    @WithDefault("33554432")
    int bodyBytes();

    @WithDefault("1000")
    int networks();

    @WithDefault("5000")
    int eventsPerSecond();

    @WithDefault("2")
    int whatIfs();

    @WithDefault("120")
    int whatIfSeconds();

    @WithDefault("8")
    int largeTransfers();

    @WithDefault("200")
    int streamClients();

    @WithDefault("2000")
    int waitingRequests();
}
