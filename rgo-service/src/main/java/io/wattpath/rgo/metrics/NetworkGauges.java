package io.wattpath.rgo.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.wattpath.events.PublishedPlan;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import io.wattpath.rgo.planning.Snapshot;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figures of each lit plan. A network's gauges exist only on its owner, and only while it has a plan. */
@Singleton
public final class NetworkGauges {
    /** Any producer can create networks, so the label needs a bound of its own. */
    static final int MOST_NETWORKS = 2_000;

    private static final String WATTS = "What the lit plan draws, by part";

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    "power.watts",
                    WATTS,
                    Tags.of("part", "transponders"),
                    plan -> plan.power().transpondersW()),
            new Figure(
                    "power.watts",
                    WATTS,
                    Tags.of("part", "grooming"),
                    plan -> plan.power().groomingW()),
            new Figure(
                    "power.watts",
                    WATTS,
                    Tags.of("part", "amplifiers"),
                    plan -> plan.power().amplifiersW()),
            Figure.of(
                    "saving.watts",
                    "Saved against shortest paths, or under IGP routing or reroute against a hop-by-hop backbone",
                    Plan::saving,
                    saving -> saving.comparable() ? saving.saved().totalW() : Double.NaN),
            Figure.of(
                    "saving.ratio",
                    "The same saving, as a share of the baseline's watts",
                    Plan::saving,
                    saving -> saving.percent() / 100),
            savedWithAmplifiersOn("shortest"),
            savedWithAmplifiersOn("hop-by-hop"),
            new Figure(
                    "touched.equipment",
                    "Lightpaths and fibres that the last plan changed in any way",
                    Tags.empty(),
                    plan -> Optional.ofNullable(plan.change())
                            .map(change -> change.touched())
                            .orElse(0)),
            Figure.of("lower.bound.watts", "No plan can draw less", Plan::bounds, bounds -> bounds.totalW()),
            Figure.of("carried.gbps", "Traffic that is carried", Plan::statistics, stats -> stats.carriedGbps()),
            Figure.of("blocked.gbps", "Traffic that is not carried", Plan::statistics, stats -> stats.blockedGbps()),
            Figure.of(
                    "unprotected.gbps",
                    "Protected traffic that has no backup, or no room in some cut, for now",
                    plan -> plan,
                    Plan::unprotectedGbps),
            Figure.of("lit.fibres", "Fibres whose amplifiers are on", Plan::statistics, stats -> stats.litFibres()),
            Figure.of(
                    "worst.margin.db",
                    "The least SNR margin of any lightpath; NaN when none is lit",
                    Plan::statistics,
                    stats -> Objects.requireNonNullElse(stats.worstMarginDb(), Double.NaN)),
            Figure.of(
                    "required.margin.db",
                    "The margin that the scenario asks for",
                    Plan::parameters,
                    Parameters::marginDb),
            new Figure(
                    "lightpaths",
                    "Lightpaths that are lit",
                    Tags.empty(),
                    plan -> plan.lightpaths().size()),
            new Figure(
                    "churn.ratio",
                    "Share of lightpaths that the last plan set up or retuned",
                    Tags.empty(),
                    NetworkGauges::churn),
            Figure.of("plan.revision", "The revision that the lit plan covers", Plan::revision, Long::doubleValue));

    private final MeterRegistry registry;
    private final Map<String, Shown> shown = new HashMap<>();

    private record Shown(AtomicReference<Plan> plan, List<Gauge> gauges, EnergyCounters energy) {}

    private record Figure(String name, String description, Tags tags, ToDoubleFunction<Plan> value) {
        /** A figure from a part that a plan may lack. */
        static <T> Figure of(
                String name, String description, Function<Plan, @Nullable T> part, ToDoubleFunction<T> value) {
            return new Figure(name, description, Tags.empty(), plan -> {
                T found = part.apply(plan);
                return found == null ? Double.NaN : value.applyAsDouble(found);
            });
        }
    }

    NetworkGauges(MeterRegistry registry) {
        this.registry = registry;
    }

    public synchronized void show(Snapshot snapshot) {
        String network = snapshot.state().network();
        PublishedPlan lit = snapshot.lit();
        Shown known = shown.get(network);
        if (lit == null) {
            remove(network);
        } else if (known != null) {
            known.plan().set(lit.plan());
            known.energy().follow(lit.plan());
        } else if (shown.size() < MOST_NETWORKS) {
            shown.put(network, register(network, new AtomicReference<>(lit.plan())));
        }
    }

    public synchronized void remove(String network) {
        Shown gone = shown.remove(network);
        if (gone != null) {
            gone.gauges().forEach(registry::remove);
            gone.energy().remove();
        }
    }

    private Shown register(String network, AtomicReference<Plan> plan) {
        return new Shown(
                plan,
                FIGURES.stream()
                        .map(figure -> Gauge.builder(
                                        "wattpath." + figure.name(),
                                        () -> figure.value().applyAsDouble(plan.get()))
                                .description(figure.description())
                                .tags(figure.tags().and("network", network))
                                .register(registry))
                        .toList(),
                new EnergyCounters(registry, network, Objects.requireNonNull(plan.get())));
    }

    private static Figure savedWithAmplifiersOn(String baseline) {
        return new Figure(
                "saving.amplifiers.on.watts",
                "Saved against a baseline with every amplifier on; NaN if that cannot carry the traffic, or does not apply",
                Tags.of("baseline", baseline),
                plan -> EnergyCounters.savedW(plan, baseline));
    }

    private static double churn(Plan plan) {
        Change change = plan.change();
        return change == null
                ? 0
                : (change.setUp() + change.retuned())
                        / (double) Math.max(1, plan.lightpaths().size());
    }
}
