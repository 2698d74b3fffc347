package io.wattpath.planner.lightpath;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.LoadedFibre;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Lightpath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lightpaths laid on their fibres, and the exact noise that each gains there. Ids are unique. For one thread. */
public final class LitNetwork {
    private final Physics physics;
    private final List<ResolvedLightpath> lightpaths;
    private final Map<String, ResolvedLightpath> byId = new LinkedHashMap<>();
    private final List<List<ResolvedLightpath>> byFibre;
    private final Map<Integer, LoadedFibre> loads = new HashMap<>();
    private final Map<String, List<Noise>> noises = new HashMap<>();

    public LitNetwork(Physics physics, List<ResolvedLightpath> lightpaths) {
        this.physics = physics;
        this.lightpaths = List.copyOf(lightpaths);
        lightpaths.forEach(lit -> byId.put(lit.id(), lit));
        byFibre = Stream.<List<ResolvedLightpath>>generate(ArrayList::new)
                .limit(physics.topology().fibreCount())
                .toList();
        lightpaths.stream()
                .sorted(Comparator.comparingDouble(ResolvedLightpath::centerThz))
                .forEach(lit -> IntStream.of(lit.route())
                        .forEach(fibre -> byFibre.get(fibre).add(lit)));
    }

    /** Lays out a plan's lightpaths, or throws {@link InvalidInputException} with each that the network cannot have. */
    public static LitNetwork of(Physics physics, List<Lightpath> lightpaths) {
        List<Problem> problems = new ArrayList<>();
        LitNetwork network = of(physics, lightpaths, problems::add);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return network;
    }

    /** Lays out those lightpaths that can be resolved. Each of the others is reported, and left out. */
    public static LitNetwork of(Physics physics, List<Lightpath> lightpaths, Consumer<Problem> report) {
        List<ResolvedLightpath> resolved = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Lightpath path : lightpaths) {
            Consumer<String> fault = cause -> report.accept(new Problem("lightpath " + path.id(), cause));
            if (ids.add(path.id())) {
                ResolvedLightpath.of(physics, path, fault).ifPresent(resolved::add);
            } else {
                fault.accept("its id is used twice");
            }
        }
        return new LitNetwork(physics, resolved);
    }

    public Physics physics() {
        return physics;
    }

    /** In the order given. */
    public List<ResolvedLightpath> lightpaths() {
        return lightpaths;
    }

    public boolean has(String id) {
        return byId.containsKey(id);
    }

    /** Throws {@link InvalidInputException} if there is none of that id. */
    public ResolvedLightpath get(String id) {
        ResolvedLightpath lit = byId.get(id);
        if (lit == null) {
            throw new InvalidInputException("", Text.unknown("lightpath", id, byId.keySet()));
        }
        return lit;
    }

    /** The lightpaths on a fibre, lowest frequency first. Callers must not change the list. */
    public List<ResolvedLightpath> on(int fibre) {
        return byFibre.get(fibre);
    }

    /** The fibres that a chain of lightpaths passes, in order. */
    public int[] route(List<String> chain) {
        return chain.stream().flatMapToInt(id -> IntStream.of(get(id).route())).toArray();
    }

    /** Under duplex, the lightpath the other way with the same links, centre and mode. */
    public Optional<ResolvedLightpath> twin(ResolvedLightpath lit) {
        int[] back = Topology.reversed(lit.route());
        return on(back[0]).stream()
                .filter(other -> other.centerThz() == lit.centerThz()
                        && other.signal().mode().equals(lit.signal().mode())
                        && Arrays.equals(other.route(), back))
                .findFirst()
                .filter(twin -> physics.parameters().duplex());
    }

    /** A fibre with its carriers, in the order of {@link #on}. */
    public LoadedFibre load(int fibre) {
        return loads.computeIfAbsent(
                fibre,
                key -> physics.load(
                        fibre,
                        on(fibre).stream().map(ResolvedLightpath::carrier).toList()));
    }

    /** The noise that a lightpath gains on each fibre of its route. */
    public List<Noise> noiseAlong(ResolvedLightpath lit) {
        return noises.computeIfAbsent(
                lit.id(),
                id -> LoadedFibre.along(
                        IntStream.of(lit.route()).mapToObj(this::load).toList(), lit.carrier()));
    }

    /** The noise that a lightpath gains on all its fibres together. */
    public Noise noise(ResolvedLightpath lit) {
        return noiseAlong(lit).stream().reduce(Noise.NONE, Noise::plus);
    }

    /** A fibre as it would be with another carrier in one lightpath's place. */
    public LoadedFibre loadWith(int fibre, ResolvedLightpath replaced, Carrier carrier) {
        return physics.load(
                fibre,
                on(fibre).stream()
                        .map(lit -> lit.id().equals(replaced.id()) ? carrier : lit.carrier())
                        .toList());
    }

    /** The generalised SNR: with the noise of the transmitter and the ROADMs, before penalties. */
    public double receiverSnrDb(ResolvedLightpath lit) {
        Signal signal = lit.signal();
        return -Decibels.of(noise(lit).total() + lit.path().terminalNoise(signal.mode(), signal.widthGhz()));
    }

    /** What the receiver has above its mode's threshold, after all noise and penalties. The reserve is part of it. */
    public double marginDb(ResolvedLightpath lit) {
        Signal signal = lit.signal();
        return receiverSnrDb(lit)
                - lit.path().cappedPenaltyDb(signal.mode())
                - Decibels.of(signal.mode().requiredSnr());
    }
}
