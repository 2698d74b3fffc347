package io.wattpath.planner.rgo.anneal;

import java.util.function.IntToDoubleFunction;

/**
 * What a search pays beyond the watts of transponders and switches.
 *
 * @param laneW the price of having a lane lit
 * @param setUpW the charge for each lightpath that is not lit yet
 * @param moveW the charge for grooming a lit part elsewhere
 */
record ChangeCosts(IntToDoubleFunction laneW, double setUpW, double moveW) {
    /** Watts and nothing else, as when nothing is lit. */
    static ChangeCosts wattsOnly(FibreDistances distances) {
        return new ChangeCosts(distances::amplifiersW, 0, 0);
    }
}
