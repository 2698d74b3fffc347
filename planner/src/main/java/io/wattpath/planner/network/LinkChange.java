package io.wattpath.planner.network;

/** A link going out of service, or coming back. */
public record LinkChange(String id, boolean down) {}
