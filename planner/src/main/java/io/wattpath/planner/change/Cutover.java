package io.wattpath.planner.change;

import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The order of a change that must leave room for a cut at every step: all capacity is lit before any is shut. Under IGP
 * a route that comes or goes moves traffic everywhere, so its lightpaths stay out of service until one step swaps them all. With tunnels, that step loads the new detours.
 */
public final class Cutover {
    /** What the step of a lightpath that must wait for the switch-over ends with. */
    public static final String HELD = "; keep it out of service";

    private static final String ROUTERS = "routers";

    private final Set<String> entering;
    private final Set<String> leaving;

    /** The lightpaths whose load no flow's move takes away first. */
    private final Set<String> loaded;

    /** The demands whose detours change. */
    private final Set<String> detoured;

    private Cutover(Set<String> entering, Set<String> leaving, Set<String> loaded, Set<String> detoured) {
        this.entering = entering;
        this.leaving = leaving;
        this.loaded = loaded;
        this.detoured = detoured;
    }

    /** The step that puts some lightpaths in service and takes others out. */
    public static Change.Step switchOver(Collection<String> entering, Collection<String> leaving) {
        List<String> parts = new ArrayList<>();
        if (!entering.isEmpty()) {
            parts.add("put " + String.join(", ", entering) + " in service");
        }
        if (!leaving.isEmpty()) {
            parts.add("take " + String.join(", ", leaving) + " out of service");
        }
        return new Change.Step(Change.Action.SWITCH_OVER, ROUTERS, "in one go, " + String.join(" and ", parts), false);
    }

    static Cutover underIgp(Map<String, LightpathState> old, Map<String, LightpathState> wanted) {
        return new Cutover(
                onOtherRoutes(wanted, old),
                onOtherRoutes(old, wanted),
                old.entrySet().stream()
                        .filter(each -> each.getValue().intact()
                                && each.getValue().path().gbps() > 0)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                Set.of());
    }

    static Cutover withTunnels(Plan before, Plan after) {
        Map<String, Set<List<Object>>> old = detours(before);
        Map<String, Set<List<Object>>> wanted = detours(after);
        return new Cutover(
                Set.of(),
                Set.of(),
                Set.of(),
                Stream.concat(wanted.keySet().stream(), old.keySet().stream())
                        .filter(demand -> !Objects.equals(old.get(demand), wanted.get(demand)))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** By demand, each cut with a chain that goes round it. */
    private static Map<String, Set<List<Object>>> detours(Plan plan) {
        Map<String, Set<List<Object>>> detours = new HashMap<>();
        plan.reroutes()
                .forEach(cut -> cut.flows()
                        .forEach(flow -> detours.computeIfAbsent(flow.demand(), id -> new HashSet<>())
                                .add(List.of(cut.links(), flow.lightpaths()))));
        return detours;
    }

    /** The steps of some tasks. One that stops a working lightpath comes after the switch-over, unless another needs it first. */
    static List<Change.Step> keepingRoom(List<Task> tasks, Cutover cutover) {
        Map<Boolean, List<Task>> later = tasks.stream()
                .collect(Collectors.partitioningBy(task -> task instanceof LightpathTransition lightpath
                        && (lightpath.does(Change.Action.TEAR_DOWN)
                                ? lightpath.working()
                                : lightpath.does(Change.Action.TRIM_POWER) && lightpath.louder())));
        List<Task> first = new ArrayList<>(later.getOrDefault(false, List.of()));
        // What a cut has taken is cleared first, and a retune waits for all that is new.
        first.sort(Comparator.comparingInt(task -> !(task instanceof LightpathTransition lightpath)
                ? 2
                : lightpath.does(Change.Action.TEAR_DOWN)
                        ? -1
                        : lightpath.does(Change.Action.RETUNE) && lightpath.working() ? 1 : 0));
        List<List<Change.Step>> stages = Schedule.inStages(first, later.getOrDefault(true, List.of()));
        List<Change.Step> steps =
                new ArrayList<>(stages.get(0).stream().map(cutover::early).toList());
        Set<String> leaving = new LinkedHashSet<>(cutover.leaving);
        steps.forEach(step -> leaving.remove(step.subject()));
        if (!cutover.entering.isEmpty() || !leaving.isEmpty()) {
            steps.add(switchOver(cutover.entering, leaving));
        } else if (!cutover.detoured.isEmpty()) {
            steps.add(new Change.Step(
                    Change.Action.SWITCH_OVER,
                    ROUTERS,
                    "load the plan's detours for " + String.join(", ", cutover.detoured),
                    false));
        }
        steps.addAll(stages.get(1));
        return steps;
    }

    /** A step before the switch-over, when routers still send traffic wherever they did. */
    private Change.Step early(Change.Step step) {
        boolean lights = step.action() == Change.Action.SET_UP || step.action() == Change.Action.RETUNE;
        boolean stops = step.action() == Change.Action.TEAR_DOWN || step.action() == Change.Action.RETUNE;
        return new Change.Step(
                step.action(),
                step.subject(),
                step.detail() + (lights && entering.contains(step.subject()) ? HELD : ""),
                step.interrupts() || (stops && loaded.contains(step.subject())));
    }

    private static Set<String> onOtherRoutes(Map<String, LightpathState> some, Map<String, LightpathState> others) {
        Set<List<LightpathState.DirectedLink>> routes =
                others.values().stream().map(LightpathState::fibres).collect(Collectors.toSet());
        return some.entrySet().stream()
                .filter(each -> each.getValue().intact()
                        && !routes.contains(each.getValue().fibres()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
