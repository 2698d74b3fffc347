package io.wattpath.planner.change;

import io.wattpath.planner.plan.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The order of a change that must leave room for a cut at every step: all capacity is lit before any is shut. Under IGP
 * a route that comes or goes moves traffic everywhere, so its lightpaths stay out of service until one step swaps them all.
 */
public final class Cutover {
    /** What the step of a lightpath that must wait for the switch-over ends with. */
    public static final String HELD = "; keep it out of service";

    private Cutover() {}

    /** The step that puts some lightpaths in service and takes others out. */
    public static Change.Step switchOver(Collection<String> entering, Collection<String> leaving) {
        List<String> parts = new ArrayList<>();
        if (!entering.isEmpty()) {
            parts.add("put " + String.join(", ", entering) + " in service");
        }
        if (!leaving.isEmpty()) {
            parts.add("take " + String.join(", ", leaving) + " out of service");
        }
        return new Change.Step(
                Change.Action.SWITCH_OVER, "routers", "in one go, " + String.join(" and ", parts), false);
    }

    /** The steps with a switch-over after the last that lights anything, if a route comes or goes. */
    static List<Change.Step> underIgp(
            List<Change.Step> steps, Map<String, LightpathState> old, Map<String, LightpathState> wanted) {
        Set<String> entering = onOtherRoutes(wanted, old);
        Set<String> leaving = onOtherRoutes(old, wanted);
        if (entering.isEmpty() && leaving.isEmpty()) {
            return steps;
        }
        List<Change.Step> staged = new ArrayList<>();
        int place = 0;
        for (Change.Step step : steps) {
            boolean lights = step.action() == Change.Action.SET_UP || step.action() == Change.Action.RETUNE;
            staged.add(
                    lights && entering.contains(step.subject())
                            ? new Change.Step(step.action(), step.subject(), step.detail() + HELD, step.interrupts())
                            : step);
            place = lights || step.action() == Change.Action.RESIZE ? staged.size() : place;
        }
        staged.add(place, switchOver(entering, leaving));
        return staged;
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
