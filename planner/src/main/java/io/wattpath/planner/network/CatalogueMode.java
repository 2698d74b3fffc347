package io.wattpath.planner.network;

/**
 * One mode of a real transceiver.
 *
 * @param requiredSnrDb in the signal bandwidth
 * @param watts of a transmitter and its receiver
 */
public record CatalogueMode(
        String name, double gbps, double gbaud, double slotGhz, double requiredSnrDb, double watts) {
    public CatalogueMode {
        new Problems()
                .name("name", name)
                .range("gbps", gbps, 0.1, 100_000)
                .range("gbaud", gbaud, 0.1, 10_000)
                .range("slotGhz", slotGhz, gbaud, 10_000)
                .range("requiredSnrDb", requiredSnrDb, -20, 60)
                .range("watts", watts, 0, 100_000)
                .throwIfAny();
    }
}
