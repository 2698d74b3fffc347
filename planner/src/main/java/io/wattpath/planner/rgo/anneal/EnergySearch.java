package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.Packer;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.Split;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.tpa.TpaResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The energy strategy for a network with nothing lit. It anneals with spectrum only counted, packs the result by first
 * fit, and learns from what does not fit and from what the convex stage makes of it.
 */
public final class EnergySearch implements Proposer {
    private static final int EPOCHS = 12;
    private static final int REPACKS = 3;

    /** Multiples of the XCI estimate to allow for in each round of mending. The last leaves it to the convex stage. */
    private static final double[] MENDING_XCI_RANGES = {0.6, 1.2, 2.5, 0};

    /** A design is searched again if it draws this share more than it was priced at. */
    private static final double SURPRISE = 0.003;

    /** With more lightpaths than this the convex stage takes minutes, so it is asked again only around what it refused. */
    private static final int MANY_LIGHTPATHS = 2_000;

    private final FibreDistances distances;
    private final RoutingProblem problem;
    private final Budget budget;
    private final long seed;
    private final Monitor monitor;
    private final Population population;
    private int lessons;
    private int mendings;

    public EnergySearch(
            RoutingProblem problem, ModeTable table, Budget budget, long seed, int threads, Monitor monitor) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
        this.monitor = monitor;
        distances = new FibreDistances(problem, table);
        population = new Population(distances, budget.chains(), seed, threads, monitor);
    }

    @Override
    public Design first() {
        population.anneal(budget.work(), EPOCHS, 1, "search");
        return packed();
    }

    @Override
    public Optional<Design> next(Design lit) {
        boolean large = lit.lightpaths().size() > MANY_LIGHTPATHS;
        if (!lit.refusals().isEmpty() && mendings < MENDING_XCI_RANGES.length) {
            if (large) {
                lit.lightpaths().forEach(PlannedLightpath::pin);
            }
            lit.refusals().stream().map(TpaResult.Failure::link).distinct().forEach(this::expectMoreNoise);
            return Optional.of(mended(lit));
        }
        if (lessons < budget.lessons() - (large ? 1 : 0) && (learnFrom(lit) || budget.lessons() > 1)) {
            lessons++;
            mendings = 0;
            population.anneal(budget.work() / 8, 2, 0.15, "refine");
            return Optional.of(packed());
        }
        return Optional.empty();
    }

    /** The best layout with a place for every lightpath. Fibres that first fit cannot pack are given less to carry. */
    private Design packed() {
        for (int repacks = 0; ; repacks++) {
            Design design = Design.ofGroups(problem, population.best());
            TransponderBanks.enforce(design);
            Set<PlannedLightpath> unplaced = new Packer(design).firstFit();
            if (unplaced.isEmpty() || repacks == REPACKS || !relieve(design, unplaced)) {
                design.drop(unplaced);
                return design.crowdedOutGbps() > 0 ? mended(design) : design;
            }
            population.anneal(budget.work() / 16, 1, 0.1, "repack");
        }
    }

    /** Lowers the limit of the fullest lane of each unplaced lightpath. Returns false if the network is just too full. */
    private boolean relieve(Design design, Set<PlannedLightpath> unplaced) {
        Transponder transponder = problem.physics().transponder();
        double[] usedGhz = new double[distances.topology.fibreCount()];
        for (PlannedLightpath lightpath : design.lightpaths()) {
            IntStream.of(lightpath.fibres())
                    .forEach(fibre -> usedGhz[distances.topology.lane(fibre)] +=
                            lightpath.narrowest(transponder).slotGhz());
        }
        if (Arrays.stream(usedGhz).max().orElse(0)
                > 1.05 * problem.physics().band().widthGhz()) {
            return false;
        }
        for (PlannedLightpath lightpath : unplaced) {
            int fullest = IntStream.of(lightpath.fibres())
                    .map(distances.topology::lane)
                    .boxed()
                    .max(Comparator.comparingDouble(lane -> usedGhz[lane]))
                    .orElseThrow();
            usedGhz[fullest] -= lightpath.narrowest(transponder).slotGhz() / 2;
            population.limit(fullest, usedGhz[fullest]);
        }
        return true;
    }

    /** Finds places, among the lightpaths that have one, for the traffic that has none. */
    private Design mended(Design design) {
        double multiple = MENDING_XCI_RANGES[Math.min(mendings++, MENDING_XCI_RANGES.length - 1)];
        DesignUpdate revision = new DesignUpdate(
                distances,
                design,
                ChangeCosts.wattsOnly(distances),
                XciRange.exactly(multiple).withStrict(mendings > 1),
                seed + mendings,
                monitor);
        List<DemandPart> displaced = revision.followTraffic(budget.work() / 4);
        revision.improveOnly(displaced, budget.work() / 64);
        if (mendings == 1 && design.lightpaths().stream().noneMatch(PlannedLightpath::pinned)) {
            revision.improve(budget.work() / 16);
        }
        Design mended = revision.design();
        mended.failures().putAll(design.failures());
        return mended;
    }

    /**
     * Corrects each lane's XCI estimate by how its lightpaths' watts above the no-neighbour ideal compare with their price.
     * Returns whether the design drew notably more than its price.
     */
    private boolean learnFrom(Design lit) {
        Sizing priced = population.sizing();
        Sizing alone = Sizing.alone(distances.table);
        double[] expectedW = new double[distances.topology.fibreCount()];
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
                    expectedW[distances.topology.lane(fibre)] += price.watts() - ideal.watts();
                    seenW[distances.topology.lane(fibre)] += watts - ideal.watts();
                }
            }
        }
        // A few watts on both sides keep one lightpath's luck from setting a lane's price.
        double priorW = 0.2 * priced.idleW() + 1e-9;
        for (int lane : distances.lanes) {
            double ratio = (Math.max(0, seenW[lane]) + priorW) / (Math.max(0, expectedW[lane]) + priorW);
            population.learn(lane, Math.max(0.5, Math.min(2, ratio)));
        }
        return mendings > 0 || surpriseW > SURPRISE * lit.power().totalW();
    }

    private void expectMoreNoise(String link) {
        IntStream.of(distances.lanes)
                .filter(lane -> distances.topology.link(lane).id().equals(link))
                .forEach(lane -> population.learn(lane, 1.3));
    }
}
