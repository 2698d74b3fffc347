package io.wattpath.events;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Why a plan was made: how its scenario differs from that of the plan before. A list holds at most {@value #NAMES_KEPT}
 * names.
 *
 * @param first it is the network's first plan, and so nothing else is set
 * @param replaced a whole scenario was uploaded
 * @param optimised it was planned afresh
 * @param optimiseDeferred an optimise is under way, and this plan repairs a cut first
 * @param cut links that went out of service
 * @param linksChanged in any other field than {@code down}
 * @param parameters the names of those that have a new value
 * @param demandsChanged how many demands were added, removed or changed
 */
public record Cause(
        boolean first,
        boolean replaced,
        boolean optimised,
        boolean optimiseDeferred,
        List<String> cut,
        List<String> repaired,
        List<String> linksAdded,
        List<String> linksChanged,
        List<String> linksRemoved,
        List<String> parameters,
        int demandsChanged) {
    public static final Cause FIRST =
            new Cause(true, false, false, false, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), 0);

    private static final int NAMES_KEPT = 100;
    private static final int NAMES_TOLD = 3;

    public static Cause between(
            Scenario before, Scenario after, boolean replaced, boolean optimised, boolean optimiseDeferred) {
        Map<String, Link> was = byId(before.links(), Link::id);
        Map<String, Link> now = byId(after.links(), Link::id);
        return new Cause(
                false,
                replaced,
                optimised,
                optimiseDeferred,
                cutBetween(before, after),
                cutBetween(after, before),
                ids(after, link -> !was.containsKey(link.id())),
                ids(
                        after,
                        link -> !was.getOrDefault(link.id(), link)
                                .withDown(link.down())
                                .equals(link)),
                ids(before, link -> !now.containsKey(link.id())),
                Stream.of(Parameter.values())
                        .filter(name -> !Objects.equals(
                                before.parameters().get(name),
                                after.parameters().get(name)))
                        .map(Parameter::key)
                        .toList(),
                demandsChanged(before, after));
    }

    /** The links that are in service in one scenario and down in the next. */
    public static List<String> cutBetween(Scenario before, Scenario after) {
        Map<String, Link> was = byId(before.links(), Link::id);
        return ids(
                after, link -> link.down() && !was.getOrDefault(link.id(), link).down());
    }

    /** One line for a person, such as "London-Paris cut; 3 demands changed". */
    public String describe() {
        List<String> parts = new ArrayList<>();
        tell(parts, first, "first plan");
        tell(parts, replaced, "network replaced");
        tell(parts, cut, "cut");
        tell(parts, repaired, "repaired");
        tell(parts, linksAdded, "added");
        tell(parts, linksChanged, "changed");
        tell(parts, linksRemoved, "removed");
        tell(parts, parameters, "set");
        tell(parts, demandsChanged > 0, demandsChanged + (demandsChanged == 1 ? " demand" : " demands") + " changed");
        tell(parts, optimised, "optimised");
        tell(parts, optimiseDeferred, "the optimise follows");
        return parts.isEmpty() ? "nothing changed" : String.join("; ", parts);
    }

    private static void tell(List<String> parts, boolean holds, String text) {
        if (holds) {
            parts.add(text);
        }
    }

    private static void tell(List<String> parts, List<String> names, String verb) {
        String told = String.join(", ", names.subList(0, Math.min(NAMES_TOLD, names.size())));
        tell(parts, !names.isEmpty(), told + (names.size() > NAMES_TOLD ? " and others " : " ") + verb);
    }

    private static int demandsChanged(Scenario before, Scenario after) {
        Map<String, Demand> unmatched = byId(before.demands(), Demand::id);
        int changed = 0;
        for (Demand demand : after.demands()) {
            changed += demand.equals(unmatched.remove(demand.id())) ? 0 : 1;
        }
        return changed + unmatched.size();
    }

    private static List<String> ids(Scenario scenario, Predicate<Link> test) {
        return scenario.links().stream()
                .filter(test)
                .map(Link::id)
                .limit(NAMES_KEPT)
                .toList();
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> found = new HashMap<>();
        items.forEach(item -> found.put(id.apply(item), item));
        return found;
    }
}
