package io.wattpath.cli.feed;

import static io.wattpath.cli.text.Figures.count;

import io.wattpath.cli.io.Failure;
import io.wattpath.formats.export.CsvFiles;
import io.wattpath.formats.export.PlanTables;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a past range as a trace for {@code replay}, under the rules of the live feed. A rate in a trace holds until a
 * later row changes it, so whatever the feed would not have sent has no row.
 */
public final class TraceRecorder {
    private final PairMeter meter;
    private final CollapseGuard guard;
    private final DemandShares shares = new DemandShares();
    private final boolean networkKnown;
    private final List<String> header = new ArrayList<>(List.of("time", "from", "to", "gbps"));
    private final List<List<Object>> rows = new ArrayList<>();
    private int steps;
    private int collapsed;
    private long asked;

    /** @param network whose nodes and demands the trace is to name; without it, labels are written as they are */
    public TraceRecorder(SeriesMapping mapping, @Nullable Scenario network, Duration collapse, Notices notices) {
        meter = new PairMeter(mapping, notices);
        guard = new CollapseGuard(collapse);
        networkKnown = network != null;
        boolean withIds = network != null
                && network.demands().stream()
                        .anyMatch(demand -> !demand.id().equals(Demand.defaultId(demand.from(), demand.to())));
        if (withIds) {
            header.add("id");
        }
        if (network != null) {
            meter.useNodesOf(network);
            shares.update(network.demands());
        }
    }

    /** Returns the trace as CSV. */
    public byte[] record(PrometheusQuery prometheus, Instant start, Instant end, Duration step, Monitor monitor) {
        asked = Duration.between(start, end).dividedBy(step) + 1;
        prometheus.range(start, end, step, reading -> {
            add(reading);
            monitor.progress(
                    "reading", (double) Duration.between(start, reading.time()).dividedBy(step) / asked);
        });
        if (rows.isEmpty()) {
            throw new Failure("the query gives no traffic between two nodes from " + start + " to " + end);
        }
        byte[] csv = CsvFiles.write(new PlanTables.Grid("trace", header, rows)).bytes();
        if (csv.length > FileLimits.BYTES) {
            throw tooLarge();
        }
        return csv;
    }

    /** What was recorded. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>(List.of(count(rows.size(), "rate") + " in " + count(steps, "step")
                + ", from " + rows.get(0).get(0) + " to "
                + rows.get(rows.size() - 1).get(0)));
        if (asked > steps + collapsed) {
            lines.add("Left out for lack of data: " + count(asked - steps - collapsed, "step"));
        }
        if (collapsed > 0) {
            lines.add("Left out because all traffic had just collapsed: " + count(collapsed, "step"));
        }
        return lines;
    }

    private void add(Reading reading) {
        Map<NodePair, Double> gbps = meter.read(reading).gbps();
        List<Demand> demands = networkKnown
                ? shares.split(gbps)
                : gbps.entrySet().stream()
                        .map(pair ->
                                Demand.of(pair.getKey().from(), pair.getKey().to(), pair.getValue()))
                        .toList();
        if (demands.isEmpty()) {
            return;
        }
        if (guard.doubt(reading.time(), gbps).isPresent()) {
            collapsed++;
            return;
        }
        steps++;
        for (Demand demand : demands) {
            BigDecimal rate = BigDecimal.valueOf(demand.gbps())
                    .setScale(6, RoundingMode.HALF_UP)
                    .stripTrailingZeros();
            List<Object> row = List.of(reading.time(), demand.from(), demand.to(), rate, demand.id());
            rows.add(row.subList(0, header.size()));
        }
        if ((long) (rows.size() + 1) * header.size() > FileLimits.VALUES) {
            throw tooLarge();
        }
    }

    private static Failure tooLarge() {
        return new Failure("the trace would be larger than replay reads; take a longer --step or a shorter range");
    }
}
