package io.wattpath.planner.lightpath;

import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Lightpath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A lightpath's settings with its names read as fibres and a mode of one network.
 *
 * @param route fibres of the topology; callers must not change the array
 */
@SuppressWarnings("ArrayRecordComponent") // routes are arrays throughout the planner
public record ResolvedLightpath(
        String id,
        int[] route,
        double gbps,
        Signal signal,
        double centerThz,
        double launchDbm,
        OpticalPath path,
        Carrier carrier) {
    public static ResolvedLightpath of(
            Physics physics, String id, int[] route, double gbps, Signal signal, double centerThz, double launchDbm) {
        Carrier carrier = physics.carrier(signal, physics.band().offsetGhz(centerThz), Decibels.toRatio(launchDbm));
        return new ResolvedLightpath(id, route, gbps, signal, centerThz, launchDbm, physics.path(route), carrier);
    }

    /** Empty, after telling {@code fault} why, if the network cannot have this lightpath. */
    public static Optional<ResolvedLightpath> of(Physics physics, Lightpath path, Consumer<String> fault) {
        Optional<int[]> route = physics.topology().route(path.route(), path.links());
        Optional<Signal> signal = signal(physics.transponder(), path);
        if (route.isEmpty()) {
            fault.accept(whyNoRoute(physics.topology(), path));
        } else if (signal.isEmpty()) {
            fault.accept(whyNoSignal(physics.transponder(), path));
        } else if (!Double.isFinite(path.centerThz() + path.launchDbm() + path.gbps())) {
            fault.accept("centerThz, launchDbm and gbps must be finite numbers");
        } else {
            return Optional.of(
                    of(physics, path.id(), route.get(), path.gbps(), signal.get(), path.centerThz(), path.launchDbm()));
        }
        return Optional.empty();
    }

    /** The low edge of its slot, as an offset from the band's centre. */
    public double lowGhz() {
        return carrier.centerGhz() - signal.slotGhz() / 2;
    }

    public double highGhz() {
        return carrier.centerGhz() + signal.slotGhz() / 2;
    }

    /** The signal that a lightpath is set to, or empty if the transponder has no such setting. */
    public static Optional<Signal> signal(Transponder transponder, Lightpath path) {
        int subcarriers = Objects.requireNonNullElse(path.subcarriers(), 0);
        return transponder
                .mode(path.modeName())
                .filter(mode -> mode instanceof Mode.Fixed || subcarriers >= Transponder.MIN_SUBCARRIERS)
                .map(mode -> transponder.signal(mode, subcarriers));
    }

    private static String whyNoSignal(Transponder transponder, Lightpath path) {
        if (transponder.mode(path.modeName()).isPresent()) {
            return "subcarriers must be at least " + Transponder.MIN_SUBCARRIERS + ", got " + path.subcarriers();
        }
        String known = transponder.modes().stream().map(Mode::name).collect(Collectors.joining(", "));
        return "its mode \"" + path.modeName() + "\" is none of the scenario's "
                + (transponder.hasCatalogue() ? "catalogue modes: " : "modulation@codeRate pairs: ") + known;
    }

    private static String whyNoRoute(Topology topology, Lightpath path) {
        List<String> nodes = path.route();
        List<String> links = path.links();
        if (links.isEmpty() || nodes.size() != links.size() + 1) {
            return "a route needs at least one link, and one node more than links; it has " + nodes.size()
                    + " nodes and " + links.size() + " links";
        }
        int hop = 0;
        while (topology.route(nodes.subList(hop, hop + 2), links.subList(hop, hop + 1))
                .isPresent()) {
            hop++;
        }
        Set<String> known = IntStream.range(0, topology.fibreCount())
                .mapToObj(fibre -> topology.link(fibre).id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return known.contains(links.get(hop))
                ? "link " + links.get(hop) + " has no fibre from " + nodes.get(hop) + " to " + nodes.get(hop + 1)
                : Text.unknown("link", links.get(hop), known);
    }
}
