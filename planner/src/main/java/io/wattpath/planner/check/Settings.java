package io.wattpath.planner.check;

import io.wattpath.planner.check.Plans.Lit;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Lightpath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the names in a plan's lightpaths as fibres and modes of a network. Internal. */
public final class Settings {
    private Settings() {}

    /** The lightpaths that can be read. Each of the others is reported, and left out. */
    static List<Lit> read(Physics physics, List<Lightpath> lightpaths, Faults faults) {
        List<Lit> lit = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Lightpath path : lightpaths) {
            Optional<int[]> route = physics.topology().route(path.route(), path.links());
            Optional<Signal> signal = signal(physics.transponder(), path);
            if (!ids.add(path.id())) {
                faults.lightpath(path.id(), "its id is used twice");
            } else if (route.isEmpty()) {
                faults.lightpath(path.id(), "%s", whyNoRoute(physics.topology(), path));
            } else if (signal.isEmpty()) {
                faults.lightpath(path.id(), "%s", whyNoSignal(physics.transponder(), path));
            } else if (!Double.isFinite(path.centerThz() + path.launchDbm() + path.gbps())) {
                faults.lightpath(path.id(), "centerThz, launchDbm and gbps must be finite numbers");
            } else {
                lit.add(new Lit(path.id(), route.get(), path.gbps(), signal.get(), path.centerThz(), path.launchDbm()));
            }
        }
        return lit;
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
