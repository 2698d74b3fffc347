package io.wattpath.planner.rgo.anneal;

/** One kind of change that the search tries. */
@FunctionalInterface
interface Move {
    /** Changes the state. Returns false, perhaps half way, once it is plain that it fails or will cost too much. */
    boolean attempt(double limitW);
}
