package io.wattpath.planner.change;

import io.wattpath.planner.plan.Change;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The spectrum and transponders that lightpaths of the earlier plan still hold. */
final class Equipment {
    /** A node's transmitters, or its receivers. */
    private record NodeSide(String node, boolean transmitters) {
        static List<NodeSide> of(LightpathState setting) {
            return List.of(new NodeSide(setting.from(), true), new NodeSide(setting.to(), false));
        }
    }

    private final ToIntFunction<String> installedAt;
    private final Map<LightpathState.DirectedLink, List<LightpathTransition>> changing = new HashMap<>();
    private final Map<NodeSide, Deque<LightpathTransition>> leaving = new HashMap<>();
    private final Map<NodeSide, Integer> inUse = new HashMap<>();

    Equipment(ToIntFunction<String> installedAt) {
        this.installedAt = installedAt;
    }

    void add(LightpathTransition channel, LightpathState before) {
        count(before, 1);
        if (channel.changes()) {
            before.fibres()
                    .forEach(fibre -> changing.computeIfAbsent(fibre, key -> new ArrayList<>())
                            .add(channel));
        }
        if (channel.does(Change.Action.TEAR_DOWN)) {
            NodeSide.of(before)
                    .forEach(bank -> leaving.computeIfAbsent(bank, key -> new ArrayDeque<>())
                            .add(channel));
        }
    }

    void count(LightpathState setting, int more) {
        NodeSide.of(setting).forEach(bank -> inUse.merge(bank, more, Integer::sum));
    }

    /** A lightpath in the wanted slot. Only an old setting can be there, as the new plan has no overlap. */
    Optional<Task> inSpectrum(LightpathTransition asking, LightpathState wanted) {
        for (LightpathState.DirectedLink fibre : wanted.fibres()) {
            for (LightpathTransition other : changing.getOrDefault(fibre, List.of())) {
                LightpathState held = other.now();
                if (other != asking && !other.done() && held != null && held.overlaps(wanted)) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    /** A lightpath whose tear-down frees a transponder for a new one, if an end has none to spare. */
    Optional<Task> onTransponders(LightpathState wanted) {
        return NodeSide.of(wanted).stream()
                .filter(bank -> inUse.getOrDefault(bank, 0) >= installedAt.applyAsInt(bank.node()))
                .<Task>flatMap(bank -> leaving.getOrDefault(bank, new ArrayDeque<>()).stream())
                .filter(task -> !task.done())
                .findFirst();
    }
}
