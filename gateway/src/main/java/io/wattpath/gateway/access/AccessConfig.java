package io.wattpath.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Credentials and host names; docs/access.md explains each. */
@ConfigMapping(prefix = "wattpath.access")
public interface AccessConfig {
    Optional<String> tokens();

    Optional<Path> tokensFile();

    Optional<List<String>> hosts();

    /** {@link AccessSettings} hands these to Quarkus. */
    Optional<String> proxies();

    @WithDefault("reader")
    String oidcReaderRole();

    @WithDefault("operator")
    String oidcOperatorRole();
}
