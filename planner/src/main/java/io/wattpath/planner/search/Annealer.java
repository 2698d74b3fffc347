package io.wattpath.planner.search;

import io.wattpath.planner.plan.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Simulated annealing over a workbench's moves. Each kind of move gets a fixed share of the work, so the cheap ones are
 * tried more often. A move that loses traffic is never taken.
 */
final class Annealer {
    /** Where nothing may go uphill, a move must gain this much, so that ties change nothing. */
    private static final double LEAST_GAIN_W = 1e-4;

    private static final int WORK_PER_MOVE = 10;
    private static final int MOVES_BETWEEN_CHECKS = 256;

    private final Workbench bench;
    private final State state;
    private final List<Kind> kinds = new ArrayList<>();

    private static final class Kind {
        final Move move;
        final double share;

        /** The temperature at a heat of 1. */
        final double temperatureW;

        double spent;

        Kind(Move move, double share, double temperatureW) {
            this.move = move;
            this.share = share;
            this.temperatureW = temperatureW;
        }
    }

    Annealer(Workbench bench) {
        this.bench = bench;
        state = bench.state;
        FibreMoves fibres = new FibreMoves(bench);
        GroomingMoves grooming = new GroomingMoves(bench);
        double[] lanesW = IntStream.of(state.terrain.lanes)
                .mapToDouble(state.terrain::amplifiersW)
                .sorted()
                .toArray();
        // With few parts the ways between groomings are few, and lead over a whole transponder.
        double groomingW = 0.07 * (1 + 50.0 / Math.max(1, state.parts.size())) * state.sizing.idleW();
        double fibreW = Math.max(groomingW, lanesW.length == 0 ? 0 : 0.8 * lanesW[lanesW.length / 2]);
        // Grooming deserves more of the work the more of the traffic is small enough for it to pay.
        double small = state.parts.stream()
                        .filter(part -> part.gbps * state.terrain.groomingWPerGbps < 1.5 * state.sizing.idleW())
                        .count()
                / Math.max(1.0, state.parts.size());
        double groomingShare = 0.1 + 0.9 * small;
        kinds.add(new Kind(fibres::darken, 0.25, fibreW));
        kinds.add(new Kind(fibres::exchange, 0.35, fibreW));
        kinds.add(new Kind(fibres::shortcut, 0.35, fibreW));
        kinds.add(new Kind(fibres::reroute, 0.08, groomingW / 2));
        kinds.add(new Kind(grooming::shed, 0.25 * groomingShare, groomingW));
        kinds.add(new Kind(grooming::bypass, 0.45 * groomingShare, groomingW));
        kinds.add(new Kind(grooming::feedHub, 0.15 * groomingShare, groomingW));
        kinds.add(new Kind(grooming::regroom, 0.04 + 0.15 * groomingShare, groomingW / 2));
    }

    /** Spends so much work while the heat falls geometrically; at a heat of 0 only gains are taken. */
    void run(long work, double fromHeat, double toHeat, Monitor monitor) {
        long start = state.work;
        double heat = fromHeat;
        for (int moves = 0; state.work - start < work && !state.trunks.isEmpty(); moves++) {
            if (moves % MOVES_BETWEEN_CHECKS == 0) {
                monitor.throwIfCancelled();
                heat = fromHeat == 0
                        ? 0
                        : fromHeat * StrictMath.pow(toHeat / fromHeat, (double) (state.work - start) / work);
            }
            step(heat);
        }
    }

    /** Tries one move, and returns whether it was taken. */
    boolean step(double heat) {
        Kind kind = kinds.get(0);
        for (Kind other : kinds) {
            kind = other.spent < kind.spent ? other : kind;
        }
        long before = state.work;
        State.Mark mark = state.mark();
        double limitW = mark.costW() - LEAST_GAIN_W + heat * kind.temperatureW * bench.random.nextExponential();
        boolean taken = kind.move.attempt(limitW) && state.costW() <= limitW;
        if (!taken) {
            state.rollBack(mark);
        }
        state.commit();
        state.work += WORK_PER_MOVE;
        kind.spent += (state.work - before) / kind.share;
        return taken;
    }
}
