package io.wattpath.operations.replay;

import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often modules are switched on as one plan follows another. A lightpath takes one module at its source: the
 * one there that has been off longest. It is lit before those that it replaces go dark, so it cannot take theirs.
 */
public final class PowerCycles {
    private final List<Transceiver> all = new ArrayList<>();
    private final Map<String, Transceiver> byLightpath = new LinkedHashMap<>();
    private final Map<String, Deque<Transceiver>> offByNode = new HashMap<>();
    private final List<Duration> timesOn = new ArrayList<>();
    private boolean started;
    private double wokenW;

    private static final class Transceiver {
        final String node;
        int cycles;

        @Nullable
        Instant wokenAt;

        Transceiver(String node) {
            this.node = node;
        }
    }

    /** Takes the next plan. The modules of the first count as on already. */
    void add(Instant time, Plan plan) {
        for (Lightpath lightpath : plan.lightpaths()) {
            byLightpath.computeIfAbsent(lightpath.id(), id -> switchOn(lightpath, time));
        }
        Set<String> lit = plan.lightpaths().stream().map(Lightpath::id).collect(Collectors.toSet());
        byLightpath.forEach((id, module) -> {
            if (!lit.contains(id)) {
                switchOff(module, time);
            }
        });
        byLightpath.keySet().retainAll(lit);
        started = true;
    }

    /** How many were used at all. */
    public int modules() {
        return all.size();
    }

    /** The times that a module was switched on, on average. */
    public double mean() {
        return all.stream().mapToInt(module -> module.cycles).average().orElse(0);
    }

    /** The times that the busiest module was switched on. */
    public int most() {
        return all.stream().mapToInt(module -> module.cycles).max().orElse(0);
    }

    /** How long a module stayed on, for each time that one was switched on and off again. */
    public List<Duration> timesOn() {
        return List.copyOf(timesOn);
    }

    /** The watts of all lightpaths that were set up, added together. */
    double wokenW() {
        return wokenW;
    }

    private Transceiver switchOn(Lightpath lightpath, Instant time) {
        String node = lightpath.route().get(0);
        Transceiver module = off(node).poll();
        if (module == null) {
            module = new Transceiver(node);
            all.add(module);
        }
        if (started) {
            module.cycles++;
            module.wokenAt = time;
            wokenW += lightpath.details() == null ? 0 : lightpath.details().watts();
        }
        return module;
    }

    private void switchOff(Transceiver module, Instant time) {
        off(module.node).add(module);
        if (module.wokenAt != null) {
            timesOn.add(Duration.between(module.wokenAt, time));
        }
    }

    private Deque<Transceiver> off(String node) {
        return offByNode.computeIfAbsent(node, key -> new ArrayDeque<>());
    }
}
