package io.wattpath.planner.plan;

import org.jspecify.annotations.Nullable;

/**
 * Proven lower bounds.
 *
 * @param totalW no plan that carries the same traffic under the same rules draws less
 * @param transpondersW no setting of this plan's own lightpaths draws less: each at its cheapest with no neighbours
 */
public record Bounds(double totalW, @Nullable Double transpondersW) {}
