package io.wattpath.planner.network;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lit one-way lightpath that every plan holds unchanged, keeps above its margin, and may fill with traffic. It has
 * either a catalogue {@code mode}, or {@code modulation}, {@code codeRate} and {@code subcarriers}.
 *
 * @param route its nodes, from the transmitter's to the receiver's
 * @param launchDbm the total of both polarisations
 */
public record PinnedLightpath(
        String id,
        List<String> route,
        List<String> links,
        @Nullable String mode,
        @Nullable Integer modulation,
        @Nullable String codeRate,
        @Nullable Integer subcarriers,
        double centerThz,
        double launchDbm) {
    public PinnedLightpath {
        route = List.copyOf(route);
        links = List.copyOf(links);
        Problems problems = new Problems()
                .name("id", id)
                .range("centerThz", centerThz, 100, 400)
                .range("launchDbm", launchDbm, -100, 100);
        if (route.size() < 2 || Set.copyOf(route).size() < route.size()) {
            problems.add("route", "must name two or more nodes, each once, got " + route);
        } else if (links.size() != route.size() - 1) {
            problems.add("links", "must name the " + (route.size() - 1) + " links of the route, got " + links);
        }
        if (mode == null && (modulation == null || codeRate == null || subcarriers == null)) {
            problems.add("mode", "is needed, or else modulation, codeRate and subcarriers");
        }
        problems.throwIfAny();
    }
}
