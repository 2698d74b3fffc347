/** Runs the planner with its convex stage on the TPA workers. */
@NullMarked
package io.wattpath.rgo.jobs;

import org.jspecify.annotations.NullMarked;
