package io.wattpath.planner.change;

import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Lightpath;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lightpath as one plan has it. All is by name, since the earlier plan may be of another network.
 *
 * @param intact whether its route still exists and is in service
 */
record LightpathState(Lightpath path, double slotGhz, double capacityGbps, boolean intact) {
    /** One direction of a link. */
    record DirectedLink(String link, String from, String to) {}

    static LightpathState of(Lightpath path, Transponder transponder, Topology topology) {
        boolean intact = topology.route(path.route(), path.links())
                .filter(route -> IntStream.of(route)
                        .noneMatch(fibre -> topology.link(fibre).down()))
                .isPresent();
        Lightpath.Details details = path.details();
        if (details != null) {
            return new LightpathState(path, details.slotGhz(), details.capacityGbps(), intact);
        }
        // A mode that is no longer known could be of any width.
        return ResolvedLightpath.signal(transponder, path)
                .map(signal -> new LightpathState(path, signal.slotGhz(), signal.capacityGbps(), intact))
                .orElseGet(() -> new LightpathState(path, Double.POSITIVE_INFINITY, path.gbps(), intact));
    }

    String from() {
        return path.route().isEmpty() ? "" : path.route().get(0);
    }

    String to() {
        return path.route().isEmpty() ? "" : path.route().get(path.route().size() - 1);
    }

    List<DirectedLink> fibres() {
        return IntStream.range(0, Math.min(path.links().size(), path.route().size() - 1))
                .mapToObj(hop -> new DirectedLink(
                        path.links().get(hop),
                        path.route().get(hop),
                        path.route().get(hop + 1)))
                .toList();
    }

    boolean overlaps(LightpathState other) {
        return apartGhz(other) < (slotGhz + other.slotGhz) / 2 - Tolerance.GHZ;
    }

    boolean sameEnds(LightpathState other) {
        return from().equals(other.from()) && to().equals(other.to());
    }

    boolean sameTuning(LightpathState other) {
        return path.route().equals(other.path.route())
                && path.links().equals(other.path.links())
                && path.modeName().equals(other.path.modeName())
                && apartGhz(other) <= Tolerance.GHZ;
    }

    String describe() {
        return String.join(" > ", path.route()) + " at " + Rounding.to(6, path.centerThz()) + " THz, mode "
                + path.modeName() + (path.subcarriers() == null ? "" : ", " + path.subcarriers() + " sub-carriers")
                + ", " + launch();
    }

    String launch() {
        return Text.number(Rounding.decibels(path.launchDbm())) + " dBm";
    }

    private double apartGhz(LightpathState other) {
        return Math.abs(path.centerThz() - other.path.centerThz()) * 1e3;
    }
}
