package io.wattpath.events;

/**
 * Ends a revision on {@link Topic#SETTINGS}: the network's settings before it are a whole plan. Its key is the bare
 * network id.
 *
 * @param transponders how many the network now has
 * @param changed settings that this revision wrote
 * @param removed tombstones that this revision wrote
 */
public record RevisionMarker(String network, long revision, int transponders, int changed, int removed)
        implements Versioned {}
