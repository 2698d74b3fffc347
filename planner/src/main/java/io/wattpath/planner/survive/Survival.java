package io.wattpath.planner.survive;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.parallel.Parallel;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts each link in turn, and re-plans from the lit plan. */
public final class Survival {
    private Survival() {}

    /**
     * What follows from one cut. The traffic hit is that saved by its backup, plus that restored, plus that lost.
     *
     * @param hitGbps working flows that cross the link
     * @param protectedGbps of those, the ones whose lit backup takes over at once
     * @param restoredGbps of the rest, those that the new plan carries
     * @param lostGbps of the rest, those that it does not
     * @param unprotectedGbps traffic that survives on one chain but has no second one left, so the new plan blocks it
     * @param displacedGbps traffic that was not hit, but gives way in the new plan
     * @param fibresWoken as {@code from>to}
     */
    public record Cut(
            String link,
            double hitGbps,
            double protectedGbps,
            double restoredGbps,
            double lostGbps,
            double unprotectedGbps,
            double displacedGbps,
            List<String> fibresWoken,
            int setUpOrRetuned,
            double deltaW) {}

    /** One cut for each link that is in service, in the scenario's order. The plan must be valid. */
    public static List<Cut> of(Scenario scenario, Plan plan, PlanOptions options, Monitor monitor) {
        Plan lit = Plans.complete(scenario, plan);
        List<Link> links =
                scenario.links().stream().filter(link -> !link.down()).toList();
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(options.threads(), links, link -> {
            monitor.throwIfCancelled();
            Cut cut = cut(scenario, lit, link.id(), options.withThreads(1).withPrevious(lit));
            monitor.progress("cuts", (double) done.incrementAndGet() / links.size());
            return cut;
        });
    }

    private static Cut cut(Scenario scenario, Plan lit, String link, PlanOptions options) {
        Set<String> severed = lit.lightpaths().stream()
                .filter(lightpath -> lightpath.links().contains(link))
                .map(Lightpath::id)
                .collect(Collectors.toSet());
        if (severed.isEmpty()) {
            return new Cut(link, 0, 0, 0, 0, 0, 0, List.of(), 0, 0);
        }
        Plan next = new Planner().plan(scenario.withLinkChanges(List.of(new LinkChange(link, true))), options);
        Map<String, Double> newlyBlocked = new HashMap<>();
        next.blocked().forEach(blocked -> newlyBlocked.merge(blocked.demand(), blocked.gbps(), Double::sum));
        lit.blocked().forEach(blocked -> newlyBlocked.merge(blocked.demand(), -blocked.gbps(), Double::sum));
        double hit = 0;
        double saved = 0;
        double lost = 0;
        double unprotected = 0;
        for (Flow flow : lit.flows()) {
            boolean working = !Collections.disjoint(flow.lightpaths(), severed);
            if (working || !Collections.disjoint(flow.backup(), severed)) {
                double blockedGbps = Math.max(0, Math.min(flow.gbps(), newlyBlocked.getOrDefault(flow.demand(), 0.0)));
                newlyBlocked.merge(flow.demand(), -blockedGbps, Double::sum);
                hit += working ? flow.gbps() : 0;
                if (flow.backup().isEmpty()) {
                    lost += blockedGbps;
                } else {
                    saved += working ? flow.gbps() : 0;
                    unprotected += Math.min(flow.gbps(), next.unprotectedGbps());
                }
            }
        }
        double displaced = newlyBlocked.values().stream()
                .mapToDouble(gbps -> Math.max(0, gbps))
                .sum();
        List<String> woken = IntStream.range(0, next.fibres().size())
                .filter(i -> next.fibres().get(i).state() == FibreUse.State.LIT
                        && lit.fibres().get(i).state() == FibreUse.State.DARK)
                .mapToObj(i ->
                        next.fibres().get(i).from() + ">" + next.fibres().get(i).to())
                .toList();
        Change change = Objects.requireNonNull(next.change());
        return new Cut(
                link,
                Rounding.gbps(hit),
                Rounding.gbps(saved),
                Rounding.gbps(hit - saved - lost),
                Rounding.gbps(lost),
                Rounding.gbps(unprotected),
                Rounding.gbps(displaced),
                woken,
                change.setUp() + change.retuned(),
                change.deltaW());
    }
}
