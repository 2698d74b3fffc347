package io.wattpath.cli.feed;

import java.time.Duration;
import java.util.Map;

/**
 * How the series of a query stand for traffic.
 *
 * @param sites nodes by label value; any other value is itself taken for a node's name
 * @param gbpsPerUnit what a value of 1 is in Gb/s
 * @param rateWindow over which the query takes rates from counters; zero if it does not
 */
public record SeriesMapping(
        String fromLabel, String toLabel, Map<String, String> sites, double gbpsPerUnit, Duration rateWindow) {}
