package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.parallel.Parallel;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LightpathGroup;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.XciEstimate;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.XciRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Annealing chains that run side by side in epochs. Between epochs the worst restart from the best, and prices follow
 * the XCI estimate of the best. Each chain has its own random numbers, so the threads that run them change nothing.
 */
final class Population {
    private static final XciRange XCI_RANGE = new XciRange(0.2, 1.1, 0, false);
    private static final XciRange CATALOGUE_XCI_RANGE = XciRange.exactly(0.9);

    /** The heat at which annealing ends, below which limits bind in full, and below which the worst chains restart. */
    private static final double COLDEST = 0.03;

    private static final double STRICT_BELOW = 0.1;
    private static final double SELECT_BELOW = 0.5;

    /**
     * In a problem of middling size the first epochs decide the shape of the lit network, and chains then differ most.
     * After them the better half go on, with screened moves and a share of the work.
     */
    private static final int SHAPING_EPOCHS = 4;

    private static final double SETTLED_WORK = 0.35;

    /** The share of a fibre's band that first fit can usually fill. */
    private static final double FILL = 0.97;

    private final SearchNetwork network;
    private final int threads;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final DemandSplitter splitter;
    private final double[] limitGhz;
    private final double[] learnt;
    private List<Member> members;

    private record Member(List<PlannedFlow<LightpathGroup>> flows, double blockedGbps, double costW) {}

    /** Starts every chain from the same greedy routing, near shortest paths. */
    Population(SearchNetwork network, int chains, long seed, int threads, Monitor monitor) {
        this.network = network;
        this.threads = threads;
        this.monitor = monitor;
        random = new SplittableRandom(seed);
        SpectrumOccupancy empty = SpectrumOccupancy.of(network.problem);
        limitGhz = IntStream.range(0, network.topology.fibreCount())
                .mapToDouble(fibre -> FILL * empty.freeGhz(fibre))
                .toArray();
        learnt = new double[limitGhz.length];
        Arrays.fill(learnt, 1);
        Sizing alone = Sizing.alone(network.table);
        Member start = member(
                restore(List.of(), alone, new DemandSplitter(network.problem, alone), 0.01, random.split(), 0).state);
        members = Collections.nCopies(chains, start);
        splitter = new DemandSplitter(network.problem, sizing());
    }

    /** The best routing so far. */
    List<PlannedFlow<LightpathGroup>> best() {
        return members.get(0).flows();
    }

    /** Prices for the XCI estimate of the best routing, corrected by what has been learnt. */
    Sizing sizing() {
        XciEstimate xci = new XciEstimate(
                network.problem.physics(),
                best().stream()
                        .flatMap(PlannedFlow::legs)
                        .distinct()
                        .flatMap(group -> group.lightpaths().stream())
                        .toList());
        double[] level = xci.levelled(xci.spread());
        Arrays.setAll(level, fibre -> level[fibre] * learnt[network.topology.section(fibre)]);
        return Sizing.of(
                network.table,
                level,
                xci.signalsGhz(),
                network.problem.physics().transponder().hasCatalogue() ? CATALOGUE_XCI_RANGE : XCI_RANGE);
    }

    /** From now on, expects so many times the noise from neighbours on a section. */
    void learn(int section, double factor) {
        learnt[section] *= factor;
    }

    /** From now on, keeps a section's spectrum below a limit. */
    void limit(int section, double ghz) {
        limitGhz[section] = Math.min(limitGhz[section], ghz);
    }

    /** Cools every chain from a heat, at most 1, spending so much work on each. */
    void anneal(long work, int epochs, double heat, String stage) {
        // A chain's cost leaves out what is drawn with no traffic at all.
        double fixedW = new Design(network.problem, List.of()).power().totalW();
        for (int epoch = 0; epoch < epochs; epoch++) {
            monitor.progress(stage, (double) epoch / epochs);
            monitor.bestSoFar(fixedW + members.get(0).costW());
            double from = heat * StrictMath.pow(COLDEST / heat, (double) epoch / epochs);
            double to = heat * StrictMath.pow(COLDEST / heat, (epoch + 1.0) / epochs);
            boolean last = epoch == epochs - 1;
            Sizing sizing = sizing();
            double strictness = last ? 1 : Math.min(1, STRICT_BELOW / to);
            boolean settled = epoch >= SHAPING_EPOCHS && Budget.isMiddling(network.problem);
            long each = settled ? (long) (SETTLED_WORK * work / epochs) : work / epochs;
            if (settled && epoch == SHAPING_EPOCHS && members.size() > 2) {
                members = members.subList(0, members.size() / 2);
            }
            List<Supplier<Member>> runs = new ArrayList<>();
            for (Member member : members) {
                SplittableRandom own = random.split();
                runs.add(() -> {
                    MoveContext context = restore(member.flows(), sizing, strictness, own);
                    context.state.screened |= settled;
                    Annealer annealer = new Annealer(context);
                    annealer.run(each, from, to, monitor);
                    annealer.run(last ? each / 2 : 0, 0, 0, monitor);
                    return member(context.state);
                });
            }
            List<Member> ranked = new ArrayList<>(Parallel.map(threads, runs, Supplier::get));
            ranked.sort(Comparator.comparingLong((Member member) -> Math.round(member.blockedGbps() * 1000))
                    .thenComparingDouble(Member::costW));
            int replaced = last ? ranked.size() - 1 : to < SELECT_BELOW ? Math.max(1, ranked.size() / 4) : 0;
            for (int i = 0; i < replaced; i++) {
                ranked.set(ranked.size() - 1 - i, ranked.get(last ? 0 : i));
            }
            members = ranked;
        }
        monitor.progress(stage, 1);
    }

    /** A state that holds a routing, at the given prices. */
    MoveContext restore(
            List<PlannedFlow<LightpathGroup>> flows, Sizing sizing, double strictness, SplittableRandom own) {
        return restore(flows, sizing, splitter, strictness, own, 1);
    }

    private MoveContext restore(
            List<PlannedFlow<LightpathGroup>> flows,
            Sizing sizing,
            DemandSplitter demands,
            double strictness,
            SplittableRandom own,
            double wakeShare) {
        SearchState state = new SearchState(
                network,
                sizing,
                new TallyFitter(network, sizing, limitGhz, strictness),
                ChangeCosts.wattsOnly(network));
        MoveContext context = new MoveContext(state, own);
        StateFlows.restore(context, demands, flows, LightpathGroup::fibres);
        for (Subflow subflow : StateFlows.addMissing(state, demands)) {
            monitor.throwIfCancelled();
            context.inserter.insert(subflow, new Inserter.Bias(0, wakeShare));
            state.commit();
        }
        return context;
    }

    private static Member member(SearchState state) {
        return new Member(
                StateFlows.of(state),
                StateFlows.blocked(state).stream()
                        .mapToDouble(subflow -> subflow.gbps)
                        .sum(),
                state.costW());
    }
}
