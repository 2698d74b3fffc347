package io.wattpath.gateway.store;

import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.EnergyUse;
import io.wattpath.planner.plan.Saving;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The energy of a network's plans over a period of the clock. Each plan counts from its publication until the next.
 *
 * @param from later than was asked for if the history does not reach back so far
 * @param to at most now
 * @param plans how many were in force
 * @param saved against each plan's own baseline: shortest paths, or a hop-by-hop backbone where routers have a say
 * @param hoursWithoutBaseline during which the plan had no baseline to compare with, so that no saving is counted
 * @param amplifiersOn the saving with every amplifier on, by baseline, for the time in which that carried the traffic
 */
public record Period(
        Instant from,
        Instant to,
        int plans,
        EnergyUse used,
        EnergyUse saved,
        double hoursWithoutBaseline,
        Map<String, EnergyUse> amplifiersOn) {
    private static final double MS_AN_HOUR = 3_600_000;

    /** {@code plans} are those in force, oldest first; energy is priced by today's {@code parameters}. */
    public static Period of(List<Summary> plans, Instant from, Instant to, Parameters parameters) {
        Instant start = plans.isEmpty()
                ? to
                : Collections.max(List.of(from, plans.get(0).time()));
        double usedKwh = 0;
        double savedKwh = 0;
        double hoursWithoutBaseline = 0;
        Map<String, Double> amplifiersOnKwh = new LinkedHashMap<>();
        for (int i = 0; i < plans.size(); i++) {
            Summary plan = plans.get(i);
            Instant end = i + 1 < plans.size() ? plans.get(i + 1).time() : to;
            double hours = Math.max(
                    0, Duration.between(i == 0 ? start : plan.time(), end).toMillis() / MS_AN_HOUR);
            usedKwh += plan.power().totalW() * hours / 1000;
            Saving saving = plan.saving();
            if (saving == null || !saving.comparable()) {
                hoursWithoutBaseline += hours;
            } else {
                savedKwh += saving.saved().totalW() * hours / 1000;
            }
            for (Saving.Comparison each : saving == null ? List.<Saving.Comparison>of() : saving.amplifiersOn()) {
                if (each.savedW() != null) {
                    amplifiersOnKwh.merge(each.baseline(), each.savedW() * hours / 1000, Double::sum);
                }
            }
        }
        Map<String, EnergyUse> amplifiersOn = new LinkedHashMap<>();
        amplifiersOnKwh.forEach(
                (baseline, kwh) -> amplifiersOn.put(baseline, EnergyUse.ofEquipmentKwh(kwh, parameters)));
        return new Period(
                start,
                to,
                plans.size(),
                EnergyUse.ofEquipmentKwh(usedKwh, parameters),
                EnergyUse.ofEquipmentKwh(savedKwh, parameters),
                hoursWithoutBaseline,
                amplifiersOn);
    }
}
