package io.wattpath.cli.feed;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.duration;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.cli.io.Failure;
import io.wattpath.cli.remote.GatewayClient;
import io.wattpath.operations.forecast.Lookahead;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one network's traffic current. All that it remembers it reads from Prometheus at its first poll, so it can be
 * restarted at any time, or run once a poll.
 */
public final class LiveFeed {
    /** A week, and the day before it to compare that with. */
    private static final Duration FORECAST_HISTORY = Duration.ofDays(8);

    /** The newest history is read at the polls' own interval, to learn the forecast's error over that time. */
    private static final int FINE_STEPS = 150;

    private static final Duration COARSE_STEP = Duration.ofMinutes(15);

    /**
     * How to feed.
     *
     * @param collapse how long a collapse of all traffic is doubted
     * @param risk the share of the traffic that may find no room; empty to send the rates as measured
     */
    public record Settings(Duration interval, Duration collapse, OptionalDouble risk) {}

    private final PrometheusQuery prometheus;
    private final GatewayClient gateway;
    private final SeriesMapping mapping;
    private final Settings settings;
    private final Notices notices;
    private final DemandShares shares = new DemandShares();
    private @Nullable Memory memory;
    private @Nullable Plan lit;

    /** What was learnt from the readings so far, for a network with this wake time. */
    private record Memory(
            PairMeter meter, CollapseGuard guard, @Nullable Lookahead lookahead, Duration wake) {}

    public LiveFeed(
            PrometheusQuery prometheus,
            GatewayClient gateway,
            SeriesMapping mapping,
            Settings settings,
            Notices notices) {
        this.prometheus = prometheus;
        this.gateway = gateway;
        this.mapping = mapping;
        this.settings = settings;
        this.notices = notices;
    }

    Poll poll() {
        Optional<Reading> reading = ask();
        Scenario network = gateway.scenario();
        shares.update(network.demands());
        if (reading.isEmpty()) {
            return empty(
                    memory == null ? PairMeter.Metered.NOTHING : memory.meter().readNothing(),
                    "the query gives no series");
        }
        Instant time = reading.get().time();
        if (memory == null || !memory.wake().equals(Lookahead.wakeTime(network.parameters()))) {
            memory = recall(network, time);
        }
        Memory known = memory;
        known.meter().useNodesOf(network);
        PairMeter.Metered metered = known.meter().read(reading.get());
        if (metered.used() == 0) {
            return empty(metered, "no series gives a rate between two nodes");
        }
        double measuredGbps =
                metered.gbps().values().stream().mapToDouble(gbps -> gbps).sum();
        Optional<Map<NodePair, Double>> before = known.guard().doubt(time, metered.gbps());
        if (before.isPresent()) {
            raiseOnly(before.get(), metered.gbps());
            return outcome(
                    Poll.Outcome.COLLAPSED,
                    metered,
                    "all traffic has collapsed to " + rate(measuredGbps) + "; no rate is lowered until that has lasted "
                            + duration(settings.collapse().toMillis() / 1e3)
                            + " (see --collapse-after, and check --unit)");
        }
        String sent = send(time, shares.split(metered.gbps()), known.lookahead());
        return outcome(
                Poll.Outcome.FRESH,
                metered,
                time + "  " + rate(measuredGbps) + " measured on "
                        + count(metered.gbps().size(), "pair")
                        + (metered.held() == 0 ? "" : ", " + metered.held() + " series held")
                        + (metered.skipped() == 0 ? "" : ", " + metered.skipped() + " series skipped") + sent);
    }

    Poll outcome(Poll.Outcome outcome, PairMeter.Metered metered, String report) {
        Lookahead lookahead = memory == null ? null : memory.lookahead();
        return new Poll(outcome, metered, report, lookahead == null ? 1 : lookahead.headroomAllowed());
    }

    private Optional<Reading> ask() {
        try {
            return prometheus.now();
        } catch (Failure e) {
            if (memory != null) {
                memory.meter().interrupt();
            }
            throw e;
        }
    }

    /** The only rates that {@code metered} can have are those from before their series faded. */
    private Poll empty(PairMeter.Metered metered, String cause) {
        raiseOnly(Map.of(), metered.gbps());
        return outcome(Poll.Outcome.EMPTY, metered, cause + "; no rate is lowered");
    }

