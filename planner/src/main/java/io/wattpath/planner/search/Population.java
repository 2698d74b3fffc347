package io.wattpath.planner.search;

import io.wattpath.planner.design.Bundle;
import io.wattpath.planner.design.Crowding;
import io.wattpath.planner.design.Ride;
import io.wattpath.planner.design.Spectrum;
import io.wattpath.planner.parallel.Parallel;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.sizing.Caution;
import io.wattpath.planner.sizing.Sizing;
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
 * the crowding of the best. Each chain has its own random numbers, so the threads that run them change nothing.
 */
final class Population {
    private static final Caution CAUTION = new Caution(0.2, 1.1, 0, false);
    private static final Caution CATALOGUE_CAUTION = Caution.exactly(0.9);

    /** The heat at which annealing ends, below which limits bind in full, and below which the worst chains restart. */
    private static final double COLDEST = 0.03;

    private static final double STRICT_BELOW = 0.1;
    private static final double SELECT_BELOW = 0.5;

    /** The share of a fibre's band that first fit can usually fill. */
    private static final double FILL = 0.97;

    private final Terrain terrain;
    private final int threads;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final PartMaker maker;
    private final double[] limitGhz;
    private final double[] learnt;
    private List<Member> members;

    private record Member(List<Ride<Bundle>> rides, double blockedGbps, double costW) {}

    /** Starts every chain from the same greedy layout, near shortest paths. */
    Population(Terrain terrain, int chains, long seed, int threads, Monitor monitor) {
        this.terrain = terrain;
        this.threads = threads;
        this.monitor = monitor;
        random = new SplittableRandom(seed);
        Spectrum empty = new Spectrum(terrain.problem.physics());
        limitGhz = IntStream.range(0, terrain.topology.fibreCount())
                .mapToDouble(fibre -> FILL * empty.freeGhz(fibre))
                .toArray();
        learnt = new double[limitGhz.length];
        Arrays.fill(learnt, 1);
        Sizing alone = Sizing.alone(terrain.table);
        Member start =
                member(restore(List.of(), alone, new PartMaker(terrain.problem, alone), 0.01, random.split(), 0).state);
        members = Collections.nCopies(chains, start);
        maker = new PartMaker(terrain.problem, sizing());
    }

    /** The best layout so far. */
    List<Ride<Bundle>> best() {
        return members.get(0).rides();
    }

    /** Prices for the crowding of the best layout, corrected by what has been learnt. */
    Sizing sizing() {
        Crowding crowding = new Crowding(
                terrain.problem.physics(),
                best().stream()
                        .flatMap(Ride::legs)
                        .distinct()
                        .flatMap(bundle -> bundle.channels().stream())
                        .toList());
        double[] level = crowding.levelled(crowding.spread());
        Arrays.setAll(level, fibre -> level[fibre] * learnt[terrain.topology.lane(fibre)]);
        return Sizing.of(
                terrain.table,
                level,
                terrain.problem.physics().transponder().hasCatalogue() ? CATALOGUE_CAUTION : CAUTION);
    }

    /** From now on, expects so many times the noise from neighbours on a lane. */
    void learn(int lane, double factor) {
        learnt[lane] *= factor;
    }

    /** From now on, keeps a lane's spectrum below a limit. */
    void limit(int lane, double ghz) {
        limitGhz[lane] = Math.min(limitGhz[lane], ghz);
    }

    /** Cools every chain from a heat, at most 1, spending so much work on each. */
    void anneal(long work, int epochs, double heat, String stage) {
        for (int epoch = 0; epoch < epochs; epoch++) {
            monitor.progress(stage, (double) epoch / epochs);
            double from = heat * StrictMath.pow(COLDEST / heat, (double) epoch / epochs);
            double to = heat * StrictMath.pow(COLDEST / heat, (epoch + 1.0) / epochs);
            boolean last = epoch == epochs - 1;
            Sizing sizing = sizing();
            double strictness = last ? 1 : Math.min(1, STRICT_BELOW / to);
            List<Supplier<Member>> runs = new ArrayList<>();
            for (Member member : members) {
                SplittableRandom own = random.split();
                runs.add(() -> {
                    Workbench bench = restore(member.rides(), sizing, strictness, own);
                    Annealer annealer = new Annealer(bench);
                    annealer.run(work / epochs, from, to, monitor);
                    annealer.run(last ? work / epochs / 2 : 0, 0, 0, monitor);
                    return member(bench.state);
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

    /** A state that holds a layout, at the given prices. */
    Workbench restore(List<Ride<Bundle>> rides, Sizing sizing, double strictness, SplittableRandom own) {
        return restore(rides, sizing, maker, strictness, own, 1);
    }

    private Workbench restore(
            List<Ride<Bundle>> rides,
            Sizing sizing,
            PartMaker parts,
            double strictness,
            SplittableRandom own,
            double wakeShare) {
        State state = new State(
                terrain, sizing, new TallyFitter(terrain, sizing, limitGhz, strictness), Tariff.wattsOnly(terrain));
        Workbench bench = new Workbench(state, own);
        Layouts.board(state, parts, rides, Bundle::fibres);
        for (Trunk trunk : state.trunks) {
            if (!state.reroute(trunk, trunk.route)) {
                bench.liftRiders(trunk, new ArrayList<>());
            }
        }
        state.commit();
        for (Part part : Layouts.addMissing(state, parts)) {
            monitor.throwIfCancelled();
            bench.inserter.insert(part, new Inserter.Bias(0, wakeShare));
            state.commit();
        }
        return bench;
    }

    private static Member member(State state) {
        return new Member(
                Layouts.of(state),
                Layouts.blocked(state).stream().mapToDouble(part -> part.gbps).sum(),
                state.costW());
    }
}
