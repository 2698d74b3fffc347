package io.wattpath.planner.change;

import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Change.Action;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says when each step of a change can start, if steps that do not depend on each other run side by side. Only waking a
 * fibre, setting up and retuning take time. A step waits for every earlier one that uses or frees what it needs, so
 * carrying the steps out by their start, and in their order where starts are equal, is as safe as one by one.
 */
final class Timeline {
    private record Release(LightpathState slot, double seconds) {}

    private final Parameters parameters;

    /** Nodes with only so many transceivers, where a set-up may need one that a tear-down frees. */
    private final Set<String> counted;

    private final Map<String, LightpathState> old;
    private final Map<String, LightpathState> wanted;
    private final Map<String, List<String>> riddenBefore;
    private final Map<String, List<String>> riddenAfter;

    // The latest times so far, in seconds.
    private final Map<String, Double> linkAwake = new HashMap<>();
    private final Map<String, Double> lightpathReady = new HashMap<>();
    private final Map<String, Double> lightpathLeft = new HashMap<>();
    private final Map<String, Double> demandMoved = new HashMap<>();
    private final Map<String, Double> transceiverFreed = new HashMap<>();
    private final Map<String, List<Release>> releasesByLink = new HashMap<>();
    private final boolean keepsRoom;
    private double end;

    /** @param keepsRoom whether a working lightpath is stopped only once every earlier step is done */
    Timeline(
            Scenario scenario,
            Plan before,
            Map<String, LightpathState> old,
            Plan after,
            Map<String, LightpathState> wanted,
            boolean keepsRoom) {
        this.keepsRoom = keepsRoom;
        parameters = scenario.parameters();
        counted = scenario.nodes().stream()
                .filter(node -> node.transceivers() != null
                        || parameters.overrides().containsKey(Parameter.TRANSPONDERS_PER_NODE.key()))
                .map(Node::id)
                .collect(Collectors.toSet());
        this.old = old;
        this.wanted = wanted;
        riddenBefore = ridden(before);
        riddenAfter = ridden(after);
    }

    /** The change with its times; as it is if no wake time is set. */
    Change time(Change change) {
        if (parameters.transceiverWakeSeconds() == 0 && parameters.amplifierWakeSeconds() == 0) {
            return change;
        }
        List<Change.Step> steps = new ArrayList<>();
        for (Change.Step step : change.steps()) {
            steps.add(step.startingAt(start(step)));
        }
        return change.withTimes(steps, end);
    }

    private double start(Change.Step step) {
        String subject = step.subject();
        return switch (step.action()) {
            case WAKE_FIBRE -> {
                finish(linkAwake, subject, parameters.amplifierWakeSeconds());
                yield 0;
            }
            case DARKEN_FIBRE -> released(subject, null);
            case MOVE_FLOW -> move(subject);
            case SWITCH_OVER -> end;
            case SET_UP, RETUNE, RESIZE, TRIM_POWER, TEAR_DOWN -> change(step.action(), subject);
        };
    }

    /** Traffic waits for its new lightpaths to be up, and for the traffic that makes room on them. */
    private double move(String demand) {
        List<String> entered = riddenAfter.getOrDefault(demand, List.of());
        double start = Math.max(
                demandMoved.getOrDefault(demand, 0.0),
                Math.max(latest(lightpathReady, entered), latest(lightpathLeft, entered)));
        finish(demandMoved, demand, start);
        riddenBefore.getOrDefault(demand, List.of()).forEach(id -> finish(lightpathLeft, id, start));
        return start;
    }

    private double change(Action action, String id) {
        LightpathState before = old.get(id);
        LightpathState after = action == Action.TEAR_DOWN ? null : wanted.get(id);
        double start = Math.max(lightpathReady.getOrDefault(id, 0.0), lightpathLeft.getOrDefault(id, 0.0));
        start = keepsRoom
                        && before != null
                        && before.intact()
                        && (action == Action.TEAR_DOWN || action == Action.RETUNE)
                ? end
                : start;
        if (action == Action.TRIM_POWER && before != null && after != null) {
            // Power rises last, as it does in the order of the steps.
            return after.path().launchDbm() > before.path().launchDbm() ? end : 0;
        }
        if (after != null) {
            start = Math.max(start, latest(linkAwake, after.path().links()));
            for (String link : after.path().links()) {
                start = Math.max(start, released(link, after));
            }
            if (before == null || !before.sameEnds(after)) {
                start = Math.max(start, latest(transceiverFreed, List.of(after.from(), after.to())));
            }
        }
        if (before != null) {
            release(before, start, action == Action.TEAR_DOWN);
        }
        boolean wakes = action == Action.SET_UP || action == Action.RETUNE;
        finish(lightpathReady, id, start + (wakes ? parameters.transceiverWakeSeconds() : 0));
        return start;
    }

    private void release(LightpathState slot, double seconds, boolean withTransceivers) {
        for (String link : slot.path().links()) {
            releasesByLink.computeIfAbsent(link, key -> new ArrayList<>()).add(new Release(slot, seconds));
        }
        for (String node : List.of(slot.from(), slot.to())) {
            if (withTransceivers && counted.contains(node)) {
                finish(transceiverFreed, node, seconds);
            }
        }
    }

    /** When the old lightpaths on a link have left {@code slot}, or with null the whole of it. */
    private double released(String link, @Nullable LightpathState slot) {
        return releasesByLink.getOrDefault(link, List.of()).stream()
                .filter(release -> slot == null
                        || (release.slot().overlaps(slot)
                                && release.slot().fibres().stream().anyMatch(slot.fibres()::contains)))
                .mapToDouble(Release::seconds)
                .max()
                .orElse(0);
    }

    private void finish(Map<String, Double> times, String key, double seconds) {
        times.merge(key, seconds, Math::max);
        end = Math.max(end, seconds);
    }

    private static double latest(Map<String, Double> times, Collection<String> keys) {
        return keys.stream()
                .mapToDouble(key -> times.getOrDefault(key, 0.0))
                .max()
                .orElse(0);
    }

    private static Map<String, List<String>> ridden(Plan plan) {
        Map<String, List<String>> byDemand = new HashMap<>();
        for (Flow flow : plan.flows()) {
            byDemand.computeIfAbsent(flow.demand(), id -> new ArrayList<>()).addAll(flow.ridden());
        }
        return byDemand;
    }
}
