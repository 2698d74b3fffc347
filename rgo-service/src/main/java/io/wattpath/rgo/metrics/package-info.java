/** Gauges of the owned networks and of the consumer groups. */
@NullMarked
package io.wattpath.rgo.metrics;

import org.jspecify.annotations.NullMarked;
