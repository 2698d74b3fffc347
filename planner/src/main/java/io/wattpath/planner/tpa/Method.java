package io.wattpath.planner.tpa;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TieBreak.Placement;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Interference.HeldPairs;
import io.wattpath.planner.tpa.state.OrderedLightpaths;

/** A way to solve a job: which steps run, and on what terms. {@link TpaSolver#methodFor} chooses one. */
public enum Method {
    /** Convex programs take every step. */
    PROGRAMS(Lead.PROGRAMS),

    /** Each program takes long, so one chooses the modes, and power control goes before any other. */
    CROWDED(Lead.POWER_CONTROL),

    /** Somebody is waiting, and among lit lightpaths the new ones have little room, so power control takes every step. */
    CROWDED_REPLAN(Lead.POWER_CONTROL),

    /** A program would take minutes, so power control chooses the modes too. */
    VERY_LARGE(Lead.POWER_CONTROL),

    /** Few lightpaths share very many unlike spans. Power control chooses the modes, and programs do the rest. */
    MANY_SPANS(Lead.PROGRAMS),

    /** The same while somebody is waiting. */
    MANY_SPANS_REPLAN(Lead.PROGRAMS);

    /** What repairs a job first, and what follows from that. */
    private enum Lead {
        PROGRAMS(HeldPairs.CONSTANT, PowerControl.MOST_CHANGES),

        /** Each change of power is dear here, and a mode that needs many leaves no room for any other. */
        POWER_CONTROL(HeldPairs.MODELLED, 200);

        final HeldPairs heldPairs;
        final int mostChangesATrial;

        Lead(HeldPairs heldPairs, int mostChangesATrial) {
            this.heldPairs = heldPairs;
            this.mostChangesATrial = mostChangesATrial;
        }
    }

    private final Lead lead;

    Method(Lead lead) {
        this.lead = lead;
    }

    /** Takes a job that fits its spectrum, and models its noise as this method needs. */
    public ProgramRunner runner(OrderedLightpaths ordered, Monitor monitor) {
        return new ProgramRunner(ordered, lead.heldPairs, monitor);
    }

    /** Finds the modes of fewest watts, and leaves a job that meets every threshold. */
    Placement setModes(ProgramRunner runner) {
        if (this != CROWDED_REPLAN) {
            if (CheapestModes.tryToLight(runner)) {
                return Placement.AT_HOME;
            }
            if (runner.distanceHelps() || !runner.ordered.physics.transponder().hasCatalogue()) {
                runner.spread();
            }
            if (CheapestModes.tryToLight(runner)) {
                return Placement.MOVED;
            }
        }
        switch (this) {
            case PROGRAMS -> RoundAndFix.inRounds(runner);
            case CROWDED -> RoundAndFix.atOnce(runner);
            case CROWDED_REPLAN, VERY_LARGE, MANY_SPANS, MANY_SPANS_REPLAN ->
                QuickRepair.fromBelow(runner, () -> powerControlMayDarken(runner));
        }
        repair(runner);
        Promotion.run(runner, lead.mostChangesATrial, () -> repair(runner));
        return Placement.MOVED;
    }

    private void repair(ProgramRunner runner) {
        if (lead == Lead.POWER_CONTROL) {
            QuickRepair.fromPresentPowers(runner, () -> powerControlMayDarken(runner));
        }
        Repair.run(runner);
    }

    /** A job that has lost so many lightpaths that its noise no longer lags can afford programs for the rest. */
    private boolean powerControlMayDarken(ProgramRunner runner) {
        return switch (this) {
            case PROGRAMS, CROWDED -> false;
            case VERY_LARGE, MANY_SPANS -> runner.interference().lags();
            case CROWDED_REPLAN, MANY_SPANS_REPLAN -> true;
        };
    }

    /** Sets powers and centres for margin. {@link MarginAscent} can stand in for the tie-break by the sum alone. */
    void setMargins(ProgramRunner runner, TieBreak tieBreak, Placement placement) {
        boolean byAscent = switch (this) {
            case PROGRAMS, MANY_SPANS, MANY_SPANS_REPLAN -> false;
            case CROWDED, VERY_LARGE ->
                tieBreak == TieBreak.BY_SUM
                        && (!CheapestModes.chosen(runner.ordered)
                                || runner.interference().lags());
            case CROWDED_REPLAN -> true;
        };
        if (byAscent) {
            MarginAscent.run(runner);
        } else {
            tieBreak.run(runner, placement);
        }
    }
}
