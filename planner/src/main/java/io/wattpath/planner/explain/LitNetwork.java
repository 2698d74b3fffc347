package io.wattpath.planner.explain;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A valid plan's lightpaths by fibre, with the noise that each of them sees. */
final class LitNetwork {
    final Physics physics;
    private final Map<String, LitLightpath> byId = new LinkedHashMap<>();
    private final Map<Integer, List<LitLightpath>> byFibre = new HashMap<>();
    private final Map<String, List<Noise>> noises = new HashMap<>();

    /** A lightpath by numbers. */
    static final class LitLightpath {
        final Lightpath lightpath;
        final int[] fibres;
        final Signal signal;
        final Carrier carrier;

        LitLightpath(Physics physics, Lightpath lightpath) {
            this.lightpath = lightpath;
            fibres = physics.topology()
                    .route(lightpath.route(), lightpath.links())
                    .orElseThrow(() -> new InvalidInputException(lightpath.id(), "its route is not in this network"));
            Mode mode = physics.transponder()
                    .mode(lightpath.modeName())
                    .orElseThrow(() -> new InvalidInputException(
                            lightpath.id(), "its mode " + lightpath.modeName() + " is not one of this scenario's"));
            signal = physics.transponder().signal(mode, Objects.requireNonNullElse(lightpath.subcarriers(), 0));
            carrier = new Carrier(
                    physics.band().offsetGhz(lightpath.centerThz()),
                    signal.widthGhz(),
                    Decibels.toRatio(lightpath.launchDbm()));
        }
    }

    LitNetwork(Scenario scenario, Plan plan) {
        physics = Physics.of(scenario);
        for (Lightpath lightpath : plan.lightpaths()) {
            LitLightpath lit = new LitLightpath(physics, lightpath);
            byId.put(lightpath.id(), lit);
            IntStream.of(lit.fibres)
                    .forEach(fibre -> byFibre.computeIfAbsent(fibre, key -> new ArrayList<>())
                            .add(lit));
        }
    }

    LitLightpath get(String id) {
        LitLightpath lit = byId.get(id);
        if (lit == null) {
            throw new InvalidInputException("", Text.unknown("lightpath", id, byId.keySet()));
        }
        return lit;
    }

    List<LitLightpath> on(int fibre) {
        return byFibre.getOrDefault(fibre, List.of());
    }

    /** Under duplex, the lightpath the other way. */
    Optional<LitLightpath> twin(LitLightpath lit) {
        return !physics.parameters().duplex()
                ? Optional.empty()
                : on(Topology.opposite(lit.fibres[0])).stream()
                        .filter(other -> Math.abs(other.carrier.centerGhz() - lit.carrier.centerGhz()) < 0.01)
                        .findFirst();
    }

    /** The noise of each fibre of a lightpath's route. */
    List<Noise> noise(LitLightpath lit) {
        return noises.computeIfAbsent(
                lit.lightpath.id(),
                id -> IntStream.of(lit.fibres)
                        .mapToObj(fibre -> noise(lit, lit.carrier, fibre))
                        .toList());
    }

    /** What a fibre would add to another carrier in a lightpath's place. */
    Noise noise(LitLightpath lit, Carrier carrier, int fibre) {
        List<LitLightpath> all = on(fibre);
        return physics.noise(fibre)
                .on(
                        all.indexOf(lit),
                        all.stream()
                                .map(other -> other == lit ? carrier : other.carrier)
                                .toList());
    }

    /** How much more noise-to-signal a lightpath bears. */
    double spare(LitLightpath lit) {
        return physics.noiseBudget(lit.signal.mode(), lit.fibres.length)
                - noise(lit).stream().mapToDouble(Noise::total).sum();
    }
}
