package io.wattpath.planner.plan;

/** One direction of a link whose amplifiers stay on although it carries no lightpath. */
public record AwakeFibre(String link, String from, String to) {}
