package io.wattpath.planner.rgo.routing;

import org.jspecify.annotations.Nullable;

/**
 * One way to serve a demand: the limits of its working route and of its backup. A demand that cannot have all that it
 * asks for may be served without its loose sites, or while links are down without its backup.
 *
 * @param backup null if there is none
 */
public record Service(RouteLimits working, @Nullable RouteLimits backup) {}
