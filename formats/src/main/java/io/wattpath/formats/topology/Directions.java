package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins the two directions of a link, where a file lists them apart. */
final class Directions {
    /** Two directions that differ in length by more than this share may be two cables. */
    private static final double SAME_CABLE = 0.1;

    /** The most edges between two nodes that are searched for the best opposite. */
    private static final int SEARCHED = 64;

    private Directions() {}

    /**
     * For a file that does not say whether an entry is a link or one fibre. Entries that mirror each other are marked
     * as fibres if most pairs of nodes have such entries, and the others stay links.
     *
     * @param mayAsk whether to stop where a few entries mirror each other, and may be repeats or parallel links
     */
    static void guess(List<Edge> edges, boolean mayAsk, Findings findings) {
        Map<Edge, Edge> twins = twins(edges);
        Set<Edge> paired = new HashSet<>(twins.keySet());
        paired.addAll(twins.values());
        List<Edge> lone = edges.stream().filter(edge -> !paired.contains(edge)).toList();
        long alike = twins.entrySet().stream()
                .filter(twin -> difference(twin.getKey(), twin.getValue()) <= SAME_CABLE)
                .count();
        boolean listedTwice = !twins.isEmpty() && (lone.isEmpty() || (alike > 1 && alike >= lone.size()));
        if (listedTwice) {
            findings.warn("links are listed in both directions, which are taken as their two fibres");
            lone.forEach(edge -> findings.warn("links with no row for the way back are taken as two-way", edge.ends()));
        }
        twins.forEach((later, first) -> {
            boolean oneId = !first.id.isEmpty() && first.id.equals(later.id);
            boolean alikeInLength = difference(first, later) <= SAME_CABLE;
            if (oneId || (listedTwice && (alikeInLength || !mayAsk))) {
                first.oneWay = true;
                later.oneWay = true;
            } else if (mayAsk
                    && (listedTwice
                            || (alikeInLength && first.id.isEmpty() && first.riskGroups.equals(later.riskGroups)))) {
                findings.error(
                        later.line,
                        "",
                        later.ends() + " could be the reverse direction of the link on line " + first.line
                                + ", or a parallel link; give --link-direction one-way if each row is one fibre, "
                                + "both-ways if each is a link, or paired if rows that mirror each other are one link");
            }
        });
    }

    /** Marks as fibres all entries that mirror each other. The others stay links. */
    static void pairAll(List<Edge> edges) {
        twins(edges).forEach((later, first) -> {
            first.oneWay = true;
            later.oneWay = true;
        });
    }

    /** Two directions become one link, with the worse figures of the two. One with no opposite stays one-way. */
    static List<Edge> join(List<Edge> edges, Findings findings) {
        Map<Edge, Edge> twins = twins(edges.stream().filter(edge -> edge.oneWay).toList());
        twins.forEach((later, first) -> {
            if (!first.isLike(later)) {
                findings.warn("where its two directions differ, a link gets the greater length and loss", first.ends());
            }
            first.takeWayBack(later);
        });
        List<Edge> joined =
                edges.stream().filter(edge -> !twins.containsKey(edge)).toList();
        joined.stream()
                .filter(edge -> edge.oneWay)
                .forEach(edge -> findings.warn(
                        "links with no way back are one-way (--link-direction paired gives them one)", edge.ends()));
        return joined;
    }

    /** For each edge that has an earlier opposite, that opposite. Like ones are paired first, then the nearest. */
    private static Map<Edge, Edge> twins(List<Edge> edges) {
        Map<Edge, Edge> twins = new LinkedHashMap<>();
        Set<Edge> taken = new HashSet<>();
        for (boolean onlyLike : List.of(true, false)) {
            Map<List<String>, List<Edge>> waiting = new HashMap<>();
            for (Edge edge :
                    edges.stream().filter(each -> !taken.contains(each)).toList()) {
                List<Edge> opposites = waiting.getOrDefault(List.of(edge.to, edge.from), new ArrayList<>());
                Optional<Edge> twin = opposites.stream()
                        .limit(SEARCHED)
                        .filter(other -> !onlyLike || edge.isLike(other))
                        .min(Comparator.<Edge, Boolean>comparing(other -> !other.id.equals(edge.id))
                                .thenComparing(other -> !other.riskGroups.equals(edge.riskGroups))
                                .thenComparingDouble(other -> difference(edge, other)));
                if (twin.isPresent()) {
                    opposites.remove(twin.get());
                    twins.put(edge, twin.get());
                    taken.addAll(List.of(edge, twin.get()));
                } else {
                    waiting.computeIfAbsent(List.of(edge.from, edge.to), pair -> new ArrayList<>())
                            .add(edge);
                }
            }
        }
        return twins;
    }

    /** The share by which two lengths differ; 0 if one is not known. */
    private static double difference(Edge first, Edge second) {
        Double one = first.km;
        Double two = second.km;
        return one == null || two == null || !(Math.max(one, two) > 0) ? 0 : Math.abs(one - two) / Math.max(one, two);
    }
}
