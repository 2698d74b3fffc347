package io.wattpath.planner.change;

import io.wattpath.planner.plan.Change;
import java.util.Optional;

/** One thing that a change must do. Until it is done it may hold spectrum, transponders or capacity. */
abstract class Task {
    private boolean done;

    final boolean done() {
        return done;
    }

    /** Does the task, and returns what the operator is to do for it. */
    final Change.Step finish() {
        Change.Step step = perform();
        done = true;
        return step;
    }

    /** A task that must be done, or give way, before this one can be; empty if this one is ready. */
    abstract Optional<Task> obstacle();

    /** Whether giving way would free anything. */
    abstract boolean holds();

    /** The traffic that giving way would stop. */
    abstract double flowingGbps();

    /** Frees what the task holds before it can be done: break before make. */
    abstract Change.Step giveWay();

    abstract Change.Step perform();
}
