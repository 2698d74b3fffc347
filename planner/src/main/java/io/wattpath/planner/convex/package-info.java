/** A sparse primal-dual interior-point method for smooth convex programs. It knows nothing of optics. Internal. */
@NullMarked
package io.wattpath.planner.convex;

import org.jspecify.annotations.NullMarked;
