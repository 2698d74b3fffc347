/** Edits to a lit network that keep its exact optics, and can be taken back. Internal. */
@NullMarked
package io.wattpath.planner.rgo.replan.edit;

import org.jspecify.annotations.NullMarked;
