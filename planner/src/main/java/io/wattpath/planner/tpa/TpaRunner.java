package io.wattpath.planner.tpa;

import io.wattpath.planner.plan.Monitor;
import java.util.List;

/** Where the convex stage runs: in this process, or on the pipeline's workers. The answers are the same. */
@FunctionalInterface
public interface TpaRunner {
    /** Solves independent jobs, side by side if it can, and returns their results in the same order. */
    List<TpaResult> solve(List<TpaJob> jobs, Monitor monitor);
}
