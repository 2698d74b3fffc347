package io.wattpath.planner.routers;

/** Part of some traffic, and the trunks or bundles that it rides in turn. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Strand(double gbps, int[] legs) {}
