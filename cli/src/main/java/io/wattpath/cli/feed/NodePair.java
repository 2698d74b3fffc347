package io.wattpath.cli.feed;

/** The two ends of one-way traffic. */
record NodePair(String from, String to) {}
