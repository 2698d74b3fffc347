/** Forecasts traffic, and turns the forecast into rates to plan for. {@link Lookahead} is the way in. */
@NullMarked
package io.wattpath.operations.forecast;

import org.jspecify.annotations.NullMarked;
