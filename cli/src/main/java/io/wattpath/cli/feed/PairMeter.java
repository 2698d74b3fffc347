package io.wattpath.cli.feed;

import io.wattpath.formats.input.NodeNames;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds the series of each reading up by node pair. A series that has gone missing or has no usable value counts with its
 * last rate. A pair with no usable series at all is left out, so its demand stays as it is, once any
 * {@linkplain SeriesRate fade} has been undone.
 */
final class PairMeter {
    /** A series that was renamed would otherwise be counted twice for ever. */
    static final Duration REMEMBERED = Duration.ofDays(1);

    /**
     * One reading, by pair.
     *
     * @param used series with a usable value
     * @param held series that count with their last rate
     * @param skipped series that name no pair of nodes
     */
    record Metered(Map<NodePair, Double> gbps, int used, int held, int skipped) {
        static final Metered NOTHING = new Metered(Map.of(), 0, 0, 0);
    }

    private final SeriesMapping mapping;
    private final Notices notices;
    private final Map<Map<String, String>, SeriesRate> last = new LinkedHashMap<>();
    private final Map<String, Optional<String>> nodesByLabel = new HashMap<>();
    private @Nullable NodeNames nodes;

    PairMeter(SeriesMapping mapping, Notices notices) {
        this.mapping = mapping;
        this.notices = notices;
    }

    /** From now on only this network's nodes are known. Until it is called, any name is a node. */
    void useNodesOf(Scenario network) {
        nodes = new NodeNames(network);
        nodesByLabel.clear();
    }

    Metered read(Reading reading) {
        Map<NodePair, Double> gbps = new LinkedHashMap<>();
        Set<SeriesRate> used = new HashSet<>();
        int skipped = 0;
        for (Map.Entry<Map<String, String>, Double> series : reading.values().entrySet()) {
            Optional<NodePair> pair = pair(series.getKey());
            double rate = series.getValue() * mapping.gbpsPerUnit();
            if (pair.isEmpty()) {
                skipped++;
            } else if (rate >= 0 && rate <= Limits.DEMAND_GBPS) {
                SeriesRate known = last.computeIfAbsent(series.getKey(), key -> new SeriesRate(mapping.rateWindow()));
                known.measure(reading.time(), rate);
                gbps.merge(pair.get(), known.gbps(), Double::sum);
                used.add(known);
            } else if (Double.isFinite(rate)) {
                notices.warn(
                        "a rate from " + pair.get().from() + " to " + pair.get().to() + " is below 0 or above "
                                + Text.number(Limits.DEMAND_GBPS) + " Gb/s, and is not used; is --unit right?");
            }
        }
        Instant forgotten = reading.time().minus(REMEMBERED);
        last.values().removeIf(rate -> rate.measuredAt().isBefore(forgotten));
        return withHeld(gbps, used, skipped);
    }

    /** Takes an answer with no series, which has no time either. */
    Metered readNothing() {
        return withHeld(new LinkedHashMap<>(), Set.of(), 0);
    }

    /** Notes that Prometheus gave no answer. */
    void interrupt() {
        last.values().forEach(SeriesRate::interrupt);
    }

    private Metered withHeld(Map<NodePair, Double> gbps, Set<SeriesRate> used, int skipped) {
        Map<NodePair, Double> heldGbps = new HashMap<>();
        last.forEach((labels, rate) -> {
            if (!used.contains(rate)) {
                boolean restored = rate.miss();
                pair(labels).ifPresent(pair -> {
                    heldGbps.merge(pair, rate.gbps(), Double::sum);
                    if (restored) {
                        gbps.putIfAbsent(pair, 0.0);
                    }
                });
            }
        });
        gbps.replaceAll((pair, sum) ->
                Math.min(Limits.DEMAND_GBPS, Math.rint((sum + heldGbps.getOrDefault(pair, 0.0)) * 1e9) / 1e9));
        return new Metered(gbps, used.size(), last.size() - used.size(), skipped);
    }

    /** Traffic within one node needs no fibre, and so has no pair. */
    private Optional<NodePair> pair(Map<String, String> labels) {
        Optional<String> from = node(labels, mapping.fromLabel());
        Optional<String> to = node(labels, mapping.toLabel());
        return from.isEmpty() || to.isEmpty() || from.equals(to)
                ? Optional.empty()
                : Optional.of(new NodePair(from.get(), to.get()));
    }

    private Optional<String> node(Map<String, String> labels, String label) {
        String value = labels.getOrDefault(label, "");
        if (value.isEmpty()) {
            notices.warn("skipping series with no label \"" + label + "\"; they have " + labels.keySet());
            return Optional.empty();
        }
        return nodesByLabel.computeIfAbsent(value, this::find);
    }

    private Optional<String> find(String value) {
        String name = mapping.sites().getOrDefault(NodeNames.fold(value), value);
        return nodes == null
                ? Optional.of(name)
                : nodes.find(name, cause -> notices.warn("skipping the site \"" + value + "\": " + cause));
    }
}
