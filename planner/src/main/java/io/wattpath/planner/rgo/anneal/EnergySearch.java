package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Packer;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.SectionLoads;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.Split;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.tpa.TpaResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The energy strategy for a network with nothing lit. It anneals with spectrum only counted, packs the result by first
 * fit, and learns from what does not fit and from what the convex stage makes of it.
 */
public final class EnergySearch implements Proposer {
    private static final int EPOCHS = 12;
    private static final int REPACKS = 3;

    /** Multiples of the XCI estimate to allow for in each round of repair. The last leaves it to the convex stage. */
    private static final double[] REPAIR_XCI_RANGES = {0.6, 1.2, 2.5, 0};

    /** A design is searched again if it draws this share more than it was priced at. */
    private static final double SURPRISE = 0.003;

    private final SearchNetwork network;
    private final RoutingProblem problem;
    private final Budget budget;
    private final long seed;
    private final Monitor monitor;
    private final Population population;
    private final CapacitySearch capacity;
    private @Nullable Design best;
    private boolean refined;
    private int refinements;
    private int repairs;

    public EnergySearch(
            RoutingProblem problem, ModeTable table, Budget budget, long seed, int threads, Monitor monitor) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
        this.monitor = monitor;
        network = new SearchNetwork(problem, table, budget.checked());
        population = new Population(network, budget.chains(), seed, threads, monitor);
        capacity = new CapacitySearch(network, budget, seed, monitor);
    }

    @Override
    public Design first() {
        population.anneal(budget.work(), EPOCHS, 1, "search");
        return packed();
    }

    @Override
    public Optional<Design> next(Design lit) {
        Design bestSoFar = best == null || lit.betterThan(best) ? lit : best;
        best = bestSoFar;
        Optional<Design> next = refined ? Optional.empty() : refinement(lit);
        refined = next.isEmpty();
        return next.or(() -> capacity.next(bestSoFar, lit));
    }

    private Optional<Design> refinement(Design lit) {
        if (!lit.refusals().isEmpty() && repairs < REPAIR_XCI_RANGES.length) {
            if (Budget.isLarge(problem) || Budget.slowToLight(lit)) {
                lit.lightpaths().forEach(PlannedLightpath::pin);
            }
            lit.refusals().stream().map(TpaResult.Failure::link).distinct().forEach(this::expectMoreNoise);
            return Optional.of(repaired(lit));
        }
        if (refinements < budget.refinementsOf(lit) && (learnFrom(lit) || budget.refinements() > 1)) {
            refinements++;
            repairs = 0;
            population.anneal(budget.work() / 8, 2, 0.15, "refine");
            return Optional.of(packed());
        }
        return Optional.empty();
    }

    /** The best routing with a place for every lightpath. Fibres that first fit cannot pack are given less to carry. */
    private Design packed() {
        for (int repacks = 0; ; repacks++) {
            Design design = Design.ofGroups(problem, population.best());
            TransponderBanks.enforce(design);
            Set<PlannedLightpath> unplaced = new Packer(design).firstFit();
            if (unplaced.isEmpty() || repacks == REPACKS || !relieve(design, unplaced)) {
                design.drop(unplaced);
                return design.crowdedOutGbps() > 0 ? repaired(design) : design;
            }
            population.anneal(budget.work() / 16, 1, 0.1, "repack");
        }
    }

    /** Lowers the limit of the fullest section of each unplaced lightpath. Returns false if the network is just too full. */
    private boolean relieve(Design design, Set<PlannedLightpath> unplaced) {
        Transponder transponder = problem.physics().transponder();
        double[] usedGhz = new SectionLoads(problem.physics(), design.lightpaths()).slotsGhz();
        if (Arrays.stream(usedGhz).max().orElse(0)
                > 1.05 * problem.physics().band().widthGhz()) {
            return false;
        }
        for (PlannedLightpath lightpath : unplaced) {
            int fullest = IntStream.of(lightpath.fibres())
                    .map(network.topology::section)
                    .boxed()
                    .max(Comparator.comparingDouble(section -> usedGhz[section]))
                    .orElseThrow();
            usedGhz[fullest] -= lightpath.narrowest(transponder).slotGhz() / 2;
            population.limit(fullest, usedGhz[fullest]);
        }
        return true;
    }

    /** Finds places, among the lightpaths that have one, for the traffic that has none. */
    private Design repaired(Design design) {
        double multiple = REPAIR_XCI_RANGES[Math.min(repairs++, REPAIR_XCI_RANGES.length - 1)];
        DesignUpdate update = new DesignUpdate(
                network,
                design,
                ChangeCosts.wattsOnly(network),
                XciRange.exactly(multiple).withStrict(repairs > 1),
                seed + repairs,
                monitor);
        update.followTraffic(budget.work() / 16);
        update.improvePlaced(budget.work() / 64);
        if (repairs == 1 && design.lightpaths().stream().noneMatch(each -> each.pinned() && !each.frozen())) {
            update.improve(budget.work() / 16);
        }
        return update.design();
    }

    /**
     * Corrects each section's XCI estimate by how its lightpaths' watts above the no-neighbour ideal compare with their price.
     * Returns whether the design drew notably more than its price.
     */
    private boolean learnFrom(Design lit) {
        Sizing priced = population.sizing();
        Sizing alone = Sizing.alone(network.table);
        double[] expectedW = new double[network.topology.fibreCount()];
        double[] seenW = new double[expectedW.length];
        double surpriseW = 0;
        for (PlannedLightpath lightpath : lit.lightpaths()) {
            double lighterGbps = Math.min(lightpath.gbps(false), lightpath.gbps(true));
            Split price = priced.split(priced.route(lightpath.fibres()), lightpath.peakGbps(), lighterGbps);
            Split ideal = alone.split(alone.route(lightpath.fibres()), lightpath.peakGbps(), lighterGbps);
            if (price != null && ideal != null) {
                double watts = lit.directions().stream()
                        .mapToDouble(back -> lit.signal(lightpath, back).watts())
                        .sum();
                surpriseW += watts - price.watts();
                for (int fibre : lightpath.fibres()) {
                    expectedW[network.topology.section(fibre)] += price.watts() - ideal.watts();
                    seenW[network.topology.section(fibre)] += watts - ideal.watts();
                }
            }
        }
        // A few watts on both sides keep one lightpath's luck from setting a section's price.
        double priorW = 0.2 * priced.idleW() + 1e-9;
        for (int section : network.sections) {
            double ratio = (Math.max(0, seenW[section]) + priorW) / (Math.max(0, expectedW[section]) + priorW);
            population.learn(section, Math.max(0.5, Math.min(2, ratio)));
        }
        return (repairs > 0 && !Budget.isLarge(problem))
                || surpriseW > SURPRISE * lit.power().totalW();
    }

    private void expectMoreNoise(String link) {
        IntStream.of(network.sections)
                .filter(section -> network.topology.link(section).id().equals(link))
                .forEach(section -> population.learn(section, 1.3));
    }
}
