package io.wattpath.gateway.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Quarkus's settings that follow from others: OIDC is on once it has an issuer, and forwarding once it has proxies. */
public final class AccessSettings implements ConfigSourceFactory {
    private static final String AUDIENCE = "quarkus.oidc.token.audience";
    private static final int ABOVE_ALL = 1_000;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Map<String, String> settings = new HashMap<>();
        Map<String, String> amended = new HashMap<>();
        settings.put(
                "quarkus.oidc.tenant-enabled",
                String.valueOf(!value(context, "quarkus.oidc.auth-server-url").isEmpty()));
        // Quarkus refuses these for an application that signs no browser in.
        if (!value(context, "quarkus.oidc.application-type").equalsIgnoreCase("service")) {
            settings.put("quarkus.oidc.token.refresh-expired", "true");
            settings.put("quarkus.oidc.authentication.session-age-extension", Tokens.SESSION.toString());
            // Quarkus holds a browser's ID token to these audiences too, and that one always names the client.
            String audiences = value(context, AUDIENCE);
            String client = value(context, "quarkus.oidc.client-id");
            if (!audiences.isEmpty()
                    && !audiences.equals("any")
                    && !List.of(audiences.split(",", -1)).contains(client)) {
                amended.put(AUDIENCE, audiences + "," + client);
            }
        }
        String proxies = value(context, "wattpath.access.proxies");
        if (!proxies.isEmpty()) {
            settings.put("quarkus.http.proxy.proxy-address-forwarding", "true");
            settings.put("quarkus.http.proxy.trusted-proxies", proxies);
        }
        return List.of(
                new PropertiesConfigSource(settings, "access settings", ConfigSource.DEFAULT_ORDINAL),
                new PropertiesConfigSource(amended, "amended access settings", ABOVE_ALL));
    }

    private static String value(ConfigSourceContext context, String name) {
        ConfigValue value = context.getValue(name);
        return value == null || value.getValue() == null ? "" : value.getValue().strip();
    }
}
