/** The two strategies that do not search: shortest paths, and Algorithm 1 of the paper. Internal. */
@NullMarked
package io.wattpath.planner.rgo.baseline;

import org.jspecify.annotations.NullMarked;
