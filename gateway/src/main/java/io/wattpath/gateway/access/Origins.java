package io.wattpath.gateway.access;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells this gateway's own pages from other sites, also from one whose name has been pointed at this machine. */
final class Origins {
    private final boolean loopback;
    private final Set<String> hosts;

    /** @param hosts the names by which it may be reached, besides those of loopback */
    Origins(String listenHost, List<String> hosts) {
        loopback = isLoopback(listenHost);
        this.hosts = hosts.stream().map(Origins::withoutPort).collect(Collectors.toSet());
    }

    /** Goes by the text alone: a name that resolves to loopback now may not do so later. */
    static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address != null ? address.isLoopbackAddress() : host.equalsIgnoreCase("localhost");
    }

    /** Off loopback any name is taken unless some are listed, since credentials are then required. */
    boolean allowsHost(String authority) {
        String host = withoutPort(authority);
        return isLoopback(host) || hosts.contains(host) || (!loopback && hosts.isEmpty());
    }

    /** Browsers send at least one of these two headers with every write. Other clients send neither. */
    static boolean isForeign(String authority, @Nullable String origin, @Nullable String fetchSite) {
        if (fetchSite != null && !fetchSite.equals("same-origin") && !fetchSite.equals("none")) {
            return true;
        }
        return origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority);
    }

    private static String withoutPort(String authority) {
        return authority.strip().replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT);
    }
}