    /** Returns the end of the poll's report. */
    private String send(Instant time, List<Demand> measured, @Nullable Lookahead lookahead) {
        if (lookahead == null) {
            return "; revision " + gateway.setRates(asRates(measured), time);
        }
        lookahead.observe(time, measured);
        Plan plan = lookahead.plan(
                time,
                lit == null ? gateway.plan(0) : lit,
                rates -> gateway.plan(gateway.setRates(inShares(rates), time)));
        lit = plan;
        return "; revision " + plan.revision() + " provides for "
                + rate(plan.flows().stream().mapToDouble(flow -> flow.gbps()).sum())
                + (lookahead.headroomAllowed() < 1
                        ? ", with " + percent(lookahead.headroomAllowed()) + " of the headroom, as the network is full"
                        : "");
    }

    /** A restarted feed reads the shares of a pair's demands from their rates, so headroom must not shift them. */
    private List<RateChange> inShares(List<RateChange> rates) {
        Map<NodePair, Double> gbps = new LinkedHashMap<>();
        rates.forEach(rate -> gbps.merge(
                new NodePair(rate.from(), rate.to()), rate.gbps(), (a, b) -> Math.min(Limits.DEMAND_GBPS, a + b)));
        return asRates(shares.split(gbps));
    }

    /** Undoes the start of a collapse, which passed for an ordinary fall, and lets any rise through. */
    private void raiseOnly(Map<NodePair, Double> before, Map<NodePair, Double> measured) {
        Map<NodePair, Double> current = shares.currentGbps();
        Map<NodePair, Double> raised = new LinkedHashMap<>();
        measured.forEach((pair, gbps) -> {
            double wanted = Math.max(gbps, before.getOrDefault(pair, 0.0));
            if (wanted > current.getOrDefault(pair, 0.0) + 1e-6) {
                raised.put(pair, wanted);
            }
        });
        if (!raised.isEmpty()) {
            gateway.setRates(asRates(shares.split(raised)), null);
        }
    }

    /** Runs the past through a new memory, as if the feed had been polling all along. */
    private Memory recall(Scenario network, Instant now) {
        PairMeter meter = new PairMeter(mapping, notices);
        meter.useNodesOf(network);
        CollapseGuard guard = new CollapseGuard(settings.collapse());
        boolean fedLately = gateway.measuredAt()
                .filter(fed -> fed.plus(settings.collapse()).isAfter(now))
                .isPresent();
        guard.assume(shares.currentGbps(), fedLately);
        Lookahead lookahead = settings.risk().isEmpty()
                ? null
                : Lookahead.polling(
                        network.parameters(),
                        settings.interval(),
                        settings.risk().getAsDouble());
        try {
            readHistory(now, reading -> {
                Map<NodePair, Double> gbps = meter.read(reading).gbps();
                if (!gbps.isEmpty() && guard.doubt(reading.time(), gbps).isEmpty() && lookahead != null) {
                    lookahead.observe(reading.time(), shares.split(gbps));
                }
            });
        } catch (Failure e) {
            notices.warn("the history cannot be read in full, so the feed goes on without the rest: " + e.getMessage());
        }
        return new Memory(meter, guard, lookahead, Lookahead.wakeTime(network.parameters()));
    }

    private void readHistory(Instant now, Consumer<Reading> readings) {
        Duration interval = settings.interval();
        Duration span = settings.risk().isPresent() ? FORECAST_HISTORY : PairMeter.REMEMBERED;
        Instant fineStart =
                now.minus(interval.multipliedBy(Math.min(FINE_STEPS, Math.max(1, span.dividedBy(interval)))));
        Duration coarse = interval.compareTo(COARSE_STEP) > 0 ? interval : COARSE_STEP;
        long coarseSteps = Duration.between(now.minus(span), fineStart).dividedBy(coarse);
        prometheus.range(fineStart.minus(coarse.multipliedBy(coarseSteps)), fineStart.minus(coarse), coarse, readings);
        prometheus.range(fineStart, now.minus(interval), interval, readings);
    }

    private static List<RateChange> asRates(List<Demand> demands) {
        return demands.stream()
                .map(demand -> RateChange.keeping(demand, demand.gbps()))
                .toList();
    }
}
