package io.wattpath.planner.check;

import io.wattpath.planner.check.Plans.Lit;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Plan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lightpaths laid on their fibres, and the noise that each gains there. Internal; for one thread. */
public final class Layout {
    private final Physics physics;
    private final List<Lit> lit;
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final int[][] onFibre;
    private final double[] centersGhz;
    private final double[] widthsGhz;
    private final double[] densities;
    private final Noise[][] noise;

    // Two lightpaths mostly share several fibres of one kind, so each neighbour's last term is kept.
    private final double[] term;
    private final int[] termVictim;
    private final double[] termRho;

    Layout(Physics physics, List<Lit> lit) {
        this.physics = physics;
        this.lit = List.copyOf(lit);
        int count = lit.size();
        centersGhz = each(path -> physics.band().offsetGhz(path.centerThz()));
        widthsGhz = each(path -> path.signal().widthGhz());
        densities =
                each(path -> Decibels.toRatio(path.launchDbm()) / path.signal().widthGhz());
        List<IntStream.Builder> members = Stream.generate(IntStream::builder)
                .limit(physics.topology().fibreCount())
                .toList();
        List<Integer> lowestFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> centersGhz[index]))
                .toList();
        for (int index : lowestFirst) {
            indexOfId.put(lit.get(index).id(), index);
            for (int fibre : lit.get(index).route()) {
                members.get(fibre).add(index);
            }
        }
        onFibre = members.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
        noise = new Noise[count][];
        term = new double[count];
        termVictim = new int[count];
        termRho = new double[count];
    }

    /**
     * Lays out a plan's lightpaths, in the plan's order.
     *
     * @throws InvalidInputException if the plan names what the scenario or the plan itself does not have
     */
    public static Layout of(Scenario scenario, Plan plan) {
        Physics physics = Physics.of(scenario);
        Faults faults = new Faults();
        List<Lit> lit = Settings.read(physics, plan.lightpaths(), faults);
        FlowRules.checkNames(scenario, plan, faults);
        faults.throwIfAny();
        return new Layout(physics, lit);
    }

    public Physics physics() {
        return physics;
    }

    public List<Lit> lit() {
        return lit;
    }

    public boolean has(String id) {
        return indexOfId.containsKey(id);
    }

    public int index(String id) {
        return Objects.requireNonNull(indexOfId.get(id), id);
    }

    public Lit get(String id) {
        return lit.get(index(id));
    }

    /** The lightpaths on a fibre, by index, lowest frequency first. Callers must not change the array. */
    public int[] on(int fibre) {
        return onFibre[fibre];
    }

    /** The fibres that a chain of lightpaths passes, in order. */
    public int[] route(List<String> chain) {
        return chain.stream().flatMapToInt(id -> IntStream.of(get(id).route())).toArray();
    }

    double lowGhz(int index) {
        return centersGhz[index] - lit.get(index).signal().slotGhz() / 2;
    }

    double highGhz(int index) {
        return centersGhz[index] + lit.get(index).signal().slotGhz() / 2;
    }

    /** The noise that a lightpath gains on each fibre of its route. Callers must not change the array. */
    public Noise[] noiseAlong(int index) {
        if (noise[index] == null) {
            noise[index] = IntStream.of(lit.get(index).route())
                    .mapToObj(fibre -> noiseOn(fibre, index))
                    .toArray(Noise[]::new);
        }
        return noise[index];
    }

    /** The noise that a lightpath gains on all its fibres together. */
    public Noise noise(int index) {
        return Stream.of(noiseAlong(index)).reduce(Noise.NONE, Noise::plus);
    }

    /** With the noise of the transmitter and the ROADMs. */
    public double receiverSnrDb(int index) {
        return -Decibels.of(
                noise(index).total() + physics.equipmentNoise(lit.get(index).route().length));
    }

    private Noise noiseOn(int fibre, int index) {
        FibreNoise model = physics.noise(fibre);
        double rho = model.rhoPerGhz2();
        double neighbours = 0;
        for (int other : onFibre[fibre]) {
            if (other == index) {
                continue;
            }
            if (termVictim[other] != index || termRho[other] != rho) {
                double distanceGhz = Math.abs(centersGhz[other] - centersGhz[index]);
                term[other] = densities[other]
                        * densities[other]
                        * model.neighbourWeight(widthsGhz[index], widthsGhz[other], distanceGhz);
                termVictim[other] = index;
                termRho[other] = rho;
            }
            neighbours += term[other];
        }
        double g = densities[index];
        return new Noise(
                model.aseMwPerGhz() / g,
                model.nliGhz2PerMw2() * g * g * model.ownWeight(widthsGhz[index]),
                model.nliGhz2PerMw2() * neighbours,
                0);
    }

    private double[] each(ToDoubleFunction<Lit> figure) {
        return lit.stream().mapToDouble(figure).toArray();
    }
}
