package io.wattpath.planner.bound;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A route at least as quiet as any between two nodes: each kind of noise is taken from the route that has least. */
final class Reach {
    private static final double SLACK = Decibels.toRatio(Tolerance.DB);

    private final Physics physics;
    private final Distances hops;
    private final Distances amplifierNoise;
    private final Distances nonlinearity;
    private final Optional<FibreNoise> mildest;

    Reach(Physics physics, Distances hops) {
        this.physics = physics;
        this.hops = hops;
        Topology topology = physics.topology();
        amplifierNoise = new Distances(topology, fibre -> physics.noise(fibre).aseMwPerGhz());
        nonlinearity = new Distances(topology, fibre -> physics.noise(fibre).nliGhz2PerMw2());
        mildest = IntStream.range(0, topology.fibreCount())
                .filter(topology::usable)
                .mapToObj(physics::noise)
                .min(Comparator.comparingDouble(FibreNoise::rhoPerGhz2));
    }

    /** Accepts every signal that could work between two nodes. If it refuses one, it refuses all wider of that mode. */
    Predicate<Signal> between(int from, int to) {
        double ase = amplifierNoise.between(from, to);
        if (Double.isInfinite(ase)) {
            return signal -> false;
        }
        FibreNoise fibre = mildest.orElseThrow();
        double nli = nonlinearity.between(from, to);
        int fewestHops = (int) hops.between(from, to);
        return signal -> {
            double own = nli * fibre.ownWeight(signal.widthGhz());
            double best = Math.cbrt(ase / (2 * own));
            double density = Math.min(best, SLACK * physics.allowedDensityMwPerGhz(best, signal.widthGhz()));
            double equipment = physics.equipmentNoise(fewestHops);
            return ase / density + own * density * density + equipment
                    <= SLACK * (physics.noiseBudget(signal.mode(), fewestHops) + equipment);
        };
    }
}
