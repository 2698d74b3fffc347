package io.wattpath.planner.design;

import java.util.List;

/** The channels on one route, which share out the traffic that takes it. Their loads say how. */
public final class Bundle {
    private final int[] fibres;
    private final List<Channel> channels;

    public Bundle(int[] fibres, List<Channel> channels) {
        this.fibres = fibres;
        this.channels = channels;
    }

    /** Callers must not change the array. */
    public int[] fibres() {
        return fibres;
    }

    public List<Channel> channels() {
        return channels;
    }
}
