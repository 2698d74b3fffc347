/** The energy strategy: a search over lit fibres, routes and grooming, for fresh plans and for re-plans. Internal. */
@NullMarked
package io.wattpath.planner.rgo.anneal;

import org.jspecify.annotations.NullMarked;
