package io.wattpath.planner.search;

import java.util.function.IntToDoubleFunction;

/**
 * What a search pays beyond the watts of transponders and switches.
 *
 * @param laneW the price of having a lane lit
 * @param setUpW the charge for each channel that is not lit yet
 * @param moveW the charge for grooming a lit part elsewhere
 */
record Tariff(IntToDoubleFunction laneW, double setUpW, double moveW) {
    /** Watts and nothing else, as when nothing is lit. */
    static Tariff wattsOnly(Terrain terrain) {
        return new Tariff(terrain::amplifiersW, 0, 0);
    }
}
