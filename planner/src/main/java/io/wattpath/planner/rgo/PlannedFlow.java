package io.wattpath.planner.rgo;

import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.Quota;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Part of a demand on a chain of legs, which are lightpaths or whole groups of them.
 *
 * @param backup empty unless the demand is protected, and has a backup for now
 */
public record PlannedFlow<L>(RoutingRequest request, double gbps, List<L> working, List<L> backup) {
    public List<List<L>> chains() {
        return backup.isEmpty() ? List.of(working) : List.of(working, backup);
    }

    /** Whether its demand asks for a backup that it does not have. */
    public boolean unprotected() {
        return backup.isEmpty() && request.protection().hasBackup();
    }

    public Stream<L> legs() {
        return Stream.concat(working.stream(), backup.stream());
    }

    /** How many switches it passes in transit. */
    public int switches() {
        return working.size() - 1 + Math.max(0, backup.size() - 1);
    }

    public PlannedFlow<L> withGbps(double value) {
        return new PlannedFlow<>(request, value, working, backup);
    }

    public <M> PlannedFlow<M> map(Function<L, M> replacement) {
        return new PlannedFlow<>(
                request,
                gbps,
                working.stream().map(replacement).toList(),
                backup.stream().map(replacement).toList());
    }

    /** Adds up flows of one demand that take the same legs. */
    public static <L> List<PlannedFlow<L>> merge(List<PlannedFlow<L>> flows) {
        Map<List<Object>, PlannedFlow<L>> merged = new LinkedHashMap<>();
        for (PlannedFlow<L> flow : flows) {
            merged.merge(
                    List.of(flow.request().index(), flow.working(), flow.backup()),
                    flow,
                    (a, b) -> a.withGbps(a.gbps() + b.gbps()));
        }
        return new ArrayList<>(merged.values());
    }

    /** A flow in pieces on single lightpaths, cut wherever one is full. */
    public static <L> List<PlannedFlow<L>> dealt(PlannedFlow<Quota<L>> flow) {
        List<PlannedFlow<L>> pieces = new ArrayList<>();
        int working = flow.working().size();
        Quota.deal(
                flow.gbps(),
                flow.legs().toList(),
                (legs, gbps) -> pieces.add(new PlannedFlow<>(
                        flow.request(), gbps, legs.subList(0, working), legs.subList(working, legs.size()))));
        return pieces;
    }
}
