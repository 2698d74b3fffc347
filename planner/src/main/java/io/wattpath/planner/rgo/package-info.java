/** A plan in the making, as every strategy hands it to the convex stage and gets it back. Internal. */
@NullMarked
package io.wattpath.planner.rgo;

import org.jspecify.annotations.NullMarked;
