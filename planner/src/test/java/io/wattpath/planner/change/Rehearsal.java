package io.wattpath.planner.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Change.Action;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a change step by step as an operator would, and fails at the first unsafe state or unflagged outage. */
final class Rehearsal {
    /** A lightpath as a switch sees it. */
    private record Hop(String id, String from, String to) {
        static Hop of(Lightpath path) {
            return new Hop(
                    path.id(),
                    path.route().get(0),
                    path.route().get(path.route().size() - 1));
        }
    }

    private record Chain(String demand, List<Hop> hops) {}

    private final Scenario scenario;
    private final Map<String, Lightpath> lit;
    private final Map<String, Lightpath> wanted;
    private final Map<Chain, Double> traffic;
    private final Map<Chain, Double> wantedTraffic;
    private final Set<String> down = new HashSet<>();
    private final Set<String> awake = new HashSet<>();

    private Rehearsal(Scenario scenario, Plan before, Plan after) {
        this.scenario = scenario;
        lit = byId(before);
        wanted = byId(after);
        traffic = chains(before);
        wantedTraffic = chains(after);
        scenario.links().stream().filter(Link::down).forEach(link -> down.add(link.id()));
        lit.values().forEach(path -> awake.addAll(fibres(path)));
    }

    static Change of(Scenario scenario, Plan before, Plan after) {
        Change change = PlanDiff.between(scenario, before, after);
        rehearse(scenario, before, after, change);

        Change timed = PlanDiff.between(scenario.withParameter("transceiverWakeSeconds", 100), before, after);
        List<Change.Step> byStart = timed.steps().stream()
                .sorted(Comparator.comparingDouble(Change.Step::startSeconds))
                .toList();
        rehearse(scenario, before, after, timed.withSteps(byStart));
        return change;
    }

    private static void rehearse(Scenario scenario, Plan before, Plan after, Change change) {
        Rehearsal rehearsal = new Rehearsal(scenario, before, after);
        Set<String> moving = change.steps().stream()
                .filter(step -> step.action() == Action.MOVE_FLOW)
                .map(Change.Step::subject)
                .collect(Collectors.toSet());
        // Traffic that fell, or was cut, has gone before the first step.
        rehearsal.lower(chain -> !moving.contains(chain.demand())
                || !rehearsal.flows(chain)
                || rehearsal.wantedGbps(chain.demand()) == 0);
        for (Change.Step step : change.steps()) {
            rehearsal.apply(step);
            rehearsal.assertSafe(step);
        }
        rehearsal.assertArrived();
    }

    private void apply(Change.Step step) {
        String id = step.subject();
        switch (step.action()) {
            case WAKE_FIBRE -> assertThat(awake.add(id + " " + step.detail())).isTrue();
            case DARKEN_FIBRE ->
                assertThat(awake.remove(id + " " + step.detail())).isTrue();
            case SET_UP -> assertThat(lit.put(id, wanted.get(id))).isNull();
            case RESIZE, TRIM_POWER ->
                assertThat(tuning(lit.put(id, wanted.get(id)))).isEqualTo(tuning(wanted.get(id)));
            case RETUNE, TEAR_DOWN -> {
                boolean carrying = lit.containsKey(id)
                        && traffic.keySet().stream()
                                .anyMatch(chain -> chain.hops().contains(Hop.of(lit.get(id))) && flows(chain));
                assertThat(step.interrupts()).as("%s", step).isEqualTo(carrying);
                lit.compute(id, (key, old) -> step.action() == Action.RETUNE ? wanted.get(id) : null);
            }
            case SWITCH_OVER -> throw new AssertionError("only routers under IGP switch over");
            case MOVE_FLOW -> move(step);
        }
    }

    private void move(Change.Step step) {
        String demand = step.subject();
        double flowedGbps = flowingGbps(demand);
        lower(chain -> chain.demand().equals(demand));
        if (step.detail().startsWith("take")) {
            assertThat(step.interrupts()).as("%s", step).isEqualTo(flowingGbps(demand) < flowedGbps);
            return;
        }
        wantedTraffic.forEach((chain, gbps) -> {
            if (chain.demand().equals(demand) && gbps > traffic.getOrDefault(chain, 0.0)) {
                traffic.put(chain, gbps);
                assertThat(flows(chain)).as("lightpaths are ready for %s", step).isTrue();
            }
        });
        if (flowingGbps(demand) < Math.min(flowedGbps, wantedGbps(demand)) - 1e-3) {
            assertThat(step.interrupts()).as("%s", step).isTrue();
        }
    }

