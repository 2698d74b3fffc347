package io.wattpath.rgo.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.EnergyUse;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Energy, money and CO2 of one network, added up over the time that each plan is lit. Besides what the plan uses, they
 * count what each baseline would have used with amplifiers on; the saving is the difference, which may be negative and
 * so cannot be a counter itself.
 */
final class EnergyCounters {
    private static final double JOULES_PER_KWH = 3.6e6;
    private static final List<String> BASELINES = List.of("shortest", "hop-by-hop");
    private static final List<Unit> UNITS = List.of(
            new Unit("energy.joules", "Energy, site overhead included", use -> use.kwh() * JOULES_PER_KWH),
            new Unit("energy.cost", "Cost of the energy, in the currency of pricePerKwh", use -> orZero(use.cost())),
            new Unit("co2.grams", "CO2 emitted for the energy", use -> 1000 * orZero(use.co2Kg())));

    private final MeterRegistry registry;
    private final List<Total> totals = new ArrayList<>();
    private final List<Meter> meters = new ArrayList<>();

    private record Unit(String name, String description, ToDoubleFunction<EnergyUse> amount) {}

    /** A sum that grows at the rate of the lit plan. */
    private final class Total {
        private final ToDoubleFunction<Plan> rateOf;
        private double sum;
        private double perSecond;
        private long sinceNanos = registry.config().clock().monotonicTime();

        Total(ToDoubleFunction<Plan> rateOf) {
            this.rateOf = rateOf;
        }

        synchronized double now() {
            long nanos = registry.config().clock().monotonicTime();
            sum += perSecond * (nanos - sinceNanos) / 1e9;
            sinceNanos = nanos;
            return sum;
        }

        synchronized void follow(Plan plan) {
            now();
            perSecond = rateOf.applyAsDouble(plan);
        }
    }

    EnergyCounters(MeterRegistry registry, String network, Plan lit) {
        this.registry = registry;
        for (Unit unit : UNITS) {
            register(network, unit, "lit", plan -> 0);
            for (String baseline : BASELINES) {
                register(network, unit, baseline, plan -> savedW(plan, baseline));
            }
        }
        follow(lit);
    }

    /** NaN if the baseline cannot carry the plan's traffic. */
    static double savedW(Plan plan, String baseline) {
        return Stream.ofNullable(plan.saving())
                .flatMap(saving -> saving.amplifiersOn().stream())
                .filter(each -> each.baseline().equals(baseline))
                .flatMap(each -> Stream.ofNullable(each.savedW()))
                .findFirst()
                .orElse(Double.NaN);
    }

    void follow(Plan lit) {
        totals.forEach(total -> total.follow(lit));
    }

    void remove() {
        meters.forEach(registry::remove);
    }

    /** While a baseline cannot carry the traffic, it counts as much as the plan, and no saving is claimed. */
    private void register(String network, Unit unit, String routing, ToDoubleFunction<Plan> moreW) {
        Total total = new Total(plan -> {
            double more = moreW.applyAsDouble(plan);
            double watts = plan.power().totalW() + (Double.isNaN(more) ? 0 : more);
            Parameters parameters = Objects.requireNonNullElse(plan.parameters(), Parameters.DEFAULTS);
            return unit.amount().applyAsDouble(EnergyUse.ofEquipmentKwh(watts / JOULES_PER_KWH, parameters));
        });
        totals.add(total);
        meters.add(FunctionCounter.builder("wattpath." + unit.name(), total, Total::now)
                .description(unit.description())
                .tags("network", network, "routing", routing)
                .register(registry));
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
