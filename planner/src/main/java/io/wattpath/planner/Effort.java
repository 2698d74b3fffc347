package io.wattpath.planner;

/** How long the energy search runs. It is counted in moves, so a result does not depend on the machine. */
public enum Effort {
    FAST,
    NORMAL,
    THOROUGH
}
