package io.wattpath.planner.plan;

import java.util.List;

/**
 * Part of a demand, riding a chain of lightpaths. It is groomed or regenerated wherever two of them meet.
 *
 * @param backup a second lit chain for a protected demand; otherwise empty
 */
public record Flow(String demand, double gbps, List<String> lightpaths, List<String> backup) {
    public Flow {
        lightpaths = List.copyOf(lightpaths);
        backup = List.copyOf(backup);
    }
}
