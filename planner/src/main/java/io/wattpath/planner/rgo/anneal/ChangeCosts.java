package io.wattpath.planner.rgo.anneal;

import java.util.function.IntToDoubleFunction;

/**
 * What a search pays beyond the watts of transponders and switches.
 *
 * @param sectionW the price of having a section lit
 * @param setUpW the charge for each lightpath that is not lit yet
 * @param moveW the charge for grooming a lit subflow elsewhere
 */
public record ChangeCosts(IntToDoubleFunction sectionW, double setUpW, double moveW) {
    /** Watts and nothing else, as when nothing is lit. */
    public static ChangeCosts wattsOnly(SearchNetwork network) {
        return new ChangeCosts(network::amplifiersW, 0, 0);
    }
}
