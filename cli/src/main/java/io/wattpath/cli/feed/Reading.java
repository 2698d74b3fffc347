package io.wattpath.cli.feed;

import java.time.Instant;
import java.util.Map;

/**
 * What a query gave at one time.
 *
 * @param values by the labels of their series, in the query's own unit; a value may be NaN or infinite
 */
record Reading(Instant time, Map<Map<String, String>, Double> values) {}
