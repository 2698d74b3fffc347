package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Joins the two directions of a link, where a file lists them apart. */
final class Directions {
    private Directions() {}

    static boolean allListedBothWays(List<Edge> edges) {
        Map<List<String>, Long> counts = edges.stream()
                .collect(Collectors.groupingBy(edge -> List.of(edge.from, edge.to), Collectors.counting()));
        return !edges.isEmpty()
                && edges.stream()
                        .allMatch(edge -> Objects.equals(
                                counts.get(List.of(edge.from, edge.to)), counts.get(List.of(edge.to, edge.from))));
    }

    /** Two like directions become one link. Unlike ones, and those with no opposite, stay one-way. */
    static List<Edge> join(List<Edge> edges, Findings findings) {
        Map<List<String>, List<Edge>> waiting = new HashMap<>();
        List<Edge> joined = new ArrayList<>();
        for (Edge edge : edges) {
            List<Edge> opposites =
                    edge.oneWay ? waiting.getOrDefault(List.of(edge.to, edge.from), List.of()) : List.of();
            Optional<Edge> twin = opposites.stream().filter(edge::isLike).findFirst();
            if (twin.isPresent()) {
                opposites.remove(twin.get());
                twin.get().oneWay = false;
                twin.get().riskGroups.addAll(edge.riskGroups);
            } else {
                joined.add(edge);
                if (edge.oneWay) {
                    waiting.computeIfAbsent(List.of(edge.from, edge.to), pair -> new ArrayList<>())
                            .add(edge);
                }
            }
        }
        for (Edge edge : joined) {
            if (edge.oneWay) {
                findings.warn(
                        waiting.getOrDefault(List.of(edge.to, edge.from), List.of())
                                        .isEmpty()
                                ? "links with no way back are one-way"
                                : "directions that differ in length, spans or loss become two one-way links",
                        edge.ends());
            }
        }
        return joined;
    }
}
