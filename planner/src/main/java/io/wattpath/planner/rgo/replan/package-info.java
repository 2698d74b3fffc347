/** The energy strategy for a network that is lit: what of its plan still holds, and what to change. Internal. */
@NullMarked
package io.wattpath.planner.rgo.replan;

import org.jspecify.annotations.NullMarked;
