package io.wattpath.cli.feed;

import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The rate that one series counts with. PromQL's {@code rate()} divides what it has counted by its whole window, even
 * where part of that has no samples. So a series fades before it goes missing, and comes back low; neither is traffic.
 */
final class SeriesRate {
    /** A gap of less than this share of the window takes less than this share off the rate, which passes for noise. */
    private static final double SLIGHT = 0.1;

    private final Duration window;
    private final Duration slight;
    private final NavigableMap<Instant, Double> recent = new TreeMap<>();
    private double gbps;
    private boolean missing;
    private boolean interrupted;
    private double floorGbps;
    private Instant floorUntil = Instant.MIN;

    /** @param window over which the query takes its rates; zero to believe every value */
    SeriesRate(Duration window) {
        this.window = window;
        slight = Duration.ofMillis(Math.round(SLIGHT * window.toMillis()));
    }

    void measure(Instant time, double measuredGbps) {
        if (interrupted && time.isAfter(measuredAt().plus(slight))) {
            floorGbps = beforeFading();
            floorUntil = time.plus(window);
        }
        missing = false;
        interrupted = false;
        gbps = time.isBefore(floorUntil) ? Math.max(measuredGbps, floorGbps) : measuredGbps;
        recent.put(time, gbps);
        recent.headMap(time.minus(window).minus(slight)).clear();
        recent.tailMap(time, false).clear();
    }

    /** Notes that Prometheus gave no answer, and so may have stopped taking samples. */
    void interrupt() {
        interrupted = true;
    }

    /** Notes a reading with no usable value. Returns whether that has put back the rate from before a fade. */
    boolean miss() {
        double lastGbps = gbps;
        gbps = missing ? gbps : beforeFading();
        missing = true;
        interrupted = true;
        return gbps > lastGbps;
    }

    double gbps() {
        return gbps;
    }

    Instant measuredAt() {
        return recent.lastKey();
    }

    private double beforeFading() {
        double peakGbps =
                recent.headMap(measuredAt().minus(slight)).values().stream().reduce(0.0, Math::max);
        return gbps < (1 - SLIGHT) * peakGbps ? peakGbps : gbps;
    }
}
