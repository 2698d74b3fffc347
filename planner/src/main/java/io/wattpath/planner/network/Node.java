package io.wattpath.planner.network;

import org.jspecify.annotations.Nullable;

/**
 * A site with a ROADM, a switch and a bank of transponders. Coordinates are in degrees, and only drawn.
 *
 * @param addDropOsnrDb of its ROADM, in 0.1 nm, for adding and dropping together; null for no noise
 * @param transceivers how many are installed; it stands over {@code transpondersPerNode}
 */
public record Node(
        String id,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable Double addDropOsnrDb,
        @Nullable Double pmdPs,
        @Nullable Double pdlDb,
        @Nullable Integer transceivers) {
    public Node {
        new Problems()
                .name("id", id)
                .range("lat", lat, -90, 90)
                .range("lon", lon, -180, 180)
                .range("addDropOsnrDb", addDropOsnrDb, 0, 200)
                .range("pmdPs", pmdPs, 0, 1000)
                .range("pdlDb", pdlDb, 0, 100)
                .range("transceivers", transceivers == null ? null : transceivers.doubleValue(), 0, 1e6)
                .throwIfAny();
    }

    /** A node with an ideal ROADM. */
    public Node(String id, @Nullable Double lat, @Nullable Double lon) {
        this(id, lat, lon, null, null, null, null);
    }

    public static Node of(String id) {
        return new Node(id, null, null);
    }

    /** Whether any figure of its ROADM is given. */
    public boolean hasRoadm() {
        return addDropOsnrDb != null || pmdPs != null || pdlDb != null;
    }

    public Node withRoadm(@Nullable Double newAddDropOsnrDb, @Nullable Double newPmdPs, @Nullable Double newPdlDb) {
        return new Node(id, lat, lon, newAddDropOsnrDb, newPmdPs, newPdlDb, transceivers);
    }

    public Node withTransceivers(@Nullable Integer value) {
        return new Node(id, lat, lon, addDropOsnrDb, pmdPs, pdlDb, value);
    }
}
