package io.wattpath.planner.network;

import org.jspecify.annotations.Nullable;

/** A site with a switch and a bank of transponders. Coordinates are in degrees, and only drawn. */
public record Node(
        String id, @Nullable Double lat, @Nullable Double lon) {
    public Node {
        new Problems()
                .name("id", id)
                .range("lat", lat, -90, 90)
                .range("lon", lon, -180, 180)
                .throwIfAny();
    }

    public static Node of(String id) {
        return new Node(id, null, null);
    }
}
