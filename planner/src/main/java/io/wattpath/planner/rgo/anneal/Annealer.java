package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Simulated annealing over a context's moves. Each kind of move gets a fixed share of the work, so the cheap ones are
 * tried more often. A move that loses traffic is never taken.
 */
final class Annealer {
    /** Where nothing may go uphill, a move must gain this much, so that ties change nothing. */
    private static final double LEAST_GAIN_W = 1e-4;

    private static final int WORK_PER_MOVE = 10;

    /** Most screened moves end at once, so that picking them is much of their work. */
    private static final int WORK_PER_SCREENED_MOVE = 30;

    private static final int MOVES_BETWEEN_CHECKS = 256;

    private final MoveContext context;
    private final SearchState state;
    private final BooleanSupplier allowed;
    private final List<MoveShare> kinds = new ArrayList<>();

    private static final class MoveShare {
        final Move move;
        final double share;

        /** The temperature at a heat of 1. */
        final double temperatureW;

        double spent;

        MoveShare(Move move, double share, double temperatureW) {
            this.move = move;
            this.share = share;
            this.temperatureW = temperatureW;
        }
    }

    Annealer(MoveContext context) {
        this(context, () -> true);
    }

    /** @param allowed whether the state may stay as a move has left it */
    Annealer(MoveContext context, BooleanSupplier allowed) {
        this.allowed = allowed;
        this.context = context;
        state = context.state;
        FibreMoves fibres = new FibreMoves(context);
        GroomingMoves grooming = new GroomingMoves(context);
        double[] sectionsW = IntStream.of(state.network.sections)
                .mapToDouble(state.network::amplifiersW)
                .sorted()
                .toArray();
        // With few subflows the ways between groomings are few, and lead over a whole transponder.
        double groomingW = 0.07 * (1 + 50.0 / Math.max(1, state.subflows.size())) * state.sizing.idleW();
        double fibreW = Math.max(groomingW, sectionsW.length == 0 ? 0 : 0.8 * sectionsW[sectionsW.length / 2]);
        // Grooming deserves more of the work the more of the traffic is small enough for it to pay.
        double small = state.subflows.stream()
                        .filter(subflow -> subflow.gbps * state.network.groomingWPerGbps < 1.5 * state.sizing.idleW())
                        .count()
                / Math.max(1.0, state.subflows.size());
        double groomingShare = 0.1 + 0.9 * small;
        kinds.add(new MoveShare(fibres::darken, state.screened ? 0.15 : 0.25, fibreW));
        kinds.add(new MoveShare(fibres::exchange, 0.35, fibreW));
        kinds.add(new MoveShare(fibres::shortcut, 0.35, fibreW));
        kinds.add(new MoveShare(fibres::reroute, 0.08, groomingW / 2));
        kinds.add(new MoveShare(grooming::shed, 0.25 * groomingShare, groomingW));
        kinds.add(new MoveShare(grooming::bypass, 0.45 * groomingShare, groomingW));
        kinds.add(new MoveShare(grooming::feedHub, 0.15 * groomingShare, groomingW));
        kinds.add(new MoveShare(grooming::regroom, 0.04 + 0.15 * groomingShare, groomingW / 2));
    }

    /** Spends so much work while the heat falls geometrically; at a heat of 0 only gains are taken. */
    void run(long work, double fromHeat, double toHeat, Monitor monitor) {
        long start = state.work;
        double heat = fromHeat;
        for (int moves = 0; state.work - start < work && !state.virtualLinks.isEmpty(); moves++) {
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
        MoveShare kind = kinds.get(0);
        for (MoveShare other : kinds) {
            kind = other.spent < kind.spent ? other : kind;
        }
        long before = state.work;
        SearchState.Mark mark = state.mark();
        double limitW = mark.costW() - LEAST_GAIN_W + heat * kind.temperatureW * context.random.nextExponential();
        boolean taken = kind.move.attempt(limitW) && state.costW() <= limitW && allowed.getAsBoolean();
        if (!taken) {
            state.rollBack(mark);
        }
        state.commit();
        state.work += state.screened ? WORK_PER_SCREENED_MOVE : WORK_PER_MOVE;
        kind.spent += (state.work - before) / kind.share;
        return taken;
    }
}
