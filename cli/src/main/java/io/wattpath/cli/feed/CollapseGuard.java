package io.wattpath.cli.feed;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Doubts a sudden fall of all traffic until it has lasted. It is far more often the measurement that has failed. A fall
 * is judged against the busiest recent reading, since {@code rate()} spreads a sudden stop over several.
 */
final class CollapseGuard {
    /** Traffic below this share of what was lately measured has collapsed. */
    private static final double OF_MEASURED = 1.0 / 3;

    /** The same for rates that were only stated, and may well be those of a peak or of years to come. */
    private static final double OF_STATED = 1.0 / 20;

    private record Believed(Instant time, Map<NodePair, Double> gbps) {}

    private final Duration lasting;
    private final Deque<Believed> recent = new ArrayDeque<>();
    private Map<NodePair, Double> assumed = Map.of();
    private double assumedShare = OF_STATED;
    private @Nullable Instant since;

    /** @param lasting how long a collapse is doubted; zero to believe everything */
    CollapseGuard(Duration lasting) {
        this.lasting = lasting;
    }

    /** The rates to compare with while no reading has been believed. */
    void assume(Map<NodePair, Double> gbps, boolean measured) {
        assumed = gbps;
        assumedShare = measured ? OF_MEASURED : OF_STATED;
    }

    /** Empty if the reading is believed; otherwise the rates from before the collapse. */
    Optional<Map<NodePair, Double>> doubt(Instant time, Map<NodePair, Double> gbps) {
        while (since == null
                && recent.size() > 1
                && recent.getFirst().time().plus(lasting).isBefore(time)) {
            recent.removeFirst();
        }
        Map<NodePair, Double> before = recent.isEmpty() ? assumed : Map.of();
        double beforeGbps = total(before, gbps);
        for (Believed reading : recent) {
            double total = total(reading.gbps(), gbps);
            if (total > beforeGbps) {
                before = reading.gbps();
                beforeGbps = total;
            }
        }
        if (total(gbps, gbps) < beforeGbps * (recent.isEmpty() ? assumedShare : OF_MEASURED)) {
            since = since == null ? time : since;
            if (time.isBefore(since.plus(lasting))) {
                return Optional.of(before);
            }
            recent.clear();
        }
        since = null;
        recent.add(new Believed(time, gbps));
        return Optional.empty();
    }

    /** Over the pairs that are measured {@code now}: one that is missing has not fallen. */
    private static double total(Map<NodePair, Double> gbps, Map<NodePair, Double> now) {
        return now.keySet().stream()
                .mapToDouble(pair -> gbps.getOrDefault(pair, 0.0))
                .sum();
    }
}
