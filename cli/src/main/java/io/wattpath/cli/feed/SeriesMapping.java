package io.wattpath.cli.feed;

import java.util.Map;

/**
 * How the series of a query stand for traffic.
 *
 * @param sites nodes by label value; any other value is itself taken for a node's name
 * @param gbpsPerUnit what a value of 1 is in Gb/s
 */
public record SeriesMapping(String fromLabel, String toLabel, Map<String, String> sites, double gbpsPerUnit) {}
