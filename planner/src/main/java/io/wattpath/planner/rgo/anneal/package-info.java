/** The energy strategy: the state, moves and schedule of a search over lit fibres, routes and grooming. Internal. */
@NullMarked
package io.wattpath.planner.rgo.anneal;

import org.jspecify.annotations.NullMarked;
