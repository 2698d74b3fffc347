/** A plan in the making, as every strategy hands it to the convex stage and gets it back. Internal. */
@NullMarked
package io.wattpath.planner.design;

import org.jspecify.annotations.NullMarked;
