package io.wattpath.planner.physics;

import io.wattpath.planner.network.Topology;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For bounds: a path at least as good as any route between two nodes, since each kind of noise and each impairment is
 * taken from the route that has least of it.
 */
public final class QuietestPaths {
    /** The least sum of some weight over the fibres of a route; infinite where there is none. */
    public interface LeastSum {
        double between(int from, int to);
    }

    private final Physics physics;
    private final LeastSum hops;
    private final LeastSum ase;
    private final LeastSum nli;
    private final List<LeastSum> impairments;
    private final Optional<NliKernel> mildest;

    /** @param leastSums finds least sums for a weight of each fibre, which is never negative */
    public QuietestPaths(Physics physics, Function<IntToDoubleFunction, LeastSum> leastSums) {
        this.physics = physics;
        Topology topology = physics.topology();
        List<FibreNoise> usable = IntStream.range(0, topology.fibreCount())
                .filter(topology::usable)
                .mapToObj(physics::noise)
                .toList();
        hops = leastSums.apply(fibre -> 1);
        ase = leastSums.apply(fibre -> physics.noise(fibre).aseMwPerGhz());
        nli = leastSums.apply(fibre -> physics.noise(fibre).nliGhz2PerMw2());
        mildest = usable.stream()
                .flatMap(fibre -> fibre.terms().stream())
                .map(NliTerm::kernel)
                .min(Comparator.comparingDouble(NliKernel::rhoPerGhz2));
        // Where one link can undo the dispersion of another, some route may have none.
        boolean mayCancel = usable.stream().anyMatch(fibre -> fibre.accumulation.dispersionPsPerNm() < 0);
        impairments = !physics.transponder().hasPenalties()
                ? List.of()
                : List.of(
                        leastSums.apply(
                                fibre -> mayCancel ? 0 : physics.toHead(fibre).dispersionPsPerNm()),
                        leastSums.apply(fibre -> physics.toHead(fibre).pmdPs2()),
                        leastSums.apply(fibre -> physics.toHead(fibre).pdlDb2()));
    }

    /** Empty where no route exists. */
    public Optional<OpticalPath> between(int from, int to) {
        double aseMwPerGhz = ase.between(from, to);
        if (Double.isInfinite(aseMwPerGhz)) {
            return Optional.empty();
        }
        double[] least =
                impairments.stream().mapToDouble(sum -> sum.between(from, to)).toArray();
        return mildest.map(kernel -> new OpticalPath(
                physics,
                aseMwPerGhz,
                List.of(new NliTerm(nli.between(from, to), kernel)),
                least.length == 0
                        ? Accumulation.NONE
                        : physics.roadm(from).plus(new Accumulation(least[0], least[1], least[2])),
                (int) hops.between(from, to),
                physics.addDropNoise(from, to),
                Double.POSITIVE_INFINITY));
    }
}
