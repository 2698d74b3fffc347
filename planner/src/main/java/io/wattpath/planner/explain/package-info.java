/** Why a plan is as it is: a lightpath's noise and mode, and a demand's routes and watts. */
@NullMarked
package io.wattpath.planner.explain;

import org.jspecify.annotations.NullMarked;
