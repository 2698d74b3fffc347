package io.wattpath.planner.plan;

import java.util.List;

/**
 * The way round one cut, with tunnels. A demand that has flows here rides them in place of all its own, and every other
 * stays where it is.
 *
 * @param links the one link that is cut, or all those of a risk group
 */
public record Reroute(List<String> links, List<Flow> flows) {
    public Reroute {
        links = List.copyOf(links);
        flows = List.copyOf(flows);
    }
}
