/** Routes over the physical network, on JGraphT. Internal. */
@NullMarked
package io.wattpath.planner.rgo.routing;

import org.jspecify.annotations.NullMarked;
