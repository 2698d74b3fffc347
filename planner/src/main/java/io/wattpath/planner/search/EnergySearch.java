package io.wattpath.planner.search;

import io.wattpath.planner.design.Channel;
import io.wattpath.planner.design.Design;
import io.wattpath.planner.design.Packer;
import io.wattpath.planner.design.Proposer;
import io.wattpath.planner.design.TransponderBanks;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.routing.Problem;
import io.wattpath.planner.sizing.Caution;
import io.wattpath.planner.sizing.ModeTable;
import io.wattpath.planner.sizing.Sizing;
import io.wattpath.planner.sizing.Split;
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

    /** Multiples of the crowding to allow for in each round of mending. The last leaves it to the convex stage. */
    private static final double[] MENDING_CAUTIONS = {0.6, 1.2, 2.5, 0};

    /** A design is searched again if it draws this share more than it was priced at. */
    private static final double SURPRISE = 0.003;

    /** With more channels than this the convex stage takes minutes, so it is asked again only around what it refused. */
    private static final int MANY_CHANNELS = 2_000;

    private final Terrain terrain;
    private final Problem problem;
    private final Budget budget;
    private final long seed;
    private final Monitor monitor;
    private final Population population;
    private int lessons;
    private int mendings;

    public EnergySearch(Problem problem, ModeTable table, Budget budget, long seed, int threads, Monitor monitor) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
        this.monitor = monitor;
        terrain = new Terrain(problem, table);
        population = new Population(terrain, budget.chains(), seed, threads, monitor);
    }

    @Override
    public Design first() {
        population.anneal(budget.work(), EPOCHS, 1, "search");
        return packed();
    }

    @Override
    public Optional<Design> next(Design lit) {
        boolean large = lit.channels().size() > MANY_CHANNELS;
        if (!lit.refusals().isEmpty() && mendings < MENDING_CAUTIONS.length) {
            if (large) {
                lit.channels().forEach(Channel::pin);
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

    /** The best layout with a place for every channel. Fibres that first fit cannot pack are given less to carry. */
    private Design packed() {
        for (int repacks = 0; ; repacks++) {
            Design design = Design.ofBundles(problem, population.best());
            TransponderBanks.enforce(design);
            Set<Channel> unplaced = new Packer(design).firstFit();
            if (unplaced.isEmpty() || repacks == REPACKS || !relieve(design, unplaced)) {
                design.drop(unplaced);
                return design.crowdedOutGbps() > 0 ? mended(design) : design;
            }
            population.anneal(budget.work() / 16, 1, 0.1, "repack");
        }
    }

    /** Lowers the limit of the fullest lane of each unplaced channel. Returns false if the network is just too full. */
    private boolean relieve(Design design, Set<Channel> unplaced) {
        Transponder transponder = problem.physics().transponder();
        double[] usedGhz = new double[terrain.topology.fibreCount()];
        for (Channel channel : design.channels()) {
            IntStream.of(channel.fibres())
                    .forEach(fibre -> usedGhz[terrain.topology.lane(fibre)] +=
                            channel.narrowest(transponder).slotGhz());
        }
        if (Arrays.stream(usedGhz).max().orElse(0)
                > 1.05 * problem.physics().band().widthGhz()) {
            return false;
        }
        for (Channel channel : unplaced) {
            int fullest = IntStream.of(channel.fibres())
                    .map(terrain.topology::lane)
                    .boxed()
                    .max(Comparator.comparingDouble(lane -> usedGhz[lane]))
                    .orElseThrow();
            usedGhz[fullest] -= channel.narrowest(transponder).slotGhz() / 2;
            population.limit(fullest, usedGhz[fullest]);
        }
        return true;
    }

    /** Finds places, among the channels that have one, for the traffic that has none. */
    private Design mended(Design design) {
        double multiple = MENDING_CAUTIONS[Math.min(mendings++, MENDING_CAUTIONS.length - 1)];
        Revision revision = new Revision(
                terrain,
                design,
                Tariff.wattsOnly(terrain),
                Caution.exactly(multiple).withStrict(mendings > 1),
                seed + mendings,
                monitor);
        List<Part> displaced = revision.followTraffic(budget.work() / 4);
        revision.improveOnly(displaced, budget.work() / 64);
        if (mendings == 1 && design.channels().stream().noneMatch(Channel::pinned)) {
            revision.improve(budget.work() / 16);
        }
        Design mended = revision.design();
        mended.failures().putAll(design.failures());
        return mended;
    }

    /**
     * Corrects each lane's crowding by how its channels' watts above the no-neighbour ideal compare with their price.
     * Returns whether the design drew notably more than its price.
     */
    private boolean learnFrom(Design lit) {
        Sizing priced = population.sizing();
        Sizing alone = Sizing.alone(terrain.table);
        double[] expectedW = new double[terrain.topology.fibreCount()];
        double[] seenW = new double[expectedW.length];
        double surpriseW = 0;
        for (Channel channel : lit.channels()) {
            double lighterGbps = Math.min(channel.gbps(false), channel.gbps(true));
            Split price = priced.split(priced.route(channel.fibres()), channel.peakGbps(), lighterGbps);
            Split ideal = alone.split(alone.route(channel.fibres()), channel.peakGbps(), lighterGbps);
            if (price != null && ideal != null) {
                double watts = lit.directions().stream()
                        .mapToDouble(back -> lit.signal(channel, back).watts())
                        .sum();
                surpriseW += watts - price.watts();
                for (int fibre : channel.fibres()) {
                    expectedW[terrain.topology.lane(fibre)] += price.watts() - ideal.watts();
                    seenW[terrain.topology.lane(fibre)] += watts - ideal.watts();
                }
            }
        }
        // A few watts on both sides keep one channel's luck from setting a lane's price.
        double priorW = 0.2 * priced.idleW() + 1e-9;
        for (int lane : terrain.lanes) {
            double ratio = (Math.max(0, seenW[lane]) + priorW) / (Math.max(0, expectedW[lane]) + priorW);
            population.learn(lane, Math.max(0.5, Math.min(2, ratio)));
        }
        return mendings > 0 || surpriseW > SURPRISE * lit.power().totalW();
    }

    private void expectMoreNoise(String link) {
        IntStream.of(terrain.lanes)
                .filter(lane -> terrain.topology.link(lane).id().equals(link))
                .forEach(lane -> population.learn(lane, 1.3));
    }
}
