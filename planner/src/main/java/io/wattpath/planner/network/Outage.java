package io.wattpath.planner.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The links that one cut takes down: a single link, or all those of a shared-risk group. Internal.
 *
 * @param riskGroup null for a single link
 */
public record Outage(@Nullable String riskGroup, List<String> links) {
    public Outage {
        links = List.copyOf(links);
    }

    /** Every link that is in service, in the scenario's order, and then every risk group with two or more of them. */
    public static List<Outage> all(Scenario scenario) {
        List<Outage> outages = new ArrayList<>();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Link link : scenario.links()) {
            if (!link.down()) {
                outages.add(new Outage(null, List.of(link.id())));
                link.riskGroups().stream()
                        .distinct()
                        .forEach(group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                                .add(link.id()));
            }
        }
        groups.forEach((group, links) -> {
            if (links.size() > 1) {
                outages.add(new Outage(group, links));
            }
        });
        return outages;
    }

    /** As a sentence names it: {@code link A-B} or {@code risk group duct}. */
    public String name() {
        return riskGroup != null ? "risk group " + riskGroup : "link " + String.join(" and ", links);
    }

    public boolean hits(Topology topology, int[] route) {
        for (int fibre : route) {
            if (links.contains(topology.link(fibre).id())) {
                return true;
            }
        }
        return false;
    }

    /** The scenario with these links down. */
    public Scenario applyTo(Scenario scenario) {
        return scenario.withLinkChanges(
                links.stream().map(link -> new LinkChange(link, true)).toList());
    }
}
