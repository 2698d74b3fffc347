package io.wattpath.planner.design;

import io.wattpath.planner.routing.Need;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Part of a demand on a chain of legs, which are channels or whole bundles of them.
 *
 * @param backup empty unless the demand is protected
 */
public record Ride<L>(Need need, double gbps, List<L> working, List<L> backup) {
    public List<List<L>> chains() {
        return backup.isEmpty() ? List.of(working) : List.of(working, backup);
    }

    public Stream<L> legs() {
        return Stream.concat(working.stream(), backup.stream());
    }

    /** How many switches it passes in transit. */
    public int switches() {
        return working.size() - 1 + Math.max(0, backup.size() - 1);
    }

    public Ride<L> withGbps(double value) {
        return new Ride<>(need, value, working, backup);
    }

    public <M> Ride<M> map(Function<L, M> replacement) {
        return new Ride<>(
                need,
                gbps,
                working.stream().map(replacement).toList(),
                backup.stream().map(replacement).toList());
    }

    /** Adds up rides of one demand that take the same legs. */
    public static <L> List<Ride<L>> merge(List<Ride<L>> rides) {
        Map<List<Object>, Ride<L>> merged = new LinkedHashMap<>();
        for (Ride<L> ride : rides) {
            merged.merge(
                    List.of(ride.need().index(), ride.working(), ride.backup()),
                    ride,
                    (a, b) -> a.withGbps(a.gbps() + b.gbps()));
        }
        return new ArrayList<>(merged.values());
    }
}
