package io.wattpath.formats.topology;

/** A node as a file gives it. A coordinate that it lacks is NaN, and one that it has may be in pixels. */
record Site(int line, String name, double lat, double lon) {
    boolean isPlaced() {
        return !Double.isNaN(lat) && !Double.isNaN(lon);
    }

    Site at(double newLat, double newLon) {
        return new Site(line, name, newLat, newLon);
    }
}