    private void assertSafe(Change.Step step) {
        List<Lightpath> paths = List.copyOf(lit.values());
        Map<String, Integer> transponders = new HashMap<>();
        for (int i = 0; i < paths.size(); i++) {
            Lightpath path = paths.get(i);
            Hop hop = Hop.of(path);
            double loadGbps = gbps(chain -> chain.hops().contains(hop));
            require(loadGbps <= path.details().capacityGbps() + 1e-3, "overload", path, step);
            require(awake.containsAll(fibres(path)), "dark fibre", path, step);
            for (String bank : List.of("from " + hop.from(), "to " + hop.to())) {
                require(
                        transponders.merge(bank, 1, Integer::sum)
                                <= scenario.parameters().transpondersPerNode(),
                        "no transponder",
                        path,
                        step);
            }
            for (Lightpath other : paths.subList(0, i)) {
                double gapGhz = Math.abs(path.centerThz() - other.centerThz()) * 1e3
                        - (path.details().slotGhz() + other.details().slotGhz()) / 2;
                require(
                        gapGhz > -0.01 || Collections.disjoint(fibres(path), fibres(other)),
                        "spectrum clash",
                        path,
                        step);
            }
        }
    }

    private static void require(boolean holds, String fault, Lightpath path, Change.Step step) {
        if (!holds) {
            throw new AssertionError(fault + " at " + path.id() + " after " + step);
        }
    }

    private void assertArrived() {
        assertThat(traffic.keySet()).isEqualTo(wantedTraffic.keySet());
        assertThat(lit.keySet()).isEqualTo(wanted.keySet());
        lit.forEach((id, path) -> assertThat(Arrays.asList(tuning(path), path.subcarriers(), path.launchDbm()))
                .containsExactly(
                        tuning(wanted.get(id)),
                        wanted.get(id).subcarriers(),
                        wanted.get(id).launchDbm()));
    }

    private void lower(Predicate<Chain> which) {
        traffic.replaceAll(
                (chain, gbps) -> which.test(chain) ? Math.min(gbps, wantedTraffic.getOrDefault(chain, 0.0)) : gbps);
        traffic.values().removeIf(gbps -> gbps == 0);
    }

    private boolean flows(Chain chain) {
        return chain.hops().stream()
                .allMatch(hop -> lit.containsKey(hop.id())
                        && Hop.of(lit.get(hop.id())).equals(hop)
                        && Collections.disjoint(lit.get(hop.id()).links(), down));
    }

    private double flowingGbps(String demand) {
        return gbps(chain -> chain.demand().equals(demand) && flows(chain));
    }

    private double wantedGbps(String id) {
        return scenario.demands().stream()
                .filter(demand -> demand.id().equals(id))
                .mapToDouble(Demand::gbps)
                .sum();
    }

    private double gbps(Predicate<Chain> which) {
        return traffic.keySet().stream().filter(which).mapToDouble(traffic::get).sum();
    }

    private static List<Object> tuning(Lightpath path) {
        return List.of(path.links(), path.centerThz(), path.modeName());
    }

    private static List<String> fibres(Lightpath path) {
        return IntStream.range(0, path.links().size())
                .mapToObj(hop -> path.links().get(hop) + " from " + path.route().get(hop) + " to "
                        + path.route().get(hop + 1))
                .toList();
    }

    private static Map<String, Lightpath> byId(Plan plan) {
        return plan.lightpaths().stream().collect(Collectors.toMap(Lightpath::id, path -> path));
    }

    private static Map<Chain, Double> chains(Plan plan) {
        Map<String, Lightpath> paths = byId(plan);
        Map<Chain, Double> chains = new HashMap<>();
        for (Flow flow : plan.flows()) {
            Stream.of(flow.lightpaths(), flow.backup())
                    .filter(ids -> !ids.isEmpty())
                    .map(ids -> new Chain(
                            flow.demand(),
                            ids.stream().map(paths::get).map(Hop::of).toList()))
                    .forEach(chain -> chains.merge(chain, flow.gbps(), Double::sum));
        }
        return chains;
    }
}
