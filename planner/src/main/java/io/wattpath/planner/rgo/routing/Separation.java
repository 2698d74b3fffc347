package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Protection;
import java.util.List;

/**
 * What two routes may not share.
 *
 * @param mayShare nodes that both must pass, such as common ends
 */
public record Separation(Protection disjoint, List<Integer> mayShare) {}
