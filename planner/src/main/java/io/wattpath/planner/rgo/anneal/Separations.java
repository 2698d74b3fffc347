package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each flow path must keep off as a search stands: what it avoids, its other chain, and other demands' chains. */
final class Separations {
    private final RoutingProblem problem;

    /** For demands that must stay apart from others, every working path that has been laid; many are lifted again. */
    private final Map<Integer, Set<FlowPath>> laid = new HashMap<>();

    Separations(RoutingProblem problem) {
        this.problem = problem;
    }

    void note(FlowPath path) {
        if (!apartFrom(path).isEmpty()) {
            laid.computeIfAbsent(path.subflow.request.index(), key -> new LinkedHashSet<>())
                    .add(path);
        }
    }

    /** Forgets the paths that are off the network. Only between moves, as a roll-back may bring one back. */
    void forgetLifted() {
        if (!laid.isEmpty()) {
            laid.values().forEach(paths -> paths.removeIf(path -> path.legs.length == 0));
        }
    }

    /** Null if a path may go anywhere. */
    @Nullable
    Exclusion of(FlowPath path) {
        return addTo(null, path, true);
    }

    /**
     * Adds what a path must keep off to an exclusion, which is made if one is needed.
     *
     * @param leaveRoom also keep off the own route of a demand that has yet to be laid
     */
    @Nullable
    Exclusion addTo(@Nullable Exclusion known, FlowPath path, boolean leaveRoom) {
        Exclusion avoided = path.limits.avoided();
        FlowPath partner = path.partner();
        List<OwnRoutes.Rival> rules = apartFrom(path);
        if (avoided == null && (partner == null || partner.legs.length == 0) && rules.isEmpty()) {
            return known;
        }
        Exclusion exclusion = known != null ? known : new Exclusion(problem.topology());
        if (avoided != null) {
            exclusion.add(avoided);
        }
        if (partner != null) {
            partner.exclude(exclusion, path.subflow.request.separation());
        }
        for (OwnRoutes.Rival rule : rules) {
            boolean carried = false;
            for (FlowPath other : laid.getOrDefault(rule.other().index(), Set.of())) {
                other.exclude(exclusion, rule.separation());
                carried |= other.legs.length > 0;
            }
            List<OwnRoutes.Option> own = problem.own().options(rule.other());
            if (leaveRoom
                    && !carried
                    && !own.isEmpty()
                    && !rule.other().isExempt(own.get(0).service())) {
                exclusion.add(own.get(0).routes().get(0), rule.separation());
            }
        }
        return exclusion;
    }

    /** Whether a path may take a route beside the chains that are laid. */
    boolean allow(FlowPath path, int[] route) {
        Exclusion exclusion = addTo(null, path, false);
        return path.limits.allows(problem.topology(), route) && (exclusion == null || exclusion.allows(route));
    }

    private List<OwnRoutes.Rival> apartFrom(FlowPath path) {
        RoutingRequest request = path.subflow.request;
        return path == path.subflow.working && !request.isExempt(path.subflow.service)
                ? problem.own().apartFrom(request)
                : List.of();
    }
}
