/** Forecasts traffic, and turns the forecast into rates to plan for. {@link Lookahead} is the way in. */
@NullMarked
package io.wattpath.planner.forecast;

import org.jspecify.annotations.NullMarked;
