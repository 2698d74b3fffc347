package io.wattpath.planner.network;

import java.util.List;

/**
 * What a demand asks of its route. A backup avoids the same links and nodes, and is otherwise free.
 *
 * @param via sites to pass in this order; other sites may lie between them
 * @param apartFrom demands to stay apart from; it binds both, whichever of them lists the other
 */
public record RequiredRoute(List<Hop> via, List<String> avoidLinks, List<String> avoidNodes, List<Apart> apartFrom) {
    public static final RequiredRoute NONE = new RequiredRoute(List.of(), List.of(), List.of(), List.of());

    /** A site to pass. Traffic that cannot pass a strict one is blocked; a loose one is then left out. */
    public record Hop(String node, boolean loose) {}

    /** Another demand, and what the two may not share: never a link, and on request no node or risk group. */
    public record Apart(String demand, Protection disjoint) {
        public Apart {
            if (!disjoint.hasBackup()) {
                throw new InvalidInputException("disjoint", "must be link, node, risk or node+risk");
            }
        }
    }

    public RequiredRoute {
        via = List.copyOf(via);
        avoidLinks = List.copyOf(avoidLinks);
        avoidNodes = List.copyOf(avoidNodes);
        apartFrom = List.copyOf(apartFrom);
    }

    public boolean isEmpty() {
        return via.isEmpty() && avoidLinks.isEmpty() && avoidNodes.isEmpty() && apartFrom.isEmpty();
    }

    public RequiredRoute withVia(List<Hop> value) {
        return new RequiredRoute(value, avoidLinks, avoidNodes, apartFrom);
    }

    public RequiredRoute withAvoided(List<String> links, List<String> nodes) {
        return new RequiredRoute(via, links, nodes, apartFrom);
    }

    public RequiredRoute withApartFrom(List<Apart> value) {
        return new RequiredRoute(via, avoidLinks, avoidNodes, value);
    }

    /** Adds what contradicts itself, or the demand that it belongs to. */
    void check(Problems problems, String demand, String from, String to) {
        for (String node : avoidNodes) {
            if (node.equals(from) || node.equals(to)) {
                problems.add("avoidNodes", "\"" + node + "\" is an end of the demand, and cannot be avoided");
            } else if (via.stream().anyMatch(hop -> hop.node().equals(node))) {
                problems.add("avoidNodes", "\"" + node + "\" is also in via");
            }
        }
        if (apartFrom.stream().anyMatch(apart -> apart.demand().equals(demand))) {
            problems.add("apartFrom", "a demand cannot stay apart from itself");
        }
    }
}
